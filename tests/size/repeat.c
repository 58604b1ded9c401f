/* Runs commands by turns, and prints a line for each: its median time from start to end and its
 * least processor time, in microseconds, and the median of its peak resident size in kilobytes.
 *
 *     repeat ROUNDS COMMAND... [-- COMMAND...]... */
#include <fcntl.h>
#include <inttypes.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MOST_COMMANDS = 8, MOST_ROUNDS = 1000 };

struct command {
    char **words;
    int64_t elapsed[MOST_ROUNDS], peaks[MOST_ROUNDS];
    int64_t least_cpu;
};

static int64_t now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (int64_t)time.tv_sec * 1000000 + time.tv_nsec / 1000;
}

static int64_t microseconds(struct timeval time)
{
    return (int64_t)time.tv_sec * 1000000 + time.tv_usec;
}

static void run(struct command *command, const posix_spawn_file_actions_t *actions, int64_t round)
{
    pid_t child = 0;
    int status = 0;
    struct rusage usage;
    int64_t start = now();
    if (posix_spawnp(&child, command->words[0], actions, NULL, command->words, environ) != 0 ||
        wait4(child, &status, 0, &usage) != child || status != 0) {
        fprintf(stderr, "repeat: %s failed\n", command->words[0]);
        exit(1);
    }
    command->elapsed[round] = now() - start;
    int64_t cpu = microseconds(usage.ru_utime) + microseconds(usage.ru_stime);
    if (round == 0 || cpu < command->least_cpu)
        command->least_cpu = cpu;
    command->peaks[round] = usage.ru_maxrss;
}

static int compare(const void *a, const void *b)
{
    int64_t difference = *(const int64_t *)a - *(const int64_t *)b;
    return (difference > 0) - (difference < 0);
}

int main(int argc, char **argv)
{
    int64_t rounds = argc > 2 ? strtol(argv[1], NULL, 10) : 0;
    if (rounds < 1 || rounds > MOST_ROUNDS) {
        fprintf(stderr, "usage: repeat ROUNDS COMMAND... [-- COMMAND...]...\n");
        return 2;
    }
    struct command commands[MOST_COMMANDS] = {{.words = &argv[2]}};
    size_t count = 1;
    for (int i = 3; i < argc - 1 && count < MOST_COMMANDS; i++) {
        if (strcmp(argv[i], "--") == 0) {
            argv[i] = NULL;
            commands[count++].words = &argv[++i];
        }
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    for (int64_t round = 0; round < rounds; round++)
        for (size_t i = 0; i < count; i++)
            run(&commands[i], &actions, round);
    posix_spawn_file_actions_destroy(&actions);
    for (struct command *each = commands; each < commands + count; each++) {
        qsort(each->elapsed, (size_t)rounds, sizeof *each->elapsed, compare);
        qsort(each->peaks, (size_t)rounds, sizeof *each->peaks, compare);
        printf("%" PRId64 " %" PRId64 " %" PRId64 "\n", each->elapsed[rounds / 2], each->least_cpu,
               each->peaks[rounds / 2]);
    }
    return 0;
}
