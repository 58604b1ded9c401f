/* JNI's invocation API, which libtakt exports under the specification's names. */
#ifndef VM_JNI_INVOCATION_H
#define VM_JNI_INVOCATION_H

#include "vm/jni/env.h"

int32_t JNI_GetDefaultJavaVMInitArgs(struct jni_init_args *args);
int32_t JNI_CreateJavaVM(struct jni_vm **java_vm, struct jni_env **env,
                         const struct jni_init_args *args);
int32_t JNI_GetCreatedJavaVMs(struct jni_vm **java_vms, int32_t capacity, int32_t *count);

/* AttachCurrentThread. */
int32_t jni_attach(struct jni_vm *java_vm, struct jni_env **env,
                   const struct jni_attach_args *args);

#endif
