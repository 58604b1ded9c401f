/* One Java thread. */
#ifndef VM_THREAD_THREAD_H
#define VM_THREAD_THREAD_H

#include "gc/gc.h"
#include "vm/class/class.h"
#include "vm/dispatch/task.h"
#include "vm/port/port.h"
#include "vm/runtime/application.h"
#include "vm/runtime/slot.h"
#include "vm/thread/job_meter.h"

/* Thread.State's ordinals. */
enum thread_state {
    THREAD_NEW,
    THREAD_RUNNABLE,
    THREAD_BLOCKED,
    THREAD_WAITING,
    THREAD_TIMED_WAITING,
    THREAD_TERMINATED,
};

enum {
    THREAD_NAME_CAPACITY = 128,
    KEPT_MARGIN = 512, /* Enough for a native that boxes every argument of a method. */
    OVERFLOW_MONITORS = 32,
};

/* Steps of collector work that are being joined into one event of the trace. */
struct trace_open_span {
    const char *phase;
    int64_t start, end;
};

/* Where a thread allocates, and which rules it is exempt from. */
struct placement {
    struct area *area;
    /* From those on no-heap threads and allowances, as it works for a class and not for itself. */
    bool for_class;
    /* From those on scopes too. Only the library sets this, and runs no code of the program's. */
    bool trusted;
};

/* How many more bytes it may allocate in one chosen area, and in immortal memory. */
struct allowance {
    const struct area *area;
    uint64_t in_area, immortal;
};

struct trace_wait {
    const char *reason; /* NULL if this wait is not traced. */
    int64_t start;
    uint32_t owner;
};

struct thread {
    struct gc_mutator mutator; /* First, so that the collector's callbacks can find the thread. */

    /* The one word that calls and back edges poll. A frame may reach up to this address; setting it
     * to 0 sends the thread to thread_safepoint. */
    _Atomic uintptr_t poll;
    uint8_t *base; /* Of the heap. */
    struct takt_vm *vm;
    struct application *application;
    struct task task;

    /* The innermost frame and its place, saved by the interpreter before it calls out. */
    slot *fp;
    const uint16_t *pc;
    slot *stack, *stack_limit;
    uintptr_t native_stack_limit;
    /* Room past the limits of the stacks, for constructing a StackOverflowError. */
    uint32_t overflow_slots, overflow_native_bytes;
    bool overflowing; /* It is using that room. */

    gc_ref exception;
    uint32_t region;       /* What a denial throws, plus a memory priority in the low bits; or 0. */
    gc_ref object;         /* Its java.lang.Thread. */
    uint32_t raising;      /* How many exceptions it is in the middle of constructing. */
    uint32_t initialising; /* How many initialisers it is in the middle of. */
    struct loading *loading; /* The classes whose supertypes it is loading. */

    struct placement placement;
    struct allowance allowance;
    atomic_bool no_heap;
    atomic_bool interruption_pending; /* An asynchronous one; see translate/interruption.c. */
    atomic_bool must_report;          /* Its roots, to the common heap's collector. */

    gc_ref *kept; /* Roots for C code; see keep(). */
    uint32_t kept_count, kept_capacity;
    gc_ref *held; /* One entry for each time it has entered a monitor; see monitor.h. */
    uint32_t held_count, held_capacity;
    struct jni_env *jni; /* NULL until it uses JNI. */
    gc_ref *locals;      /* JNI's local references; an odd entry is not one. */
    uint32_t local_count;

    uint32_t id;
    uint32_t serial; /* Unlike the id, never used again. */
    _Atomic int64_t job_deadline;
    _Atomic uint64_t jobs, deadline_misses;
    struct job_meter job_meter;
    bool daemon;
    bool attached;       /* It is the host's; see attach.h... */
    atomic_bool outside; /* ...and is not in any call to the VM. */
    _Atomic uint32_t state;
    atomic_bool permit;          /* For park. */
    atomic_bool frames_still;    /* It is blocked, so its frames can be read... */
    _Atomic uint32_t inspectors; /* ...by this many threads that are waiting to. */

    struct root_cache *root_cache; /* NULL unless roots are cached. */
    atomic_bool must_narrow, boosted;
    atomic_bool left_dispatcher; /* thread_block gave up its run token. */
    struct trace_open_span open_work;
    struct trace_wait open_wait; /* For one that outlasts the VM. Needs threads.lock. */
    uint32_t buffer_at_sample;   /* Bytes left in its buffer when the trace last saw it allocate. */

    /* Under threads.lock. */
    int32_t rank;             /* Its own; see struct urgency. */
    struct urgency inherited; /* From the threads that it keeps waiting; rank 0 if none. */
    struct urgency queued_as; /* Its place in a wait queue. */
    uint64_t ticket;          /* Orders waiters that are equally urgent. */
    struct thread *awaited;   /* Is initialising the class that it waits for; or NULL. */
    _Atomic int64_t suspended_until;
    int32_t os_priority;
    char name[THREAD_NAME_CAPACITY];
    struct thread_record *record;
    struct gc_declaration declared;
    struct thread *next_waiter;
    _Atomic uintptr_t waiting_for; /* The key it is queued under, or 0. */

    struct port_thread native;
    void (*body)(struct thread *thread, void *argument);
    void *argument;
    struct thread *next_ended;
};

/* Whether it is to unwind, since its application or the whole VM has ended. */
static inline bool thread_is_halted(const struct thread *thread)
{
    return thread->application->halted;
}

/* Answers whatever has asked this thread to stop by. */
void thread_safepoint(struct thread *thread);

static inline void thread_request_safepoint(struct thread *thread)
{
    thread->poll = 0;
}

/* A safepoint that costs one load when nothing is asked. Long native loops call it. */
static inline void thread_poll(struct thread *thread)
{
    if (atomic_load_explicit(&thread->poll, memory_order_relaxed) == 0)
        thread_safepoint(thread);
}

/* Around anything that may take long, such as a system call. In between, the collector does not
 * wait for the thread, which must not touch the heap, keep, throw or call Java. */
void thread_block(struct thread *thread);
/* In its place around a wait for the world outside, which even virtual time does not wait for. */
void thread_block_for_input(struct thread *thread);
void thread_resume(struct thread *thread);

/* For a blocked thread that has set frames_still: clears it, once no one is reading its frames. */
void thread_outwait_inspectors(struct thread *thread);
#define INSPECTION_NAP INT64_C(50000)

/* These are safepoints: dispatch_wait and dispatch_checkpoint for a thread that is running. */
void thread_wait(struct thread *thread, int64_t deadline);
void thread_give_way(struct thread *thread, bool yielding);

/* For C code that recurses: throws StackOverflowError if there is no room for another level. */
bool thread_check_native_stack(struct thread *thread);
/* The same, but asks for room on every stack for some dozens of calls. */
bool thread_check_headroom(struct thread *thread);

/* Whether its Thread object has the interrupted flag set. */
bool thread_is_interrupted(struct thread *thread);

enum {
    REGION_PRIORITY_BITS = GC_LEVEL_MASK | GC_EVENLY,
    REGION_USUAL_PRIORITY = 1,
};

/* Sets the thread's non-critical region, 0 for none, and returns the one it replaces. */
static inline uint32_t thread_swap_region(struct thread *thread, uint32_t region)
{
    uint32_t outer = thread->region;
    thread->region = region;
    gc_set_priority(&thread->mutator, region & REGION_PRIORITY_BITS);
    return outer;
}

#endif
