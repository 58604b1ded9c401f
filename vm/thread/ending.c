#include "vm/thread/ending.h"

#include "vm/application/application.h"
#include "vm/dispatch/dispatch.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/records.h"
#include "vm/trace/trace.h"

void threads_halt(struct takt_vm *vm, int32_t exit_status)
{
    struct threads *threads = &vm->threads;
    port_lock(&threads->lock);
    if (!threads->halted) {
        threads->exit_status = exit_status;
        records_freeze(vm);
        trace_stop(vm);
    }
    threads->halted = true;
    for (uint32_t number = 0; number < MOST_APPLICATIONS; number++)
        if (vm->applications[number])
            application_halt(vm->applications[number], exit_status);
    dispatch_release(vm);
    port_event_signal(&threads->host_event);
    port_unlock(&threads->lock);
}

static uint32_t read_count(struct threads *threads, const uint32_t *count)
{
    port_lock(&threads->lock);
    uint32_t value = *count;
    port_unlock(&threads->lock);
    return value;
}

void threads_count_awaiting(struct takt_vm *vm, int32_t change)
{
    port_lock(&vm->threads.lock);
    vm->threads.awaiting_count += (uint32_t)change;
    threads_update_hold(vm);
    port_unlock(&vm->threads.lock);
}

void threads_await_non_daemons(struct takt_vm *vm)
{
    struct threads *threads = &vm->threads;
    threads_count_awaiting(vm, 1);
    while (read_count(threads, &threads->non_daemon_count) > 0 && !threads->halted)
        port_event_wait(&threads->host_event, PORT_FOREVER);
    threads_count_awaiting(vm, -1);
}

bool threads_await_all(struct takt_vm *vm, int64_t deadline)
{
    struct threads *threads = &vm->threads;
    while (read_count(threads, &threads->live_count) > 0) {
        if (port_now() >= deadline)
            return false;
        port_event_wait(&threads->host_event, deadline);
    }
    threads_reap(vm);
    return true;
}
