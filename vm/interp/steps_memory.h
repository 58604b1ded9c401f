/* Steps that read and write arrays, fields and statics. */
#ifndef VM_INTERP_STEPS_MEMORY_H
#define VM_INTERP_STEPS_MEMORY_H

#include "vm/interp/step.h"
#include "vm/link/link.h"

/* Acquiring it makes the class id of a newly linked static field visible too. */
INLINE uint32_t field_operand(const struct machine *m, uint32_t at)
{
    return __atomic_load_n(m->pc + at, __ATOMIC_ACQUIRE);
}

INLINE const struct class *class_in_handle(const struct machine *m, gc_ref object)
{
    return class_by_id(m->thread->vm, gc_handle_of(m->base, object)->type);
}

/* False, storing nothing, if the barrier has work to do first. */
INLINE bool try_store(const struct machine *m, gc_slot *place, gc_ref value)
{
    const union gc_store_work only_old = {.barrier = GC_BARRIER_OLD};
    uint16_t work = __atomic_load_n(&m->thread->mutator.stores.any, __ATOMIC_RELAXED);
    if (UNLIKELY(work) && (work != only_old.any || gc_load(place)))
        return false;
    atomic_store_explicit(place, value, memory_order_release);
    return true;
}

INLINE const uint8_t *string_body(const struct machine *m, gc_ref string, uint32_t value_offset)
{
    return gc_body(m->base, *(const gc_ref *)(gc_body(m->base, string) + value_offset));
}

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses) */

/* Each of these declares `body`, of the object in operand 2. */
#define TO_READ uint8_t *body = gc_body(m->base, slot_ref(READ(2)))
#define TO_WRITE                                                                                   \
    uint32_t word = gc_body_word(m->base, slot_ref(READ(2)));                                      \
    if (UNLIKELY(word & GC_MOVING))                                                                \
        return IS_MOVING;                                                                          \
    uint8_t *body = m->base + word

/* Null has length 0, so one comparison checks for both faults. */
#define FIND_ELEMENT(type, purpose)                                                                \
    purpose;                                                                                       \
    uint32_t index = (uint32_t)READ(3);                                                            \
    if (UNLIKELY(index >= gc_array_length(body)))                                                  \
        return BAD_ARRAY_ACCESS;                                                                   \
    type *element = (type *)(body + GC_ELEMENTS_OFFSET) + index

#define LOAD(name, type, to_slot)                                                                  \
    STEP(name) {                                                                                   \
        FIND_ELEMENT(type, TO_READ);                                                               \
        return give(m, part, to_slot(*element), 4);                                                \
    }

#define STORE(name, type, value)                                                                   \
    STEP(name) {                                                                                   \
        FIND_ELEMENT(type, TO_WRITE);                                                              \
        *element = (type)(value);                                                                  \
        return go_on(m, 4);                                                                        \
    }

LOAD(LOAD_BYTE, int8_t, int_slot)
LOAD(LOAD_CHAR, uint16_t, int_slot)
LOAD(LOAD_SHORT, int16_t, int_slot)
LOAD(LOAD_32, int32_t, int_slot)
LOAD(LOAD_64, int64_t, long_slot)
STORE(STORE_8, uint8_t,
      READ(1) & (gc_handle_of(m->base, slot_ref(READ(2)))->type == BOOLEAN_ARRAY_ID ? 1 : 0xff))
STORE(STORE_16, uint16_t, READ(1))
STORE(STORE_32, uint32_t, READ(1))
STORE(STORE_64, uint64_t, READ(1))

STEP(STORE_REF)
{
    FIND_ELEMENT(gc_slot, TO_WRITE);
    gc_ref value = slot_ref(READ(1));
    const struct class *wanted = class_in_handle(m, slot_ref(READ(2)))->element;
    bool fits = !value || !wanted->super || class_extends(class_in_handle(m, value), wanted);
    return fits && try_store(m, element, value) ? go_on(m, 4) : SLOW_STORE_REF;
}

STEP(ARRAY_LENGTH)
{
    TO_READ;
    return UNLIKELY(!slot_ref(READ(2))) ? NULL_POINTER : give(m, part, gc_array_length(body), 3);
}

STEP(STRING_LENGTH)
{
    if (UNLIKELY(!slot_ref(READ(2))))
        return NULL_POINTER;
    return give(m, part, gc_array_length(string_body(m, slot_ref(READ(2)), m->pc[3])), 4);
}

STEP(STRING_CHAR)
{
    if (UNLIKELY(!slot_ref(READ(2))))
        return NULL_POINTER;
    const uint8_t *body = string_body(m, slot_ref(READ(2)), m->pc[4]);
    uint32_t index = (uint32_t)READ(3);
    if (UNLIKELY(index >= gc_array_length(body)))
        return BAD_STRING_ACCESS;
    return give(m, part, ((const uint16_t *)(body + GC_ELEMENTS_OFFSET))[index], 5);
}

#define FIELD(name, type, purpose, unlinked, result)                                               \
    STEP(name) {                                                                                   \
        uint32_t place = field_operand(m, 3);                                                      \
        if (UNLIKELY(place & FIELD_UNLINKED))                                                      \
            return unlinked;                                                                       \
        if (UNLIKELY(!slot_ref(READ(2))))                                                          \
            return NULL_POINTER;                                                                   \
        purpose;                                                                                   \
        type *field = (type *)(body + (sizeof(type) == 1 ? place / 2 : place));                    \
        return result;                                                                             \
    }
#define GET(name, type, value) FIELD(name, type, TO_READ, UNLINKED_GET, give(m, part, value, 4))
#define PUT(name, type, value)                                                                     \
    FIELD(name, type, TO_WRITE, UNLINKED_PUT, (*field = (type)(value), go_on(m, 4)))

GET(GET_BYTE, int8_t, int_slot(*field))
GET(GET_CHAR, uint16_t, *field)
GET(GET_SHORT, int16_t, int_slot(*field))
GET(GET_32, uint32_t, *field)
GET(GET_64, uint64_t, *field)
GET(GET_VOLATILE_32, _Atomic uint32_t, atomic_load(field))
PUT(PUT_BOOLEAN, uint8_t, READ(1) & 1)
PUT(PUT_8, uint8_t, READ(1))
PUT(PUT_16, uint16_t, READ(1))
PUT(PUT_32, uint32_t, READ(1))
PUT(PUT_64, uint64_t, READ(1))
FIELD(PUT_REF, gc_slot, TO_WRITE, UNLINKED_PUT,
      try_store(m, field, slot_ref(READ(1))) ? go_on(m, 4) : SLOW_PUT_REF)

#define STATIC(name, type, unlinked, result)                                                       \
    STEP(name) {                                                                                   \
        uint32_t place = field_operand(m, 4);                                                      \
        if (UNLIKELY(place & FIELD_UNLINKED))                                                      \
            return unlinked;                                                                       \
        struct class_state *state = class_state(m->thread->application, operand_32(m->pc + 2));    \
        if (UNLIKELY(!class_is_ready(state, m->thread)))                                           \
            return UNINITIALISED;                                                                  \
        type *field = (type *)(state->statics + place);                                            \
        return result;                                                                             \
    }

STATIC(GET_STATIC_32, uint32_t, UNLINKED_GET_STATIC, give(m, part, *field, 5))
STATIC(GET_STATIC_64, uint64_t, UNLINKED_GET_STATIC, give(m, part, *field, 5))
STATIC(PUT_STATIC_32, uint32_t, UNLINKED_PUT_STATIC, (*field = (uint32_t)READ(1), go_on(m, 5)))
STATIC(PUT_STATIC_64, uint64_t, UNLINKED_PUT_STATIC, (*field = READ(1), go_on(m, 5)))
STATIC(PUT_STATIC_REF, gc_slot, UNLINKED_PUT_STATIC,
       try_store(m, field, slot_ref(READ(1))) ? go_on(m, 5) : SLOW_PUT_STATIC_REF)

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#endif
