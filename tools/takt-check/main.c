#include "tools/takt-check/check.h"

#include <stdio.h>
#include <stdlib.h>

static const char usage[] =
    "usage: takt-check [-cp PATH] JAR|FOLDER...\n"
    "\n"
    "Lists the classes, fields and methods that the given classes refer to and takt lacks.\n"
    "Classes on PATH count as present, and are not checked themselves.\n"
    "Exit status: 0 if nothing is missing, 1 if something is, 2 if the check could not be made.\n";

void complain(struct check *check, const struct fault *fault)
{
    fprintf(stderr, "takt-check: %s\n", fault->message);
    check->input_is_bad = true;
}

void *needed(void *block)
{
    if (!block) {
        fputs("takt-check: out of memory\n", stderr);
        exit(EXIT_BAD_INPUT);
    }
    return block;
}

static _Noreturn void wrong_call(const char *cause, const char *word)
{
    fprintf(stderr, "takt-check: %s%s\n%s", cause, word, usage);
    exit(EXIT_BAD_INPUT);
}

struct call {
    const char **subjects; /* Ended by NULL. */
    const char *libraries;
};

static struct call read_call(struct check *check, int count, char **words)
{
    struct call call = {needed(arena_take_array(&check->arena, (size_t)count, sizeof(char *))),
                        NULL};
    size_t subject_count = 0;
    for (int i = 1; i < count; i++) {
        const char *word = words[i];
        if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            fputs(usage, stdout);
            exit(EXIT_COMPLETE);
        }
        if (strcmp(word, "-cp") == 0 || strcmp(word, "-classpath") == 0 ||
            strcmp(word, "--class-path") == 0) {
            if (++i == count)
                wrong_call("a class path must follow ", word);
            call.libraries = words[i];
        } else if (strncmp(word, "--class-path=", strlen("--class-path=")) == 0) {
            call.libraries = strchr(word, '=') + 1;
        } else if (word[0] == '-') {
            wrong_call("unknown option ", word);
        } else if (strchr(word, ':')) {
            wrong_call("name each jar or folder on its own, without ':': ", word);
        } else {
            call.subjects[subject_count++] = word;
        }
    }
    if (subject_count == 0)
        wrong_call("nothing to check", "");
    return call;
}

/* The subjects come first, so that they find one another as they will at run time. */
static const char *whole_class_path(struct check *check, struct call call)
{
    size_t capacity = 1 + (call.libraries ? strlen(call.libraries) : 0);
    for (const char **subject = call.subjects; *subject; subject++)
        capacity += strlen(*subject) + 1;
    char *path = needed(arena_take(&check->arena, capacity));
    size_t length = 0;
    for (const char **subject = call.subjects; *subject; subject++)
        length += (size_t)snprintf(path + length, capacity - length, "%s:", *subject);
    if (call.libraries)
        snprintf(path + length, capacity - length, "%s", call.libraries);
    else
        path[length - 1] = '\0';
    return path;
}

int main(int count, char **words)
{
    struct check check = {.arena = {.allocator = &check.allocator}};
    symbols_init(&check.symbols, &check.allocator);
    struct call call = read_call(&check, count, words);
    struct fault fault;
    check.path = class_path_open(&check.allocator, whole_class_path(&check, call), &fault);
    if (!check.path)
        complain(&check, &fault);
    for (const char **subject = call.subjects; check.path && *subject; subject++)
        scan_subject(&check, *subject);
    print_findings(&check);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fail(&fault, NULL, "cannot write the report");
        complain(&check, &fault);
    }
    catalogue_close(&check);
    class_path_close(check.path);
    symbols_destroy(&check.symbols);
    arena_free(&check.arena);
    if (check.input_is_bad)
        return EXIT_BAD_INPUT;
    return check.finding_count > 0 ? EXIT_MISSING : EXIT_COMPLETE;
}
