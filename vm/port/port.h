/* Threads, time and memory: what the core of the VM needs from an operating system. */
#ifndef VM_PORT_PORT_H
#define VM_PORT_PORT_H

#ifndef PORT_TYPES
#define PORT_TYPES "vm/port/posix/types.h"
#endif
#include PORT_TYPES

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PORT_FOREVER INT64_MAX

/* An owner inherits its waiters' priority. */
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

/* Whether a thread can run on a stack of this size that the caller supplies. */
bool port_accepts_stack(size_t bytes);
/* If `stack` is NULL, the system supplies one of at least that size. */
bool port_thread_start(struct port_thread *thread, void *stack, size_t stack_bytes,
                       void (*run)(void *), void *argument);
/* Returns the stack that it was started on. */
void *port_thread_join(struct port_thread *thread);
/* Makes `thread` stand for the calling thread, which the port did not start. */
void port_thread_adopt(struct port_thread *thread);
bool port_thread_is_current(const struct port_thread *thread);
/* How far the calling thread's stack can still grow, downward; 0 if the port cannot tell. */
size_t port_stack_room(void);
/* 0 is an ordinary thread. Higher ones are real-time, where the process is allowed them; from
 * PORT_UNSLICED_PRIORITY on, equals do not take turns. */
enum { PORT_UNSLICED_PRIORITY = 22, PORT_HIGHEST_PRIORITY = 80 };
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
/* The same for another thread, which must have started and not ended. */
int64_t port_thread_cpu_time(const struct port_thread *thread);

/* The default allocator. Large blocks must not be touched until they are used. */
void *port_allocate(size_t bytes);
void *port_allocate_zeroed(size_t bytes);
void port_release(void *block);

/* Addresses for heaps and areas, which read as zero and cost nothing until they are committed. A
 * port without virtual memory returns zeroed memory, and has nothing to do for the next two. */
void *port_reserve(size_t bytes);
bool port_commit(void *start, size_t bytes);
/* Gives the whole pages in a range back to the system. True if all of it now reads as zero. */
bool port_discard(void *start, size_t bytes);
void port_unreserve(void *start, size_t bytes);
/* Whether a gigabyte can be reserved with no harm to anything else. */
bool port_has_ample_addresses(void);

/* A hint that this part of the executable is read here and there, if at all. */
void port_expect_scattered_reads(const void *start, size_t bytes);

/* Faults in and locks all the process's memory, present and future. False if it may not. */
bool port_lock_memory(void);

/* Writes all the bytes to standard output (1) or standard error (2). */
bool port_write_standard(int32_t stream, const void *bytes, size_t count);

int32_t port_processor_count(void);
/* The process's "NAME=value" strings, ended by NULL. */
const char *const *port_environment(void);
/* Calls `put` with each system property that the platform defines, such as os.name. */
void port_properties(void (*put)(void *context, const char *name, const char *value),
                     void *context);

#endif
