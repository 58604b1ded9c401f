/* JavaVM: the list of them, and attaching threads to one. */
#include "vm/jni/invocation.h"
#include "vm/interp/call.h"
#include "vm/thread/attach.h"

/* takt's one mutable global, which JNI_GetCreatedJavaVMs cannot do without. A VM joins the list
 * when it first uses JNI. The lock is a flag because a port's mutex cannot be made statically. */
static struct {
    atomic_bool locked;
    struct jni_vm *first;
} process;

enum { LOCK_NAP = 10000 };

static void lock_list(void)
{
    while (atomic_exchange(&process.locked, true))
        port_sleep(LOCK_NAP);
}

static void unlock_list(void)
{
    process.locked = false;
}

int32_t JNI_GetCreatedJavaVMs(struct jni_vm **java_vms, int32_t capacity, int32_t *count)
{
    int32_t found = 0;
    lock_list();
    for (struct jni_vm *each = process.first; each; each = each->next_in_process, found++)
        if (found < capacity)
            java_vms[found] = each;
    unlock_list();
    if (count)
        *count = found;
    return JNI_OK;
}

static int32_t get_env(struct jni_vm *java_vm, struct jni_env **env, int32_t version)
{
    struct thread *thread = host_current(java_vm->vm);
    *env = NULL;
    if (!thread)
        return JNI_EDETACHED;
    if (!jni_knows_version(version))
        return JNI_EVERSION;
    if (!thread->jni) {
        host_enter(thread);
        gc_ref pending = thread->exception;
        if (!jni_env_of(thread) && !pending)
            thread->exception = 0;
        host_leave(thread);
    }
    *env = thread->jni;
    return *env ? JNI_OK : JNI_ENOMEM;
}

static int32_t detach(struct jni_vm *java_vm)
{
    struct thread *thread = host_current(java_vm->vm);
    if (!thread)
        return JNI_OK;
    if (!thread->attached || thread->fp)
        return JNI_ERR;
    if (thread->exception && thread->jni && !java_vm->vm->threads.halted) {
        struct jni_scope scope = jni_enter(thread->jni);
        call_library(thread, "java/lang/Thread", "dispatchUncaught", "(Ljava/lang/Throwable;)V",
                     (const slot[]){thread->object, *jni_set_aside(scope)}, NULL);
        jni_leave(scope);
    }
    host_detach(thread);
    return JNI_OK;
}

static void name_by_number(struct jni_env *env)
{
    struct jni_scope scope = jni_enter(env);
    call_library(scope.thread, JNI_SERVICES, "nameByNumber", "()V", NULL, NULL);
    scope.thread->exception = 0;
    jni_leave(scope);
}

static int32_t attach_as(struct jni_vm *java_vm, struct jni_env **env,
                         const struct jni_attach_args *args, enum host_role role)
{
    int32_t status = get_env(java_vm, env, JNI_VERSION_1_2);
    if (status != JNI_EDETACHED)
        return status;
    const char *name = args ? args->name : NULL;
    if (!host_attach(java_vm->vm, name ? name : "", role))
        return java_vm->vm->threads.halted ? JNI_ERR : JNI_ENOMEM;
    status = get_env(java_vm, env, JNI_VERSION_1_2);
    if (!*env)
        detach(java_vm);
    else if (!name)
        name_by_number(*env);
    return status;
}

int32_t jni_attach(struct jni_vm *java_vm, struct jni_env **env, const struct jni_attach_args *args)
{
    return attach_as(java_vm, env, args, HOST_AWAITED);
}

static int32_t attach_daemon(struct jni_vm *java_vm, struct jni_env **env,
                             const struct jni_attach_args *args)
{
    return attach_as(java_vm, env, args, HOST_DAEMON);
}

/* A VM that takt_open made is its maker's to close. */
static int32_t destroy(struct jni_vm *java_vm)
{
    return java_vm->host && detach(java_vm) == JNI_OK && jni_end_hosted(java_vm) ? JNI_OK : JNI_ERR;
}

static jni_function *const invoke_table[] = {
    [3] = (jni_function *)destroy, (jni_function *)jni_attach,    (jni_function *)detach,
    (jni_function *)get_env,       (jni_function *)attach_daemon,
};

static void leave_list(struct takt_vm *vm, struct vm_resource *resource)
{
    lock_list();
    struct jni_vm **link = &process.first;
    while (&(*link)->resource != resource)
        link = &(*link)->next_in_process;
    struct jni_vm *java_vm = *link;
    *link = java_vm->next_in_process;
    unlock_list();
    vm_free(vm, java_vm);
}

struct jni_vm *jni_vm_of(struct takt_vm *vm)
{
    lock_list();
    struct jni_vm **link = &process.first;
    while (*link && (*link)->vm != vm)
        link = &(*link)->next_in_process;
    struct jni_vm *java_vm = *link ? *link : vm_alloc(vm, sizeof *java_vm);
    if (java_vm && !*link) {
        *java_vm =
            (struct jni_vm){.functions = invoke_table, .vm = vm, .resource.release = leave_list};
        vm_resource_add(vm, &java_vm->resource);
        vm->bind_foreign = jni_bind_by_name;
        *link = java_vm;
    }
    unlock_list();
    return java_vm;
}
