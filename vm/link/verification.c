/* Running the verifier on a class before any of its code can run. The thread is blocked while the
 * verifier works, so that a large class does not hold up the collector. */
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"
#include "vm/verify/verify.h"

struct verification {
    struct thread *thread;
    struct class *cls;
};

static bool find_class(void *context, struct symbol *name, struct class **found)
{
    struct verification *verification = context;
    struct thread *thread = verification->thread;
    thread_resume(thread);
    *found = class_try_load(thread, verification->cls->loader, name);
    /* A class whose supertype is absent is as good as absent itself. */
    if (exception_is(thread, "java/lang/ClassNotFoundException") || exception_is(thread, NO_CLASS))
        thread->exception = 0;
    bool go_on = !thread->exception;
    thread_block(thread);
    return go_on;
}

static bool assume(void *context, struct symbol *absent, struct symbol *from, struct symbol *to)
{
    struct verification *verification = context;
    struct thread *thread = verification->thread;
    thread_resume(thread);
    bool go_on = assume_assignable(thread, verification->cls->loader, absent, from, to);
    thread_block(thread);
    return go_on;
}

static bool verify_own_methods(struct thread *thread, struct class *cls)
{
    if (cls->verified)
        return true;
    struct verification verification = {thread, cls};
    struct verify_host host = {
        .context = &verification,
        .allocator = &thread->vm->config.allocator,
        .symbols = &thread->vm->symbols,
        .find_class = find_class,
        .assume = assume,
    };
    struct fault fault = {0};
    thread_block(thread);
    bool safe = verify_class(&host, cls, &fault);
    thread_resume(thread);
    if (safe)
        cls->verified = true;
    else if (fault.error)
        throw_fault(thread, &fault);
    return safe;
}

bool class_verify(struct thread *thread, struct class *cls)
{
    if (cls->verified)
        return true;
    if (!thread_check_native_stack(thread) || (cls->super && !class_verify(thread, cls->super)))
        return false;
    for (uint32_t i = 0; i < cls->interface_count; i++)
        if (!class_verify(thread, cls->interfaces[i]))
            return false;
    return verify_own_methods(thread, cls);
}
