#include "vm/memory/area.h"

#include "vm/dispatch/dispatch.h"
#include "vm/link/link.h"
#include "vm/memory/common_heap.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

enum {
    HANDLE_BYTES = sizeof(struct gc_handle),
    SLOTS_PER_PIECE = 64,
    ZEROING_PIECE = 16384,
    BYTES_ZEROED_PER_BYTECODE = 32,
};

struct slots slots_of(const struct takt_vm *vm, gc_ref object)
{
    uint8_t *base = vm->space.base;
    const struct gc_layout *layout = &class_by_id(vm, gc_handle_of(base, object)->type)->layout;
    uint8_t *body = gc_body(base, object);
    uint32_t count = layout->shape == GC_REF_ARRAY ? gc_array_length(body)
                                                   : layout->ref_count + gc_has_referent(layout);
    return (struct slots){layout, body, count};
}

gc_slot *slot_at(const struct slots *slots, uint32_t index)
{
    const struct gc_layout *layout = slots->layout;
    if (layout->shape == GC_REF_ARRAY)
        return (gc_slot *)(slots->body + GC_ELEMENTS_OFFSET) + index;
    return (gc_slot *)(slots->body + (index < layout->ref_count ? layout->ref_offsets[index]
                                                                : layout->referent_offset));
}

struct placement placement_swap(struct thread *thread, struct placement placement)
{
    struct placement outer = thread->placement;
    thread->placement = placement;
    thread->mutator.diverted = placement.area->kind != AREA_HEAP || thread->no_heap ||
                               placement.area == thread->allowance.area;
    gc_set_priority(&thread->mutator, thread->mutator.priority);
    return outer;
}

struct placement placement_move(struct thread *thread, struct area *area)
{
    struct placement moved = thread->placement;
    moved.area = area;
    return placement_swap(thread, moved);
}

struct area *area_for_own_use(const struct thread *thread)
{
    struct area *area = thread->placement.area;
    if (area->kind != AREA_HEAP && !area_is_common(area))
        return area;
    return thread->no_heap ? thread->application->lasting : &thread->application->heap_area;
}

static bool spend(struct thread *thread, uint64_t *left, uint64_t bytes)
{
    if (*left < bytes)
        return throw_area_full(thread);
    *left -= bytes;
    return true;
}

struct area *area_choose(struct thread *thread, const struct class *cls, uint64_t bytes)
{
    struct area *area = thread->placement.area;
    /* An exception refers to its message and its cause, which are the application's own. */
    if (area_is_common(area) && class_extends(cls, thread->vm->known.throwable))
        area = area_for_own_use(thread);
    if (area_is_common(area) && cls->loader->application) {
        throw_new(thread, ILLEGAL_ASSIGNMENT,
                  "%s is from one application's own class loader, and cannot be in common memory",
                  java_name(cls).text);
        return NULL;
    }
    if (thread->placement.trusted || thread->placement.for_class || thread->raising ||
        thread->initialising)
        return area;
    if (thread->no_heap && (area->kind == AREA_HEAP || area->kind == AREA_COMMON_HEAP)) {
        throw_new(thread, MEMORY_ACCESS, "a no-heap thread cannot allocate in a heap");
        return NULL;
    }
    struct allowance *allowance = &thread->allowance;
    bytes += HANDLE_BYTES;
    bool allowed = (area != allowance->area || spend(thread, &allowance->in_area, bytes)) &&
                   (area->kind != AREA_IMMORTAL || spend(thread, &allowance->immortal, bytes));
    return allowed ? area : NULL;
}

/* The room is claimed first, so that a request beyond it takes nothing from other applications. */
static struct area *take_scope(struct space *space, struct application *application, uint64_t bytes)
{
    uint64_t extent = whole_granules(sizeof(struct area) + bytes);
    port_lock(&space->lock);
    bool fits = bytes <= space->end && extent <= application->scope_room;
    application->scope_room -= fits ? extent : 0;
    port_unlock(&space->lock);
    struct area *scope = fits ? space_take(space, NULL, AREA_SCOPE, application, bytes) : NULL;
    if (fits && !scope) {
        port_lock(&space->lock);
        application->scope_room += extent;
        port_unlock(&space->lock);
    }
    return scope;
}

struct area *area_create(struct takt_vm *vm, enum area_kind kind, struct application *application,
                         uint64_t bytes)
{
    struct area *area = kind == AREA_SCOPE ? take_scope(&vm->space, application, bytes)
                                           : space_take(&vm->space, NULL, kind, application, bytes);
    if (!area || !application)
        return area;
    area->holds_roots = kind == AREA_IMMORTAL;
    port_lock(&vm->space.lock);
    area->next = application->areas;
    if (area->next)
        area->next->previous = area;
    application->areas = area;
    port_unlock(&vm->space.lock);
    return area;
}

void area_destroy(struct takt_vm *vm, struct area *area)
{
    struct application *application = area->application;
    port_lock(&vm->space.lock);
    if (area->kind == AREA_SCOPE)
        application->scope_room += area->extent;
    if (application->area_cursor.area == area)
        application->area_cursor = (struct area_cursor){.area = area->next};
    *(area->previous ? &area->previous->next : &application->areas) = area->next;
    if (area->next)
        area->next->previous = area->previous;
    port_unlock(&vm->space.lock);
    /* An emptied scope holds zeroes, but in pages that an ended application must give up. */
    bool whole = area->used || application->halted;
    space_give(&vm->space, area, whole ? area->extent : (uint32_t)sizeof *area);
}

/* `used` counts the bytes of handles in its low half, and those of bodies in its high half. */

static uint32_t handle_bytes(uint64_t used)
{
    return (uint32_t)used;
}

static uint32_t body_bytes(uint64_t used)
{
    return (uint32_t)(used >> 32);
}

static uint32_t lowest_body(const struct area *area, uint64_t used)
{
    return area->first + area->size / GC_ALIGNMENT * GC_ALIGNMENT - body_bytes(used);
}

uint32_t area_consumed(const struct area *area)
{
    uint64_t used = area->used;
    return handle_bytes(used) + body_bytes(used);
}

gc_ref area_allocate(struct thread *thread, struct area *area, const struct class *cls,
                     uint64_t bytes, uint32_t length)
{
    uint64_t used = area->used;
    do {
        if (bytes + HANDLE_BYTES > area->size - handle_bytes(used) - body_bytes(used))
            return 0;
    } while (
        !atomic_compare_exchange_weak(&area->used, &used, used + (bytes << 32) + HANDLE_BYTES));
    gc_ref object = area->first + handle_bytes(used);
    gc_publish(thread->base, object, cls->id, lowest_body(area, used) - (uint32_t)bytes, length);
    if (cls->finalisable)
        area->holds_finalisable = true;
    return object;
}

gc_ref scope_next_finalisable(struct thread *thread, struct area *scope)
{
    while (scope->holds_finalisable && scope->finalised < handle_bytes(scope->used)) {
        gc_ref object = scope->first + scope->finalised;
        scope->finalised += HANDLE_BYTES;
        if (class_of(thread, object)->finalisable)
            return object;
        thread_poll(thread);
    }
    return 0;
}

void root_shade(struct application *application, gc_ref ref)
{
    gc_shade(application->heap, ref);
    common_note_held(application, ref);
}

/* False at the area's end. A handle without a body is too new to matter to this cycle. */
static bool shade_piece(struct application *application, struct area_cursor *cursor)
{
    const struct area *area = cursor->area;
    for (uint32_t work = 0; work < SLOTS_PER_PIECE; work++) {
        if (!area->holds_roots || cursor->handle >= handle_bytes(area->used))
            return false;
        gc_ref object = area->first + cursor->handle;
        struct slots slots = gc_body_word(application->vm->space.base, object)
                                 ? slots_of(application->vm, object)
                                 : (struct slots){0};
        for (; cursor->slot < slots.count && work < SLOTS_PER_PIECE; work++)
            root_shade(application, gc_load(slot_at(&slots, cursor->slot++)));
        if (cursor->slot == slots.count)
            *cursor = (struct area_cursor){cursor->area, cursor->handle + HANDLE_BYTES, 0};
    }
    return true;
}

/* Areas that are made meanwhile are passed over: the barrier sees what is stored in them. */
bool areas_shade(struct application *application, bool from_start)
{
    struct area_cursor *cursor = &application->area_cursor;
    port_lock(&application->vm->space.lock);
    if (from_start)
        *cursor = (struct area_cursor){.area = application->areas};
    bool more = cursor->area;
    if (more && !shade_piece(application, cursor)) {
        root_shade(application, gc_load(&cursor->area->owner));
        *cursor = (struct area_cursor){.area = cursor->area->next};
    }
    port_unlock(&application->vm->space.lock);
    return more;
}

/* Emptying overwrites every reference, so it owes the collector what the barrier would do. A scope
 * that never referred to a heap needs neither that nor the lock. */
static void withdraw_roots(struct thread *thread, struct area *scope)
{
    struct area_cursor cursor = {.area = scope};
    while (thread->mutator.stores.barrier && shade_piece(thread->application, &cursor)) {
        clock_charge(thread, SLOTS_PER_PIECE);
        thread_poll(thread);
    }
    port_lock(&thread->vm->space.lock);
    scope->holds_roots = false;
    if (thread->application->area_cursor.area == scope)
        thread->application->area_cursor = (struct area_cursor){.area = scope};
    port_unlock(&thread->vm->space.lock);
}

static void zero(struct thread *thread, uint32_t start, uint32_t bytes)
{
    while (bytes > 0) {
        uint32_t piece = bytes < ZEROING_PIECE ? bytes : ZEROING_PIECE;
        bytes -= piece;
        memset(thread->base + start + bytes, 0, piece);
        clock_charge(thread, piece / BYTES_ZEROED_PER_BYTECODE);
        thread_poll(thread);
    }
}

void scope_empty(struct thread *thread, struct area *scope)
{
    if (scope->holds_roots)
        withdraw_roots(thread, scope);
    uint64_t used = scope->used;
    zero(thread, scope->first, handle_bytes(used));
    zero(thread, lowest_body(scope, used), body_bytes(used));
    gc_store(&thread->mutator, &scope->owner, 0);
    scope->parent = NULL;
    scope->holds_finalisable = false;
    scope->finalised = 0;
    scope->used = 0;
}
