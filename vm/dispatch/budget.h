/* What a deferrable or a sporadic server may still spend, and when it gets more.
 *
 * A deferrable budget is full at each multiple of its period (Strosnider, Lehoczky and Sha). A
 * sporadic one gets back what it spends one period after it began to want it (Sprunt, Sha and
 * Lehoczky). A thread stops only at a safepoint, so both can be overdrawn, and both repay that. */
#ifndef VM_DISPATCH_BUDGET_H
#define VM_DISPATCH_BUDGET_H

#include "vm/port/port.h"

enum { MOST_PORTIONS = 16 };

/* Capacity that may be spent from a time on. */
struct portion {
    int64_t from, amount;
};

struct budget {
    bool sporadic;
    int64_t capacity, period;
    int64_t left;       /* Nothing may be spent unless this is above 0. */
    int64_t period_end; /* Of a deferrable one. */
    /* Of a sporadic one: in the order of time, and together always the whole capacity. */
    struct portion portions[MOST_PORTIONS];
    uint32_t portion_count;
};

void budget_init(struct budget *budget, bool sporadic, int64_t capacity, int64_t period,
                 int64_t now);
/* Takes what was `spent` just before `now`, and adds what has come due; true if there was any.
 * `wanted` is whether there has been work for it since the last call. */
bool budget_advance(struct budget *budget, int64_t spent, bool wanted, int64_t now);
/* When more comes, as things stand; or PORT_FOREVER. */
int64_t budget_next_replenishment(const struct budget *budget, int64_t now);
/* When what it spends next will come back, which is its deadline under EDF. */
int64_t budget_deadline(const struct budget *budget);

#endif
