/* takt-plan's table reader and its schedulability analysis. */
#include "tests/unit/support/suite.h"
#include "tools/takt-plan/analysis.h"
#include "tools/takt-plan/table.h"
#include "vm/include/takt.h"

#include <check.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((int32_t)(sizeof(array) / sizeof((array)[0])))
#define HEADER "name,period,wcet,alloc\n"

struct reading {
    takt_allocator allocator;
    struct arena arena;
    struct task_set set;
    struct fault fault;
};

static bool read_bytes(struct reading *reading, const char *bytes, size_t count)
{
    *reading = (struct reading){0};
    reading->arena.allocator = &reading->allocator;
    reading->set.arena = &reading->arena;
    return table_read((const uint8_t *)bytes, count, false, &reading->set, &reading->fault) &&
           tasks_complete(&reading->set, &reading->fault);
}

static void must_read(struct reading *reading, const char *text)
{
    ck_assert_msg(read_bytes(reading, text, strlen(text)), "%s", reading->fault.message);
}

static void check_the_two_tasks(struct reading *reading, const char *first_name)
{
    const struct task *tasks = reading->set.tasks;
    ck_assert_uint_eq(reading->set.count, 2);
    ck_assert_str_eq(tasks[0].name, first_name);
    ck_assert_double_eq(tasks[0].period, 2.5e6);
    ck_assert_double_eq(tasks[0].wcet, 250e3);
    ck_assert_double_eq(tasks[0].alloc, 512);
    ck_assert_str_eq(tasks[1].name, "b");
    ck_assert_double_eq(tasks[1].period, 1e9);
    ck_assert_double_eq(tasks[1].wcet, 1.125e6);
    ck_assert_double_eq(tasks[1].alloc, 4096);
    arena_free(&reading->arena);
}

#define ROWS "a,2.5ms,250us,512\nb,1s,1.125ms,4k\n"

static const char *const FORMS[] = {
    HEADER ROWS,
    "name,period,wcet,alloc\r\na,2.5ms,250us,512\r\nb,1s,1.125ms,4k",
    "name,period,wcet,alloc\ra,2.5ms,250us,512\rb,1s,1.125ms,4k\r\x1a",
    "sep=;\nname;period;wcet;alloc\na;2,5ms;250us;512\nb;1s;1,125ms;4k\n",
    "\"sep=~\"\nname~period~wcet~alloc\na~2.5ms~250us~512\nb~1s~1.125ms~4k\n",
    "name;period;wcet;alloc\na;2.5ms;250us;512\nb;1s;1.125ms;4k\n",
    "name;period (ms);wcet (µs);alloc\na;2,5;250;512\nb;1.000;1.125;4.096\n",
    "name\tperiod\twcet\talloc\na\t2,5 ms\t250 μs\t512 B\nb\t1 000 ms\t1,125 ms\t4 KiB\n",
    HEADER "a,\"2,5 ms\",250us,512\nb,1s,\"1,125ms\",\"4,096\"\n",
    HEADER "a,2.5ms,250us,512\nb,\"1,000 ms\",\"1,125 us\",4'096\n",
    " NAME , Period ,WCET,\u00a0Alloc\u00a0\n a , 2.5\u00a0MS ,250US, 512 \n"
    "b,1\u202fS,1.125 Ms,4 KB\n",
    "\"name\",\"period\",\"wcet\",\"alloc\"\n \"a\" ,\"2.5ms\",\"250us\",\"512\"\n"
    "'b',“1s”,1.125ms,4k\n",
    "Tasks of rig 2: name, period\n\"An open quote\n\n,,,\n" HEADER ROWS,
    "# name, period, wcet, alloc\n" HEADER "# c,1ms,1ms,1k\n" ROWS "// the end\n",
    ",name,period,wcet,alloc,,\n,,,,,,\n,a,2.5ms,250us,512,,\n\n  \n,b,1s,1.125ms,4k,,,,\n",
    "alloc,Remarks,wcet,Task name,period\n512,\"two\nlines\",250us,a,2.5ms\n4k,,1.125ms,b,1s\n",
    "name,period_s,wcet [ms],Alloc in KB\na,2.5E-03,.25,0.5\nb,1,1.125,4\n",
    "name,\"period\n(ms)\",wcet/us,alloc (bytes per job)\na,2.5,250,512\nb,1s,1125,4k\n",
    "name,period,wcet,alloc\n,[ms],µs,bytes\na,2.5,250,512\nb,1000,1125,4096\n",
    "name  period (ms)  wcet      alloc\na     2.5          250 us    512\nb 1000 1.125ms\t4 KB\n",
    "```\n| name | period | wcet | alloc |\n|:--|--:|---|---|\n| a | 2.5ms | 250us | 512 |\n"
    "| b | 1s | 1.125ms | 4k |\n```\n",
    HEADER "a,2.5ms,250us,512\n" HEADER "b,1s,1.125ms,4k\nTotal,,1.375ms,4608\nSee the wiki\n",
    HEADER ROWS "Sum,1002.5ms,1.375ms,4608\n",
};

START_TEST(every_form_gives_the_same_tasks)
{
    struct reading reading;
    must_read(&reading, FORMS[_i]);
    check_the_two_tasks(&reading, "a");
}
END_TEST

static const struct {
    const char *name;
    bool marked;
} ENCODINGS[] = {{"UTF-8", false},   {"UTF-8", true},     {"UTF-16LE", false},
                 {"UTF-16LE", true}, {"UTF-16BE", false}, {"UTF-16BE", true},
                 {"UTF-32LE", true}, {"UTF-32BE", false}, {"CP1252", false}};

START_TEST(every_encoding_gives_the_same_tasks)
{
    bool is_unicode = ENCODINGS[_i].name[0] == 'U';
    const char *name = is_unicode ? "mätare € 😀" : "mätare € Š";
    char text[200], encoded[800], *in = text, *out = encoded;
    size_t left = (size_t)snprintf(
        text, sizeof text, "%s%s%s%s", ENCODINGS[_i].marked ? "\ufeff" : "",
        "name;period;wcet;alloc\r\n", name, ";2,5ms;250\u00a0µs;512\r\nb;1s;1,125ms;4k\r\n");
    size_t room = sizeof encoded;
    iconv_t converter = iconv_open(ENCODINGS[_i].name, "UTF-8");
    ck_assert_uint_eq(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    struct reading reading;
    ck_assert(read_bytes(&reading, encoded, (size_t)(out - encoded)));
    ck_assert_uint_eq(reading.set.note_count, !is_unicode);
    check_the_two_tasks(&reading, name);
}
END_TEST

static const struct {
    const char *text, *message;
} REFUSALS[] = {
    {HEADER "a,10,1ms,1k\n", "line 2, column 2 (period): '10' has no unit"},
    {"Title\r\n\r\nwcet;name;period;alloc\r\n0,5;a;1s;1k", "line 4, column 1 (wcet): '0,5' has no"},
    {"name,periods,wcet,alloc\na,10,1ms,1k\n", "line 2, column 2 (period): '10' has no unit"},
    {HEADER "\"a\nb\",1s,1,1k\n", "line 3, column 3 (wcet): '1' has no unit"},
    {HEADER "a,1s,\"1,500us\",1k\n", "line 2, column 3 (wcet): '1,500us' is ambiguous"},
    {"name;period;wcet;alloc\na;1s;1.500us;1k\n", "line 2, column 3 (wcet): '1.500us' is ambig"},
    {"name\tperiod\twcet\talloc\na\t1s\t1,500us\t1k\n", "column 3 (wcet): '1,500us' is ambiguous"},
    {HEADER "a,1s,1ms,4.000\n", "column 4 (alloc): '4.000' is ambiguous"},
    {HEADER "a,1s,1,5ms,1k\n", "line 2, column 5: '1k' has no heading"},
    {HEADER "a,1s,1ms,1.5\n", "'1.5' is not a whole number of bytes"},
    {HEADER "a,1s,1ms,\n", "line 2, column 4 (alloc): the cell is empty"},
    {HEADER "a,1s,1ms,1k\nb\n", "line 3, column 2 (period): the cell is empty"},
    {HEADER ",1s,1ms,1k\n", "line 2, column 1 (name): the cell is empty"},
    {HEADER "a,0ms,1ms,1k\n", "'0ms' must be more than zero"},
    {HEADER "a,1s,-1ms,1k\n", "'-1ms' is negative"},
    {HEADER "a,1s,1k,1k\n", "'1k' is not a time"},
    {HEADER "a,1s,1ms,1ms\n", "'1ms' is not a size"},
    {HEADER "a,1s,1.2.3ms,1k\n", "'1.2.3ms' is not a time"},
    {HEADER "a,1 2 ms,1ms,1k\n", "'1 2 ms' is not a time"},
    {HEADER "a,1e99s,1ms,1k\n", "'1e99s' is too large"},
    {HEADER "a,nan,1ms,1k\n", "'nan' is not a time"},
    {HEADER "a,1s,1ms,1k\na,1s,1ms,1k\n", "line 3, column 1 (name): 'a' is also the name"},
    {HEADER "\"a,1s,1ms,1k\n\"b\",1s,1ms,1k\n", "line 2, column 1: the quote is not closed"},
    {"name,period,wcet,alloc,consumer\na,1s,1ms,1k,z\n", "line 2, column 5 (consumer): 'z' is not"},
    {"name,period,wcet,alloc,priority\na,1s,1ms,1k,7\nb,1s,1ms,1k\n",
     "line 3, column 5 (priority)"},
    {"name,period,wcet,alloc,priority\na,1s,1ms,1k,39\n", "'39' is not a priority"},
    {"name,period,wcet,alloc (KB/s)\na,1s,1ms,1\n", "line 1, column 4: the unit in 'alloc (KB/s)'"},
    {"name,period,wcet,alloc,deadline (ticks)\n", "line 1, column 5: the unit in"},
    {"name,period,wcet,Period,alloc\n", "line 1: columns 2 and 4 both give the period"},
    {"name,period,alloc\na,1s,1k\n", "line 1: the header has no column 'wcet'"},
    {"a,1s,1ms,1k\n", "no line is a header"},
    {HEADER, "no task follows the header on line 1"},
    {"\n", "it is empty"},
    {"PK\3\4", "save the sheet as CSV"},
};

START_TEST(a_refusal_names_its_place_and_cause)
{
    struct reading reading;
    ck_assert(!read_bytes(&reading, REFUSALS[_i].text, strlen(REFUSALS[_i].text)));
    ck_assert_msg(strstr(reading.fault.message, REFUSALS[_i].message), "%s", reading.fault.message);
    arena_free(&reading.arena);
}
END_TEST

START_TEST(optional_columns_and_odd_names_are_read)
{
    struct reading reading;
    must_read(&reading, "name,period,wcet,alloc,Deadline,Consumer,Non-Critical (KB),dedline\n"
                        "\"x, \"\"y\"\"\",10ms,1ms,0,4ms,SUM,2\n"
                        "#1,5ms,1ms,0,,-,\n"
                        "sum,20ms,1ms,0\n"
                        "#off,20ms,1ms,0\n");
    const struct task *tasks = reading.set.tasks;
    ck_assert_uint_eq(reading.set.count, 3);
    ck_assert_str_eq(tasks[0].name, "x, \"y\"");
    ck_assert_str_eq(tasks[1].name, "#1");
    ck_assert_ptr_eq(tasks[0].consumer, &tasks[2]);
    ck_assert_ptr_null(tasks[1].consumer);
    ck_assert_double_eq(tasks[0].noncritical, 2048);
    ck_assert_double_eq(tasks[1].deadline, 5e6);
    for (int32_t i = 0; i < 3; i++)
        ck_assert_double_eq(tasks[i].priority, 10 - i);
    ck_assert_uint_eq(reading.set.note_count, 2);
    ck_assert_str_eq(reading.set.notes[0], "Column 8, 'dedline', is not used.");
    ck_assert_ptr_nonnull(strstr(reading.set.notes[1], "Line 5 is a comment"));
    arena_free(&reading.arena);
}
END_TEST

enum { SIMULATED_TASKS = 4, HYPERPERIOD = 120 };

/* Runs the loads one tick at a time from a common release, and finds each one's worst response. */
static void simulate(const struct workload *workload, bool by_deadline, double *worst)
{
    double done[SIMULATED_TASKS] = {0};
    for (int32_t now = 0; now < 2 * HYPERPERIOD; now++) {
        int32_t best = -1;
        double best_key = INFINITY, best_release = 0;
        for (int32_t i = 0; i < SIMULATED_TASKS; i++) {
            const struct load *load = &workload->loads[i];
            double release = floor(done[i] / load->cost) * load->period;
            double key = by_deadline ? release + load->deadline : -load->priority;
            if (release <= now && key < best_key) {
                best = i;
                best_key = key;
                best_release = release;
            }
        }
        if (best >= 0 && fmod(++done[best], workload->loads[best].cost) == 0)
            worst[best] = fmax(worst[best], now + 1 - best_release);
    }
}

static int32_t draw(uint32_t *state, int32_t count)
{
    *state = *state * 1664525 + 1013904223;
    return (int32_t)(*state >> 16) % count;
}

START_TEST(the_analyses_agree_with_a_simulation)
{
    static const int32_t periods[] = {4, 6, 8, 10, 12, 15, 20, 24, 30, 40, 60};
    struct workload workload = {.count = SIMULATED_TASKS};
    uint32_t state = 1, verdicts[2] = {0};
    while (verdicts[false] + verdicts[true] < 2000) {
        for (int32_t i = 0; i < SIMULATED_TASKS; i++) {
            int32_t period = periods[draw(&state, COUNT(periods))];
            int32_t cost = 1 + draw(&state, period / 2);
            workload.loads[i] = (struct load){cost, period, cost + draw(&state, period + 4), 0, -i};
        }
        if (utilisation(&workload) > 0.999)
            continue;
        double fixed[SIMULATED_TASKS] = {0}, edf[SIMULATED_TASKS] = {0};
        simulate(&workload, false, fixed);
        simulate(&workload, true, edf);
        bool met = true;
        for (uint32_t i = 0; i < SIMULATED_TASKS; i++) {
            ck_assert_double_eq(response_time(&workload, i, INFINITY), fixed[i]);
            met = met && edf[i] <= workload.loads[i].deadline;
        }
        ck_assert_int_eq(is_feasible_under_edf(&workload, (struct intrusion){0}), met);
        verdicts[met]++;
    }
    ck_assert_uint_gt(verdicts[false], 200);
    ck_assert_uint_gt(verdicts[true], 200);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("plan");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, every_form_gives_the_same_tasks, 0, COUNT(FORMS));
    tcase_add_loop_test(tests, every_encoding_gives_the_same_tasks, 0, COUNT(ENCODINGS));
    tcase_add_loop_test(tests, a_refusal_names_its_place_and_cause, 0, COUNT(REFUSALS));
    tcase_add_test(tests, optional_columns_and_odd_names_are_read);
    tcase_add_test(tests, the_analyses_agree_with_a_simulation);

    return run_suite("plan", tests);
}
