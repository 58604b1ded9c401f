/* Judging a run, and telling the user how to repeat it. */
#include "tools/takt-sweep/sweep.h"

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char PLAIN_IN_A_SHELL[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789%+,-./:=@_";

static void print_quoted(const char *word)
{
    if (word[0] != '\0' && word[strspn(word, PLAIN_IN_A_SHELL)] == '\0') {
        fputs(word, stdout);
        return;
    }
    putchar('\'');
    for (; *word; word++) {
        if (*word == '\'')
            fputs("'\\''", stdout);
        else
            putchar(*word);
    }
    putchar('\'');
}

static void print_command(const struct call *call, uint64_t number)
{
    const char *class_path = getenv("CLASSPATH");
    if (class_path) {
        fputs("CLASSPATH=", stdout);
        print_quoted(class_path);
        putchar(' ');
    }
    char **command = call_command(call, number, NULL);
    for (char **word = command; *word; word++) {
        print_quoted(*word);
        putchar(word[1] ? ' ' : '\n');
    }
    free(command);
}

static void print_cause(const struct run *run, int32_t expected_status, double timeout)
{
    if (run->signal == SIGALRM)
        printf("no end after %.3g s (see --timeout)\n", timeout);
    else if (run->signal)
        printf("crash: %s\n", strsignal(run->signal));
    else if (run->uncaught && run->exception[0])
        printf("uncaught exception: %s\n", run->exception);
    else if (run->uncaught)
        puts("uncaught exception");
    else
        printf("exit status %" PRId32 ", not %" PRId32 "\n", run->exit_status, expected_status);
}

bool report_is_failure(const struct run *run, int32_t expected_status)
{
    return run->signal || run->uncaught || run->exit_status != expected_status;
}

void report_failure(const struct run *run, const struct call *call, int32_t expected_status,
                    double timeout)
{
    if (!run->number)
        puts("FAIL with no denial added");
    else
        printf("FAIL allocation %" PRIu64 " at %s\n", run->number,
               run->place[0] ? run->place : "an unknown place");
    fputs("    ", stdout);
    print_cause(run, expected_status, timeout);
    fputs("    ", stdout);
    print_command(call, run->number);
    fflush(stdout);
}
