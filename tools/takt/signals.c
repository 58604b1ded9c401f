#include "tools/takt/signals.h"

#include <pthread.h>
#include <signal.h>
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

void signals_defer(void)
{
    sigset_t set = ending_signals();
    pthread_sigmask(SIG_BLOCK, &set, NULL);
}

static int32_t await_signal(void)
{
    sigset_t set = ending_signals();
    int number = 0;
    sigwait(&set, &number);
    return SIGNAL_STATUS + number;
}

static void *watch(void *vm)
{
    takt_exit(vm, await_signal());
    takt_stop(vm, await_signal());
    _exit(await_signal());
}

void signals_watch(takt_vm *vm)
{
    pthread_attr_t attributes;
    pthread_t watcher;
    pthread_attr_init(&attributes);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    pthread_attr_setstacksize(&attributes, WATCHER_STACK_BYTES);
    if (pthread_create(&watcher, &attributes, watch, vm) != 0) {
        sigset_t set = ending_signals(); /* They then end the process in the usual way. */
        pthread_sigmask(SIG_UNBLOCK, &set, NULL);
    }
    pthread_attr_destroy(&attributes);
}
