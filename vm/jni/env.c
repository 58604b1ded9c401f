/* A thread's JNIEnv, and its passage between native code and the VM. */
#include "vm/jni/functions.h"
#include "vm/jni/table.h"
#include "vm/thread/attach.h"

#define AS_ENTRY(name, function) (jni_function *)(function),
jni_function *const jni_table[] = {[JNI_RESERVED_ENTRIES - 1] = NULL, JNI_FUNCTIONS(AS_ENTRY)};

struct jni_env *jni_env_of(struct thread *thread)
{
    if (thread->jni)
        return thread->jni;
    struct jni_vm *java_vm = jni_vm_of(thread->vm);
    struct jni_env *env = java_vm ? vm_alloc(thread->vm, sizeof *env) : NULL;
    if (!env) {
        throw_no_memory(thread);
        return NULL;
    }
    *env = (struct jni_env){
        .functions = jni_table,
        .thread = thread,
        .java_vm = java_vm,
        .loader = thread->application->loader,
    };
    thread->jni = env;
    return env;
}

struct jni_scope jni_enter(struct jni_env *env)
{
    struct thread *thread = env->thread;
    host_enter(thread);
    struct jni_scope scope = {thread, keep_mark(thread)};
    keep(thread, thread->exception);
    thread->exception = 0;
    return scope;
}

void jni_leave(struct jni_scope scope)
{
    struct thread *thread = scope.thread;
    if (!thread->exception)
        thread->exception = *jni_set_aside(scope);
    keep_release(thread, scope.mark);
    host_leave(thread);
    if (thread_is_halted(thread))
        jni_report_halt(thread->jni->java_vm);
}

jobject jni_return(struct jni_scope scope, gc_ref result)
{
    jobject reference = scope.thread->exception ? NULL : jni_local(scope.thread->jni, result);
    jni_leave(scope);
    return reference;
}

int32_t jni_return_status(struct jni_scope scope, bool succeeded)
{
    jni_leave(scope);
    return succeeded ? JNI_OK : JNI_ERR;
}

struct jni_activation jni_activate(struct jni_env *env, struct loader *loader)
{
    struct jni_activation outer = {env->frame, env->loader};
    env->frame = (struct local_frame){.base = env->thread->local_count};
    env->loader = loader;
    return outer;
}

void jni_deactivate(struct jni_env *env, const struct jni_activation *outer)
{
    while (env->frame.pushes > 0)
        jni_close_frame(env);
    env->thread->local_count = env->frame.base;
    env->frame = outer->frame;
    env->loader = outer->loader;
}

int32_t jni_get_version(struct jni_env *env)
{
    (void)env;
    return JNI_VERSION_10;
}

int32_t jni_get_java_vm(struct jni_env *env, struct jni_vm **java_vm)
{
    *java_vm = env->java_vm;
    return JNI_OK;
}
