/* What a VM knows about its threads as a group. */
#ifndef VM_THREAD_THREADS_H
#define VM_THREAD_THREADS_H

#include "gc/gc.h"
#include "vm/port/port.h"

enum { WAIT_QUEUE_COUNT = 64, MOST_THREADS = 16384 };

/* Threads that wait for something, highest priority first. */
struct wait_queue {
    struct thread *first;
};

struct threads {
    /* Guards this structure and each thread's waiting state. Never held across a safepoint. */
    struct port_mutex lock;
    struct thread **table; /* By id; 0 is no thread's. */
    uint32_t capacity;
    uint32_t live_count, non_daemon_count;
    /* Threads of the host that are in a call to Java, and that wait for the program's end. */
    uint32_t caller_count, awaiting_count;
    struct thread *ended; /* Still to be joined and freed. */
    uint64_t tickets;
    int32_t no_heap_rank; /* The lowest that a no-heap thread has had, or 0. */
    struct wait_queue queues[WAIT_QUEUE_COUNT];
    struct thread_record *first_record, *last_record;
    uint32_t record_count, serial_count;
    struct thread_record *others, *spare_records;
    struct application_record *application_records; /* The oldest first. */
    bool guarded;                                   /* See guard.h. */

    _Atomic uint64_t uncaught_count; /* Threads that an exception has ended. */

    struct port_event host_event; /* Signalled when the program or a thread ends. */
    atomic_bool halted;           /* So are all applications, and no thread can start. */
    int32_t exit_status;
    struct gc_stats final_gc; /* Statistics stop at the halt, so that they repeat exactly. */
    int64_t final_time;

    atomic_bool has_real_time;
};

#endif
