#include "vm/runtime/served_collector.h"

#include "gc/served.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

struct served_collector *served_collector_create(struct application *application)
{
    const takt_config *config = application->config;
    struct gc_heap *heap = application->heap;
    const struct aperiodic_plan plan = {
        .name = "GC",
        .sporadic = config->gc_server == TAKT_SERVER_SPORADIC,
        .rank = 2 * config->gc_priority + 1,
        .capacity = (int64_t)config->gc_capacity_ns,
        .period = (int64_t)config->gc_period_ns,
    };
    struct aperiodic_server *server = aperiodic_create(application, &plan);
    struct served_collector *served = server ? application_take(application, sizeof *served) : NULL;
    if (!served)
        return NULL;
    *served = (struct served_collector){.server = server, .heap = heap};
    gc_set_threshold(heap, config->gc_threshold_bytes);
    return served;
}

/* Of two callers that overlap, the one with the older reading may write last. */
void served_collector_update(struct thread *collector)
{
    struct served_collector *served = served_collector_of(collector);
    if (!served)
        return;
    int64_t release;
    do {
        release = gc_oldest_release(served->heap);
        aperiodic_set_job(collector, served->server, release);
    } while (release != gc_oldest_release(served->heap));
}

void served_collector_await_turn(struct thread *collector)
{
    int64_t until;
    while (served_collector_of(collector) && !aperiodic_may_go_on(collector, &until) &&
           !thread_is_halted(collector)) {
        trace_flush_work(collector);
        dispatch_wait(collector, until);
    }
}

void served_collector_finished(struct thread *collector, const struct gc_cycle_report *report)
{
    struct served_collector *served = served_collector_of(collector);
    if (!served)
        return;
    struct takt_vm *vm = collector->vm;
    int64_t now = clock_now(vm);
    int64_t release = aperiodic_set_job(collector, served->server, NO_JOB);
    served_collector_update(collector);
    if (release != NO_JOB)
        trace_job(collector, release,
                  report->cycle_time ? now - report->elapsed + report->cycle_time : NO_DEADLINE,
                  now);
    port_lock(&vm->threads.lock);
    served->last_finished = report->number;
    if (report->number <= served->last_requested) {
        served->ends[report->number % 2] = now;
        wait_wake_all(vm, (uintptr_t)served);
    }
    port_unlock(&vm->threads.lock);
}

uint64_t served_collector_request(struct thread *collector)
{
    struct served_collector *served = served_collector_of(collector);
    port_lock(&collector->vm->threads.lock);
    uint64_t number = gc_request_cycle(served->heap);
    if (number > served->last_requested)
        served->last_requested = number;
    port_unlock(&collector->vm->threads.lock);
    return number;
}

bool served_collector_end(struct thread *self, struct thread *collector, uint64_t number, bool wait,
                          int64_t *end)
{
    struct served_collector *served = served_collector_of(collector);
    struct threads *threads = &self->vm->threads;
    port_lock(&threads->lock);
    while (wait && served->last_finished < number) {
        wait_enqueue(self, (uintptr_t)served);
        port_unlock(&threads->lock);
        wait_until_woken(self, PORT_FOREVER, true);
        port_lock(&threads->lock);
        wait = !self->waiting_for;
        wait_dequeue(self);
    }
    bool ended = served->last_finished >= number;
    *end = served->ends[number % 2];
    port_unlock(&threads->lock);
    return ended;
}
