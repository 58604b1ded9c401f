/* The command line: takt-sweep's own, and that of each run. */
#include "tools/takt-sweep/sweep.h"

#include <inttypes.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_JOBS = 128, LONGEST_TIMEOUT = 1000000, ADDED_WORDS = 6, DENY_OPTION_BYTES = 32 };

static const char usage[] =
    "usage: takt-sweep [--jobs=N] [--timeout=TIME] [takt options] Main [arguments]\n"
    "\n"
    "Reruns the program on the virtual clock, denying each non-critical allocation in turn.\n"
    "  --jobs=N        runs at a time; one for each processor by default\n"
    "  --timeout=TIME  real time for each run, such as 500ms or 30s\n"
    "Exit status: 0 if every run passes, 1 if one fails, 2 if the sweep could not be made.\n";

/* What follows "name=" in the word, "" if it is the bare name, and otherwise NULL. */
static const char *value_of(const char *name, const char *word)
{
    size_t length = strlen(name);
    if (strncmp(word, name, length) != 0 || (word[length] != '=' && word[length] != '\0'))
        return NULL;
    return word + length + (word[length] == '=');
}

static uint32_t read_jobs(const char *text)
{
    char *end = NULL;
    int64_t jobs = strtoll(text, &end, 10);
    if (*end != '\0' || jobs < 1 || jobs > MOST_JOBS)
        give_up("bad option --jobs=%s: expected a number from 1 to %d", text, MOST_JOBS);
    return (uint32_t)jobs;
}

static double read_timeout(const char *text)
{
    char *unit = NULL;
    double seconds = strtod(text, &unit);
    seconds *= strcmp(unit, "s") == 0 ? 1 : strcmp(unit, "ms") == 0 ? 1e-3 : 0;
    if (!(seconds >= 1e-3 && seconds <= LONGEST_TIMEOUT))
        give_up("bad option --timeout=%s: expected a time such as 500ms or 30s", text);
    return seconds;
}

static uint32_t count_processors(void)
{
    cpu_set_t allowed;
    int32_t count = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
    return count < MOST_JOBS ? (uint32_t)count : MOST_JOBS;
}

static char *find_takt(const char *own_name)
{
    char *self = realpath("/proc/self/exe", NULL);
    if (!self)
        self = realpath(own_name, NULL);
    if (!self)
        give_up("cannot find the folder that holds takt-sweep and takt");
    *strrchr(self, '/') = '\0';
    char *takt = NULL;
    needed(asprintf(&takt, "%s/takt", self) < 0 ? NULL : takt);
    free(self);
    if (access(takt, X_OK) != 0)
        give_up("cannot run %s, which must lie beside takt-sweep", takt);
    return takt;
}

/* False if the option is takt's. */
static bool take_option(struct call *call, const char *word)
{
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
        fputs(usage, stdout);
        exit(EXIT_ALL_PASSED);
    }
    if (value_of("--deny", word) || strcmp(word, "--clock=real") == 0)
        give_up("%s cannot be used: the sweep sets the denials and the clock", word);
    if (value_of("--stats", word) || value_of("--trace", word))
        give_up("%s cannot be used: every run would write the same file", word);
    const char *jobs = value_of("--jobs", word);
    const char *timeout = value_of("--timeout", word);
    if (jobs)
        call->jobs = read_jobs(jobs);
    if (timeout)
        call->timeout = read_timeout(timeout);
    return jobs || timeout;
}

static bool takes_next_word(const char *word)
{
    return strcmp(word, "-cp") == 0 || strcmp(word, "-classpath") == 0 ||
           strcmp(word, "--class-path") == 0;
}

struct call call_read(char **words)
{
    if (!words[0] || !words[1]) {
        fputs(usage, stderr);
        exit(EXIT_BAD_CALL);
    }
    struct call call = {.words = words + 1, .jobs = count_processors()};
    char **in = call.words;
    char **out = call.words;
    /* An argument file may name the program, so what follows one is left to takt. */
    for (; *in && **in == '-'; in++) {
        if (takes_next_word(*in) && in[1])
            *out++ = *in++;
        else if (take_option(&call, *in))
            continue;
        *out++ = *in;
    }
    while (*in)
        *out++ = *in++;
    *out = NULL;
    call.takt = find_takt(words[0]);
    return call;
}

char **call_command(const struct call *call, uint64_t number, char *extra)
{
    size_t count = 0;
    while (call->words[count])
        count++;
    char **command = needed(malloc((count + ADDED_WORDS) * sizeof(char *) + DENY_OPTION_BYTES));
    char *deny = (char *)(command + count + ADDED_WORDS);
    snprintf(deny, DENY_OPTION_BYTES, "--deny=nth:%" PRIu64, number);

    char **next = command;
    *next++ = call->takt;
    *next++ = "--clock=virtual";
    if (number) {
        *next++ = deny;
        *next++ = "-verbose:deny";
    }
    if (extra)
        *next++ = extra;
    memcpy(next, call->words, (count + 1) * sizeof(char *));
    return command;
}
