/* takt.internal.Servers: aperiodic servers, and collections as their jobs. */
#include "vm/interp/code.h"
#include "vm/native/native.h"
#include "vm/runtime/served_collector.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"

static struct thread *collector_of(const struct thread *thread)
{
    return thread->application->collector;
}

static slot create(struct thread *thread, const slot *args)
{
    char name[SERVER_NAME_CAPACITY];
    string_encode(thread, slot_ref(args[0]), MODIFIED_UTF8, name, sizeof name);
    const struct aperiodic_plan plan = {name, slot_int(args[1]), 2 * slot_int(args[2]),
                                        slot_long(args[3]), slot_long(args[4])};
    struct aperiodic_server *server = aperiodic_create(thread->application, &plan);
    return server ? pointer_slot(server) : throw_no_memory(thread);
}

static slot of_collector(struct thread *thread, const slot *args)
{
    (void)args;
    const struct served_collector *served = served_collector_of(collector_of(thread));
    return served ? pointer_slot(served->server) : 0;
}

/* In the order of the constants in Servers.java. */
static slot figure(struct thread *thread, const slot *args)
{
    const struct aperiodic_server *server = slot_pointer(args[0]);
    const int64_t figures[] = {
        server->budget.sporadic,
        server->rank / 2,
        server->budget.capacity,
        server->budget.period,
        aperiodic_capacity_left(thread->vm, server),
    };
    return args[1] < COUNT_OF(figures) ? long_slot(figures[args[1]]) : 0;
}

static slot share(struct thread *thread, const slot *args)
{
    aperiodic_share(thread->vm, slot_pointer(args[0]), slot_pointer(args[1]));
    return 0;
}

static slot set_priority(struct thread *thread, const slot *args)
{
    object_set_int(thread, slot_ref(args[0]), thread->vm->offsets.thread_priority,
                   slot_int(args[1]));
    return 0;
}

static slot set_job(struct thread *thread, const slot *args)
{
    port_lock(&thread->vm->threads.lock);
    struct thread *worker = thread_of_object(thread, slot_ref(args[0]));
    if (worker)
        aperiodic_set_job(worker, slot_pointer(args[1]), slot_long(args[2]));
    port_unlock(&thread->vm->threads.lock);
    return 0;
}

static slot await_capacity(struct thread *thread, const slot *args)
{
    (void)args;
    int64_t until;
    while (!thread_is_halted(thread) && !aperiodic_may_go_on(thread, &until))
        thread_wait(thread, until);
    return thread_is_halted(thread) ? throw_halt(thread) : 0;
}

static slot request_collection(struct thread *thread, const slot *args)
{
    (void)args;
    return served_collector_request(collector_of(thread));
}

static slot collection_end(struct thread *thread, const slot *args)
{
    int64_t end;
    thread->state = slot_int(args[1]) ? THREAD_WAITING : THREAD_RUNNABLE;
    bool ended =
        served_collector_end(thread, collector_of(thread), args[0], slot_int(args[1]), &end);
    thread->state = THREAD_RUNNABLE;
    return thread_is_halted(thread) ? throw_halt(thread) : long_slot(ended ? end : NO_JOB);
}

#define SERVERS "takt/internal/Servers"

const struct native server_natives[] = {
    {SERVERS, "create", NULL, create},
    {SERVERS, "ofCollector", NULL, of_collector},
    {SERVERS, "figure", NULL, figure},
    {SERVERS, "share", NULL, share},
    {SERVERS, "setPriority", NULL, set_priority},
    {SERVERS, "setJob", NULL, set_job},
    {SERVERS, "awaitCapacity", NULL, await_capacity},
    {SERVERS, "requestCollection", NULL, request_collection},
    {SERVERS, "collectionEnd", NULL, collection_end},
    {0},
};
