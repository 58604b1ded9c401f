#include "tools/takt/signals.h"

#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { SIGNAL_STATUS = 128, WATCHER_STACK_BYTES = 256 * 1024 };

/* Without those that are ignored, as in a background job or under nohup. */
static sigset_t ending_signals(void)
{
    static const int32_t numbers[] = {SIGINT, SIGTERM, SIGHUP};
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++) {
        struct sigaction action;
        if (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&set, numbers[i]);
    }
    return set;
}

/* As with `java`, SIGQUIT is heard even in a background job. */
static sigset_t watched_signals(void)
{
    sigset_t set = ending_signals();
    sigaddset(&set, SIGQUIT);
    return set;
}

void signals_defer(void)
{
    sigset_t set = watched_signals();
    pthread_sigmask(SIG_BLOCK, &set, NULL);
    signal(SIGQUIT, SIG_DFL);
}

static bool start_thread(void *(*run)(void *), takt_vm *vm)
{
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    pthread_attr_setstacksize(&attributes, WATCHER_STACK_BYTES);
    bool started = pthread_create(&thread, &attributes, run, vm) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

static void gather(void *stream, const char *text, size_t count)
{
    fwrite(text, 1, count, stream);
}

/* In one piece, so that the program's output does not land inside it. */
static void *dump_threads(void *vm)
{
    char *text = NULL;
    size_t count = 0;
    FILE *stream = open_memstream(&text, &count);
    if (!stream)
        return NULL;
    takt_write_threads(vm, gather, stream);
    fclose(stream);
    ssize_t written = 0;
    for (size_t done = 0; done < count && written >= 0; done += (size_t)written)
        written = write(STDOUT_FILENO, text + done, count - done);
    free(text);
    return NULL;
}

/* A dump has a thread of its own, so that a stalled output cannot keep takt from ending. */
static int32_t await_ending(takt_vm *vm)
{
    sigset_t set = watched_signals();
    int number = 0;
    while (sigwait(&set, &number) == 0 && number == SIGQUIT)
        if (!start_thread(dump_threads, vm))
            dump_threads(vm);
    return SIGNAL_STATUS + number;
}

static void *watch(void *vm)
{
    takt_exit(vm, await_ending(vm));
    takt_stop(vm, await_ending(vm));
    _exit(await_ending(vm));
}

void signals_watch(takt_vm *vm)
{
    if (!start_thread(watch, vm)) {
        sigset_t set = ending_signals(); /* They then end the process in the usual way. */
        pthread_sigmask(SIG_UNBLOCK, &set, NULL);
    }
}
