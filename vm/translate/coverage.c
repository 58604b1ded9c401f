/* Which exception handlers cover each offset, found once, so that a method with many of them does
 * not take quadratic time. Offsets between two neighbouring ends of ranges share one list. */
#include "vm/translate/flow.h"

static void add_to_lists(struct flow *flow, const struct handler *handler)
{
    for (uint32_t at = flow->stretches[handler->start]; at < flow->stretches[handler->end]; at++) {
        struct coverage *coverage = &flow->coverages[at];
        if (coverage->handlers)
            coverage->handlers[coverage->count] = handler;
        coverage->count++;
    }
}

bool flow_find_coverage(struct flow *flow)
{
    const struct method *method = flow->method;
    const struct handler *end = method->handlers + method->handler_count;
    if (method->handler_count == 0)
        return true;
    flow->stretches = arena_take_array(flow->arena, method->bytecode.length + 1, sizeof(uint32_t));
    if (!flow->stretches)
        return false;
    for (const struct handler *handler = method->handlers; handler < end; handler++)
        flow->stretches[handler->start] = flow->stretches[handler->end] = 1;
    for (uint32_t offset = 1; offset <= method->bytecode.length; offset++)
        flow->stretches[offset] += flow->stretches[offset - 1];

    uint32_t count = flow->stretches[method->bytecode.length] + 1;
    flow->coverages = arena_take_array(flow->arena, count, sizeof *flow->coverages);
    if (!flow->coverages)
        return false;
    size_t bytes = 0;
    for (const struct handler *handler = method->handlers; handler < end; handler++) {
        bytes += (flow->stretches[handler->end] - flow->stretches[handler->start]) * sizeof(void *);
        if (!flow_spend(flow, 0, bytes))
            return false;
        add_to_lists(flow, handler); /* This only counts. */
    }
    for (struct coverage *each = flow->coverages; each < flow->coverages + count; each++) {
        *each = (struct coverage){arena_take_array(flow->arena, each->count, sizeof(void *)), 0};
        if (!each->handlers)
            return false;
    }
    for (const struct handler *handler = method->handlers; handler < end; handler++)
        add_to_lists(flow, handler);
    return true;
}
