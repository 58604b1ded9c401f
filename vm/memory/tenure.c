#include "vm/memory/tenure.h"

#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/memory/guard.h"
#include "vm/runtime/boot.h"
#include "vm/runtime/exception.h"
#include "vm/translate/variant.h"

enum { SMALLEST_SET = 256 };

/* The tenured objects are a hash set, at most half full, whose table is also a block of roots. */
static gc_slot *probe(const struct root_block *set, gc_ref object)
{
    uint32_t mask = set->count - 1;
    uint32_t index = (uint32_t)((uint64_t)object * UINT64_C(0x9e3779b97f4a7c15) >> 32) & mask;
    while (gc_load(&set->slots[index]) && gc_load(&set->slots[index]) != object)
        index = (index + 1) & mask;
    return &set->slots[index];
}

bool is_tenured(const struct application *application, gc_ref object)
{
    const struct root_block *set = application->tenured;
    return set && gc_load(probe(set, object));
}

/* A search of all that classes hold. `found` lists the members, and is its own work list. */
struct search {
    struct application *application;
    struct root_block set;
    gc_ref *found;
    uint32_t count;
};

/* False if the set is full. */
static bool add(struct search *search, gc_ref object)
{
    const struct area *heap = &search->application->heap_area;
    if (!object || object - heap->start >= heap->extent || gc_load(probe(&search->set, object)))
        return true;
    if (search->count == search->set.count / 2)
        return false;
    *probe(&search->set, object) = search->found[search->count++] = object;
    return true;
}

static bool add_all(struct search *search, const gc_slot *slots, uint32_t count)
{
    for (uint32_t i = 0; slots && i < count; i++)
        if (!add(search, gc_load(&slots[i])))
            return false;
    return true;
}

/* What the statics of a program's class without an initialiser hold, the program has put there. */
static bool add_class(struct search *search, const struct class *cls)
{
    bool with_statics = cls->loader->id == 0 || class_method(cls, "<clinit>", "()V");
    return add_all(search, &class_state(search->application, cls->id)->mirror,
                   CLASS_STATE_OWN_ROOTS + (with_statics ? cls->static_ref_count : 0));
}

static bool fill(struct search *search)
{
    const struct takt_vm *vm = search->application->vm;
    const struct literals *literals = search->application->literals;
    bool fits = add_all(search, search->application->known_roots, ROOT_PENDING_REFERENCES);
    for (uint32_t i = 0; fits && literals && i < literals->block_count; i++)
        fits = add_all(search, literals->blocks[i], LITERALS_PER_BLOCK);
    for (uint32_t id = 0; fits && id < vm->class_count; id++)
        fits = !class_by_id(vm, id) || add_class(search, class_by_id(vm, id));
    for (uint32_t next = 0; fits && next < search->count; next++) {
        struct slots slots = slots_of(vm, search->found[next]);
        for (uint32_t i = 0; fits && i + gc_has_referent(slots.layout) < slots.count; i++)
            fits = add(search, gc_load(slot_at(&slots, i)));
    }
    return fits;
}

static bool publish(struct thread *thread, const struct search *search)
{
    struct application *application = thread->application;
    struct root_block *set = application_new_roots(application, search->set.count);
    if (!set)
        return false;
    for (uint32_t i = 0; i < search->count; i++)
        gc_store(&thread->mutator, probe(set, search->found[i]), search->found[i]);
    application->tenured = set;
    return true;
}

/* The caller holds class_lock, so there is no safepoint, and nothing that it finds is freed. */
static bool tenure(struct thread *thread)
{
    for (uint32_t capacity = SMALLEST_SET;; capacity *= 2) {
        gc_slot *table = memory_take_zeroed(&thread->vm->config.allocator,
                                            (size_t)capacity / 2 * 3 * sizeof *table);
        if (!table)
            return false;
        struct search search = {
            thread->application, {NULL, table, capacity}, (gc_ref *)(table + capacity), 0};
        bool fits = fill(&search);
        bool published = fits && publish(thread, &search);
        vm_free(thread->vm, table);
        if (fits)
            return published;
    }
}

static uint64_t immortal_bytes(const struct takt_vm *vm)
{
    uint64_t share = (vm->space.end - vm->space.start) / 4;
    if (vm->config.immortal_bytes)
        return vm->config.immortal_bytes;
    return vm->config.heap_bytes < share ? vm->config.heap_bytes : share;
}

bool realtime_begin(struct thread *thread)
{
    struct takt_vm *vm = thread->vm;
    struct application *application = thread->application;
    if (application->lasting->kind == AREA_IMMORTAL || vm->space.end == vm->space.start)
        return true;
    if (!boot_spare_error(thread, ROOT_AREA_FULL, AREA_FULL_MESSAGE))
        return false;
    if (!variant_require(vm, VARIANT_CHECKS_LOADS))
        return throw_no_memory(thread);
    guard_all_stores(vm);

    port_lock(&vm->class_lock);
    if (!application->immortal)
        application->immortal = area_create(vm, AREA_IMMORTAL, application, immortal_bytes(vm));
    bool begun = application->immortal && (application->tenured || tenure(thread));
    if (begun)
        application->lasting = application->immortal;
    port_unlock(&vm->class_lock);
    if (begun && thread->initialising)
        placement_move(thread, application->lasting);
    return begun || throw_no_area(thread, "immortal memory");
}
