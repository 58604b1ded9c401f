/* takt.internal.Areas and Interruption, on which javax.realtime is built. */
#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/memory/common_heap.h"
#include "vm/memory/guard.h"
#include "vm/native/native.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"

/* NULL, with an exception, only if common memory cannot be made. */
static struct area *area_named(struct thread *thread, slot name)
{
    struct application *application = thread->application;
    uint32_t number = (uint32_t)name;
    if (number >= AREA_SCOPE)
        return (struct area *)(thread->base + (size_t)(number - AREA_SCOPE) * GRANULE_BYTES);
    if (number <= AREA_IMMORTAL)
        return number == AREA_IMMORTAL ? application->lasting : &application->heap_area;
    struct common_heap *common = common_open(thread);
    return !common ? NULL : number == AREA_COMMON_HEAP ? common->area : common->immortal;
}

static slot name_of(const struct area *area)
{
    return area->kind == AREA_SCOPE ? AREA_SCOPE + area->start / GRANULE_BYTES : area->kind;
}

static slot current(struct thread *thread, const slot *args)
{
    (void)args;
    return name_of(thread->placement.area);
}

static slot swap(struct thread *thread, const slot *args)
{
    struct area *area = area_named(thread, args[0]);
    return area ? name_of(placement_move(thread, area).area) : 0;
}

static struct area *area_of_holder(const struct thread *thread, slot holder)
{
    return slot_ref(holder) ? area_for_rules(thread, slot_ref(holder))
                            : thread->application->lasting;
}

static slot enter_area_of(struct thread *thread, const slot *args)
{
    return name_of(placement_move(thread, area_of_holder(thread, args[0])).area);
}

static slot allocates_beside(struct thread *thread, const slot *args)
{
    return thread->placement.area == area_of_holder(thread, args[0]);
}

static slot swap_trusted(struct thread *thread, const slot *args)
{
    bool was = thread->placement.trusted;
    thread->placement.trusted = slot_int(args[0]);
    return was;
}

static slot of(struct thread *thread, const slot *args)
{
    if (!slot_ref(args[0]))
        return throw_null_pointer(thread);
    return name_of(area_for_rules(thread, slot_ref(args[0])));
}

static slot create_scope(struct thread *thread, const slot *args)
{
    const struct area *scope = area_create(thread->vm, AREA_SCOPE, thread->application, args[0]);
    return scope ? name_of(scope) : 0;
}

static slot destroy_scope(struct thread *thread, const slot *args)
{
    area_destroy(thread->vm, area_named(thread, args[0]));
    return 0;
}

static slot open_scope(struct thread *thread, const slot *args)
{
    struct area *scope = area_named(thread, args[0]);
    scope->parent = (uint32_t)args[1] >= AREA_SCOPE ? area_named(thread, args[1]) : NULL;
    common_note_held(thread->application, slot_ref(args[2]));
    gc_store(&thread->mutator, &scope->owner, slot_ref(args[2]));
    return 0;
}

static slot owner(struct thread *thread, const slot *args)
{
    return ref_slot(gc_load(&area_named(thread, args[0])->owner));
}

static slot next_finalisable(struct thread *thread, const slot *args)
{
    return ref_slot(scope_next_finalisable(thread, area_named(thread, args[0])));
}

static slot close_scope(struct thread *thread, const slot *args)
{
    scope_empty(thread, area_named(thread, args[0]));
    return 0;
}

static slot measure(struct thread *thread, slot name, bool consumed)
{
    const struct area *area = area_named(thread, name);
    if (!area)
        return 0;
    if (area->kind != AREA_HEAP)
        return !consumed                        ? area->size
               : area->kind == AREA_COMMON_HEAP ? common_used(thread->vm->common)
                                                : area_consumed(area);
    struct gc_stats stats;
    gc_read_stats(thread->mutator.heap, &stats);
    uint64_t free = stats.free_bytes + (thread->mutator.cursor - thread->mutator.floor);
    return stats.heap_bytes - (consumed ? free : 0);
}

static slot size(struct thread *thread, const slot *args)
{
    return measure(thread, args[0], false);
}

static slot consumed(struct thread *thread, const slot *args)
{
    return measure(thread, args[0], true);
}

static slot instance_bytes(struct thread *thread, const slot *args)
{
    if (!slot_ref(args[0]))
        return throw_null_pointer(thread);
    return sizeof(struct gc_handle) + class_of_mirror(thread, slot_ref(args[0]))->layout.bytes;
}

static slot array_bytes(struct thread *thread, const slot *args)
{
    if (!slot_ref(args[0]))
        return throw_null_pointer(thread);
    const struct class *cls = array_class_of(thread, class_of_mirror(thread, slot_ref(args[0])));
    return cls ? sizeof(struct gc_handle) +
                     gc_array_bytes((uint32_t)args[1], cls->layout.element_shift)
               : 0;
}

static slot may_store(struct thread *thread, const slot *args)
{
    const struct area *holder = area_named(thread, args[0]);
    bool trusted = thread->placement.trusted;
    thread->placement.trusted = false;
    bool allowed = holder && !guard_objection(thread, holder, slot_ref(args[1]));
    thread->placement.trusted = trusted;
    return allowed;
}

static slot require_own(struct thread *thread, const slot *args)
{
    gc_ref object = slot_ref(args[0]);
    if (area_is_common(area_of(thread->vm, object)))
        throw_new(thread, ILLEGAL_ASSIGNMENT,
                  "%s ends with its application, and cannot be in common memory",
                  java_name(class_of(thread, object)).text);
    return 0;
}

static slot forbid_heap(struct thread *thread, const slot *args)
{
    thread->no_heap = slot_int(args[0]);
    if (thread->no_heap)
        thread->vm->dispatcher.has_no_heap = true;
    placement_swap(thread, thread->placement);
    port_lock(&thread->vm->threads.lock);
    thread_urgency_changed(thread);
    port_unlock(&thread->vm->threads.lock);
    return 0;
}

/* A negative limit is a huge one. */
static slot limit(struct thread *thread, const slot *args)
{
    struct area *area = slot_long(args[0]) < 0 ? NULL : thread->placement.area;
    thread->allowance = (struct allowance){area, args[0], args[1]};
    placement_swap(thread, thread->placement);
    return 0;
}

static slot collect_common(struct thread *thread, const slot *args)
{
    if (thread->vm->common)
        common_collect(thread, slot_int(args[0]));
    return 0;
}

static slot post_interruption(struct thread *thread, const slot *args)
{
    port_lock(&thread->vm->threads.lock);
    struct thread *target = thread_of_object(thread, slot_ref(args[0]));
    if (target)
        target->interruption_pending = slot_int(args[1]);
    port_unlock(&thread->vm->threads.lock);
    return 0;
}

#define AREAS "takt/internal/Areas"

const struct native area_natives[] = {
    {AREAS, "current", NULL, current},
    {AREAS, "swap", NULL, swap},
    {AREAS, "swapTrusted", NULL, swap_trusted},
    {AREAS, "of", NULL, of},
    {AREAS, "createScope", NULL, create_scope},
    {AREAS, "destroyScope", NULL, destroy_scope},
    {AREAS, "openScope", NULL, open_scope},
    {AREAS, "owner", NULL, owner},
    {AREAS, "nextFinalizable", NULL, next_finalisable},
    {AREAS, "closeScope", NULL, close_scope},
    {AREAS, "size", NULL, size},
    {AREAS, "consumed", NULL, consumed},
    {AREAS, "instanceBytes", NULL, instance_bytes},
    {AREAS, "arrayBytes", NULL, array_bytes},
    {AREAS, "mayStore", NULL, may_store},
    {AREAS, "requireOwn", NULL, require_own},
    {AREAS, "forbidHeap", NULL, forbid_heap},
    {AREAS, "limit", NULL, limit},
    {AREAS, "collectCommon", NULL, collect_common},
    {"takt/internal/VM", "enterAreaOf", NULL, enter_area_of},
    {"takt/internal/VM", "leaveArea", NULL, swap},
    {"takt/internal/VM", "allocatesBeside", NULL, allocates_beside},
    {"takt/internal/Interruption", "post", NULL, post_interruption},
    {0},
};
