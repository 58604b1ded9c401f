/* Object's methods, and copying arrays. Long copies go in pieces, with a safepoint between. */
#include "vm/dispatch/dispatch.h"
#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/native/native.h"
#include "vm/thread/monitor.h"

#include <inttypes.h>

enum { PIECE_BYTES = 16384, PIECE_REFS = 512, BYTES_PER_BYTECODE = 16 };

#define ARRAY_STORE "java/lang/ArrayStoreException"

static slot get_class(struct thread *thread, const slot *args)
{
    return ref_slot(class_mirror(thread, class_of(thread, slot_ref(args[0]))));
}

/* A handle never changes, so it serves as the hash; this only spreads its bits. Null gives 0. */
static slot identity_hash(struct thread *thread, const slot *args)
{
    (void)thread;
    uint32_t hash = slot_ref(args[0]) / GC_ALIGNMENT * UINT32_C(0x9e3779b1) & INT32_MAX;
    return hash ^ hash >> 15;
}

/* The copy may lie in another area, so each reference is a store like any other. */
static bool clone_guarded(struct thread *thread, gc_ref original, gc_ref copy)
{
    const struct gc_layout *layout = &class_of(thread, copy)->layout;
    uint32_t count = slots_of(thread->vm, copy).count;
    uint8_t *body = object_writable(thread, copy);
    for (uint32_t at = GC_HEADER_BYTES; layout->shape != GC_REF_ARRAY && at < layout->bytes;
         at += sizeof(gc_ref)) {
        uint32_t i = 0;
        while (i < layout->ref_count && layout->ref_offsets[i] != at)
            i++;
        if (i == layout->ref_count)
            *(uint32_t *)(body + at) = (uint32_t)object_int(thread, original, at);
    }
    for (uint32_t i = 0; i < count; i++, thread_poll(thread)) {
        struct slots from = slots_of(thread->vm, original);
        gc_slot *place = slot_at(&from, i);
        if (!object_set_ref(thread, copy, (uint32_t)((uint8_t *)place - from.body), gc_load(place)))
            return false;
    }
    return true;
}

/* Otherwise the copy needs no barrier: it overwrites nothing, and only this thread's roots lead to
 * it. */
static slot clone_object(struct thread *thread, const slot *args)
{
    gc_ref original = slot_ref(args[0]);
    struct class *cls = class_of(thread, original);
    if (!class_implementation(cls, thread->vm->known.cloneable))
        return throw_new(thread, "java/lang/CloneNotSupportedException", "%s", java_name(cls).text);
    gc_ref copy = cls->element ? array_new(thread, cls, (int32_t)array_length(thread, original))
                               : object_new(thread, cls);
    if (copy && thread->mutator.stores.guarded && cls->layout.shape != GC_DATA_ARRAY)
        return clone_guarded(thread, original, copy) ? ref_slot(copy) : 0;
    uint32_t words =
        copy ? gc_body_bytes(&cls->layout, object_body(thread, copy)) / sizeof(gc_slot) : 0;
    uint32_t header = cls->element ? GC_ELEMENTS_OFFSET : GC_HEADER_BYTES;
    for (uint32_t next = header / sizeof(gc_slot); next < words; thread_poll(thread)) {
        const gc_slot *from = (const gc_slot *)object_body(thread, original);
        gc_slot *to = (gc_slot *)object_writable(thread, copy);
        uint32_t piece = PIECE_BYTES / sizeof(gc_slot);
        uint32_t end = words - next < piece ? words : next + piece;
        if (cls->layout.shape == GC_DATA_ARRAY)
            memcpy((void *)(to + next), (const void *)(from + next), (end - next) * sizeof *to);
        else
            for (uint32_t i = next; i < end; i++)
                atomic_store_explicit(&to[i], gc_load(&from[i]), memory_order_relaxed);
        clock_charge(thread, (end - next) * sizeof *to / BYTES_PER_BYTECODE);
        next = end;
    }
    return ref_slot(copy);
}

static slot notify_waiters(struct thread *thread, gc_ref object, bool all)
{
    if (!monitor_is_held(thread, object))
        return throw_not_owner(thread);
    monitor_notify(thread, object, all);
    return 0;
}

static slot notify_one(struct thread *thread, const slot *args)
{
    return notify_waiters(thread, slot_ref(args[0]), false);
}

static slot notify_all(struct thread *thread, const slot *args)
{
    return notify_waiters(thread, slot_ref(args[0]), true);
}

struct copy {
    gc_ref from, to;
    uint32_t from_index, to_index, count;
    const struct class *from_class, *to_class;
};

static const char *kind_of(const struct class *array)
{
    return array->element->primitive ? array->element->name->text : "object array";
}

static bool check_types(struct thread *thread, const struct copy *copy)
{
    const struct class *from = copy->from_class, *to = copy->to_class;
    if (!from->element || !to->element)
        return throw_new(thread, ARRAY_STORE, "arraycopy: %s type %s is not an array",
                         from->element ? "destination" : "source",
                         java_name(from->element ? to : from).text);
    return from->element->primitive == to->element->primitive ||
           throw_new(thread, ARRAY_STORE, "arraycopy: type mismatch: can not copy %s[] into %s[]",
                     kind_of(from), kind_of(to));
}

static bool throw_bad_range(struct thread *thread, const struct copy *copy)
{
    const char *error = "java/lang/ArrayIndexOutOfBoundsException";
    bool negative_index = (int32_t)(copy->from_index | copy->to_index) < 0;
    if (!negative_index && (int32_t)copy->count < 0)
        return throw_new(thread, error, "arraycopy: length %d is negative", (int32_t)copy->count);
    bool source = negative_index
                      ? (int32_t)copy->from_index < 0
                      : copy->from_index + copy->count > array_length(thread, copy->from);
    int64_t index = (int32_t)(source ? copy->from_index : copy->to_index);
    return throw_new(thread, error, "arraycopy: %s%s index %" PRId64 " out of bounds for %s[%u]",
                     negative_index ? "" : "last ", source ? "source" : "destination",
                     negative_index ? index : index + copy->count, kind_of(copy->from_class),
                     array_length(thread, source ? copy->from : copy->to));
}

static bool throw_bad_element(struct thread *thread, const struct copy *copy)
{
    struct java_name from = java_name(copy->from_class->element);
    struct java_name to = java_name(copy->to_class->element);
    if (!class_is_assignable(copy->to_class, copy->from_class))
        return throw_new(thread, ARRAY_STORE,
                         "arraycopy: type mismatch: can not copy %s[] into %s[]", from.text,
                         to.text);
    return throw_new(thread, ARRAY_STORE,
                     "arraycopy: element type mismatch: can not cast one of the elements of %s[] "
                     "to the type of the destination array, %s",
                     from.text, to.text);
}

/* Whole words, so that no other thread ever sees half a reference. */
static bool copy_refs(struct thread *thread, const struct copy *copy, uint32_t start,
                      uint32_t count, bool backward)
{
    gc_slot *to = (gc_slot *)array_writable(thread, copy->to) + copy->to_index + start;
    const gc_slot *from =
        (const gc_slot *)array_elements(thread, copy->from) + copy->from_index + start;
    bool checked = copy->from_class != copy->to_class &&
                   !class_is_assignable(copy->from_class, copy->to_class);
    for (uint32_t done = 0; done < count; done++) {
        uint32_t i = backward ? count - 1 - done : done;
        gc_ref value = gc_load(&from[i]);
        if (checked && value &&
            !class_is_assignable(class_of(thread, value), copy->to_class->element))
            return throw_bad_element(thread, copy);
        if (!store_ref(thread, copy->to, &to[i], value))
            return false;
    }
    return true;
}

/* A copy that breaks the rules on areas must change nothing. */
static bool check_assignments(struct thread *thread, const struct copy *copy)
{
    for (uint32_t i = 0; i < copy->count; i++, thread_poll(thread))
        if (!guard_check(thread, copy->to, array_ref(thread, copy->to, copy->to_index + i),
                         array_ref(thread, copy->from, copy->from_index + i)))
            return false;
    return true;
}

static void copy_data(struct thread *thread, const struct copy *copy, uint32_t start,
                      uint32_t count)
{
    uint32_t shift = copy->from_class->layout.element_shift;
    uint8_t *to = array_writable(thread, copy->to);
    const uint8_t *from = array_elements(thread, copy->from);
    memmove(to + ((size_t)(copy->to_index + start) << shift),
            from + ((size_t)(copy->from_index + start) << shift), (size_t)count << shift);
}

static slot array_copy(struct thread *thread, const slot *args)
{
    struct copy copy = {
        .from = slot_ref(args[0]),
        .from_index = (uint32_t)args[1],
        .to = slot_ref(args[2]),
        .to_index = (uint32_t)args[3],
        .count = (uint32_t)args[4],
    };
    if (!copy.from || !copy.to)
        return throw_null_pointer(thread);
    copy.from_class = class_of(thread, copy.from);
    copy.to_class = class_of(thread, copy.to);
    if (!check_types(thread, &copy))
        return 0;
    if ((int32_t)(copy.from_index | copy.to_index | copy.count) < 0 ||
        copy.from_index + copy.count > array_length(thread, copy.from) ||
        copy.to_index + copy.count > array_length(thread, copy.to))
        return throw_bad_range(thread, &copy);

    const struct gc_layout *layout = &copy.from_class->layout;
    if (thread->mutator.stores.guarded && layout->shape == GC_REF_ARRAY &&
        !check_assignments(thread, &copy))
        return 0;
    bool backward = copy.from == copy.to && copy.from_index < copy.to_index;
    uint32_t piece =
        layout->shape == GC_REF_ARRAY ? PIECE_REFS : PIECE_BYTES >> layout->element_shift;
    for (uint32_t left = copy.count; left > 0; thread_poll(thread)) {
        uint32_t count = left < piece ? left : piece;
        uint32_t start = backward ? left - count : copy.count - left;
        if (layout->shape != GC_REF_ARRAY)
            copy_data(thread, &copy, start, count);
        else if (!copy_refs(thread, &copy, start, count, backward))
            break;
        left -= count;
        clock_charge(thread, ((uint64_t)count << layout->element_shift) / BYTES_PER_BYTECODE);
    }
    return 0;
}

const struct native object_natives[] = {
    {"java/lang/Object", "getClass", NULL, get_class},
    {"java/lang/Object", "hashCode", NULL, identity_hash},
    {"java/lang/Object", "clone", NULL, clone_object},
    {"java/lang/Object", "notify", NULL, notify_one},
    {"java/lang/Object", "notifyAll", NULL, notify_all},
    {"java/lang/System", "identityHashCode", NULL, identity_hash},
    {"java/lang/System", "arraycopy", NULL, array_copy},
    {0},
};
