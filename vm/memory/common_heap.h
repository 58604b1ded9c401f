/* The memory that all applications share: an immortal area, and a heap that counts references
 * (Higuera-Toledano, section 4.3). Its objects never move.
 *
 *     | struct counted | handle | body |
 *
 * Links from common memory are counted exactly. A whole application counts as one holder, until a
 * cycle of its own collector finds no reference left. Stacks are not counted: the collector asks
 * for them once a round, and spares whatever has been touched in that round.
 *
 * Invariant: an object that has neither links nor holders is in the list of idle ones. */
#ifndef VM_MEMORY_COMMON_HEAP_H
#define VM_MEMORY_COMMON_HEAP_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* Ends a list of idle objects, as 0 means that an object is in none. */
enum { END_OF_IDLE = 1 };

struct counted {
    /* Bit n: application n is a holder. Bit 32 + n: that was confirmed since its last census. */
    _Atomic uint64_t holders;
    _Atomic uint32_t links;
    _Atomic uint32_t touched; /* The last round in which a thread had it, or changed its links. */
    gc_slot next_idle;
    gc_ref older, newer; /* All objects, under the heap's lock. */
    /* The collector's: the last round that found it live, and its links from this heap. Once it is
     * marked, `inner_links` chains the objects that are still to be scanned. */
    uint32_t marked, inner_links;
    uint16_t finaliser; /* One more than the number of the application that is to finalise it. */
    bool revived;       /* It is in a dead cycle, and is kept for that. */
};

struct common_heap {
    struct area *immortal, *area;
    gc_slot root; /* An immortal object, from which applications find the others. */
    takt_allocator allocator;
    struct port_mutex lock;
    gc_ref newest;
    gc_slot idle;
    _Atomic uint32_t round;
    _Atomic int64_t until_round; /* Bytes that may be allocated before the next is due. */

    atomic_bool has_collector; /* It starts with the first allocation. */
    _Atomic(struct thread *) collector;
    uint64_t cycles_above; /* It looks for cycles when more than this is in use after a round. */
    /* Under threads.lock. */
    uint64_t requests, served;
    bool wants_thorough;
    uint32_t leavers; /* A bit for each application that has ended. */
};

static inline struct counted *counted_of(const struct takt_vm *vm, gc_ref object)
{
    return (struct counted *)(vm->space.base + object) - 1;
}

static inline bool is_counted(const struct takt_vm *vm, gc_ref ref)
{
    const struct common_heap *heap = vm->common;
    return heap && ref - heap->area->start < heap->area->extent;
}

static inline uint64_t holder_bits(uint32_t applications)
{
    return (uint64_t)applications << 32 | applications;
}

/* Makes both areas, unless they exist. NULL with an exception. */
struct common_heap *common_open(struct thread *thread);
void common_close(struct takt_vm *vm);
uint64_t common_used(const struct common_heap *heap);

/* 0 if it is full, even after waiting for the collector. A safepoint. */
gc_ref common_allocate(struct thread *thread, const struct class *cls, uint64_t bytes,
                       uint32_t length);

/* None of these waits, and all ignore a reference to anything else. */

void common_touch(const struct takt_vm *vm, gc_ref ref);
/* The application's memory refers to this, or is about to. False if it is not counted. */
bool common_note_held(struct application *application, gc_ref ref);
/* A store into either common area; see guard_store. */
void common_store(struct takt_vm *vm, gc_slot *place, gc_ref *expected, gc_ref value);
/* Takes one link away, and lists the object if that leaves it idle. */
void common_unlink(struct takt_vm *vm, gc_ref ref);
void common_list_if_idle(struct takt_vm *vm, gc_ref object);
/* The calling thread's answer when the collector has set must_report. */
void common_report_roots(struct thread *thread);

/* common_collector.c */

bool common_collector_start(struct takt_vm *vm);
/* Waits for a round that starts after this call. A thorough one also has the holders collect their
 * own heaps, and looks for cycles. */
void common_collect(struct thread *thread, bool thorough);
/* Waits until an application that has ended holds nothing. */
void common_release(struct thread *thread, struct application *application);
/* An object that the thread's application is to finalise, or 0. */
gc_ref common_next_finalisable(struct thread *thread);

#endif
