// tool: takt-plan
/* Reads an input as the statistics that takt-plan takes, with a table and without. */
#include "tests/fuzz/support/fuzz.h"
#include "tools/takt-plan/measured.h"
#include "vm/include/takt.h"

enum { MOST_PLANNED_TASKS = 4 };

/* The number of tasks, or 0 if the statistics are refused. */
static uint32_t read_stats(const uint8_t *bytes, size_t count, bool with_table)
{
    takt_allocator allocator = {0};
    struct arena arena = {.allocator = &allocator};
    struct task_set set = {.arena = &arena, .count = with_table};
    set.tasks[0] = (struct task){"control", .period = UNKNOWN, .wcet = 1, .alloc = UNKNOWN};
    struct measured measured;
    struct fault fault = {0};
    bool accepted = measured_read(bytes, count, &measured, &set, &fault);
    FUZZ_REQUIRE(accepted ? measured.heap > 0 && measured.in_use >= 0 && set.count > 0
                          : fault.message[0] != '\0');
    arena_free(&arena);
    return accepted ? set.count : 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    read_stats(bytes, count, true);
    uint32_t tasks = read_stats(bytes, count, false);
    if (tasks == 0 || tasks > MOST_PLANNED_TASKS)
        return 0;
    const char *arguments[] = {"takt-plan", "--json", "--stats",
                               fuzz_file("stats.json", bytes, count), NULL};
    int32_t status = fuzz_as_process(tool_main, arguments);
    FUZZ_REQUIRE(status == 0 || status == 1);
    return 0;
}
