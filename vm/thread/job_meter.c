#include "vm/thread/job_meter.h"

#include "vm/dispatch/dispatch.h"
#include "vm/thread/thread.h"

/* Allocation is counted in whole buffers, so what is left of the current one comes off. */
static int64_t bytes_used(const struct gc_mutator *mutator)
{
    return (int64_t)mutator->allocated - (mutator->cursor - mutator->floor) -
           __builtin_popcountll(mutator->free_handles) * (int64_t)sizeof(struct gc_handle);
}

void job_meter_start(struct thread *self)
{
    self->job_meter.running = true;
    self->job_meter.cpu_at_start = clock_cpu_time(self);
    self->job_meter.bytes_at_start = bytes_used(&self->mutator);
}

static void keep_least(_Atomic int64_t *least, int64_t value)
{
    if (value > 0 && (*least == 0 || value < *least))
        *least = value;
}

static void keep_most(_Atomic int64_t *most, int64_t value)
{
    if (value > *most)
        *most = value;
}

void job_meter_stop(struct thread *self, int64_t release, int64_t due)
{
    struct job_meter *meter = &self->job_meter;
    if (!meter->running)
        return;
    meter->running = false;
    if (meter->deadline)
        keep_least(&meter->period, release - meter->last_release);
    meter->last_release = release;
    if (due != NO_DEADLINE)
        keep_least(&meter->deadline, due - release);
    keep_most(&meter->longest, clock_cpu_time(self) - meter->cpu_at_start);
    keep_most(&meter->largest, bytes_used(&self->mutator) - meter->bytes_at_start);
}
