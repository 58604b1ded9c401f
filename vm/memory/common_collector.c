/* The common heap's collector: one thread, which can be preempted after each reference.
 *
 * A round takes a census of the holders, has every stack reported, and frees the idle objects that
 * nothing has touched since it began. That costs time only for the garbage. Counts never free a
 * cycle, so when memory stays short the round goes on to trial deletion: an object all of whose
 * links come from this heap is live only if a live one leads to it. */
#include "vm/memory/area.h"
#include "vm/memory/common_heap.h"
#include "vm/runtime/finaliser.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

enum { COST_OF_OBJECT = 8, COST_OF_SLOT = 2 }; /* On the virtual clock, in bytecodes. */

#define NAP INT64_C(100000)
#define PATIENCE_WITH_HOLDERS INT64_C(1000000000)

static void pace(struct thread *self, uint32_t cost)
{
    clock_charge(self, cost);
    thread_poll(self);
}

static void nap(struct thread *self)
{
    thread_wait(self, clock_after(self->vm, NAP));
}

/* Only this thread takes objects out of the list, so it needs the lock only for the head. */
static gc_ref newest(const struct thread *self)
{
    struct common_heap *heap = self->vm->common;
    port_lock(&heap->lock);
    gc_ref object = heap->newest;
    port_unlock(&heap->lock);
    return object;
}

static gc_ref older(struct thread *self, gc_ref object)
{
    pace(self, COST_OF_OBJECT);
    return counted_of(self->vm, object)->older;
}

static void visit_children(struct thread *self, gc_ref object, gc_ref *list,
                           void (*visit)(struct thread *self, gc_ref child, gc_ref *list))
{
    struct slots slots = slots_of(self->vm, object);
    for (uint32_t i = 0; i < slots.count; i++) {
        pace(self, COST_OF_SLOT);
        gc_ref child = gc_load(slot_at(&slots, i));
        if (is_counted(self->vm, child))
            visit(self, child, list);
    }
}

/* ---- The census. A holder is dropped if a whole cycle of its own has not confirmed it. ---- */

/* The holders whose cycle has passed. *awaited says whether there are others. */
static uint32_t ready_holders(struct takt_vm *vm, bool hurry, bool *awaited)
{
    uint32_t ready = 0;
    *awaited = false;
    port_lock(&vm->threads.lock);
    for (uint32_t number = 0; number < MOST_APPLICATIONS; number++) {
        struct application *each = vm->applications[number];
        if (!each || each->halted || !each->holds_common)
            continue;
        if (gc_has_finished(each->heap, each->census_cycle, hurry))
            ready |= UINT32_C(1) << number;
        else
            *awaited = true;
    }
    port_unlock(&vm->threads.lock);
    return ready;
}

/* Returns the holders that are left. */
static uint32_t recount(struct takt_vm *vm, gc_ref object, uint32_t ready, uint32_t leavers)
{
    struct counted *counted = counted_of(vm, object);
    uint64_t seen = counted->holders, kept;
    do {
        uint32_t unconfirmed = ready & ~(uint32_t)(seen >> 32);
        kept = seen & ~(holder_bits(leavers) | (uint64_t)ready << 32 | unconfirmed);
    } while (kept != seen && !atomic_compare_exchange_weak(&counted->holders, &seen, kept));
    if (counted->finaliser && (leavers >> (counted->finaliser - 1) & 1))
        counted->finaliser = 0;
    common_list_if_idle(vm, object);
    return (uint32_t)kept;
}

static void note_census(struct takt_vm *vm, uint32_t ready, uint32_t holding)
{
    port_lock(&vm->threads.lock);
    for (uint32_t number = 0; number < MOST_APPLICATIONS; number++) {
        struct application *each = vm->applications[number];
        if (each && (ready >> number & 1)) {
            each->census_cycle = gc_next_whole_cycle(each->heap);
            if (holding >> number & 1)
                each->holds_common = true;
        }
    }
    port_unlock(&vm->threads.lock);
}

/* An application that leaves waits for this round, so those that were ready are still there. */
static void take_census(struct thread *self, bool thorough, uint32_t leavers)
{
    struct takt_vm *vm = self->vm;
    bool awaited;
    uint32_t ready = ready_holders(vm, thorough, &awaited), holding = 0;
    for (int64_t end = clock_after(vm, PATIENCE_WITH_HOLDERS);
         thorough && awaited && clock_now(vm) < end;) {
        nap(self);
        ready = ready_holders(vm, true, &awaited);
    }
    for (uint32_t left = ready; left; left &= left - 1)
        vm->applications[__builtin_ctz(left)]->holds_common = false;
    for (gc_ref each = ready | leavers ? newest(self) : 0; each; each = older(self, each))
        holding |= recount(vm, each, ready, leavers);
    note_census(vm, ready, holding);
}

/* ---- Stacks. A running thread reports its own, and a blocked one has that done for it. ---- */

static bool has_reported(struct thread *self, uint32_t id)
{
    struct threads *threads = &self->vm->threads;
    port_lock(&threads->lock);
    struct thread *other = threads->table[id];
    if (other && other->must_report) {
        other->inspectors++;
        if (other->frames_still)
            common_report_roots(other);
        other->inspectors--;
        thread_request_safepoint(other);
    }
    bool reported = !other || !other->must_report;
    port_unlock(&threads->lock);
    return reported;
}

/* A thread that starts later can only come by an object through a link or a holder. */
static bool gather_stacks(struct thread *self)
{
    struct threads *threads = &self->vm->threads;
    port_lock(&threads->lock);
    uint32_t count = threads->capacity;
    for (uint32_t id = 0; id < count; id++)
        if (threads->table[id] && !threads->table[id]->mutator.background)
            threads->table[id]->must_report = true;
    port_unlock(&threads->lock);
    for (uint32_t id = 0; id < count && !threads->halted; pace(self, COST_OF_OBJECT)) {
        if (has_reported(self, id))
            id++;
        else
            nap(self);
    }
    return !threads->halted;
}

/* ---- Freeing ---- */

/* The caller has added a link for the list. So the object is unlisted and stays so, and `next_idle`
 * is free to chain it. */
static void queue_for_finaliser(struct takt_vm *vm, gc_ref object)
{
    struct counted *counted = counted_of(vm, object);
    port_lock(&vm->threads.lock);
    struct application *application = vm->applications[counted->finaliser - 1];
    counted->finaliser = 0;
    counted->next_idle =
        application->common_finalisable ? application->common_finalisable : END_OF_IDLE;
    application->common_finalisable = object;
    finaliser_wake(application);
    port_unlock(&vm->threads.lock);
}

static gc_ref take_finalisable(struct application *application)
{
    struct takt_vm *vm = application->vm;
    port_lock(&vm->threads.lock);
    gc_ref object = application->common_finalisable;
    gc_ref next = object ? atomic_exchange(&counted_of(vm, object)->next_idle, 0) : END_OF_IDLE;
    application->common_finalisable = next == END_OF_IDLE ? 0 : next;
    port_unlock(&vm->threads.lock);
    common_touch(vm, object);
    common_unlink(vm, object);
    return object;
}

gc_ref common_next_finalisable(struct thread *thread)
{
    return take_finalisable(thread->application);
}

static void release_cell(struct takt_vm *vm, gc_ref object)
{
    struct common_heap *heap = vm->common;
    struct counted *counted = counted_of(vm, object);
    port_lock(&heap->lock);
    *(counted->newer ? &counted_of(vm, counted->newer)->older : &heap->newest) = counted->older;
    if (counted->older)
        counted_of(vm, counted->older)->newer = counted->newer;
    port_unlock(&heap->lock);
    gc_handle_of(vm->space.base, object)->type = 0; /* So that a stale use fails at once. */
    memory_give(&heap->allocator, counted);
}

/* A child that is left idle joins this round's list, so that a long chain goes at once. */
static void drop_child(struct thread *self, gc_ref child, gc_ref *list)
{
    struct counted *counted = counted_of(self->vm, child);
    gc_ref unlisted = 0;
    if (--counted->links == 0 &&
        atomic_compare_exchange_strong(&counted->next_idle, &unlisted, *list))
        *list = child;
}

static void free_idle(struct thread *self)
{
    struct takt_vm *vm = self->vm;
    for (gc_ref list = atomic_exchange(&vm->common->idle, END_OF_IDLE); list != END_OF_IDLE;) {
        gc_ref object = list;
        struct counted *counted = counted_of(vm, object);
        list = atomic_exchange(&counted->next_idle, 0);
        if (counted->links > 0 || counted->holders || counted->touched == vm->common->round) {
            common_list_if_idle(vm, object);
        } else if (counted->finaliser) {
            counted->links++;
            queue_for_finaliser(vm, object);
        } else {
            visit_children(self, object, &list, drop_child);
            release_cell(vm, object);
        }
        pace(self, COST_OF_OBJECT);
    }
}

/* ---- Cycles. An object that is not touched has the same links throughout. ---- */

static bool is_marked(const struct thread *self, gc_ref object)
{
    return counted_of(self->vm, object)->marked == self->vm->common->round;
}

// NOLINTNEXTLINE(readability-non-const-parameter): visit_children's signature.
static void count_inner_link(struct thread *self, gc_ref child, gc_ref *unused)
{
    (void)unused;
    counted_of(self->vm, child)->inner_links++;
}

static void mark(struct thread *self, gc_ref object, gc_ref *unscanned)
{
    if (is_marked(self, object))
        return;
    counted_of(self->vm, object)->marked = self->vm->common->round;
    counted_of(self->vm, object)->inner_links = *unscanned;
    *unscanned = object;
}

static void scan(struct thread *self, gc_ref unscanned)
{
    while (unscanned) {
        gc_ref object = unscanned;
        unscanned = counted_of(self->vm, object)->inner_links;
        visit_children(self, object, &unscanned, mark);
    }
}

/* False if it found no object that was live and not yet marked. */
static bool mark_from_roots(struct thread *self, gc_ref first)
{
    gc_ref unscanned = 0;
    for (gc_ref each = first; each; each = older(self, each)) {
        const struct counted *counted = counted_of(self->vm, each);
        if (counted->links > counted->inner_links || counted->holders ||
            counted->touched == self->vm->common->round)
            mark(self, each, &unscanned);
    }
    scan(self, unscanned);
    return unscanned;
}

static void revive_finalisable(struct thread *self, gc_ref first)
{
    gc_ref unscanned = 0;
    for (gc_ref each = first; each; each = older(self, each)) {
        if (!is_marked(self, each) && counted_of(self->vm, each)->finaliser) {
            mark(self, each, &unscanned);
            counted_of(self->vm, each)->revived = true;
            counted_of(self->vm, each)->links++; /* Before the dead let go of it. */
        }
    }
    scan(self, unscanned);
}

// NOLINTNEXTLINE(readability-non-const-parameter): visit_children's signature.
static void unlink_survivor(struct thread *self, gc_ref child, gc_ref *unused)
{
    (void)unused;
    if (is_marked(self, child))
        common_unlink(self->vm, child);
}

/* Objects that are newer than `first` take no part, so their links count as coming from outside. */
static void free_cycles(struct thread *self)
{
    struct takt_vm *vm = self->vm;
    gc_ref first = newest(self);
    for (gc_ref each = first; each; each = older(self, each))
        counted_of(vm, each)->inner_links = 0;
    for (gc_ref each = first; each; each = older(self, each))
        visit_children(self, each, NULL, count_inner_link);
    while (mark_from_roots(self, first)) /* A link may be cut before it is followed. */
        continue;
    revive_finalisable(self, first);
    for (gc_ref each = first; each; each = older(self, each)) {
        struct counted *counted = counted_of(vm, each);
        if (!is_marked(self, each)) {
            visit_children(self, each, NULL, unlink_survivor);
        } else if (counted->revived) {
            counted->revived = false;
            queue_for_finaliser(vm, each);
        }
    }
    for (gc_ref each = first, next; each; each = next) {
        next = older(self, each);
        if (!is_marked(self, each))
            release_cell(vm, each);
    }
}

/* ---- The thread ---- */

static void run_round(struct thread *self, bool thorough, uint32_t leavers)
{
    struct takt_vm *vm = self->vm;
    struct common_heap *heap = vm->common;
    int64_t start = clock_now(vm);
    if (thorough) /* The first census only withdraws what was confirmed long ago. */
        take_census(self, true, 0);
    take_census(self, thorough, leavers);
    for (uint32_t left = leavers; left; left &= left - 1)
        while (take_finalisable(vm->applications[__builtin_ctz(left)]))
            continue;
    heap->round++;
    if (!gather_stacks(self))
        return;
    free_idle(self);
    if (thorough || leavers || common_used(heap) > heap->cycles_above) {
        free_cycles(self);
        heap->cycles_above = common_used(heap) + (heap->area->size - common_used(heap)) / 4;
    }
    heap->until_round = (int64_t)(heap->area->size - common_used(heap)) / 4 + 1;
    trace_work(self, "common heap", start, clock_now(vm));
    trace_flush_work(self);
}

/* No ordinary thread may keep an ended application's memory from coming back. Needs threads.lock.
 */
static void set_rank(struct thread *collector, uint32_t leavers)
{
    int32_t usual = collector_rank(&collector->vm->application);
    collector->rank = leavers && usual < HIGHEST_ORDINARY_RANK ? HIGHEST_ORDINARY_RANK : usual;
    thread_urgency_changed(collector);
}

static void run_collector(struct thread *self, void *unused)
{
    (void)unused;
    struct threads *threads = &self->vm->threads;
    struct common_heap *heap = self->vm->common;
    trace_thread_name(self, "GC common heap");
    while (!threads->halted) {
        port_lock(&threads->lock);
        heap->collector = self;
        uint64_t requests = heap->requests;
        bool thorough = heap->wants_thorough, asked = requests > heap->served;
        uint32_t leavers = heap->leavers;
        heap->wants_thorough = false;
        heap->leavers = 0;
        set_rank(self, leavers);
        port_unlock(&threads->lock);
        if (!asked && heap->until_round > 0) {
            thread_wait(self, PORT_FOREVER);
            continue;
        }
        run_round(self, thorough, leavers);
        port_lock(&threads->lock);
        heap->served = requests;
        wait_wake_all(self->vm, (uintptr_t)heap);
        port_unlock(&threads->lock);
    }
}

bool common_collector_start(struct takt_vm *vm)
{
    const struct thread_plan plan = {.body = run_collector,
                                     .stack_bytes = 1,
                                     .daemon = true,
                                     .service_rank = HIGHEST_ORDINARY_RANK};
    if (vm->common->has_collector || atomic_exchange(&vm->common->has_collector, true))
        return true;
    bool started = thread_start(vm, &plan, NULL, 0);
    vm->common->has_collector = started;
    return started;
}

static void ask(struct thread *thread, bool thorough, uint32_t leavers)
{
    struct threads *threads = &thread->vm->threads;
    struct common_heap *heap = thread->vm->common;
    port_lock(&threads->lock);
    uint64_t ticket = ++heap->requests;
    heap->wants_thorough |= thorough;
    heap->leavers |= leavers;
    if (heap->collector && leavers)
        set_rank(heap->collector, leavers);
    if (heap->collector)
        dispatch_signal(heap->collector);
    while (heap->has_collector && heap->served < ticket && wait_under_lock(thread, (uintptr_t)heap))
        continue;
    port_unlock(&threads->lock);
}

void common_collect(struct thread *thread, bool thorough)
{
    ask(thread, thorough, 0);
}

void common_release(struct thread *thread, struct application *application)
{
    if (thread->vm->common && thread->vm->common->has_collector)
        ask(thread, false, UINT32_C(1) << application->number);
}
