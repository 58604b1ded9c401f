#include "tools/takt-plan/plan.h"
#include "tools/takt-plan/table.h"
#include "tools/takt-plan/wording.h"
#include "vm/include/takt.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_INPUT = 16 << 20 };

static _Noreturn void give_up(const char *subject, const char *cause)
{
    fputs("takt-plan: ", stderr);
    write_visibly(stderr, subject);
    fputs(": ", stderr);
    write_visibly(stderr, cause);
    fputc('\n', stderr);
    exit(EXIT_BAD_INPUT);
}

/* The file may be a pipe, so its size is not known beforehand. The caller frees the bytes. */
static uint8_t *load(const char *path, size_t *count)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    uint8_t *bytes = file ? malloc(LARGEST_INPUT + 1) : NULL;
    *count = bytes ? fread(bytes, 1, LARGEST_INPUT + 1, file) : 0;
    if (!bytes || ferror(file))
        give_up(path, strerror(errno));
    if (*count > LARGEST_INPUT)
        give_up(path, "it is larger than 16 MB");
    if (file != stdin)
        fclose(file);
    return bytes;
}

static void read_inputs(struct request *request, struct task_set *set)
{
    struct fault fault;
    size_t count;
    if (request->table_path) {
        uint8_t *bytes = load(request->table_path, &count);
        if (!table_read(bytes, count, request->stats_path, set, &fault))
            give_up(request->table_path, fault.message);
        free(bytes);
    }
    if (request->stats_path) {
        uint8_t *bytes = load(request->stats_path, &count);
        if (!measured_read(bytes, count, &request->measured, set, &fault))
            give_up(request->stats_path, fault.message);
        free(bytes);
    }
    if (!tasks_complete(set, &fault))
        give_up(request->table_path, fault.message);
    request_complete(request, set);
}

int main(int count, char **words)
{
    struct request request = request_read(count, words);
    takt_allocator allocator = {0};
    struct arena arena = {.allocator = &allocator};
    struct task_set set = {.arena = &arena};
    read_inputs(&request, &set);

    struct plan plan;
    plan_make(&plan, &request, &set);
    if (!request.json)
        plan_print_text(stdout, &plan);
    if ((request.json && !plan_print_json(stdout, &plan)) || fflush(stdout) != 0 || ferror(stdout))
        give_up("cannot write the plan", strerror(errno));
    arena_free(&arena);
    return plan_is_schedulable(&plan) ? EXIT_SCHEDULABLE : EXIT_NOT_SCHEDULABLE;
}
