/* The memory manager as its host sees it.
 *
 * Three choices are independent: the collector (how to collect, in bounded steps; collector.h), the
 * schedule (when, and who pays; schedule.h) and admission (which non-critical allocations are
 * granted; admission.h). Nothing here knows about Java or an operating system: roots, layouts,
 * time and waiting come through struct gc_host.
 *
 * A mutator is a thread that uses the heap. It is either running, and then calls gc_safepoint soon
 * after each request_safepoint, or blocked, and then touches neither the heap nor its own roots. */
#ifndef GC_GC_H
#define GC_GC_H

#include "gc/object.h"
#include "gc/pauses.h"

struct gc_heap;
struct gc_mutator;

#define GC_NEVER INT64_MAX
#define GC_CYCLE_DECLARED INT64_C(-1)
#define GC_RESERVE_AUTO UINT64_MAX

/* What one finished cycle did. */
struct gc_cycle_report {
    uint64_t number;
    const char *cause;
    uint64_t used_before, used_after, moved_bytes;
    int64_t elapsed, work_time;
    int64_t cycle_time; /* What the schedule allowed, or 0. */
    bool missed_deadline;
};

struct gc_host {
    const struct gc_layout *(*layout)(void *host, uint32_t type);
    /* Calls gc_shade on every reference that a mutator holds. It is blocked, or is the caller. */
    void (*scan_mutator)(void *host, struct gc_mutator *mutator);
    /* Shades a bounded piece of the other roots. *cursor starts zeroed. False after the last. */
    bool (*scan_globals)(void *host, uintptr_t cursor[2]);
    /* This object's weak slot has just been cleared; if it is GC_FINAL, its referent revived. */
    void (*reference_cleared)(void *host, gc_ref reference);
    /* Marking has come upon a reference to something outside the heap. */
    void (*found_foreign)(void *host, gc_ref ref);
    void (*request_safepoint)(void *host, struct gc_mutator *mutator);

    /* Whether a mutator is running, or would be if it had a processor. */
    bool (*wants_to_run)(void *host, struct gc_mutator *mutator);
    /* Lets a mutator that holds up the collector run at once, up to its next safepoint. */
    void (*boost)(void *host, struct gc_mutator *mutator);
    /* Whether the caller holds a lock. If so, it is reminded of its tax when it leaves the last. */
    bool (*defer_past_locks)(void *host, struct gc_mutator *self);

    int64_t (*now)(void *host);
    int64_t (*cpu_time)(void *host, struct gc_mutator *self);
    /* The blocked caller has done this much work in a phase since `start`. Returns the time now. */
    int64_t (*worked)(void *host, struct gc_mutator *self, const char *phase, int64_t start,
                      uint64_t units);
    /* The blocked caller holds no lock, and may be preempted. */
    void (*checkpoint)(void *host, struct gc_mutator *self);
    /* Lets other threads run for a moment. `attempt` counts the pauses of one wait, from 0. If
     * `self` is NULL, the wait is for a few instructions of a thread that cannot be preempted. */
    void (*pause)(void *host, struct gc_mutator *self, uint32_t attempt);
    /* The running caller has zeroed this many bytes of a large object, and is at a safepoint. */
    void (*zeroed)(void *host, struct gc_mutator *self, uint32_t bytes);
    /* Makes the collector's thread call gc_run soon. Must not block. */
    void (*wake_collector)(void *host);
    /* The same for the background threads and gc_help. */
    void (*wake_helpers)(void *host);

    /* The caller has lost the time from `start` to `end`, for this reason. */
    void (*paused)(void *host, struct gc_mutator *self, const char *reason, int64_t start,
                   int64_t end);
    void (*cycle_finished)(void *host, const struct gc_cycle_report *report);
    /* Under stress, the heap checker found this broken invariant. */
    void (*heap_damaged)(void *host, const char *problem);
};

enum gc_deny { GC_DENY_NONE, GC_DENY_ALL, GC_DENY_NTH, GC_DENY_EVERY, GC_DENY_RANDOM };

enum gc_tax_clock { GC_TAX_BY_CPU_TIME, GC_TAX_BY_WALL_TIME, GC_TAX_BY_BYTES };

struct gc_config {
    const struct gc_host *host;
    void *host_context;
    /* What references count from, if that is not the heap's own block. The block must then lie a
     * multiple of GC_ORIGIN_ALIGNMENT after it, and end within 4 GB of it. */
    uint8_t *base;
    const struct gc_collector *collector;
    const struct gc_schedule *schedule;
    int64_t cycle_time; /* 0 tunes it; GC_CYCLE_DECLARED takes it from gc_declare. */
    bool by_deadline;   /* The host runs the collector's thread earliest deadline first. */
    bool stress;
    bool block_is_zeroed; /* So tables need not be touched before they are used. */
    bool
        cached_roots; /* scan_globals covers the mutators' roots, and scan_mutator is not called. */
    uint32_t background_threads; /* How many call gc_help. */
    double utilisation;          /* The MMU of a mutator that chooses none... */
    int64_t window;              /* ...over this window; 0 for the usual one. */
    enum gc_tax_clock tax_clock;
    bool lock_deferral;
    uint64_t reserve;
    enum gc_deny deny;
    uint64_t deny_count, deny_seed;
    double deny_probability;
};

enum gc_barrier {
    GC_BARRIER_OFF,
    GC_BARRIER_OLD,         /* Shade the reference that a store overwrites. */
    GC_BARRIER_OLD_AND_NEW, /* Until this mutator's own roots are scanned, the new one too. */
};

/* Tax-and-spend's account for one mutator. */
struct gc_tax {
    double utilisation;
    atomic_bool chosen; /* It has an MMU of its own, so it is taxed even if urgent. */
    atomic_bool reminded;
    uint64_t cycle; /* The one in which its clock was last read. */
    int64_t reading, owed, deferred_since;
};

/* Linked cells of one size that a mutator holds, if its collector hands those out. */
struct gc_cells {
    uint32_t first, count;
};

enum { GC_SIZE_CLASSES = 40, GC_ORIGIN_ALIGNMENT = 512 };

/* Why a store may need more than the store itself. One load of `any` tests for both reasons. */
union gc_store_work {
    struct {
        uint8_t barrier;
        atomic_bool guarded; /* The host checks every store. Any thread may set this. */
    };
    uint16_t any;
};

struct gc_mutator {
    /* The allocation buffer: bodies are cut from `cursor` down to `floor`, and handles are the set
     * bits of `free_handles`, counted from `first_handle`. `limit` is normally `floor`; in a
     * non-critical region it is out of reach, so that every allocation takes the slow path. */
    uint32_t cursor, limit;
    uint64_t free_handles;
    gc_ref first_handle;
    union gc_store_work stores;

    bool diverted;        /* The host wants to see every allocation; see gc_set_priority. */
    atomic_bool rootless; /* While it is blocked: it holds nothing that the collector must see. */
    uint8_t priority;     /* Of its allocations; see gc_set_priority. */
    bool admitted;        /* It has passed the test for granting evenly in this region. */
    bool allocates_black; /* Its roots are scanned, so what it makes now survives the cycle. */
    atomic_bool urgent;   /* Runs above the collector: never works or waits for it. */
    uint32_t floor;
    uint32_t buffer_hint, handle_hint; /* The collector's, to guide the next refill. */
    uint32_t deny_countdown;           /* Denies the non-critical request that takes it to 0. */
    uint32_t waits;                    /* Its pauses since it last got any work done. */
    struct gc_heap *heap;

    /* Handshakes; see epoch.h. */
    _Atomic uint32_t state;
    _Atomic uint32_t epoch;
    _Atomic uint32_t scanned_cycle;
    uint32_t buffer_cycle;
    atomic_bool awaits_turn; /* Others' roots are to be scanned before its own. */
    _Atomic int64_t period;  /* Set by the host if the mutator is periodic; else 0. */
    struct gc_mutator *next, *previous;

    atomic_bool working; /* It is in the middle of a step. */
    bool background;     /* A thread of the collector's, not of the program's. */
    uint64_t allocated;
    uint64_t slow_units; /* Work in allocation and barrier slow paths, not yet accounted for. */
    struct gc_tax tax;
    struct gc_cells cells[GC_SIZE_CLASSES];
    struct gc_pauses pauses;
};

/* A memory priority is a level, which is denied the sooner the higher it is, and a flag. */
enum {
    GC_CRITICAL = 0,
    GC_LEVEL_MASK = 3,
    GC_EVENLY =
        4, /* Spread the grants over the cycle, instead of granting until memory is short. */
};

/* What urgent threads have promised not to exceed. */
struct gc_declaration {
    double bytes_per_second;
    uint64_t bytes_at_once; /* If all their periods start together. */
    uint64_t live_bytes;    /* For the whole heap; 0 to measure it. */
};

/* When the collector's thread next wants a turn, and its deadline from then on. */
struct gc_turn {
    int64_t start, deadline;
};

enum gc_failure { GC_OUT_OF_MEMORY, GC_DENIED };

struct gc_stats {
    uint64_t cycles, panics, deadline_misses;
    uint64_t allocated_bytes, moved_bytes, cancelled_moves;
    uint64_t granted, denied;
    uint64_t heap_bytes, free_bytes, reserve_bytes;
    uint64_t noncritical_limit, bytes_per_second;
    int64_t work_time, cycle_time;
    int64_t mutator_work_time; /* The part of work_time that the program's threads did. */
    uint64_t boosts;
    int64_t expected_work_time, longest_work_time; /* Of one cycle. */
    uint64_t most_survivors;
};

/* The choices, default first; NULL past the last. */
const struct gc_collector *gc_collector_at(size_t index);
const struct gc_schedule *gc_schedule_at(size_t index);
const char *gc_collector_name(const struct gc_collector *collector);
const char *gc_schedule_name(const struct gc_schedule *schedule);

#define GC_SMALLEST_HEAP (UINT64_C(32) * 1024)
#define GC_LARGEST_HEAP (UINT64_C(4) * 1024 * 1024 * 1024 - UINT64_C(1024) * 1024)

/* Lays a heap, with all its tables, into a block aligned to 8. There is nothing to destroy. */
struct gc_heap *gc_create(const struct gc_config *config, void *block, size_t bytes);
/* The address that references are offsets from. */
uint8_t *gc_base(const struct gc_heap *heap);

/* The body of the collector's thread, which is a mutator that stays blocked: does what the schedule
 * wants now, in bounded time. */
struct gc_turn gc_run(struct gc_mutator *self);
/* The body of a background thread: one step beside whoever else is working. False if it should
 * sleep until wake_helpers. */
bool gc_help(struct gc_mutator *self);
/* Whether background threads are to use only idle time, and gc_run does none of their work. */
bool gc_schedule_uses_slack(const struct gc_schedule *schedule);
/* Gives the calling mutator an MMU of its own. */
void gc_set_utilisation(struct gc_mutator *mutator, double utilisation, int64_t window);
/* One thread at a time. */
void gc_declare(struct gc_heap *heap, const struct gc_declaration *declaration);
/* Makes every wait for the collector give up. The heap is of no further use. */
void gc_shut_down(struct gc_heap *heap);

/* A mutator is attached blocked, and must be blocked to be detached. */
void gc_attach(struct gc_heap *heap, struct gc_mutator *mutator);
void gc_detach(struct gc_mutator *mutator);
void gc_block(struct gc_mutator *mutator);
void gc_resume(struct gc_mutator *mutator);
void gc_safepoint(struct gc_mutator *mutator);

static inline bool gc_is_taxed(const struct gc_mutator *mutator)
{
    return !mutator->background && (!mutator->urgent || mutator->tax.chosen);
}

/* Runs a whole cycle that starts after this call. A safepoint. */
void gc_collect(struct gc_mutator *mutator);
/* The same, but it compacts all that it can, and clears soft references. */
void gc_squeeze(struct gc_mutator *mutator);
/* Before making an object that never dies. Just after memory has run out, the only free handles lie
 * far up the heap, where one would split it for good; so then this collects. A safepoint. */
void gc_prepare_for_lasting(struct gc_mutator *mutator);
/* A count of cycles at which one that starts after this call will have finished. */
uint64_t gc_next_whole_cycle(const struct gc_heap *heap);
/* Whether that count is reached. If not, `hurry` has the collector's thread get there unpaced. */
bool gc_has_finished(struct gc_heap *heap, uint64_t cycles, bool hurry);
/* Makes the heap use `bytes` of its block, or as near to that as its free pages allow, and returns
 * how much it then uses. Each stretch that it gives up is passed to `discard`. One caller at a
 * time, which is a running mutator if the heap has any. */
uint64_t gc_resize(struct gc_heap *heap, uint64_t bytes,
                   void (*discard)(void *start, size_t bytes));
void gc_read_stats(struct gc_heap *heap, struct gc_stats *stats);
uint64_t gc_free_bytes(const struct gc_heap *heap);
/* The heap's size, less a second space if its collector keeps one. */
uint64_t gc_usable_bytes(const struct gc_heap *heap);

/* Keeps an object alive through the current cycle. Ignores null, and all outside the heap. */
void gc_shade(struct gc_heap *heap, gc_ref ref);
/* Reads the weak slot of a weak or soft object. */
gc_ref gc_load_weak(struct gc_mutator *mutator, const gc_slot *slot);

/* A zeroed object, or an array with its length set; 0 on failure. A safepoint. */
gc_ref gc_allocate(struct gc_mutator *mutator, uint32_t type, uint64_t bytes, uint32_t length,
                   enum gc_failure *failure);

/* Cuts an object from a buffer that has room for it. */
static inline gc_ref gc_cut(struct gc_mutator *mutator, uint8_t *base, uint32_t type,
                            uint32_t bytes, uint32_t length)
{
    uint32_t body = mutator->cursor -= bytes;
    uint32_t index = (uint32_t)__builtin_ctzll(mutator->free_handles);
    gc_ref ref = mutator->first_handle + index * (uint32_t)sizeof(struct gc_handle);
    mutator->free_handles &= mutator->free_handles - 1;
    gc_publish(base, ref, type, body, length);
    return ref;
}

/* Whether gc_cut may be used in place of gc_allocate. */
static inline bool gc_can_cut(const struct gc_mutator *mutator, uint64_t bytes)
{
    return mutator->limit + bytes <= mutator->cursor && mutator->free_handles;
}

static inline bool gc_is_noncritical(const struct gc_mutator *mutator)
{
    return mutator->priority & GC_LEVEL_MASK;
}

static inline void gc_set_priority(struct gc_mutator *mutator, uint32_t priority)
{
    mutator->priority = (uint8_t)priority;
    mutator->limit = gc_is_noncritical(mutator) || mutator->diverted ? UINT32_MAX : mutator->floor;
}

/* The snapshot barrier, for a store that replaces `old` with `value`. */
void gc_before_store(struct gc_mutator *mutator, gc_ref old, gc_ref value);

/* Every store of a reference into the heap or a global root goes through here. */
static inline void gc_store(struct gc_mutator *mutator, gc_slot *slot, gc_ref value)
{
    if (__builtin_expect(mutator->stores.barrier, 0)) {
        gc_ref old = gc_load(slot); /* Most stores fill in a new object, and overwrite nothing. */
        if (old || mutator->stores.barrier == GC_BARRIER_OLD_AND_NEW)
            gc_before_store(mutator, old, value);
    }
    atomic_store_explicit(slot, value, memory_order_release);
}

#endif
