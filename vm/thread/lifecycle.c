#include "vm/thread/lifecycle.h"

#include "vm/application/application.h"
#include "vm/interp/code.h"
#include "vm/memory/area.h"
#include "vm/runtime/text.h"
#include "vm/thread/monitor.h"
#include "vm/thread/records.h"
#include "vm/thread/thread_memory.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

void threads_free(struct thread *ended)
{
    while (ended) {
        struct thread *next = ended->next_ended;
        if (!ended->attached)
            vm_thread_join(ended->vm, &ended->native);
        thread_free(ended);
        ended = next;
    }
}

/* A thread cannot free the stack that it runs on, so the next one to start or end does. */
void threads_reap(struct takt_vm *vm)
{
    port_lock(&vm->threads.lock);
    struct thread *ended = vm->threads.ended;
    vm->threads.ended = NULL;
    port_unlock(&vm->threads.lock);
    threads_free(ended);
}

static bool assign_id(struct threads *threads, struct thread *thread)
{
    uint32_t id = 1;
    while (id < threads->capacity && threads->table[id])
        id++;
    if (id >= threads->capacity) {
        uint32_t capacity = threads->capacity ? threads->capacity * 2 : 16;
        struct thread **table =
            memory_take_zeroed(&thread->vm->config.allocator, capacity * sizeof(void *));
        if (!table)
            return false;
        for (uint32_t i = 0; i < threads->capacity; i++)
            table[i] = threads->table[i];
        vm_free(thread->vm, threads->table);
        threads->table = table;
        threads->capacity = capacity;
    }
    threads->table[id] = thread;
    thread->id = id;
    return true;
}

void thread_adopt(struct thread *self, struct thread *thread, gc_ref object)
{
    const struct known_offsets *offsets = &self->vm->offsets;
    object_set_int(self, object, offsets->thread_id, (int32_t)thread->id);
    thread->rank = 2 * object_int(self, object, offsets->thread_priority);
    thread_urgency_changed(thread);
    record_name(self, thread, object_ref(self, object, offsets->thread_name));
}

/* What takt.internal.Scheduling has set for a thread that had not started. */
static void adopt_schedule(struct thread *self, struct thread *thread, gc_ref object)
{
    const struct known_offsets *offsets = &self->vm->offsets;
    const uint8_t *body = object_body(self, object);
    int64_t deadline = *(const int64_t *)(body + offsets->thread_deadline);
    thread->task.own.deadline = deadline ? deadline : NO_DEADLINE;
    thread->task.server = slot_pointer(*(const slot *)(body + offsets->thread_server));
}

struct thread *thread_of_object(struct thread *self, gc_ref object)
{
    return self->vm->threads.table[object_int(self, object, self->vm->offsets.thread_id)];
}

void thread_disown(struct thread *thread)
{
    if (thread->object)
        object_set_int(thread, thread->object, thread->vm->offsets.thread_id, 0);
    record_close(thread);
    trace_abandon_job(thread, clock_now(thread->vm));
    thread->object = 0;
}

static void unregister(struct thread *thread)
{
    struct threads *threads = &thread->vm->threads;
    port_lock(&threads->lock);
    thread_disown(thread);
    threads->table[thread->id] = NULL;
    root_cache_give_back(thread);
    if (thread->declared.bytes_at_once)
        threads_declare(thread->application);
    if (thread->application->finaliser == thread)
        thread->application->finaliser = NULL;
    port_unlock(&threads->lock);
}

void threads_update_hold(struct takt_vm *vm)
{
    const struct threads *threads = &vm->threads;
    bool program_runs =
        threads->non_daemon_count > 0 && (!vm->config.host_driven || threads->awaiting_count > 0);
    dispatch_hold(vm, threads->caller_count == 0 && !program_runs);
}

void thread_set_daemon(struct thread *thread, bool daemon)
{
    struct threads *threads = &thread->vm->threads;
    if (thread->daemon == daemon)
        return;
    thread->daemon = daemon;
    threads->non_daemon_count += daemon ? UINT32_MAX : 1;
    thread->application->non_daemon_count += daemon ? UINT32_MAX : 1;
    wait_wake_all(thread->vm, (uintptr_t)thread->application);
    threads_update_hold(thread->vm);
    port_event_signal(&threads->host_event);
}

/* Its main thread waits for the last non-daemon, and whoever reclaims it for the last of all. */
static void count_out_of_application(const struct thread *thread)
{
    struct application *application = thread->application;
    application->java_count -= !thread->mutator.background;
    application->non_daemon_count -= !thread->daemon;
    application->live_count--;
    if (application->number > 0)
        wait_wake_all(thread->vm, application->live_count ? (uintptr_t)application
                                                          : (uintptr_t)thread->vm->applications);
}

static void count_out(struct thread *thread, bool ran)
{
    struct threads *threads = &thread->vm->threads;
    port_lock(&threads->lock);
    if (ran) {
        struct thread **list =
            thread->mutator.background ? &thread->application->ended_services : &threads->ended;
        thread->next_ended = *list;
        *list = thread;
    }
    threads->non_daemon_count -= !thread->daemon;
    threads->live_count--;
    count_out_of_application(thread);
    threads->caller_count -= thread->attached && dispatch_can_hold(thread->vm);
    threads_update_hold(thread->vm);
    trace_flush_work(thread);
    dispatch_remove(thread);
    port_event_signal(&threads->host_event);
    port_unlock(&threads->lock);
}

/* Bytecode can keep a monitor after it has left the object's scope, which may be gone by now. */
static void leave_monitors(struct thread *thread)
{
    while (thread->held_count > 0) {
        gc_ref object = thread->held[thread->held_count - 1] & ~(gc_ref)HELD_FLAGS;
        const struct area *area = area_of(thread->vm, object);
        if (area && area->kind != AREA_SCOPE &&
            (area_is_common(area) || area->application == thread->application))
            monitor_exit(thread, object);
        else
            thread->held_count--;
    }
}

static void leave_heap(struct thread *thread)
{
    leave_monitors(thread);
    unregister(thread);
    gc_block(&thread->mutator);
    gc_detach(&thread->mutator);
}

void thread_finish(struct thread *thread)
{
    leave_heap(thread);
    threads_reap(thread->vm);
    count_out(thread, true);
}

static void run_thread(void *argument)
{
    struct thread *thread = argument;
    thread_limit_native_stack(thread, (size_t)thread->vm->config.native_stack_bytes);
    port_want_prompt_timers();
    port_lock(&thread->vm->threads.lock);
    thread->os_priority = thread->vm->threads.has_real_time ? OS_PRIORITY_UNKNOWN : 0;
    if (!thread->vm->dispatcher.active)
        thread_urgency_changed(thread);
    wait_wake_all(thread->vm, (uintptr_t)thread);
    port_unlock(&thread->vm->threads.lock);
    thread_resume(thread);
    thread->body(thread, thread->argument);
    thread_finish(thread);
}

/* A new thread that the VM, the collector and the dispatcher know of, or NULL. */
static struct thread *enrol(struct takt_vm *vm, const struct thread_plan *plan,
                            struct thread *parent, gc_ref object)
{
    struct threads *threads = &vm->threads;
    struct application *application = plan->application ? plan->application
                                      : parent          ? parent->application
                                                        : &vm->application;
    struct thread *thread = thread_allocate(application, plan);
    if (!thread)
        return NULL;
    thread->object = object;
    port_lock(&threads->lock);
    bool registered = !application->halted && threads->live_count < MOST_THREADS &&
                      root_cache_take(thread) && assign_id(threads, thread);
    if (!registered)
        root_cache_give_back(thread);
    if (registered) {
        threads->serial_count = threads->serial_count % UINT32_MAX + 1; /* 0 is no thread's. */
        thread->serial = threads->serial_count;
        threads->live_count++;
        threads->non_daemon_count += !thread->daemon;
        application->live_count++;
        application->java_count += !thread->mutator.background;
        application->non_daemon_count += !thread->daemon;
        thread->mutator.stores.guarded = threads->guarded;
        if (parent && object) {
            /* The parent may drop it, and the new cache may already have been read in this cycle.
             */
            if (thread->root_cache && parent->mutator.stores.barrier)
                gc_before_store(&parent->mutator, 0, object);
            root_cache_note(thread, object);
            adopt_schedule(parent, thread, object);
            thread_adopt(parent, thread, object);
        }
        thread_urgency_changed(thread);
    }
    port_unlock(&threads->lock);
    if (!registered) {
        thread_free(thread);
        return NULL;
    }

    gc_attach(application->heap, &thread->mutator);
    dispatch_add(thread);
    port_lock(&threads->lock);
    threads_update_hold(vm);
    port_unlock(&threads->lock);
    return thread;
}

/* Its os_priority stays pending, so the VM leaves the host's choice alone. */
struct thread *thread_attach(struct takt_vm *vm, bool daemon)
{
    threads_reap(vm);
    struct thread *thread = enrol(vm, &(struct thread_plan){.daemon = daemon}, NULL, 0);
    if (!thread)
        return NULL;
    size_t room = port_stack_room();
    thread_limit_native_stack(thread, room ? room : (size_t)vm->config.native_stack_bytes);
    port_thread_adopt(&thread->native);
    thread->attached = true;
    return thread;
}

/* The system gives a new thread its parent's priority, and it has to run to take its own. So a
 * parent that is less urgent waits for that: it might otherwise keep the only processor. */
static void queue_for_urgent_child(struct thread *parent, struct thread *child)
{
    port_lock(&parent->vm->threads.lock);
    if (!parent->vm->dispatcher.active && child->rank >= LOWEST_REAL_TIME_RANK &&
        child->rank > parent->rank)
        wait_enqueue(parent, (uintptr_t)child);
    port_unlock(&parent->vm->threads.lock);
}

static void await_urgent_child(struct thread *parent, bool started)
{
    if (started)
        wait_until_woken(parent, PORT_FOREVER, false);
    port_lock(&parent->vm->threads.lock);
    wait_dequeue(parent);
    port_unlock(&parent->vm->threads.lock);
}

bool thread_start(struct takt_vm *vm, const struct thread_plan *plan, struct thread *parent,
                  gc_ref object)
{
    struct thread *thread = enrol(vm, plan, parent, object);
    if (!thread)
        return false;
    if (parent) {
        queue_for_urgent_child(parent, thread);
        thread_block(parent);
    }
    uint64_t stack_bytes = vm->config.native_stack_bytes / (plan->service_rank ? 3 : 1);
    bool started = vm_thread_start(vm, &thread->native, stack_bytes, run_thread, thread);
    if (!started) /* It may hold the run token that its parent is about to wait for. */
        dispatch_leave(thread);
    if (parent) {
        thread_resume(parent);
        await_urgent_child(parent, started);
    }
    if (started && plan->service)
        *plan->service = thread;
    if (started)
        return true;
    unregister(thread);
    gc_detach(&thread->mutator);
    count_out(thread, false);
    thread_free(thread);
    return false;
}

void threads_declare(struct application *application)
{
    struct threads *threads = &application->vm->threads;
    struct gc_declaration sum = {.live_bytes = application->declared_live};
    for (uint32_t id = 0; id < threads->capacity; id++) {
        if (threads->table[id] && threads->table[id]->application == application) {
            sum.bytes_per_second += threads->table[id]->declared.bytes_per_second;
            sum.bytes_at_once += threads->table[id]->declared.bytes_at_once;
        }
    }
    gc_declare(application->heap, &sum);
}

bool thread_run_here(struct takt_vm *vm, void (*body)(struct thread *thread))
{
    struct thread *thread = enrol(vm, &(struct thread_plan){0}, NULL, 0);
    if (!thread)
        return false;
    thread_limit_native_stack(thread, (size_t)vm->config.native_stack_bytes);
    threads_count_awaiting(vm, 1);
    thread_resume(thread);
    body(thread);
    leave_heap(thread);
    count_out(thread, false);
    threads_count_awaiting(vm, -1);
    thread_free(thread);
    return true;
}
