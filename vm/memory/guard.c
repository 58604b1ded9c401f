#include "vm/memory/guard.h"

#include "vm/interp/frames.h"
#include "vm/memory/area.h"
#include "vm/memory/common_heap.h"
#include "vm/memory/tenure.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/object.h"
#include "vm/runtime/text.h"

/* A thread sees the flag before it can load any reference that needs it, since those are only made
 * after this. */
void guard_all_stores(struct takt_vm *vm)
{
    struct threads *threads = &vm->threads;
    port_lock(&threads->lock);
    threads->guarded = true;
    for (uint32_t id = 0; id < threads->capacity; id++)
        if (threads->table[id])
            threads->table[id]->mutator.stores.guarded = true;
    port_unlock(&threads->lock);
}

struct area *area_for_rules(const struct thread *thread, gc_ref object)
{
    struct application *application = thread->application;
    struct area *area = area_of(thread->vm, object);
    return area == &application->heap_area && is_tenured(application, object)
               ? application->immortal
               : area;
}

static bool is_collected(const struct thread *thread, gc_ref object)
{
    const struct area *heap = &thread->application->heap_area;
    return object && object - heap->start < heap->extent &&
           !is_tenured(thread->application, object);
}

static bool shuns_heap(const struct thread *thread)
{
    return thread->no_heap && !thread->placement.trusted && !thread->placement.for_class;
}

static bool is_within(const struct area *area, const struct area *scope)
{
    while (area && area != scope)
        area = area->parent;
    return area;
}

const char *guard_objection(const struct thread *thread, const struct area *holder, gc_ref value)
{
    const struct area *area = value ? area_of(thread->vm, value) : NULL;
    if (!area || area->kind == AREA_COMMON_IMMORTAL)
        return NULL;
    if (area->kind == AREA_COMMON_HEAP)
        return shuns_heap(thread) ? "in the common heap cannot be stored by a no-heap thread"
                                  : NULL;
    if (area->application != holder->application)
        return "of one application cannot be stored outside it";
    if (area->kind == AREA_SCOPE && !thread->placement.trusted && !is_within(holder, area))
        return "in a scope cannot be stored where it could outlive the scope";
    return NULL;
}

static struct area *holder_area(const struct thread *thread, gc_ref holder)
{
    return holder ? area_of(thread->vm, holder) : &thread->application->heap_area;
}

bool guard_load(struct thread *thread, gc_ref value)
{
    return !shuns_heap(thread) || !is_collected(thread, value) ||
           throw_new(thread, MEMORY_ACCESS,
                     "a no-heap thread cannot touch a reference to the heap");
}

bool guard_check(struct thread *thread, gc_ref holder, gc_ref old, gc_ref value)
{
    const char *objection = guard_objection(thread, holder_area(thread, holder), value);
    if (objection)
        return throw_new(thread, ILLEGAL_ASSIGNMENT, "an object of class %s %s",
                         java_name(class_of(thread, value)).text, objection);
    return guard_load(thread, old) && guard_load(thread, value);
}

/* The slot lies in one application's memory, whose own collector has to know. */
// NOLINTNEXTLINE(readability-non-const-parameter): a failed exchange writes to `expected`.
static void store_in_own(struct thread *thread, struct area *area, gc_slot *place, gc_ref *expected,
                         gc_ref value)
{
    bool is_common = common_note_held(thread->application, value);
    if (area->kind == AREA_SCOPE && !area->holds_roots &&
        (is_common || is_collected(thread, value)))
        area->holds_roots = true;
    if (thread->mutator.stores.barrier)
        gc_before_store(&thread->mutator, gc_load(place), value);
    if (expected)
        atomic_compare_exchange_strong(place, expected, value);
    else
        *place = value;
}

bool guard_store(struct thread *thread, gc_ref holder, gc_slot *place, gc_ref *expected,
                 gc_ref value)
{
    if (!guard_check(thread, holder, gc_load(place), value))
        return false;
    struct area *area = holder_area(thread, holder);
    if (area_is_common(area))
        common_store(thread->vm, place, expected, value);
    else
        store_in_own(thread, area, place, expected, value);
    return true;
}

struct root_search {
    const struct thread *thread;
    bool found;
};

static void look_at_root(void *context, gc_ref ref)
{
    struct root_search *search = context;
    search->found = search->found || is_collected(search->thread, ref);
}

bool guard_is_rootless(const struct thread *thread)
{
    struct root_search search = {thread, false};
    thread_visit_roots(thread, look_at_root, &search);
    return !search.found;
}
