/* java.lang.ref: reading referents, and fetching what the collector has cleared or revived. */
#include "vm/interp/call.h"
#include "vm/memory/common_heap.h"
#include "vm/native/native.h"
#include "vm/thread/wait.h"

static const gc_slot *referent_slot(struct thread *thread, gc_ref reference)
{
    return (const gc_slot *)(object_body(thread, reference) +
                             thread->vm->offsets.reference_referent);
}

static slot referent(struct thread *thread, const slot *args)
{
    return ref_slot(gc_load_weak(&thread->mutator, referent_slot(thread, slot_ref(args[0]))));
}

static slot holds(struct thread *thread, const slot *args)
{
    return gc_load(referent_slot(thread, slot_ref(args[0]))) == slot_ref(args[1]);
}

static slot take_list(struct thread *thread, enum known_root root)
{
    gc_slot *list = &thread->application->known_roots[root];
    gc_ref first = gc_load(list) ? atomic_exchange(list, 0) : 0;
    if (thread->mutator.stores.barrier)
        gc_before_store(&thread->mutator, first, 0);
    return ref_slot(first);
}

static slot take_pending(struct thread *thread, const slot *args)
{
    (void)args;
    return take_list(thread, ROOT_PENDING_REFERENCES);
}

static slot await_pending(struct thread *thread, const slot *args)
{
    (void)args;
    const gc_slot *roots = thread->application->known_roots;
    port_lock(&thread->vm->threads.lock);
    if (!gc_load(&roots[ROOT_PENDING_REFERENCES]))
        wait_under_lock(thread, (uintptr_t)roots);
    port_unlock(&thread->vm->threads.lock);
    return 0;
}

static slot enlist_finaliser(struct thread *thread, const slot *args)
{
    (void)args;
    port_lock(&thread->vm->threads.lock);
    thread->application->finaliser = thread;
    port_unlock(&thread->vm->threads.lock);
    return 0;
}

static slot take_due(struct thread *thread, const slot *args)
{
    (void)args;
    return take_list(thread, ROOT_DUE_FINALISERS);
}

static slot take_common(struct thread *thread, const slot *args)
{
    (void)args;
    return ref_slot(common_next_finalisable(thread));
}

/* What a finaliser throws is ignored. */
static slot finalise(struct thread *thread, const slot *args)
{
    call_library(thread, "java/lang/Object", "finalize", "()V", args, NULL);
    if (!thread_is_halted(thread))
        thread->exception = 0;
    return 0;
}

const struct native reference_natives[] = {
    {"java/lang/ref/Reference", "referent", NULL, referent},
    {"java/lang/ref/Reference", "holds", NULL, holds},
    {"java/lang/ref/Reference", "takePending", NULL, take_pending},
    {"java/lang/ref/Reference", "awaitPending", NULL, await_pending},
    {"java/lang/ref/Finalizer", "enlist", NULL, enlist_finaliser},
    {"java/lang/ref/Finalizer", "takeDue", NULL, take_due},
    {"java/lang/ref/Finalizer", "takeCommon", NULL, take_common},
    {"takt/internal/VM", "finalizeObject", NULL, finalise},
    {0},
};
