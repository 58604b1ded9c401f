/* Threads, locks and clocks on POSIX. */
#define _FILE_OFFSET_BITS 64
#define _TIME_BITS 64

#include "vm/port/port.h"

#include <limits.h>
#include <sched.h>
#include <sys/resource.h>
#include <time.h>
#ifdef __linux__
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>
#endif

#define NANOS_PER_SECOND 1000000000

static struct timespec to_timespec(int64_t nanos)
{
    return (struct timespec){.tv_sec = (time_t)(nanos / NANOS_PER_SECOND),
                             .tv_nsec = (int32_t)(nanos % NANOS_PER_SECOND)};
}

static int64_t read_clock(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (int64_t)now.tv_sec * NANOS_PER_SECOND + now.tv_nsec;
}

int64_t port_now(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

int64_t port_wall_clock(void)
{
    return read_clock(CLOCK_REALTIME);
}

int64_t port_cpu_time(void)
{
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

int64_t port_thread_cpu_time(const struct port_thread *thread)
{
    clockid_t clock;
    return pthread_getcpuclockid(thread->id, &clock) == 0 ? read_clock(clock) : 0;
}

void port_mutex_init(struct port_mutex *mutex)
{
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_setprotocol(&attributes, PTHREAD_PRIO_INHERIT);
    if (pthread_mutex_init(&mutex->mutex, &attributes) != 0) /* Some emulators refuse it. */
        pthread_mutex_init(&mutex->mutex, NULL);
    pthread_mutexattr_destroy(&attributes);
}

void port_mutex_destroy(struct port_mutex *mutex)
{
    pthread_mutex_destroy(&mutex->mutex);
}

void port_lock(struct port_mutex *mutex)
{
    pthread_mutex_lock(&mutex->mutex);
}

void port_unlock(struct port_mutex *mutex)
{
    pthread_mutex_unlock(&mutex->mutex);
}

void port_event_init(struct port_event *event)
{
    sem_init(&event->semaphore, 0, 0);
    atomic_init(&event->signalled, false);
}

void port_event_destroy(struct port_event *event)
{
    sem_destroy(&event->semaphore);
}

void port_event_signal(struct port_event *event)
{
    if (!atomic_exchange(&event->signalled, true))
        sem_post(&event->semaphore);
}

void port_event_wait(struct port_event *event, int64_t deadline)
{
    /* Waking once a day keeps the time within a 32-bit time_t. */
    int64_t latest = port_now() + INT64_C(86400) * NANOS_PER_SECOND;
    struct timespec until = to_timespec(deadline < latest ? deadline : latest);
    if (sem_clockwait(&event->semaphore, CLOCK_MONOTONIC, &until) == 0)
        atomic_exchange(&event->signalled, false);
}

static void *enter_thread(void *argument)
{
    struct port_thread *thread = argument;
    port_thread_adopt(thread);
    thread->has_id = true;
    thread->run(thread->argument);
    return NULL;
}

bool port_accepts_stack(size_t bytes)
{
    return bytes >= (size_t)PTHREAD_STACK_MIN;
}

static bool set_stack(pthread_attr_t *attributes, void *stack, size_t bytes)
{
    if (stack)
        return pthread_attr_setstack(attributes, stack, bytes) == 0;
    size_t accepted = port_accepts_stack(bytes) ? bytes : (size_t)PTHREAD_STACK_MIN;
    return pthread_attr_setstacksize(attributes, accepted) == 0;
}

bool port_thread_start(struct port_thread *thread, void *stack, size_t stack_bytes,
                       void (*run)(void *), void *argument)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    thread->run = run;
    thread->argument = argument;
    thread->stack = stack;
    thread->has_id = false;
    pthread_t id; /* Not stored: by then the thread may have ended, and another have freed it. */
    bool started = set_stack(&attributes, stack, stack_bytes) &&
                   pthread_create(&id, &attributes, enter_thread, thread) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

void *port_thread_join(struct port_thread *thread)
{
    while (!thread->has_id)
        port_sleep(NANOS_PER_SECOND / 10000);
    pthread_join(thread->id, NULL);
    return thread->stack;
}

void port_thread_adopt(struct port_thread *thread)
{
    thread->id = pthread_self();
#ifdef __linux__
    thread->kernel_id = gettid();
#endif
}

bool port_thread_is_current(const struct port_thread *thread)
{
    return pthread_equal(thread->id, pthread_self());
}

size_t port_stack_room(void)
{
    pthread_attr_t attributes;
    void *floor = NULL;
    size_t bytes = 0;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return 0;
    pthread_attr_getstack(&attributes, &floor, &bytes);
    pthread_attr_destroy(&attributes);
    uintptr_t room = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)floor;
    return room <= bytes ? room : 0; /* A coroutine runs on some other stack. */
}

/* Since Linux 6.12 any thread may choose its time slice, and on waking it preempts one whose slice
 * is longer. Its share of the processor stays the same. 0 is the usual slice. */
static void set_time_slice(const struct port_thread *thread, uint64_t nanos)
{
#ifdef __linux__
    struct {
        uint32_t size, policy;
        uint64_t flags;
        int32_t nice;
        uint32_t priority;
        uint64_t runtime, deadline, period;
    } settings = {0};
    if (syscall(SYS_sched_getattr, thread->kernel_id, &settings, sizeof settings, 0) != 0 ||
        settings.policy != SCHED_OTHER)
        return;
    settings.runtime = nanos;
    syscall(SYS_sched_setattr, thread->kernel_id, &settings, 0);
#else
    (void)thread;
    (void)nanos;
#endif
}

static bool set_policy(const struct port_thread *thread, int32_t priority)
{
    int32_t real_time = priority >= PORT_UNSLICED_PRIORITY ? SCHED_FIFO : SCHED_RR;
    int32_t policy = priority > 0 ? real_time : SCHED_OTHER;
    struct sched_param parameters = {.sched_priority = priority};
    if (pthread_setschedparam(thread->id, policy, &parameters) == 0)
        return true;
    struct rlimit limit; /* A process may be allowed the lower real-time priorities only. */
    if (getrlimit(RLIMIT_RTPRIO, &limit) != 0 || limit.rlim_cur == 0 ||
        limit.rlim_cur >= (rlim_t)priority)
        return false;
    parameters.sched_priority = (int32_t)limit.rlim_cur;
    return pthread_setschedparam(thread->id, policy, &parameters) == 0;
}

/* Where real time is refused, shorter slices are the next best thing. */
void port_thread_set_priority(struct port_thread *thread, int32_t priority)
{
    enum { SHORTEST_SLICE = 100000, SLICE_PER_PRIORITY = 5000 };
    if (!set_policy(thread, priority))
        set_time_slice(thread, SHORTEST_SLICE + (uint64_t)(PORT_HIGHEST_PRIORITY - priority) *
                                                    SLICE_PER_PRIORITY);
    else if (priority == 0)
        set_time_slice(thread, 0);
}

void port_want_prompt_timers(void)
{
#ifdef __linux__
    prctl(PR_SET_TIMERSLACK, 1, 0, 0, 0);
#endif
}

void port_yield(void)
{
    sched_yield();
}

void port_sleep(int64_t nanos)
{
    struct timespec duration = to_timespec(nanos);
    nanosleep(&duration, NULL);
}
