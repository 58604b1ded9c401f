/* Handles, in groups of 512 bytes. A group's first three cells are not handles but one bit for each
 * cell, so a handle's state is found from its reference alone and costs nothing in body pages.
 *
 * Mutators take all the free handles of a group at once, lowest pages first, without a lock. */
#ifndef GC_HANDLES_H
#define GC_HANDLES_H

#include "gc/pages.h"

struct handle_group {
    bitmap_word free;
    bitmap_word marked; /* All clear between cycles. */
    bitmap_word queued; /* Waiting for the collector: to be scanned, or to be moved. */
};

enum { GROUP_BYTES = 64 * sizeof(struct gc_handle) };
#define GROUP_HANDLES (~UINT64_C(7))

struct handles {
    uint8_t *base;
    struct pages *pages;
    bitmap_word *pages_with_free;
    bitmap_word *pages_with_queued;
    _Atomic uint32_t page_count; /* A retired page counts until its collector releases it. */
};

/* What one worker has taken from the queue and not yet dealt with. */
struct queue_cursor {
    gc_ref next_group, groups_end, taken_group;
    uint64_t taken;
};

static inline bool cursor_is_empty(const struct queue_cursor *cursor)
{
    return !cursor->taken && cursor->next_group == cursor->groups_end;
}

static inline struct handle_group *group_of(const struct handles *handles, gc_ref ref)
{
    return (struct handle_group *)(handles->base + (ref & ~(uint32_t)(GROUP_BYTES - 1)));
}

static inline uint64_t handle_bit(gc_ref ref)
{
    return bitmap_bit(ref / sizeof(struct gc_handle));
}

static inline gc_ref lowest_handle(gc_ref group, uint64_t bits)
{
    return group + lowest_bit(bits) * (uint32_t)sizeof(struct gc_handle);
}

static inline bool handle_is_marked(const struct handles *handles, gc_ref ref)
{
    return group_of(handles, ref)->marked & handle_bit(ref);
}

/* True if this call was the one that marked it. */
static inline bool handle_mark(struct handles *handles, gc_ref ref)
{
    return !(atomic_fetch_or(&group_of(handles, ref)->marked, handle_bit(ref)) & handle_bit(ref));
}

void handles_create(struct handles *handles, struct gc_heap *heap, struct pages *pages);

/* Gives a mutator free handles; false if that would leave fewer than `leave` pages. */
bool handles_refill(struct handles *handles, struct gc_mutator *mutator, uint32_t leave);

/* The queue is a set of bits, so it cannot overflow. Any number of threads may add and take. */
void handles_enqueue(struct handles *handles, gc_ref ref);
/* 0 if it is empty. */
gc_ref handles_dequeue(struct handles *handles, struct queue_cursor *cursor);
bool handles_queue_is_empty(const struct handles *handles);

/* Frees a page's unmarked handles, or retires it if all are. Mutators must be allocating black. */
void handles_sweep(struct handles *handles, uint32_t page);
void handles_unmark(struct handles *handles, uint32_t page);

#endif
