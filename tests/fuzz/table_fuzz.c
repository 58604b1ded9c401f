// tool: takt-plan
/* Reads an input as a task table, and plans what is small enough to plan quickly. */
#include "tests/fuzz/support/fuzz.h"
#include "tools/takt-plan/table.h"
#include "vm/include/takt.h"

enum { MOST_PLANNED_TASKS = 4 };

/* The number of tasks, or 0 if the table is refused. */
static uint32_t read_table(const uint8_t *bytes, size_t count, bool allow_gaps)
{
    takt_allocator allocator = {0};
    struct arena arena = {.allocator = &allocator};
    struct task_set set = {.arena = &arena};
    struct fault fault = {0};
    bool accepted = table_read(bytes, count, allow_gaps, &set, &fault);
    FUZZ_REQUIRE(accepted ? set.count > 0 : fault.message[0] != '\0');
    for (uint32_t i = 0; accepted && !allow_gaps && i < set.count; i++) {
        const struct task *task = &set.tasks[i];
        FUZZ_REQUIRE(*task->name && task->period >= 1 && task->wcet >= 0 && task->alloc >= 0);
        FUZZ_REQUIRE(isfinite(task->period + task->wcet + task->alloc));
    }
    arena_free(&arena);
    return accepted ? set.count : 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    static const char *const choices[] = {"--json", "--gc=treadmill", "--gc-server=sporadic",
                                          "--narrow=timer"};
    read_table(bytes, count, true);
    uint32_t tasks = read_table(bytes, count, false);
    if (tasks == 0 || tasks > MOST_PLANNED_TASKS)
        return 0;
    const char *arguments[] = {"takt-plan",
                               "--heap=256k",
                               "--live=16k",
                               choices[count % (sizeof choices / sizeof choices[0])],
                               fuzz_file("tasks.csv", bytes, count),
                               NULL};
    int32_t status = fuzz_as_process(tool_main, arguments);
    FUZZ_REQUIRE(status == 0 || status == 1);
    return 0;
}
