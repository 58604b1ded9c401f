#include "vm/class/parse.h"
#include "vm/dispatch/dispatch.h"
#include "vm/interp/frames.h"
#include "vm/runtime/text.h"
#include "vm/thread/monitor.h"
#include "vm/trace/tracer.h"
#include "vm/translate/variant.h"

#include <inttypes.h>

enum { MOST_LIBRARY_FRAMES = 64 };

#define WRITING_PERIOD INT64_C(10000000)
#define SAMPLING_PERIOD INT64_C(250000)
#define LONGEST_GAP_IN_WORK INT64_C(2000)

static void run_writer(void *argument)
{
    struct tracer *tracer = argument;
    while (!tracer->finishing) {
        port_event_wait(&tracer->wake, port_now() + WRITING_PERIOD);
        writer_drain(tracer);
    }
}

bool trace_start(struct takt_vm *vm)
{
    if (!vm->config.trace)
        return true;
    struct tracer *tracer = memory_take_zeroed(&vm->config.allocator, sizeof *tracer);
    if (!tracer)
        return false;
    tracer->vm = vm;
    port_event_init(&tracer->wake);
    port_mutex_init(&tracer->writing);
    vm->tracer = tracer;
    writer_begin(tracer);
    if (vm->dispatcher.is_virtual)
        return true;
    tracer->writer_started =
        vm_thread_start(vm, &tracer->writer, vm->config.native_stack_bytes, run_writer, tracer);
    return tracer->writer_started;
}

void trace_finish(struct takt_vm *vm)
{
    struct tracer *tracer = vm->tracer;
    if (!tracer || atomic_exchange(&tracer->finishing, true))
        return;
    port_event_signal(&tracer->wake);
    if (tracer->writer_started)
        vm_thread_join(vm, &tracer->writer);
    writer_drain(tracer);
    writer_end(tracer);
}

void trace_destroy(struct takt_vm *vm)
{
    if (!vm->tracer)
        return;
    trace_finish(vm);
    port_event_destroy(&vm->tracer->wake);
    port_mutex_destroy(&vm->tracer->writing);
    vm_free(vm, vm->tracer);
}

uint64_t trace_lost(const struct takt_vm *vm)
{
    return vm->tracer ? vm->tracer->lost : 0;
}

/* Grants and denials can flood the ring, and must leave room for the rarer events. */
static void record(struct takt_vm *vm, const struct trace_event *event)
{
    struct tracer *tracer = vm->tracer;
    if (!tracer || tracer->stopped)
        return;
    uint64_t room = event->kind >= TRACE_ALLOCATION ? RING_EVENTS / 4 * 3 : RING_EVENTS;
    uint64_t number = tracer->claimed;
    do {
        if ((int64_t)(number - tracer->written) >= (int64_t)room) {
            tracer->lost++;
            return;
        }
    } while (!atomic_compare_exchange_weak(&tracer->claimed, &number, number + 1));
    tracer->ring[number % RING_EVENTS].event = *event;
    atomic_store_explicit(&tracer->ring[number % RING_EVENTS].filled, number + 1,
                          memory_order_release);
    if (number % (RING_EVENTS / 8) != 0)
        return;
    if (vm->dispatcher.is_virtual)
        writer_drain(tracer);
    else
        port_event_signal(&tracer->wake);
}

void trace_thread_name(struct thread *thread, const char *name)
{
    struct takt_vm *vm = thread->vm;
    const struct symbol *text = vm->tracer ? symbol_intern(&vm->symbols, name, strlen(name)) : NULL;
    if (text)
        record(
            vm,
            &(struct trace_event){
                TRACE_THREAD_NAME, thread->serial, 0, 0, text->text, {thread->mutator.background}});
}

void trace_span(struct thread *thread, enum trace_kind kind, const char *text, int64_t start,
                int64_t end)
{
    if (thread->vm->tracer && end > start)
        record(thread->vm, &(struct trace_event){kind, thread->serial, start, end, text, {0}});
}

void trace_job(struct thread *thread, int64_t release, int64_t deadline, int64_t end)
{
    record(thread->vm, &(struct trace_event){TRACE_JOB,
                                             thread->serial,
                                             release,
                                             end,
                                             NULL,
                                             {(uint64_t)deadline, (uint64_t)thread->rank / 2}});
}

void trace_abandon_job(struct thread *thread, int64_t now)
{
    int64_t deadline = thread->job_deadline;
    if (now > deadline)
        record(thread->vm,
               &(struct trace_event){
                   TRACE_OVERDUE, thread->serial, now, now, NULL, {(uint64_t)deadline}});
}

struct trace_wait trace_wait_begin(struct thread *self)
{
    struct takt_vm *vm = self->vm;
    bool blocked = self->state == THREAD_BLOCKED;
    if (!vm->tracer || !(blocked || self->job_meter.running))
        return (struct trace_wait){0};
    struct trace_wait wait = {blocked ? "monitor" : "waiting", clock_now(vm), 0};
    port_lock(&vm->threads.lock);
    /* The key of a monitor's queue is its object, and some low bits. */
    gc_ref object = blocked ? (gc_ref)self->waiting_for / 8 * 8 : 0;
    uint32_t lock = object ? *(const _Atomic uint32_t *)object_body(self, object) : 0;
    const struct thread *owner = vm->threads.table[lock_owner(lock)];
    wait.owner = owner ? owner->serial : 0;
    self->open_wait = wait;
    port_unlock(&vm->threads.lock);
    return wait;
}

static void record_wait(struct thread *thread, struct trace_wait wait, int64_t end)
{
    if (wait.reason && end > wait.start)
        record(thread->vm,
               &(struct trace_event){
                   TRACE_WAIT, thread->serial, wait.start, end, wait.reason, {wait.owner}});
}

/* From its deadline on, a thread waits only for a processor. */
void trace_wait_end(struct thread *self, struct trace_wait wait, int64_t deadline)
{
    if (!wait.reason)
        return;
    int64_t now = clock_now(self->vm);
    port_lock(&self->vm->threads.lock);
    self->open_wait.reason = NULL;
    record_wait(self, wait, now < deadline ? now : deadline);
    port_unlock(&self->vm->threads.lock);
}

void trace_stop(struct takt_vm *vm)
{
    if (!vm->tracer)
        return;
    const struct threads *threads = &vm->threads;
    port_lock(&vm->dispatcher.lock);
    for (uint32_t id = 0; id < threads->capacity; id++) {
        struct thread *thread = threads->table[id];
        if (!thread)
            continue;
        trace_abandon_job(thread, threads->final_time);
        record_wait(thread, thread->open_wait, threads->final_time);
        if (vm->dispatcher.active && thread->task.state == TASK_RUNNING)
            trace_span(thread, TRACE_RUNNING, NULL, thread->task.running_since,
                       threads->final_time);
    }
    vm->tracer->stopped = true;
    port_unlock(&vm->dispatcher.lock);
}

void trace_capacity(struct takt_vm *vm, const char *server, int64_t time, int64_t nanos_left)
{
    record(vm,
           &(struct trace_event){TRACE_CAPACITY, 0, time, time, server, {(uint64_t)nanos_left}});
}

static void sample_memory(struct takt_vm *vm, int64_t now)
{
    struct gc_stats gc;
    gc_read_stats(vm->application.heap, &gc);
    vm->tracer->sampled_at = now;
    record(vm, &(struct trace_event){
                   TRACE_MEMORY, 0, now, now, NULL, {gc.free_bytes, gc.noncritical_limit}});
    record(vm, &(struct trace_event){TRACE_TUNING,
                                     0,
                                     now,
                                     now,
                                     NULL,
                                     {gc.bytes_per_second, (uint64_t)gc.cycle_time,
                                      (uint64_t)gc.expected_work_time}});
}

void trace_flush_work(struct thread *thread)
{
    struct trace_open_span *open = &thread->open_work;
    if (open->phase)
        trace_span(thread, TRACE_WORK, open->phase, open->start, open->end);
    open->phase = NULL;
}

void trace_work(struct thread *thread, const char *phase, int64_t start, int64_t end)
{
    struct trace_open_span *open = &thread->open_work;
    if (!thread->vm->tracer)
        return;
    if (open->phase != phase || start - open->end > LONGEST_GAP_IN_WORK) {
        trace_flush_work(thread);
        *open = (struct trace_open_span){phase, start, end};
        /* Memory is at its lowest in the phases before it is freed, however short they are. */
        if (atomic_exchange(&thread->vm->tracer->sampled_phase, phase) != phase)
            sample_memory(thread->vm, end);
    }
    open->end = end;
}

void trace_cycle(struct takt_vm *vm, const struct gc_cycle_report *report)
{
    if (!vm->tracer)
        return;
    int64_t now = clock_now(vm);
    record(vm, &(struct trace_event){
                   TRACE_CYCLE,
                   0,
                   now - report->elapsed,
                   now,
                   report->cause,
                   {report->used_after, report->moved_bytes, (uint64_t)report->cycle_time}});
    sample_memory(vm, now);
}

void trace_memory(struct thread *thread)
{
    struct takt_vm *vm = thread->vm;
    int64_t now = vm->tracer ? clock_now(vm) : 0;
    if (vm->tracer && now - vm->tracer->sampled_at >= SAMPLING_PERIOD)
        sample_memory(vm, now);
}

int32_t site_line(const struct method *method, uint32_t place)
{
    return method->flags & ACC_NATIVE ? -1 : method_line(method, place_origin(method, place));
}

/* The innermost frame of the program's own, which says more than the library's inside it. */
static struct frame allocation_site(const struct thread *thread)
{
    struct frame frame = frame_innermost(thread);
    for (uint32_t depth = 0; frame.fp && depth < MOST_LIBRARY_FRAMES; depth++) {
        const struct class *owner = frame_code(frame.fp)->method->owner;
        if (owner->loader->id != 0 && !owner->host)
            return frame;
        frame = frame_caller(frame);
    }
    return frame_innermost(thread);
}

static void log_denial(struct thread *thread, uint64_t bytes, const struct method *method,
                       uint32_t place)
{
    struct gc_stats gc;
    gc_read_stats(thread->mutator.heap, &gc);
    const struct symbol *file = method->owner->source_file;
    vm_log(thread->vm, "[deny] request %" PRIu64 ", %" PRIu64 " bytes, at %s.%s(%s:%d)",
           gc.granted + gc.denied, bytes, java_name(method->owner).text, method->name->text,
           file ? file->text : "Unknown Source", site_line(method, place));
}

void trace_allocation(struct thread *thread, uint64_t bytes, bool granted)
{
    struct takt_vm *vm = thread->vm;
    const struct gc_mutator *mutator = &thread->mutator;
    struct frame frame = allocation_site(thread);
    if (!frame.fp)
        return;
    const struct method *method = frame_code(frame.fp)->method;
    enum trace_kind kind = granted ? TRACE_ALLOCATION : TRACE_EXHAUSTION;
    if (gc_is_noncritical(mutator))
        kind = granted ? TRACE_GRANT : TRACE_DENIAL;
    if (kind == TRACE_DENIAL && vm->config.verbose_deny)
        log_denial(thread, bytes, method, frame_place(frame));
    if (!vm->tracer)
        return;
    if (kind == TRACE_ALLOCATION) { /* What has gone from the buffer since the last sample. */
        uint32_t left = mutator->cursor - mutator->floor;
        bytes += thread->buffer_at_sample > left ? thread->buffer_at_sample - left
                                                 : thread->buffer_at_sample;
        thread->buffer_at_sample = left;
    }
    int64_t now = clock_now(vm);
    record(vm, &(struct trace_event){kind,
                                     thread->serial,
                                     now,
                                     now,
                                     mutator->heap == vm->application.heap ? NULL : "other_heap",
                                     {bytes, pointer_slot(method), frame_place(frame)}});
    trace_memory(thread);
}
