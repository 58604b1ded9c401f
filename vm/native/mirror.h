/* What the reflection natives share: classes as arguments and results, and the numbers by which
 * Java code names a class's members. */
#ifndef VM_NATIVE_MIRROR_H
#define VM_NATIVE_MIRROR_H

#include "vm/link/link.h"
#include "vm/native/native.h"

/* A place is one of these plus an index in the class file; see takt.internal.Classes. */
enum place {
    PLACE_CLASS = -1,
    PLACE_FIELDS = 0,
    PLACE_METHODS = 0x10000,
    PLACE_COMPONENTS = 0x20000,
};

/* Throws for null. */
static inline struct class *class_argument(struct thread *thread, slot argument)
{
    if (slot_ref(argument))
        return class_of_mirror(thread, slot_ref(argument));
    throw_null_pointer(thread);
    return NULL;
}

/* Null for NULL. */
static inline slot class_result(struct thread *thread, struct class *cls)
{
    return cls ? ref_slot(class_mirror(thread, cls)) : 0;
}

/* A new, kept Class[]. */
static inline gc_ref class_array_new(struct thread *thread, uint32_t length)
{
    struct class *array_class = array_class_of(thread, thread->vm->known.class_class);
    return array_class ? array_new(thread, array_class, (int32_t)length) : 0;
}

/* False if `cls` is NULL, so that it can take the result of loading one. */
static inline bool class_array_set(struct thread *thread, gc_ref array, uint32_t index,
                                   struct class *cls)
{
    uint32_t mark = keep_mark(thread);
    gc_ref mirror = slot_ref(class_result(thread, cls));
    if (mirror)
        array_set_ref(thread, array, index, mirror);
    keep_release(thread, mark);
    return mirror != 0;
}

#endif
