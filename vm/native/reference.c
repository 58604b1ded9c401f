/* java.lang.ref: reading referents, and collecting the references that have been cleared. */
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

static slot take_pending(struct thread *thread, const slot *args)
{
    (void)args;
    gc_slot *pending = thread->vm->pending_references;
    gc_ref first = gc_load(pending) ? atomic_exchange(pending, 0) : 0;
    if (thread->mutator.stores.barrier)
        gc_before_store(&thread->mutator, first, 0);
    return ref_slot(first);
}

static slot await_pending(struct thread *thread, const slot *args)
{
    (void)args;
    struct takt_vm *vm = thread->vm;
    port_lock(&vm->threads.lock);
    if (!gc_load(vm->pending_references))
        wait_enqueue(thread, (uintptr_t)&vm->pending_references);
    port_unlock(&vm->threads.lock);
    wait_until_woken(thread, PORT_FOREVER, false);
    port_lock(&vm->threads.lock);
    wait_dequeue(thread);
    port_unlock(&vm->threads.lock);
    return 0;
}

const struct native reference_natives[] = {
    {"java/lang/ref/Reference", "referent", NULL, referent},
    {"java/lang/ref/Reference", "holds", NULL, holds},
    {"java/lang/ref/Reference", "takePending", NULL, take_pending},
    {"java/lang/ref/Reference", "awaitPending", NULL, await_pending},
    {0},
};
