/* What the dispatcher knows about one thread, and about all of them. */
#ifndef VM_DISPATCH_TASK_H
#define VM_DISPATCH_TASK_H

#include "vm/port/port.h"

#define NO_DEADLINE INT64_MAX

/* An earlier deadline wins, and then a higher rank. Outside EDF no deadline is ever set. */
struct urgency {
    int64_t deadline;
    int32_t rank; /* Twice the Java priority, so that the collector fits between two. */
};

/* Java's priorities 11 to 38 are the real-time ones, whose threads get no time slices. */
enum { HIGHEST_ORDINARY_RANK = 20, LOWEST_REAL_TIME_RANK = 22 };

static inline bool is_more_urgent(struct urgency a, struct urgency b)
{
    return a.deadline != b.deadline ? a.deadline < b.deadline : a.rank > b.rank;
}

/* A constant-bandwidth server: its threads together run for at most `budget` in each period. */
struct server {
    struct server *next;
    const struct application *owner;
    int64_t budget, period;
    int64_t remaining;
    _Atomic int64_t deadline;
};

#define NO_JOB INT64_MAX

/* What a thread does for an aperiodic server; see aperiodic.h. */
struct served_job {
    struct aperiodic_server *server; /* NULL if the thread works for none. */
    int64_t arrival;                 /* Or NO_JOB. */
    struct aperiodic_server *payer;  /* Whose capacity it spends while it runs, if anyone's. */
    int64_t charged_until;           /* Under --sched=os, in its processor time. */
};

enum task_state {
    TASK_AWAY,    /* Wants no processor: new, or in a system call. */
    TASK_WAITING, /* For a signal, or for wake_at. */
    TASK_READY,
    TASK_RUNNING, /* Holds one of the run tokens. */
};

struct task {
    /* The virtual clock's count of bytecodes until the dispatcher must look again. */
    int64_t fuel, fuel_granted;
    atomic_bool must_check; /* Asks it to call dispatch_checkpoint. */
    struct port_event event;

    /* Under the dispatcher's lock. */
    struct thread *next;
    enum task_state state;
    bool signalled, chosen;
    bool pinned;       /* It passes the baton, but keeps its run token. */
    bool has_new_turn; /* Since then, so the checkpoint that it still owes leaves it the baton. */
    struct urgency own, inherited;
    struct server *server;
    struct served_job job;
    uint64_t turn;      /* Orders tasks that are equally urgent. */
    int64_t slice_left; /* Kept through preemption, which could otherwise prolong it for ever. */
    int64_t wake_at, running_since, cpu_time;
};

static inline bool wants_processor(const struct task *task)
{
    return task->state == TASK_READY || task->state == TASK_RUNNING;
}

static inline bool has_job(const struct task *task)
{
    return task->job.server && task->job.arrival != NO_JOB;
}

struct dispatcher {
    bool active; /* Otherwise the operating system decides who runs. */
    bool by_deadline, is_virtual;
    atomic_bool has_no_heap; /* Some thread has been a no-heap thread. */
    uint32_t cpus;
    int64_t (*host_clock)(void *context); /* If set, the real clock. */
    void *host_context;

    struct port_mutex lock; /* May be taken while holding threads.lock, but not before it. */
    struct thread *tasks;
    struct server *servers;
    struct aperiodic_server *aperiodic;
    uint64_t turns;
    uint32_t running_count, ready_count;
    int64_t accounted_until;
    bool released; /* The VM has halted: every thread may run, and virtual time stands still. */

    /* On the virtual clock the running tasks take turns, and only `baton` really executes. */
    struct thread *baton;
    bool held; /* No thread may run, nor virtual time pass; see threads_update_hold. */
    int64_t virtual_now;
    uint64_t picos_per_bytecode, spare_picos;
    uint32_t sharers; /* How many were running when the baton was passed. */

    /* On the real clock a thread of the dispatcher's own ends sleeps, slices and budgets. */
    struct port_thread timer;
    struct port_event timer_event;
    int64_t timer_at;
    bool timer_started;
};

#endif
