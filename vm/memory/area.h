/* Where a thread allocates, and the areas that are never collected: immortal and scoped memory.
 *
 *     first                                               first + size
 *     | handle | handle | ->       zeroes       <- | body | body |
 *
 * One compare-and-swap takes both a handle and a body. The handles list the objects, which is how
 * the application's collector finds the roots among them. */
#ifndef VM_MEMORY_AREA_H
#define VM_MEMORY_AREA_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* The area that an object lies in; NULL only for a stale reference. See also area_for_rules. */
static inline struct area *area_of(struct takt_vm *vm, gc_ref object)
{
    return object < vm->space.start ? &vm->application.heap_area : space_owner(&vm->space, object);
}

static inline bool area_is_common(const struct area *area)
{
    return area->kind == AREA_COMMON_IMMORTAL || area->kind == AREA_COMMON_HEAP;
}

/* An object's reference slots, a weak one last. For objects that do not move meanwhile. */
struct slots {
    const struct gc_layout *layout;
    uint8_t *body;
    uint32_t count;
};

struct slots slots_of(const struct takt_vm *vm, gc_ref object);
gc_slot *slot_at(const struct slots *slots, uint32_t index);

/* Sets the thread's placement, and returns the one it replaces. */
struct placement placement_swap(struct thread *thread, struct placement placement);
/* Changes only the area. */
struct placement placement_move(struct thread *thread, struct area *area);

/* For what belongs to a class, and so must outlast any scope. */
static inline struct placement placement_swap_to_lasting(struct thread *thread, bool for_class)
{
    return placement_swap(
        thread, (struct placement){.area = thread->application->lasting, .for_class = for_class});
}

/* An area of the application's own that the thread may use: its current one, if that is such. */
struct area *area_for_own_use(const struct thread *thread);
/* The area for an allocation by a diverted thread. NULL, with an exception, if it may not. */
struct area *area_choose(struct thread *thread, const struct class *cls, uint64_t bytes);

/* Immortal, scoped or common immortal. NULL if there is no room. */
struct area *area_create(struct takt_vm *vm, enum area_kind kind, struct application *application,
                         uint64_t bytes);
/* A scope must be empty, unless its application has ended. */
void area_destroy(struct takt_vm *vm, struct area *area);
/* 0 if it is full. Not a safepoint. */
gc_ref area_allocate(struct thread *thread, struct area *area, const struct class *cls,
                     uint64_t bytes, uint32_t length);
uint32_t area_consumed(const struct area *area);

/* Each of a scope's objects that has a finaliser, once; then 0. */
gc_ref scope_next_finalisable(struct thread *thread, struct area *scope);
/* No thread may be in the scope. Takes time in proportion to what it holds, with safepoints. */
void scope_empty(struct thread *thread, struct area *scope);

/* Keeps alive what a static, an immortal or a scoped object refers to, in whichever heap. */
void root_shade(struct application *application, gc_ref ref);
/* Shades a bounded piece of the application's areas. False after the last. */
bool areas_shade(struct application *application, bool from_start);

#endif
