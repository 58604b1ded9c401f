/* Throwing and examining exceptions from native code. */
#include "vm/interp/call.h"
#include "vm/jni/functions.h"
#include "vm/port/libraries.h"

static bool check_throwable(struct thread *thread, const struct class *cls)
{
    return class_extends(cls, thread->vm->known.throwable) ||
           throw_new(thread, "java/lang/IllegalArgumentException", "%s is not a Throwable",
                     java_name(cls).text);
}

int32_t jni_throw(struct jni_env *env, jobject throwable)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref exception = jni_non_null(scope.thread, throwable);
    bool valid = exception && check_throwable(scope.thread, class_of(scope.thread, exception));
    if (valid)
        scope.thread->exception = exception;
    return jni_return_status(scope, valid);
}

int32_t jni_throw_new(struct jni_env *env, jobject mirror, const char *message)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    uint32_t region = thread_swap_region(thread, 0);
    struct class *cls = jni_class(thread, mirror);
    gc_ref text = cls && check_throwable(thread, cls) && message ? string_new(thread, message) : 0;
    const char *descriptor = message ? "(Ljava/lang/String;)V" : "()V";
    gc_ref exception = thread->exception ? 0 : jni_construct(thread, cls, descriptor, text, 0);
    if (exception)
        thread->exception = exception;
    thread_swap_region(thread, region);
    return jni_return_status(scope, exception);
}

jobject jni_exception_occurred(struct jni_env *env)
{
    struct jni_scope scope = jni_enter(env);
    return jni_return(scope, *jni_set_aside(scope));
}

/* Only the thread itself writes the field, so it can look while it is blocked. */
jboolean jni_exception_check(struct jni_env *env)
{
    return env->thread->exception != 0;
}

void jni_exception_describe(struct jni_env *env)
{
    struct jni_scope scope = jni_enter(env);
    const slot exception = *jni_set_aside(scope);
    if (exception)
        call_library(scope.thread, JNI_SERVICES, "describe", "(Ljava/lang/Throwable;)V", &exception,
                     NULL);
    scope.thread->exception = *jni_set_aside(scope) = 0;
    jni_leave(scope);
}

void jni_exception_clear(struct jni_env *env)
{
    struct jni_scope scope = jni_enter(env);
    *jni_set_aside(scope) = 0;
    jni_leave(scope);
}

/* Its callers count on it never to return, so this is the one place where takt ends a process. */
void jni_fatal_error(struct jni_env *env, const char *message)
{
    vm_log(env->thread->vm, "FATAL ERROR in native method: %s", message ? message : "");
    jni_report_abort(env->java_vm);
    port_abort();
}
