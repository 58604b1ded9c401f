/* Threads, time and memory: what the core of the VM needs from an operating system. */
#ifndef VM_PORT_PORT_H
#define VM_PORT_PORT_H

#include "vm/port/posix/types.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PORT_FOREVER INT64_MAX

void port_mutex_init(struct port_mutex *mutex);
void port_mutex_destroy(struct port_mutex *mutex);
void port_lock(struct port_mutex *mutex);
void port_unlock(struct port_mutex *mutex);

/* An event has one waiter and remembers one signal. Signalling never blocks. */
void port_event_init(struct port_event *event);
void port_event_destroy(struct port_event *event);
void port_event_signal(struct port_event *event);
/* Returns at a signal or at `deadline` on port_now's clock, and sometimes for no reason. */
void port_event_wait(struct port_event *event, int64_t deadline);

bool port_thread_start(struct port_thread *thread, size_t stack_bytes, void (*run)(void *),
                       void *argument);
void port_thread_join(struct port_thread *thread);
/* 0 is an ordinary thread. Higher ones are real-time, where the process is allowed them. */
enum { PORT_HIGHEST_PRIORITY = 40 };
void port_thread_set_priority(struct port_thread *thread, int32_t priority);
/* Makes the calling thread's timed waits end as promptly as the system can. */
void port_want_prompt_timers(void);
void port_yield(void);
void port_sleep(int64_t nanos);

/* Nanoseconds: monotonic, and since 1970. */
int64_t port_now(void);
int64_t port_wall_clock(void);
/* How long the calling thread has run. */
int64_t port_cpu_time(void);

/* The default allocator. Large blocks must not be touched until they are used. */
void *port_allocate(size_t bytes);
void port_release(void *block);

/* Writes all the bytes to standard output (1) or standard error (2). */
bool port_write_standard(int32_t stream, const void *bytes, size_t count);

int32_t port_processor_count(void);
/* The process's "NAME=value" strings, ended by NULL. */
const char *const *port_environment(void);
/* Calls `put` with each system property that the platform defines, such as os.name. */
void port_properties(void (*put)(void *context, const char *name, const char *value),
                     void *context);

#endif
