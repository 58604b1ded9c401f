/* takt-sweep: runs a program once for each of its non-critical allocations, and denies that one.
 * The virtual clock makes every run the same up to its denial. */
#ifndef TOOLS_TAKT_SWEEP_SWEEP_H
#define TOOLS_TAKT_SWEEP_SWEEP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

enum { EXIT_ALL_PASSED = 0, EXIT_RUN_FAILED = 1, EXIT_BAD_CALL = 2 };
enum { LINE_CAPACITY = 1024 };

struct call {
    char *takt;
    char **words; /* For takt: options, the program and its arguments. Ended by NULL. */
    uint32_t jobs;
    double timeout; /* In seconds; 0 unless it was given. */
};

/* A pipe from a run, read line by line. Of a long line, only the end is kept. */
struct channel {
    int descriptor; /* -1 once it has ended. */
    size_t length;
    char line[LINE_CAPACITY];
};

enum { MESSAGES, STATISTICS, CHANNEL_COUNT };

struct run {
    uint64_t number; /* Of the request to deny; 0 for none. */
    pid_t process;   /* 0 unless it is running. */
    struct channel channels[CHANNEL_COUNT];

    int32_t exit_status, signal;
    bool has_statistics;
    uint64_t requests, uncaught;
    /* Empty where the run did not print one. */
    char place[LINE_CAPACITY], exception[LINE_CAPACITY], complaint[LINE_CAPACITY];
};

/* Prints "takt-sweep: " and the message, and exits with EXIT_BAD_CALL. */
__attribute__((format(printf, 1, 2))) _Noreturn void give_up(const char *format, ...);
void *needed(void *block);

/* Returns only if there is something to sweep. */
struct call call_read(char **words);
/* The command line of one run, ended by NULL. `extra` is one more option, or NULL. Free it. */
char **call_command(const struct call *call, uint64_t number, char *extra);

void run_start(struct run *run, const struct call *call, uint64_t number, double timeout);
/* Waits a moment for those of the runs that are running. Returns one that has ended, or NULL. */
struct run *run_wait(struct run *runs, uint32_t count);

bool report_is_failure(const struct run *run, int32_t expected_status);
void report_failure(const struct run *run, const struct call *call, int32_t expected_status,
                    double timeout);

#endif
