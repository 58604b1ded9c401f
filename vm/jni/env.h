/* What the JNI functions share.
 *
 * A thread in native code is blocked, so the collector never waits for it. Each function resumes it
 * with jni_enter and blocks it again with jni_leave or jni_return. Native code never sees an
 * address in the heap: it holds references, and copies of arrays. */
#ifndef VM_JNI_ENV_H
#define VM_JNI_ENV_H

#include "vm/jni/types.h"
#include "vm/native/mirror.h"

/* A JavaVM. */
struct jni_vm {
    jni_function *const *functions;
    struct takt_vm *vm;
    struct vm_resource resource;
    struct jni_vm *next_in_process;
    _Atomic(struct jni_library *) libraries;
    struct jni_host *host; /* NULL unless JNI_CreateJavaVM made it. */
};

/* Local references that end together. They lie in thread->locals, from `base` upward. */
struct local_frame {
    uint32_t base;
    uint32_t first_hole; /* One more than the index of a deleted entry, or 0. */
    uint32_t pushes;     /* How many calls of PushLocalFrame are open in this native method. */
};

/* A JNIEnv. It is freed with its thread. */
struct jni_env {
    jni_function *const *functions;
    struct thread *thread;
    struct jni_vm *java_vm;
    struct loader *loader; /* For FindClass. */
    struct local_frame frame;
    uint32_t local_capacity;
    struct critical_copy *criticals;
};

extern jni_function *const jni_table[];

/* These make theirs at first use, and give NULL if there is no memory; the first throws. */
struct jni_env *jni_env_of(struct thread *thread);
struct jni_vm *jni_vm_of(struct takt_vm *vm);

/* Within a scope, an exception that was pending is set aside, so that any function may be called.
 * It comes back at the end unless another has been thrown. */
struct jni_scope {
    struct thread *thread;
    uint32_t mark;
};

struct jni_scope jni_enter(struct jni_env *env);
void jni_leave(struct jni_scope scope);
/* Leaves with a new local reference; NULL for null, or if an exception has been thrown. */
jobject jni_return(struct jni_scope scope, gc_ref result);
/* Leaves with JNI_OK or JNI_ERR. */
int32_t jni_return_status(struct jni_scope scope, bool succeeded);

static inline gc_ref *jni_set_aside(struct jni_scope scope)
{
    return &scope.thread->kept[scope.mark];
}

/* Around native code that the VM calls, with the thread running. */
struct jni_activation {
    struct local_frame frame;
    struct loader *loader;
};

struct jni_activation jni_activate(struct jni_env *env, struct loader *loader);
void jni_deactivate(struct jni_env *env, const struct jni_activation *outer);

/* references.c. The thread is running. An object stays alive until the end of the scope. */
gc_ref jni_object(struct thread *thread, jobject reference);
/* These two throw for null. */
gc_ref jni_non_null(struct thread *thread, jobject reference);
struct class *jni_class(struct thread *thread, jobject reference);
/* NULL for null; throws if there is no memory. */
jobject jni_local(struct jni_env *env, gc_ref object);
/* Undoes the innermost PushLocalFrame. */
void jni_close_frame(struct jni_env *env);

/* calls.c: an instance on which no constructor has run; and running one. */
gc_ref jni_instantiate(struct thread *thread, struct class *cls);
gc_ref jni_construct(struct thread *thread, struct class *cls, const char *descriptor, slot first,
                     slot second);

/* arrays.c. An array of a primitive type, or else an exception; and the size of its elements. */
gc_ref jni_primitive_array(struct thread *thread, jobject array);
size_t jni_array_bytes(const struct thread *thread, gc_ref array);
/* These pass a safepoint after each step. Offsets are in bytes. */
enum { JNI_COPY_STEP = 16384 };
void jni_copy_out(struct thread *thread, gc_ref array, size_t offset, void *to, size_t bytes);
void jni_copy_in(struct thread *thread, gc_ref array, size_t offset, const void *from,
                 size_t bytes);
/* Memory for a copy that native code is to hold. `is_copy` may be NULL. */
void *jni_take_copy(struct thread *thread, uint64_t bytes, jboolean *is_copy);

/* methods.c: what vm->bind_foreign is set to. */
void jni_bind_by_name(struct thread *thread, struct method *method);

/* libraries.c: what a library of this loader exports under a name, or NULL. */
void *jni_find_export(struct jni_vm *java_vm, const struct loader *loader, const char *name);

/* host.c: these call the exit hook and the abort hook, if the host gave them. */
void jni_report_halt(struct jni_vm *java_vm);
void jni_report_abort(struct jni_vm *java_vm);
/* For DestroyJavaVM, from a thread that is not attached. */
bool jni_end_hosted(struct jni_vm *java_vm);

#define JNI_SERVICES "takt/internal/Jni"

#endif
