#include "vm/thread/lifecycle.h"

#include "vm/application/application.h"
#include "vm/interp/code.h"
#include "vm/memory/area.h"
#include "vm/runtime/text.h"
#include "vm/thread/monitor.h"
#include "vm/thread/records.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

enum {
    SMALLEST_STACK = 16 * 1024,
    SMALLEST_STACK_IN_BLOCK = 4 * 1024,
    LARGEST_STACK = 1024 * 1024 * 1024,
};

static size_t clamp(uint64_t value, size_t least, size_t most)
{
    return value < least ? least : value > most ? most : (size_t)value;
}

/* The lengths of a thread's lists. What is kept in reserve shrinks with the stack, and a thread of
 * the VM's own, which runs no Java, has none. */
struct thread_sizes {
    size_t slots, overflow_slots, all_slots, kept, monitors;
};

static struct thread_sizes sizes_for(const takt_config *config, const struct thread_plan *plan)
{
    if (plan->service_rank)
        return (struct thread_sizes){0};
    size_t bytes = clamp(plan->stack_bytes ? plan->stack_bytes : config->stack_bytes,
                         config->block ? SMALLEST_STACK_IN_BLOCK : SMALLEST_STACK, LARGEST_STACK);
    size_t slots = bytes / sizeof(slot) & ~(size_t)63;
    size_t overflow_slots = clamp(slots / 2, 256, 1024);
    return (struct thread_sizes){
        .slots = slots,
        .overflow_slots = overflow_slots,
        .all_slots = slots + overflow_slots + SMALL_FRAME_SLOTS + FRAME_HEADER_SLOTS,
        .kept = KEPT_MARGIN + clamp(slots / 4, 128, 1536),
        .monitors = slots / 4,
    };
}

/* One block: the thread, its kept list, its held monitors and its frames. Only the first is
 * touched now. */
static struct thread *create(struct application *application, const struct thread_plan *plan)
{
    struct takt_vm *vm = application->vm;
    const struct thread_sizes sizes = sizes_for(&vm->config, plan);
    size_t list_bytes = (sizes.kept + sizes.monitors + OVERFLOW_MONITORS) * sizeof(gc_ref);
    size_t frame_bytes = sizes.all_slots * sizeof(slot);
    struct thread *thread = vm_alloc(vm, sizeof *thread + list_bytes + frame_bytes);
    if (!thread)
        return NULL;
    *thread = (struct thread){
        .mutator.background = plan->service_rank,
        .base = vm->space.base,
        .vm = vm,
        .application = application,
        .placement.area = &application->heap_area,
        .allowance.immortal = UINT64_MAX,
        .kept = (gc_ref *)(thread + 1),
        .kept_capacity = (uint32_t)sizes.kept,
        .held = (gc_ref *)(thread + 1) + sizes.kept,
        .held_capacity = (uint32_t)sizes.monitors,
        .overflow_slots = (uint32_t)sizes.overflow_slots,
        .stack = (slot *)((uint8_t *)(thread + 1) + list_bytes),
        .daemon = plan->daemon,
        .state = THREAD_RUNNABLE,
        .frames_still = true,
        .left_dispatcher = true,
        .task = {.fuel = INT64_MAX, .own.deadline = NO_DEADLINE, .inherited.deadline = NO_DEADLINE},
        .rank = plan->service_rank ? plan->service_rank
                                   : 2 * (plan->priority ? plan->priority : NORMAL_PRIORITY),
        .inherited.deadline = NO_DEADLINE,
        .job_deadline = NO_DEADLINE,
        .os_priority = OS_THREAD_PENDING,
        .body = plan->body,
        .argument = plan->argument,
    };
    thread->stack_limit = thread->stack + sizes.slots;
    port_event_init(&thread->task.event);
    return thread;
}

static void destroy(struct thread *thread)
{
    port_event_destroy(&thread->task.event);
    vm_free(thread->vm, thread->jni);
    vm_free(thread->vm, thread->locals);
    vm_free(thread->vm, thread);
}

void threads_free(struct thread *ended)
{
    while (ended) {
        struct thread *next = ended->next_ended;
        if (!ended->attached)
            vm_thread_join(ended->vm, &ended->native);
        destroy(ended);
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

/* Below the limit is the room for an overflow, and twice as much for C code that checks nothing. */
static void limit_native_stack(struct thread *thread, size_t room)
{
    size_t reserve = clamp(room / 8, 0, (size_t)32 * 1024);
    thread->overflow_native_bytes = (uint32_t)reserve;
    thread->native_stack_limit = (uintptr_t)__builtin_frame_address(0) - (room - 3 * reserve);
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
    limit_native_stack(thread, (size_t)thread->vm->config.native_stack_bytes);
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
    struct thread *thread = create(application, plan);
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
        destroy(thread);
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
    limit_native_stack(thread, room ? room : (size_t)vm->config.native_stack_bytes);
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
    destroy(thread);
    return false;
}

void threads_halt(struct takt_vm *vm, int32_t exit_status)
{
    struct threads *threads = &vm->threads;
    port_lock(&threads->lock);
    if (!threads->halted) {
        threads->exit_status = exit_status;
        records_freeze(vm);
        trace_stop(vm);
    }
    threads->halted = true;
    for (uint32_t number = 0; number < MOST_APPLICATIONS; number++)
        if (vm->applications[number])
            application_halt(vm->applications[number], exit_status);
    dispatch_release(vm);
    port_event_signal(&threads->host_event);
    port_unlock(&threads->lock);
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

static uint32_t read_count(struct threads *threads, const uint32_t *count)
{
    port_lock(&threads->lock);
    uint32_t value = *count;
    port_unlock(&threads->lock);
    return value;
}

static void count_awaiting(struct takt_vm *vm, int32_t change)
{
    port_lock(&vm->threads.lock);
    vm->threads.awaiting_count += (uint32_t)change;
    threads_update_hold(vm);
    port_unlock(&vm->threads.lock);
}

void threads_await_non_daemons(struct takt_vm *vm)
{
    struct threads *threads = &vm->threads;
    count_awaiting(vm, 1);
    while (read_count(threads, &threads->non_daemon_count) > 0 && !threads->halted)
        port_event_wait(&threads->host_event, PORT_FOREVER);
    count_awaiting(vm, -1);
}

bool thread_run_here(struct takt_vm *vm, void (*body)(struct thread *thread))
{
    struct thread *thread = enrol(vm, &(struct thread_plan){0}, NULL, 0);
    if (!thread)
        return false;
    limit_native_stack(thread, (size_t)vm->config.native_stack_bytes);
    count_awaiting(vm, 1);
    thread_resume(thread);
    body(thread);
    leave_heap(thread);
    count_out(thread, false);
    count_awaiting(vm, -1);
    destroy(thread);
    return true;
}

bool threads_await_all(struct takt_vm *vm, int64_t deadline)
{
    struct threads *threads = &vm->threads;
    while (read_count(threads, &threads->live_count) > 0) {
        if (port_now() >= deadline)
            return false;
        port_event_wait(&threads->host_event, deadline);
    }
    threads_reap(vm);
    return true;
}
