/* takt.internal.Atomics. The first two arguments are an object and an offset in it. */
#include "vm/link/link.h"
#include "vm/native/native.h"

static const void *readable(struct thread *thread, const slot *args)
{
    return object_body(thread, slot_ref(args[0])) + args[1];
}

static void *writable(struct thread *thread, const slot *args)
{
    return object_writable(thread, slot_ref(args[0])) + args[1];
}

static slot field_offset(struct thread *thread, const slot *args)
{
    const struct symbol *name = string_symbol(thread, slot_ref(args[1]), false, true);
    if (!name)
        return 0;
    const struct field *field =
        class_field(class_of_mirror(thread, slot_ref(args[0])), name->text, NULL);
    if (!field || (field->flags & ACC_STATIC))
        return throw_new(thread, "java/lang/NoSuchFieldError", "%s", name->text);
    return field->offset;
}

static slot get_32(struct thread *thread, const slot *args)
{
    return *(const _Atomic uint32_t *)readable(thread, args);
}

static slot set_32(struct thread *thread, const slot *args)
{
    *(_Atomic uint32_t *)writable(thread, args) = (uint32_t)args[2];
    return 0;
}

static slot compare_and_set_32(struct thread *thread, const slot *args)
{
    uint32_t old = (uint32_t)args[2];
    return atomic_compare_exchange_strong((_Atomic uint32_t *)writable(thread, args), &old,
                                          (uint32_t)args[3]);
}

static slot get_and_add_32(struct thread *thread, const slot *args)
{
    return atomic_fetch_add((_Atomic uint32_t *)writable(thread, args), (uint32_t)args[2]);
}

static slot get_64(struct thread *thread, const slot *args)
{
    return *(const _Atomic uint64_t *)readable(thread, args);
}

static slot set_64(struct thread *thread, const slot *args)
{
    *(_Atomic uint64_t *)writable(thread, args) = args[2];
    return 0;
}

static slot compare_and_set_64(struct thread *thread, const slot *args)
{
    uint64_t old = args[2];
    return atomic_compare_exchange_strong((_Atomic uint64_t *)writable(thread, args), &old,
                                          args[3]);
}

static slot get_and_add_64(struct thread *thread, const slot *args)
{
    return atomic_fetch_add((_Atomic uint64_t *)writable(thread, args), args[2]);
}

static slot set_reference(struct thread *thread, const slot *args)
{
    if (thread->mutator.stores.guarded)
        return object_set_ref(thread, slot_ref(args[0]), (uint32_t)args[1], slot_ref(args[2]));
    if (thread->mutator.stores.barrier)
        gc_before_store(&thread->mutator, slot_ref(get_32(thread, args)), slot_ref(args[2]));
    return set_32(thread, args);
}

static slot compare_and_set_reference(struct thread *thread, const slot *args)
{
    gc_ref found = slot_ref(args[2]);
    if (thread->mutator.stores.guarded)
        return guard_store(thread, slot_ref(args[0]), writable(thread, args), &found,
                           slot_ref(args[3])) &&
               found == slot_ref(args[2]);
    if (thread->mutator.stores.barrier)
        gc_before_store(&thread->mutator, slot_ref(args[2]), slot_ref(args[3]));
    return compare_and_set_32(thread, args);
}

#define ATOMICS "takt/internal/Atomics"

const struct native atomic_natives[] = {
    {ATOMICS, "fieldOffset", NULL, field_offset},
    {ATOMICS, "getInt", NULL, get_32},
    {ATOMICS, "setInt", NULL, set_32},
    {ATOMICS, "compareAndSetInt", NULL, compare_and_set_32},
    {ATOMICS, "getAndAddInt", NULL, get_and_add_32},
    {ATOMICS, "getLong", NULL, get_64},
    {ATOMICS, "setLong", NULL, set_64},
    {ATOMICS, "compareAndSetLong", NULL, compare_and_set_64},
    {ATOMICS, "getAndAddLong", NULL, get_and_add_64},
    {ATOMICS, "getReference", NULL, get_32},
    {ATOMICS, "setReference", NULL, set_reference},
    {ATOMICS, "compareAndSetReference", NULL, compare_and_set_reference},
    {0},
};
