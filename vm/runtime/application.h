/* An application: everything that a running program changes. Classes and their code hold none of
 * it, so applications share them. A VM has one from the start, which may start others
 * (Higuera-Toledano, "Memory management design to the concurrent execution of RTSJ applications").
 */
#ifndef VM_RUNTIME_APPLICATION_H
#define VM_RUNTIME_APPLICATION_H

#include "vm/memory/space.h"
#include "vm/support/fault.h"
#include "vm/support/memory.h"

enum { MOST_APPLICATIONS = 32, MOST_COLLECTOR_THREADS = 64, LITERALS_PER_BLOCK = 32 };

/* A run of references outside the heap, which the collector treats as roots. */
struct root_block {
    struct root_block *next;
    gc_slot *slots;
    _Atomic uint32_t count;
};

enum init_state { INIT_NOT_STARTED, INIT_RUNNING, INIT_FAILED, INIT_DONE };

/* The roots run from `mirror` through the static fields that are references. */
struct class_state {
    _Atomic uint32_t init;
    _Atomic(struct thread *) initialiser;
    struct root_block roots;
    _Alignas(8) gc_slot mirror;
    gc_slot denial; /* The instance that a denial throws, if a region names this class. */
    uint8_t statics[];
};

enum { CLASS_STATE_OWN_ROOTS = 2 };

/* String constants, by symbol.literal. A block is made when one of its strings is. */
struct literals {
    uint32_t block_count;
    _Atomic(gc_slot *) blocks[];
};

enum known_root {
    ROOT_HEAP_FULL,          /* An OutOfMemoryError for when no new one fits... */
    ROOT_AREA_FULL,          /* ...and one for the other areas. */
    ROOT_CLASS_LOADER,       /* Stands for the loaders of class paths. */
    ROOT_PENDING_REFERENCES, /* Cleared references on their way to their queues. */
    ROOT_DUE_FINALISERS,
    KNOWN_ROOT_COUNT,
};

struct grant {
    uint64_t heap_bytes, bytes_per_second;
};

/* How far the collector has come through an application's areas. Under space.lock. */
struct area_cursor {
    struct area *area;
    uint32_t handle, slot;
};

struct application {
    _Atomic(struct class_state **) states; /* By class id. Outgrown copies stay valid. */
    _Atomic(struct literals *) literals;   /* Likewise. */
    atomic_bool halted;                    /* Its threads are to stop at their next safepoint. */
    atomic_bool booted;                    /* Exceptions can be raised. See boot_fault. */
    atomic_bool literals_shared; /* String.intern has a table that new constants must join. */

    struct takt_vm *vm;
    uint32_t number; /* Its place in vm->applications. The first has 0. */
    const takt_config *config;
    struct loader *loader;
    _Atomic(struct launch *) launch; /* Its program, once that has been started. */
    struct fault boot_fault;

    struct gc_heap *heap;
    struct area heap_area;
    _Atomic(struct area *) immortal; /* NULL until it is needed. */
    /* Where class objects, constants and initialisers allocate: the heap, until the application
     * turns out to use javax.realtime. */
    _Atomic(struct area *) lasting;
    _Atomic(struct root_block *) tenured; /* See tenure.h. */
    struct area *areas;                   /* Its immortal and scoped ones. */
    struct area_cursor area_cursor;
    uint64_t scope_room; /* What further scopes may take, in whole granules. Under space.lock. */

    _Atomic uint64_t bytes_per_second; /* Its budget; 0 for no limit. */
    _Atomic int64_t paid_until;        /* When that budget will cover all that it has allocated. */
    atomic_bool rebudgeting;           /* A thread of its own is changing that to `offer`. */
    atomic_bool has_new_offer;         /* That thread has yet to take it up. */
    struct grant offer;                /* Under threads.lock. */
    atomic_bool holds_common;          /* Its memory may refer to the common heap. */

    /* Under class_lock. */
    struct arena arena;
    _Atomic(struct root_block *) roots;
    struct root_block known_block;
    gc_slot known_roots[KNOWN_ROOT_COUNT];
    struct global_block *global_blocks;
    struct global *free_globals;

    /* Under threads.lock. */
    uint32_t live_count, java_count, non_daemon_count; /* Its threads. */
    int32_t exit_status;
    bool end_is_known;
    struct thread *finaliser;
    uint64_t declared_live;
    uint64_t census_cycle;     /* See common_collector.c... */
    gc_ref common_finalisable; /* ...which also fills this list. */
    struct application_record *record;

    /* The collector's threads stay allocated to the end, as any thread may try to wake them. */
    _Atomic(struct thread *) collector;
    _Atomic(struct thread *) helpers[MOST_COLLECTOR_THREADS];
    uint32_t helper_count;
    bool helpers_use_slack;
    struct thread *ended_services;
    _Atomic(struct root_cache *) root_caches;
};

static inline struct class_state *class_state(const struct application *application, uint32_t id)
{
    return atomic_load_explicit(&application->states, memory_order_acquire)[id];
}

/* Zeroed memory that lasts as long as the application; NULL if there is none. */
void *application_take(struct application *application, size_t bytes);
/* Such memory as roots that hold null. The caller holds class_lock. */
struct root_block *application_new_roots(struct application *application, uint32_t count);
void application_add_roots(struct application *application, struct root_block *block);

#endif
