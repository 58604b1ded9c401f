#include "vm/dispatch/budget.h"

#include <string.h>

static int64_t least(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

void budget_init(struct budget *budget, bool sporadic, int64_t capacity, int64_t period,
                 int64_t now)
{
    int64_t into_period = (now % period + period) % period; /* A host's clock may be negative. */
    *budget = (struct budget){
        .sporadic = sporadic,
        .capacity = capacity,
        .period = period,
        .left = capacity,
        .period_end = now - into_period + period,
        .portions = {{now, capacity}},
        .portion_count = 1,
    };
}

static void advance_deferrable(struct budget *budget, int64_t spent, int64_t now)
{
    budget->left -= spent;
    if (now < budget->period_end)
        return;
    int64_t spent_since = least(spent, now - budget->period_end);
    int64_t periods = (now - budget->period_end) / budget->period + 1;
    int64_t repaid = budget->left + spent_since + periods * budget->capacity;
    budget->left = least(repaid, budget->capacity) - spent_since;
    budget->period_end += periods * budget->period;
}

static void drop_first_portion(struct budget *budget)
{
    budget->portion_count--;
    memmove(budget->portions, budget->portions + 1, budget->portion_count * sizeof(struct portion));
}

/* In a full list the last portion waits for the new one. Later is always safe. */
static void append_portion(struct budget *budget, struct portion portion)
{
    uint32_t count = budget->portion_count;
    if (count == MOST_PORTIONS || (count > 0 && budget->portions[count - 1].from == portion.from))
        portion.amount += budget->portions[--count].amount;
    budget->portions[count] = portion;
    budget->portion_count = count + 1;
}

/* An overdraft takes portions before their time, and so moves them on by a period too. */
static void spend_portions(struct budget *budget, int64_t spent)
{
    for (uint32_t i = 0; i < budget->portion_count; i++)
        budget->portions[i].from += spent / budget->capacity * budget->period;
    for (spent %= budget->capacity; spent > 0;) {
        struct portion *first = &budget->portions[0];
        struct portion taken = {first->from + budget->period, least(spent, first->amount)};
        spent -= taken.amount;
        first->amount -= taken.amount;
        if (first->amount == 0)
            drop_first_portion(budget);
        append_portion(budget, taken);
    }
}

/* Capacity that lies unused, or that has not been had for a whole period, counts from now. */
static void advance_sporadic(struct budget *budget, int64_t spent, bool wanted, int64_t now)
{
    struct portion *portions = budget->portions;
    spend_portions(budget, spent);
    if (portions[0].from + (wanted ? budget->period : 0) <= now) {
        while (budget->portion_count > 1 && portions[1].from <= now) {
            portions[1].amount += portions[0].amount;
            drop_first_portion(budget);
        }
        portions[0].from = now;
    }
    budget->left = 0;
    for (uint32_t i = 0; i < budget->portion_count && portions[i].from <= now; i++)
        budget->left += portions[i].amount;
}

bool budget_advance(struct budget *budget, int64_t spent, bool wanted, int64_t now)
{
    int64_t kept = budget->left - spent;
    if (budget->sporadic && budget->capacity > 0)
        advance_sporadic(budget, spent, wanted, now);
    else
        advance_deferrable(budget, spent, now);
    return budget->left > kept && budget->left > 0;
}

int64_t budget_next_replenishment(const struct budget *budget, int64_t now)
{
    if (!budget->sporadic)
        return budget->left < budget->capacity ? budget->period_end : PORT_FOREVER;
    for (uint32_t i = 0; i < budget->portion_count; i++)
        if (budget->portions[i].from > now)
            return budget->portions[i].from;
    return PORT_FOREVER;
}

int64_t budget_deadline(const struct budget *budget)
{
    return budget->sporadic && budget->capacity > 0 ? budget->portions[0].from + budget->period
                                                    : budget->period_end;
}
