/* Java objects as C code sees them.
 *
 * References stay the same when objects move, but the collector only sees those in Java frames, in
 * a native's arguments and in the thread's kept list. Anything that allocates, calls Java, blocks
 * or polls is a safepoint: after it, a body's address is stale, and an unseen object may be gone.
 */
#ifndef VM_RUNTIME_OBJECT_H
#define VM_RUNTIME_OBJECT_H

#include "vm/memory/guard.h"
#include "vm/runtime/vm.h"
#include "vm/thread/root_cache.h"

/* Keeps an object alive until the current native method returns, or until keep_release. Room is
 * limited to a few dozen for each native, so a loop must release what it keeps. */
static inline gc_ref keep(struct thread *thread, gc_ref ref)
{
    thread->kept[thread->kept_count++] = ref;
    root_cache_note(thread, ref);
    return ref;
}

static inline uint32_t keep_mark(const struct thread *thread)
{
    return thread->kept_count;
}

static inline void keep_release(struct thread *thread, uint32_t mark)
{
    thread->kept_count = mark;
}

/* Zeroed and kept. Inside a non-critical region these may be denied. They run no initialiser. */
gc_ref object_new(struct thread *thread, struct class *cls);
gc_ref array_new(struct thread *thread, struct class *array_class, int32_t length);
/* `type` is a descriptor such as 'B'. */
gc_ref primitive_array_new(struct thread *thread, char type, int32_t length);
/* An array of arrays, made to `count` levels with the given lengths. */
gc_ref multi_array_new(struct thread *thread, struct class *array_class, const int32_t *lengths,
                       uint32_t count);

static inline struct class *class_of(const struct thread *thread, gc_ref object)
{
    return class_by_id(thread->vm, gc_handle_of(thread->base, object)->type);
}

static inline const uint8_t *object_body(const struct thread *thread, gc_ref object)
{
    return gc_body(thread->base, object);
}

/* For storing anything but references. */
static inline uint8_t *object_writable(const struct thread *thread, gc_ref object)
{
    return gc_writable_body(thread->base, object);
}

static inline int32_t object_int(const struct thread *thread, gc_ref object, uint32_t offset)
{
    return *(const int32_t *)(object_body(thread, object) + offset);
}

static inline void object_set_int(struct thread *thread, gc_ref object, uint32_t offset,
                                  int32_t value)
{
    *(int32_t *)(object_writable(thread, object) + offset) = value;
}

static inline gc_ref object_ref(const struct thread *thread, gc_ref object, uint32_t offset)
{
    return gc_load((const gc_slot *)(object_body(thread, object) + offset));
}

/* Every store of a reference by the program. A null `holder` stands for a static field. False, with
 * an exception, if the rules of guard.h forbid it; only then is this a safepoint. */
static inline bool store_ref(struct thread *thread, gc_ref holder, gc_slot *place, gc_ref value)
{
    if (__builtin_expect(!__atomic_load_n(&thread->mutator.stores.any, __ATOMIC_RELAXED), 1))
        atomic_store_explicit(place, value, memory_order_release);
    else if (thread->mutator.stores.guarded)
        return guard_store(thread, holder, place, NULL, value);
    else
        gc_store(&thread->mutator, place, value);
    return true;
}

bool object_set_ref(struct thread *thread, gc_ref object, uint32_t offset, gc_ref value);

static inline uint32_t array_length(const struct thread *thread, gc_ref array)
{
    return gc_array_length(object_body(thread, array));
}

static inline const void *array_elements(const struct thread *thread, gc_ref array)
{
    return object_body(thread, array) + GC_ELEMENTS_OFFSET;
}

static inline void *array_writable(const struct thread *thread, gc_ref array)
{
    return object_writable(thread, array) + GC_ELEMENTS_OFFSET;
}

/* Neither checks the index, nor the type of the value. */
static inline gc_ref array_ref(const struct thread *thread, gc_ref array, uint32_t index)
{
    return object_ref(thread, array, GC_ELEMENTS_OFFSET + index * (uint32_t)sizeof(gc_ref));
}

static inline bool array_set_ref(struct thread *thread, gc_ref array, uint32_t index, gc_ref value)
{
    return object_set_ref(thread, array, GC_ELEMENTS_OFFSET + index * (uint32_t)sizeof(gc_ref),
                          value);
}

/* Stores into a root that holds null, unless another thread is first. Returns what it then holds.
 */
gc_ref root_set_once(struct thread *thread, gc_slot *root, gc_ref value);

/* Any field, volatile or not. For a static one `object` is ignored, and the class must have begun
 * its initialisation. */
slot field_get(struct thread *thread, const struct field *field, gc_ref object);
bool field_set(struct thread *thread, const struct field *field, gc_ref object, slot value);

#endif
