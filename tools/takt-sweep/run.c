/* One run of takt, as a child process, and what it reports through two pipes. */
#include "tools/takt-sweep/sweep.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WAIT_MILLISECONDS = 250, EXIT_NOT_EXECUTED = 127 };

/* The timer outlives exec, so a run that hangs ends by itself, even if the sweep is killed. */
static void set_time_limit(double seconds)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGALRM, SIG_DFL);
    int64_t micros = (int64_t)(seconds * 1e6);
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value = {micros / 1000000, micros % 1000000}},
              NULL);
}

static _Noreturn void become_takt(const struct call *call, uint64_t number, double timeout,
                                  const int pipes[CHANNEL_COUNT])
{
    int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
    char statistics[32];
    snprintf(statistics, sizeof statistics, "--stats=/dev/fd/%d",
             fcntl(pipes[STATISTICS], F_DUPFD, STDERR_FILENO + 1));
    dup2(pipes[MESSAGES], STDERR_FILENO);
    dup2(nothing, STDIN_FILENO);
    dup2(nothing, STDOUT_FILENO);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    set_time_limit(timeout);
    execv(call->takt, call_command(call, number, statistics));
    fprintf(stderr, "takt: cannot run %s: %s\n", call->takt, strerror(errno));
    _exit(EXIT_NOT_EXECUTED);
}

void run_start(struct run *run, const struct call *call, uint64_t number, double timeout)
{
    *run = (struct run){.number = number};
    int write_ends[CHANNEL_COUNT];
    for (size_t i = 0; i < CHANNEL_COUNT; i++) {
        int ends[2];
        if (pipe2(ends, O_CLOEXEC) != 0)
            give_up("cannot make a pipe: %s", strerror(errno));
        run->channels[i].descriptor = ends[0];
        write_ends[i] = ends[1];
    }
    run->process = fork();
    if (run->process < 0)
        give_up("cannot start a run: %s", strerror(errno));
    if (run->process == 0)
        become_takt(call, number, timeout, write_ends);
    for (size_t i = 0; i < CHANNEL_COUNT; i++)
        close(write_ends[i]);
}

static const char *after(const char *marker, const char *text)
{
    const char *found = text ? strstr(text, marker) : NULL;
    return found ? found + strlen(marker) : NULL;
}

static void keep_first(char kept[LINE_CAPACITY], const char *text)
{
    if (text && !kept[0])
        snprintf(kept, LINE_CAPACITY, "%s", text);
}

/* The VM's lines may follow an unfinished one of the program's. */
static void note_message(struct run *run, const char *line)
{
    const char *denial = after("[deny] request ", line);
    if (denial && strtoull(denial, NULL, 10) == run->number)
        keep_first(run->place, after(" at ", denial));
    keep_first(run->exception, strstr(line, "Exception in thread \""));
    if (strncmp(line, "takt: ", strlen("takt: ")) == 0)
        keep_first(run->complaint, after("takt: ", line));
}

static uint64_t number_after(const char *marker, const char *line)
{
    const char *digits = after(marker, line);
    return digits ? strtoull(digits, NULL, 10) : 0;
}

/* A thread's name cannot be taken for a key, as its quotation marks are escaped. */
static void note_statistics(struct run *run, const char *line)
{
    const char *noncritical = after("\"noncritical\": {", line);
    run->has_statistics |= noncritical != NULL;
    run->requests += number_after("\"granted\": ", noncritical);
    run->requests += number_after("\"denied\": ", noncritical);
    run->uncaught += number_after("\"uncaught_exceptions\": ", line);
}

static void end_line(struct run *run, size_t kind)
{
    struct channel *channel = &run->channels[kind];
    channel->line[channel->length] = '\0';
    (kind == MESSAGES ? note_message : note_statistics)(run, channel->line);
    channel->length = 0;
}

static void take_byte(struct run *run, size_t kind, char byte)
{
    struct channel *channel = &run->channels[kind];
    if (byte == '\n') {
        end_line(run, kind);
        return;
    }
    if (channel->length == LINE_CAPACITY - 1) {
        channel->line[channel->length] = '\0';
        keep_first(run->exception, strstr(channel->line, "Exception in thread \""));
        channel->length = LINE_CAPACITY / 2 - 1;
        memmove(channel->line, channel->line + LINE_CAPACITY / 2, channel->length);
    }
    /* The text is the program's, and must not drive the terminal. */
    channel->line[channel->length++] = (uint8_t)byte < ' ' ? (char)' ' : byte;
}

static void read_channel(struct run *run, size_t kind)
{
    char bytes[BUFSIZ];
    ssize_t count = read(run->channels[kind].descriptor, bytes, sizeof bytes);
    for (ssize_t i = 0; i < count; i++)
        take_byte(run, kind, bytes[i]);
    if (count > 0 || (count < 0 && errno == EINTR))
        return;
    end_line(run, kind);
    close(run->channels[kind].descriptor);
    run->channels[kind].descriptor = -1;
}

static bool has_ended(struct run *run)
{
    if (!run->process || run->channels[MESSAGES].descriptor >= 0 ||
        run->channels[STATISTICS].descriptor >= 0)
        return false;
    int status = 0;
    if (waitpid(run->process, &status, 0) < 0)
        give_up("cannot wait for a run: %s", strerror(errno));
    run->process = 0;
    run->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    run->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    return true;
}

struct run *run_wait(struct run *runs, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        if (has_ended(&runs[i]))
            return &runs[i];
    }
    size_t channel_count = (size_t)count * CHANNEL_COUNT;
    struct pollfd *polled = needed(calloc(channel_count + 1, sizeof *polled));
    for (size_t i = 0; i < channel_count; i++) {
        const struct run *run = &runs[i / CHANNEL_COUNT];
        polled[i].fd = run->process ? run->channels[i % CHANNEL_COUNT].descriptor : -1;
        polled[i].events = POLLIN;
    }
    if (poll(polled, channel_count, WAIT_MILLISECONDS) < 0 && errno != EINTR)
        give_up("cannot wait for a run: %s", strerror(errno));
    for (size_t i = 0; i < channel_count; i++) {
        if (polled[i].revents)
            read_channel(&runs[i / CHANNEL_COUNT], i % CHANNEL_COUNT);
    }
    free(polled);
    return NULL;
}
