/* Initialising a class, once, whatever the threads do (JVMS 5.5). */
#include "vm/interp/call.h"
#include "vm/link/internal.h"
#include "vm/memory/area.h"
#include "vm/memory/tenure.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"
#include "vm/thread/monitor.h"
#include "vm/thread/wait.h"

static bool set_constants(struct thread *thread, struct class *cls)
{
    for (const struct field *field = cls->fields; field < cls->fields + cls->field_count; field++) {
        if (!field->constant_value)
            continue;
        slot value = cls->pool[field->constant_value].bits;
        if (cls->pool[field->constant_value].tag == CONSTANT_STRING) {
            value = ref_slot(string_literal(thread, pool_text(cls, field->constant_value)));
            if (!value)
                return false;
        }
        field_set(thread, field, 0, value);
    }
    return true;
}

static bool has_default_methods(const struct class *interface)
{
    for (uint32_t i = 0; i < interface->method_count; i++)
        if (!(interface->methods[i].flags & (ACC_ABSTRACT | ACC_STATIC)))
            return true;
    return false;
}

static bool needs_initialising(struct thread *thread, const struct class *interface)
{
    const struct class_state *state = class_state(thread->application, interface->id);
    return state->init != INIT_DONE && state->initialiser != thread &&
           has_default_methods(interface);
}

static bool any_needs_initialising(struct thread *thread, const struct class *cls)
{
    for (uint32_t i = 0; i < cls->implementation_count; i++)
        if (needs_initialising(thread, cls->implementations[i].interface))
            return true;
    return false;
}

/* Depth first. Subtrees with nothing to do are skipped, or diamonds would take exponential time. */
static bool initialise_interfaces(struct thread *thread, const struct class *cls)
{
    for (uint32_t i = 0; i < cls->interface_count && any_needs_initialising(thread, cls); i++) {
        struct class *interface = cls->interfaces[i];
        if (!thread_check_native_stack(thread) || !initialise_interfaces(thread, interface))
            return false;
        if (needs_initialising(thread, interface) && !class_initialise(thread, interface))
            return false;
    }
    return true;
}

static bool run_initialiser(struct thread *thread, struct class *cls)
{
    if (!set_constants(thread, cls))
        return false;
    if (cls->super && !class_is_interface(cls) &&
        (!class_initialise(thread, cls->super) || !initialise_interfaces(thread, cls)))
        return false;
    struct method *initialiser = class_method(cls, "<clinit>", "()V");
    if (!initialiser || !(initialiser->flags & ACC_STATIC) ||
        call_method(thread, initialiser, NULL, NULL))
        return true;
    if (!exception_is(thread, "java/lang/Error"))
        throw_wrapped(thread, "java/lang/ExceptionInInitializerError", NULL);
    return false;
}

/* Waits out any other thread. INIT_NOT_STARTED means that the work is now this thread's. */
static enum init_state claim(struct thread *thread, struct class_state *state)
{
    struct threads *threads = &thread->vm->threads;
    port_lock(&threads->lock);
    while (state->init == INIT_RUNNING && !thread_is_halted(thread)) {
        wait_enqueue(thread, (uintptr_t)state);
        thread->awaited = state->initialiser;
        monitor_lend_urgency(thread);
        port_unlock(&threads->lock);
        wait_until_woken(thread, PORT_FOREVER, false);
        port_lock(&threads->lock);
        wait_dequeue(thread);
        thread->awaited = NULL;
    }
    enum init_state found = state->init;
    if (found == INIT_NOT_STARTED) {
        state->init = INIT_RUNNING;
        state->initialiser = thread;
    }
    port_unlock(&threads->lock);
    return found;
}

static void announce(struct thread *thread, struct class_state *state, enum init_state outcome)
{
    port_lock(&thread->vm->threads.lock);
    state->initialiser = NULL;
    state->init = outcome;
    wait_wake_all(thread->vm, (uintptr_t)state);
    if (thread->inherited.rank)
        monitor_inherit_afresh(thread);
    port_unlock(&thread->vm->threads.lock);
}

bool class_initialise(struct thread *thread, struct class *cls)
{
    struct class_state *state = class_state(thread->application, cls->id);
    if (class_is_ready(state, thread))
        return true;
    /* An overflow inside an initialiser ruins the class for good, so rather have it before. */
    bool has_room = thread->initialising || thread->overflowing ? thread_check_native_stack(thread)
                                                                : thread_check_headroom(thread);
    if (!has_room || !class_verify(thread, cls) ||
        (cls->mentions_realtime && !realtime_begin(thread)))
        return false;
    enum init_state found = claim(thread, state);
    if (found == INIT_DONE)
        return true;
    if (found != INIT_NOT_STARTED)
        return throw_new(thread, NO_CLASS, "Could not initialize class %s", java_name(cls).text);

    uint32_t region = thread_swap_region(thread, 0);
    const struct area *lasting = thread->application->lasting;
    struct placement placement = placement_swap_to_lasting(thread, cls->loader->id == 0);
    thread->initialising++;
    bool succeeded = run_initialiser(thread, cls);
    thread->initialising--;
    /* What an outer initialiser allocates may have become immortal meanwhile. */
    if (thread->initialising && placement.area == lasting)
        placement.area = thread->application->lasting;
    placement_swap(thread, placement);
    thread_swap_region(thread, region);
    /* Any program may be the first to need a class of the library, at any moment, so a passing
     * shortage must not ruin one. */
    bool may_retry = cls->loader->id == 0 && exception_is(thread, "java/lang/VirtualMachineError");
    announce(thread, state, succeeded ? INIT_DONE : may_retry ? INIT_NOT_STARTED : INIT_FAILED);
    return succeeded;
}

gc_ref class_mirror(struct thread *thread, struct class *cls)
{
    struct takt_vm *vm = thread->vm;
    gc_slot *root = &class_state(thread->application, cls->id)->mirror;
    if (gc_load(root))
        return gc_load(root);
    uint32_t mark = keep_mark(thread);
    uint32_t region = thread_swap_region(thread, 0);
    struct placement placement = placement_swap_to_lasting(thread, true);
    gc_prepare_for_lasting(&thread->mutator);
    gc_ref mirror = object_new(thread, vm->known.class_class);
    placement_swap(thread, placement);
    thread_swap_region(thread, region);
    keep_release(thread, mark);
    if (!mirror)
        return 0;
    object_set_int(thread, mirror, vm->offsets.class_id, (int32_t)cls->id);
    return root_set_once(thread, root, mirror);
}

struct class *class_of_mirror(struct thread *thread, gc_ref mirror)
{
    uint32_t id = (uint32_t)object_int(thread, mirror, thread->vm->offsets.class_id);
    return class_by_id(thread->vm, id);
}
