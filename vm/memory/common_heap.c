/* What threads do to the common heap: allocate, and keep the counts. */
#include "vm/memory/common_heap.h"

#include "vm/dispatch/dispatch.h"
#include "vm/interp/frames.h"
#include "vm/memory/area.h"
#include "vm/memory/guard.h"
#include "vm/runtime/exception.h"
#include "vm/support/block.h"

#define USUAL_HEAP (UINT64_C(4) * 1024 * 1024)
#define USUAL_IMMORTAL (UINT64_C(1) * 1024 * 1024)

enum { ZEROING_PIECE = 16384 };

static uint64_t size_for(const struct takt_vm *vm, uint64_t given, uint64_t usual)
{
    uint64_t share = (vm->space.end - vm->space.start) / 16;
    return given ? given : usual < share ? usual : share;
}

/* The caller holds class_lock. The heap's own state lies in its area. */
static struct common_heap *create(struct takt_vm *vm)
{
    const takt_config *config = &vm->config;
    struct area *immortal =
        area_create(vm, AREA_COMMON_IMMORTAL, NULL,
                    size_for(vm, config->common_immortal_bytes, USUAL_IMMORTAL));
    if (!immortal)
        return NULL;
    uint64_t bytes = size_for(vm, config->common_heap_bytes, USUAL_HEAP);
    struct area *area = bytes < GC_SMALLEST_HEAP / 2
                            ? NULL
                            : space_take(&vm->space, NULL, AREA_COMMON_HEAP, NULL, bytes);
    if (!area) {
        space_give(&vm->space, immortal, sizeof *immortal);
        return NULL;
    }
    struct common_heap *heap = (struct common_heap *)(vm->space.base + area->first);
    *heap = (struct common_heap){.immortal = immortal,
                                 .area = area,
                                 .idle = END_OF_IDLE,
                                 .round = 1,
                                 .until_round = area->size / 4,
                                 .cycles_above = area->size / 4};
    port_mutex_init(&heap->lock);
    block_open(heap + 1, area->size - sizeof *heap, &heap->allocator);
    return heap;
}

struct common_heap *common_open(struct thread *thread)
{
    struct takt_vm *vm = thread->vm;
    if (vm->common)
        return vm->common;
    guard_all_stores(vm);
    port_lock(&vm->class_lock);
    struct common_heap *made = vm->common ? NULL : create(vm);
    if (made)
        vm->common = made;
    port_unlock(&vm->class_lock);
    if (!vm->common)
        throw_no_area(thread, "common memory");
    return vm->common;
}

void common_close(struct takt_vm *vm)
{
    if (!vm->common)
        return;
    block_close(&vm->common->allocator);
    port_mutex_destroy(&vm->common->lock);
}

uint64_t common_used(const struct common_heap *heap)
{
    uint64_t used, peak;
    block_measure(&heap->allocator, &used, &peak);
    return used;
}

/* A non-critical request never waits. */
static uint8_t *take_cell(struct thread *thread, struct common_heap *heap, uint64_t bytes)
{
    if (bytes >= heap->area->size || !common_collector_start(thread->vm))
        return NULL;
    uint8_t *cell = memory_take(&heap->allocator, (size_t)bytes);
    for (uint32_t tries = 0; !cell && tries < 3 && !gc_is_noncritical(&thread->mutator); tries++) {
        common_collect(thread, tries > 0);
        cell = memory_take(&heap->allocator, (size_t)bytes);
    }
    int64_t left = atomic_fetch_sub(&heap->until_round, (int64_t)bytes);
    if (left > 0 && left <= (int64_t)bytes && heap->collector)
        dispatch_signal(heap->collector);
    return cell;
}

gc_ref common_allocate(struct thread *thread, const struct class *cls, uint64_t bytes,
                       uint32_t length)
{
    struct takt_vm *vm = thread->vm;
    struct common_heap *heap = vm->common;
    bytes += sizeof(struct counted) + sizeof(struct gc_handle);
    uint8_t *cell = take_cell(thread, heap, bytes);
    if (!cell)
        return 0;
    for (size_t done = 0; done < bytes; done += ZEROING_PIECE) {
        thread_poll(thread);
        memset(cell + done, 0, bytes - done < ZEROING_PIECE ? bytes - done : ZEROING_PIECE);
    }
    gc_ref object = (gc_ref)(cell + sizeof(struct counted) - thread->base);
    gc_publish(thread->base, object, cls->id, object + (uint32_t)sizeof(struct gc_handle), length);
    struct counted *counted = counted_of(vm, object);
    counted->finaliser = cls->finalisable ? (uint16_t)(thread->application->number + 1) : 0;
    common_touch(vm, object);
    port_lock(&heap->lock);
    counted->older = heap->newest;
    if (heap->newest)
        counted_of(vm, heap->newest)->newer = object;
    heap->newest = object;
    port_unlock(&heap->lock);
    common_list_if_idle(vm, object);
    return object;
}

/* A thread is at most one round behind, and must then not undo a newer touch. */
void common_touch(const struct takt_vm *vm, gc_ref ref)
{
    if (!is_counted(vm, ref))
        return;
    _Atomic uint32_t *touched = &counted_of(vm, ref)->touched;
    uint32_t round = vm->common->round, seen = *touched;
    while (seen != round && seen != round + 1 &&
           !atomic_compare_exchange_weak(touched, &seen, round))
        continue;
}

bool common_note_held(struct application *application, gc_ref ref)
{
    if (!is_counted(application->vm, ref))
        return false;
    counted_of(application->vm, ref)->holders |= holder_bits(UINT32_C(1) << application->number);
    application->holds_common = true;
    return true;
}

void common_list_if_idle(struct takt_vm *vm, gc_ref object)
{
    struct counted *counted = counted_of(vm, object);
    gc_ref unlisted = 0;
    if (counted->links > 0 || counted->holders ||
        !atomic_compare_exchange_strong(&counted->next_idle, &unlisted, END_OF_IDLE))
        return;
    gc_ref first = vm->common->idle;
    do
        counted->next_idle = first;
    while (!atomic_compare_exchange_weak(&vm->common->idle, &first, object));
}

void common_unlink(struct takt_vm *vm, gc_ref ref)
{
    if (is_counted(vm, ref) && --counted_of(vm, ref)->links == 0)
        common_list_if_idle(vm, ref);
}

/* Both objects are touched before the link changes, and a count is never too low. A round may begin
 * in between, and a thread that has reported its stack may then still load the old object. So that
 * is touched again. */
void common_store(struct takt_vm *vm, gc_slot *place, gc_ref *expected, gc_ref value)
{
    common_touch(vm, value);
    if (is_counted(vm, value))
        counted_of(vm, value)->links++;
    gc_ref old = *place;
    bool matches;
    do {
        common_touch(vm, old);
        matches = !expected || old == *expected;
    } while (matches && !atomic_compare_exchange_weak(place, &old, value));
    common_touch(vm, old);
    common_unlink(vm, matches ? old : value);
    if (expected)
        *expected = old;
}

static void touch_root(void *vm, gc_ref ref)
{
    common_touch(vm, ref);
}

void common_report_roots(struct thread *thread)
{
    thread_visit_roots(thread, touch_root, thread->vm);
    thread->must_report = false;
}
