/* Native libraries. Each belongs to one class loader, or to all class paths. Classes are never
 * unloaded, and a library may have threads of its own, so one whose code has run stays in the
 * process. */
#include "vm/port/libraries.h"
#include "vm/jni/env.h"

#define UNSATISFIED "java/lang/UnsatisfiedLinkError"

enum { PATH_CAPACITY = 4096 };

struct jni_library {
    struct vm_resource claim; /* Of the application that has loaded it. */
    atomic_bool is_claimed;
    struct jni_library *next;
    void *handle;
    _Atomic(const struct loader *) loader; /* NULL if JNI_OnLoad has failed. */
};

static bool serves(const struct jni_library *library, const struct loader *loader)
{
    const struct loader *owner = library->loader;
    return owner && (owner == loader || (!owner->application && !loader->application));
}

/* What JNI_OnLoad has cached is gone with its application, so it runs again for the next one. */
static void release_claim(struct takt_vm *vm, struct vm_resource *claim)
{
    (void)vm;
    ((struct jni_library *)claim)->is_claimed = false;
}

void *jni_find_export(struct jni_vm *java_vm, const struct loader *loader, const char *name)
{
    void *oldest = NULL;
    for (const struct jni_library *each = java_vm->libraries; each; each = each->next) {
        void *address = serves(each, loader) ? port_library_find(each->handle, name) : NULL;
        oldest = address ? address : oldest;
    }
    return oldest;
}

static bool run_on_load(struct jni_env *env, void *handle, struct loader *loader, const char *path)
{
    struct thread *thread = env->thread;
    struct jni_activation outer = jni_activate(env, loader);
    thread_block(thread);
    int32_t (*on_load)(struct jni_vm *, void *) =
        (int32_t(*)(struct jni_vm *, void *))port_library_find(handle, "JNI_OnLoad");
    int32_t version = on_load ? on_load(env->java_vm, NULL) : JNI_VERSION_1_1;
    thread_resume(thread);
    jni_deactivate(env, &outer);
    if (!thread->exception && !jni_knows_version(version))
        throw_new(thread, UNSATISFIED, "unsupported JNI version 0x%08X required by %s",
                  (uint32_t)version, path);
    return !thread->exception;
}

/* Java code lets one thread of each application at a time in here. */
static slot open_library(struct thread *thread, const slot *args)
{
    struct loader *loader = loader_of_object(thread, slot_ref(args[0]));
    struct jni_env *env = loader ? jni_env_of(thread) : NULL;
    if (!env)
        return 0;
    char path[PATH_CAPACITY];
    if (string_encode(thread, slot_ref(args[1]), UTF8, path, sizeof path) >= sizeof path)
        return throw_new(thread, UNSATISFIED, "the path of the library is too long");
    const char *reason = NULL;
    thread_block(thread);
    void *handle = port_library_open(path, &reason);
    thread_resume(thread);
    if (!handle)
        return throw_new(thread, UNSATISFIED, "%s: %s", path, reason);

    struct jni_library *library = env->java_vm->libraries;
    while (library && library->handle != handle)
        library = library->next;
    if (library && library->loader && library->is_claimed)
        return serves(library, loader) ||
               throw_new(thread, UNSATISFIED,
                         "Native Library %s already loaded in another classloader", path);
    if (!library) {
        library = vm_permanent(thread->vm, sizeof *library);
        if (!library)
            return throw_no_memory(thread);
        library->next = env->java_vm->libraries;
        library->handle = handle;
        while (!atomic_compare_exchange_weak(&env->java_vm->libraries, &library->next, library))
            continue;
    }
    if (!atomic_exchange(&library->is_claimed, true)) {
        library->claim.owner = thread->application;
        library->claim.release = release_claim;
        vm_resource_add(thread->vm, &library->claim);
    }
    library->loader = loader;
    if (!run_on_load(env, handle, loader, path))
        library->loader = NULL;
    return 0;
}

const struct native jni_natives[] = {
    {JNI_SERVICES, "open", NULL, open_library},
    {0},
};
