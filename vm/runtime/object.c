#include "vm/runtime/object.h"

#include "vm/application/grant.h"
#include "vm/class/descriptor.h"
#include "vm/memory/area.h"
#include "vm/memory/common_heap.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/finaliser.h"
#include "vm/trace/trace.h"

static gc_ref deny(struct thread *thread)
{
    thread->exception = thread->region & ~(uint32_t)REGION_PRIORITY_BITS;
    return 0;
}

static gc_ref allocate_in_heap(struct thread *thread, const struct class *cls, uint64_t bytes,
                               uint32_t length)
{
    bool budgeted = thread->application->bytes_per_second;
    if (budgeted && !grant_await(thread))
        return deny(thread);
    if (thread->root_cache)
        root_cache_narrow_if_stale(thread, bytes);
    enum gc_failure failure;
    uint64_t before = thread->mutator.allocated;
    gc_ref object = gc_allocate(&thread->mutator, cls->id, bytes, length, &failure);
    if (budgeted && thread->mutator.allocated > before)
        grant_charge(thread, thread->mutator.allocated - before);
    if (thread->vm->tracer || thread->vm->config.verbose_deny)
        trace_allocation(thread, bytes, object);
    return object                 ? keep(thread, object)
           : failure == GC_DENIED ? deny(thread)
                                  : throw_heap_full(thread);
}

static gc_ref allocate_diverted(struct thread *thread, const struct class *cls, uint64_t bytes,
                                uint32_t length)
{
    struct area *area = area_choose(thread, cls, bytes);
    if (!area || area->kind == AREA_HEAP)
        return area ? allocate_in_heap(thread, cls, bytes, length) : 0;
    gc_ref object = area->kind == AREA_COMMON_HEAP
                        ? common_allocate(thread, cls, bytes, length)
                        : area_allocate(thread, area, cls, bytes, length);
    if (object)
        return keep(thread, object);
    return gc_is_noncritical(&thread->mutator) ? deny(thread) : throw_area_full(thread);
}

static gc_ref allocate(struct thread *thread, const struct class *cls, uint64_t bytes,
                       uint32_t length)
{
    if (gc_can_cut(&thread->mutator, bytes))
        return keep(thread,
                    gc_cut(&thread->mutator, thread->base, cls->id, (uint32_t)bytes, length));
    return (thread->mutator.diverted ? allocate_diverted : allocate_in_heap)(thread, cls, bytes,
                                                                             length);
}

gc_ref object_new(struct thread *thread, struct class *cls)
{
    gc_ref object = allocate(thread, cls, cls->layout.bytes, 0);
    return !object || !cls->finalisable || finaliser_register(thread, object) ? object : 0;
}

bool object_set_ref(struct thread *thread, gc_ref object, uint32_t offset, gc_ref value)
{
    return store_ref(thread, object, (gc_slot *)(object_writable(thread, object) + offset), value);
}

static bool check_length(struct thread *thread, int32_t length)
{
    return length >= 0 || throw_new(thread, "java/lang/NegativeArraySizeException", "%d", length);
}

gc_ref array_new(struct thread *thread, struct class *array_class, int32_t length)
{
    if (!check_length(thread, length))
        return 0;
    uint64_t bytes = gc_array_bytes((uint32_t)length, array_class->layout.element_shift);
    return allocate(thread, array_class, bytes, (uint32_t)length);
}

gc_ref primitive_array_new(struct thread *thread, char type, int32_t length)
{
    return array_new(thread, primitive_class(thread->vm, type)->array, length);
}

gc_ref multi_array_new(struct thread *thread, struct class *array_class, const int32_t *lengths,
                       uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (!check_length(thread, lengths[i]))
            return 0;
    gc_ref array = array_new(thread, array_class, lengths[0]);
    uint32_t mark = keep_mark(thread);
    for (uint32_t i = 0; array && count > 1 && i < (uint32_t)lengths[0]; i++) {
        gc_ref row = multi_array_new(thread, array_class->element, lengths + 1, count - 1);
        if (!row)
            return 0;
        array_set_ref(thread, array, i, row);
        keep_release(thread, mark);
        thread_poll(thread);
    }
    return array;
}

gc_ref root_set_once(struct thread *thread, gc_slot *root, gc_ref value)
{
    gc_ref earlier = 0;
    if (thread->mutator.stores.barrier)
        gc_before_store(&thread->mutator, 0, value);
    return atomic_compare_exchange_strong(root, &earlier, value) ? value : earlier;
}

static uint8_t *static_address(const struct thread *thread, const struct field *field)
{
    return class_state(thread->application, field->owner->id)->statics + field->offset;
}

/* A static field that is narrower than an int is stored as one. */
static char stored_type(const struct field *field)
{
    char type = field->descriptor->text[0];
    return (field->flags & ACC_STATIC) && strchr("ZBCS", type) ? (char)'I' : type;
}

slot field_get(struct thread *thread, const struct field *field, gc_ref object)
{
    const void *address = field->flags & ACC_STATIC ? static_address(thread, field)
                                                    : object_body(thread, object) + field->offset;
    switch (stored_type(field)) {
    case 'Z':
    case 'B':
        return int_slot(*(const _Atomic int8_t *)address);
    case 'C':
        return *(const _Atomic uint16_t *)address;
    case 'S':
        return int_slot(*(const _Atomic int16_t *)address);
    case 'J':
    case 'D':
        return *(const _Atomic uint64_t *)address;
    default:
        return *(const _Atomic uint32_t *)address;
    }
}

static slot narrowed(char type, slot value)
{
    return type == 'Z'   ? value & 1
           : type == 'B' ? int_slot((int8_t)value)
           : type == 'C' ? (uint16_t)value
           : type == 'S' ? int_slot((int16_t)value)
                         : value;
}

bool field_set(struct thread *thread, const struct field *field, gc_ref object, slot value)
{
    void *address = field->flags & ACC_STATIC ? static_address(thread, field)
                                              : object_writable(thread, object) + field->offset;
    char type = stored_type(field);
    value = narrowed(field->descriptor->text[0], value);
    if (descriptor_is_reference(type) && thread->mutator.stores.guarded)
        return guard_store(thread, field->flags & ACC_STATIC ? 0 : object, address, NULL,
                           slot_ref(value));
    if (descriptor_is_reference(type) && thread->mutator.stores.barrier)
        gc_before_store(&thread->mutator, gc_load(address), slot_ref(value));
    if (type == 'Z' || type == 'B')
        *(_Atomic uint8_t *)address = (uint8_t)value;
    else if (type == 'C' || type == 'S')
        *(_Atomic uint16_t *)address = (uint16_t)value;
    else if (descriptor_is_wide(type))
        *(_Atomic uint64_t *)address = value;
    else
        *(_Atomic uint32_t *)address = (uint32_t)value;
    return true;
}
