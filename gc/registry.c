/* The collectors and schedules that a host can choose from, defaults first. */
#include "gc/collector.h"
#include "gc/schedule.h"

static const struct gc_collector *const collectors[] = {&gc_mark_compact, &gc_treadmill,
                                                        &gc_copying};
static const struct gc_schedule *const schedules[] = {&gc_time_triggered, &gc_tax_and_spend,
                                                      &gc_semi_concurrent, &gc_allocation_triggered,
                                                      &gc_server};

const struct gc_collector *gc_collector_at(size_t index)
{
    return index < sizeof collectors / sizeof(void *) ? collectors[index] : NULL;
}

const struct gc_schedule *gc_schedule_at(size_t index)
{
    return index < sizeof schedules / sizeof(void *) ? schedules[index] : NULL;
}

const char *gc_collector_name(const struct gc_collector *collector)
{
    return collector->name;
}

const char *gc_schedule_name(const struct gc_schedule *schedule)
{
    return schedule->name;
}

bool gc_schedule_uses_slack(const struct gc_schedule *schedule)
{
    return schedule->background_worked;
}
