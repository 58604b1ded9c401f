/* The types and numbers of the Java Native Interface, with the layout that its specification gives
 * them. Native code is compiled against the JDK's jni.h, which takt itself does not need. */
#ifndef VM_JNI_TYPES_H
#define VM_JNI_TYPES_H

#include <stdbool.h>
#include <stdint.h>

/* A local, global or weak reference; see references.c. A jmethodID is a struct method *, and a
 * jfieldID a struct field *. */
typedef struct jni_reference *jobject;
typedef uint8_t jboolean;

typedef union jvalue {
    jboolean z;
    int8_t b;
    uint16_t c;
    int16_t s;
    int32_t i;
    int64_t j;
    float f;
    double d;
    jobject l;
} jvalue;

enum jni_status {
    JNI_OK = 0,
    JNI_ERR = -1,
    JNI_EDETACHED = -2,
    JNI_EVERSION = -3,
    JNI_ENOMEM = -4,
    JNI_EINVAL = -6,
};

enum jni_release_mode { JNI_COMMIT = 1, JNI_ABORT = 2 };

enum jni_version {
    JNI_VERSION_1_1 = 0x10001,
    JNI_VERSION_1_2 = 0x10002,
    JNI_VERSION_1_4 = 0x10004,
    JNI_VERSION_1_6 = 0x10006,
    JNI_VERSION_1_8 = 0x10008,
    JNI_VERSION_9 = 0x90000,
    JNI_VERSION_10 = 0xa0000,
};

struct jni_native_method {
    const char *name, *descriptor;
    void *function;
};

struct jni_option {
    const char *text;
    void *extra;
};

struct jni_init_args {
    int32_t version;
    int32_t option_count;
    const struct jni_option *options;
    jboolean ignore_unrecognised;
};

struct jni_attach_args {
    int32_t version;
    const char *name;
    jobject group;
};

/* An entry of a function table, which its caller casts to the real type. */
typedef void jni_function(void);

static inline bool jni_knows_version(int32_t version)
{
    return version == JNI_VERSION_1_1 || version == JNI_VERSION_1_2 || version == JNI_VERSION_1_4 ||
           version == JNI_VERSION_1_6 || version == JNI_VERSION_1_8 || version == JNI_VERSION_9 ||
           version == JNI_VERSION_10;
}

#endif
