/* The budgets of deferrable and sporadic servers. */
#include "tests/unit/support/suite.h"
#include "vm/dispatch/budget.h"

#include <check.h>
#include <stdlib.h>

enum { CAPACITY = 40, PERIOD = 160, TICKS = 20000, SEEDS = 20 };

/* Serves a random demand a tick at a time, and notes the total spent before each tick. */
static void serve(struct budget *budget, uint32_t seed, int64_t *totals)
{
    uint32_t mean_burst = 1 + seed * seed;
    bool wanted = false;
    totals[0] = 0;
    for (int64_t now = 0; now < TICKS; now++) {
        seed = seed * 1664525 + 1013904223;
        wanted ^= (seed >> 16) % mean_burst == 0;
        int64_t spent = wanted && budget->left > 0;
        totals[now + 1] = totals[now] + spent;
        budget_advance(budget, spent, wanted, now + 1);
    }
}

static int64_t most_in_a_period(bool sporadic, uint32_t seed, int64_t stride)
{
    struct budget budget;
    budget_init(&budget, sporadic, CAPACITY, PERIOD, 0);
    int64_t *totals = malloc((TICKS + 1) * sizeof *totals), most = 0;
    ck_assert_ptr_nonnull(totals);
    serve(&budget, seed, totals);
    for (int64_t start = 0; start + PERIOD <= TICKS; start += stride)
        if (totals[start + PERIOD] - totals[start] > most)
            most = totals[start + PERIOD] - totals[start];
    free(totals);
    return most;
}

/* Short bursts overflow the list of portions. */
START_TEST(a_sporadic_budget_holds_in_every_window)
{
    ck_assert_int_eq(most_in_a_period(true, (uint32_t)_i, 1), CAPACITY);
}
END_TEST

START_TEST(a_deferrable_budget_holds_in_every_period)
{
    ck_assert_int_eq(most_in_a_period(false, (uint32_t)_i, PERIOD), CAPACITY);
}
END_TEST

START_TEST(an_overdraft_is_repaid)
{
    struct budget budget;
    budget_init(&budget, _i, CAPACITY, PERIOD, 0);
    int64_t spent = 3 * CAPACITY + 10, repaid = INT64_C(3) * PERIOD;
    ck_assert(!budget_advance(&budget, spent, true, spent));
    ck_assert(!budget_advance(&budget, 0, true, repaid - 1));
    ck_assert_int_le(budget.left, 0);
    ck_assert_int_eq(budget_next_replenishment(&budget, repaid - 1), repaid);
    ck_assert(budget_advance(&budget, 0, true, repaid));
    ck_assert_int_eq(budget.left, CAPACITY - 10);
}
END_TEST

START_TEST(a_long_wait_saves_nothing_up)
{
    struct budget budget;
    budget_init(&budget, _i, CAPACITY, PERIOD, INT64_C(-5) * PERIOD - 7);
    budget_advance(&budget, 0, true, 0);
    budget_advance(&budget, CAPACITY, true, CAPACITY);
    ck_assert_int_eq(budget.left, 0);
    ck_assert_int_eq(budget_next_replenishment(&budget, CAPACITY), PERIOD);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("budget");
    tcase_add_loop_test(tests, a_sporadic_budget_holds_in_every_window, 0, SEEDS);
    tcase_add_loop_test(tests, a_deferrable_budget_holds_in_every_period, 0, SEEDS);
    tcase_add_loop_test(tests, an_overdraft_is_repaid, 0, 2);
    tcase_add_loop_test(tests, a_long_wait_saves_nothing_up, 0, 2);

    return run_suite("budget", tests);
}
