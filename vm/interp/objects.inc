/* Handlers that use the heap. */

#define TYPE_OF(ref) (gc_handle_of(base, ref)->type)
#define CLASS_OF(ref) class_by_id(thread->vm, TYPE_OF(ref))

/* Null has length 0, so one comparison checks for both faults. */
#define FIND_ELEMENT(type, body_of)                                                                \
    uint8_t *body = body_of(base, REF(2));                                                         \
    size_t index = (uint32_t)INT(3);                                                               \
    if (UNLIKELY(index >= gc_array_length(body)))                                                  \
        goto bad_array_access;                                                                     \
    type *element = (type *)(body + GC_ELEMENTS_OFFSET) + index

bad_array_access:
    SAVE();
    throw_bad_array_access(thread, REF(2), INT(3));
    goto exception;

#define LOAD_HANDLER(name, type, to_slot)                                                          \
    HANDLER(name) {                                                                                \
        FIND_ELEMENT(type, gc_body);                                                               \
        SLOT(1) = to_slot(*element);                                                               \
        NEXT(4);                                                                                   \
    }

#define STORE_HANDLER(name, type, value)                                                           \
    HANDLER(name) {                                                                                \
        FIND_ELEMENT(type, gc_writable_body);                                                      \
        *element = (type)(value);                                                                  \
        NEXT(4);                                                                                   \
    }

LOAD_HANDLER(LOAD_BYTE, int8_t, int_slot)
LOAD_HANDLER(LOAD_CHAR, uint16_t, int_slot)
LOAD_HANDLER(LOAD_SHORT, int16_t, int_slot)
LOAD_HANDLER(LOAD_32, int32_t, int_slot)
LOAD_HANDLER(LOAD_64, int64_t, long_slot)
STORE_HANDLER(STORE_8, uint8_t, SLOT(1) & (TYPE_OF(REF(2)) == BOOLEAN_ARRAY_ID ? 1 : 0xff))
STORE_HANDLER(STORE_16, uint16_t, SLOT(1))
STORE_HANDLER(STORE_32, uint32_t, SLOT(1))
STORE_HANDLER(STORE_64, uint64_t, SLOT(1))

HANDLER(STORE_REF) {
    FIND_ELEMENT(gc_slot, gc_writable_body);
    gc_ref value = REF(1);
    if (value && UNLIKELY(!class_extends(CLASS_OF(value), CLASS_OF(REF(2))->element)))
        TRY(check_array_store(thread, REF(2), value)); /* No safepoint unless it fails. */
    gc_store(&thread->mutator, element, value);
    NEXT(4);
}

HANDLER(ARRAY_LENGTH)
    if (UNLIKELY(!REF(2)))
        goto null_pointer;
    SLOT(1) = gc_array_length(gc_body(base, REF(2)));
    NEXT(3);

#define STRING_BODY(offset) gc_body(base, *(const gc_ref *)(gc_body(base, REF(2)) + (offset)))

HANDLER(STRING_LENGTH)
    if (UNLIKELY(!REF(2)))
        goto null_pointer;
    SLOT(1) = gc_array_length(STRING_BODY(pc[3]));
    NEXT(4);

HANDLER(STRING_CHAR) {
    if (UNLIKELY(!REF(2)))
        goto null_pointer;
    const uint8_t *body = STRING_BODY(pc[4]);
    size_t index = (uint32_t)INT(3);
    if (UNLIKELY(index >= gc_array_length(body)))
        TRY(throw_bad_string_access(thread, INT(3)));
    SLOT(1) = ((const uint16_t *)(body + GC_ELEMENTS_OFFSET))[index];
    NEXT(5);
}

#define FIELD_HANDLER(name, type, body_of, access)                                                 \
    HANDLER(name) {                                                                                \
        gc_ref object = REF(2);                                                                    \
        if (UNLIKELY(!object))                                                                     \
            goto null_pointer;                                                                     \
        type *field = (type *)(body_of(base, object) + pc[3]);                                     \
        access;                                                                                    \
        NEXT(4);                                                                                   \
    }

FIELD_HANDLER(GET_BYTE, int8_t, gc_body, SLOT(1) = int_slot(*field))
FIELD_HANDLER(GET_CHAR, uint16_t, gc_body, SLOT(1) = *field)
FIELD_HANDLER(GET_SHORT, int16_t, gc_body, SLOT(1) = int_slot(*field))
FIELD_HANDLER(GET_32, uint32_t, gc_body, SLOT(1) = *field)
FIELD_HANDLER(GET_64, uint64_t, gc_body, SLOT(1) = *field)
FIELD_HANDLER(GET_VOLATILE_32, _Atomic uint32_t, gc_body, SLOT(1) = atomic_load(field))
FIELD_HANDLER(PUT_BOOLEAN, uint8_t, gc_writable_body, *field = SLOT(1) & 1)
FIELD_HANDLER(PUT_8, uint8_t, gc_writable_body, *field = (uint8_t)SLOT(1))
FIELD_HANDLER(PUT_16, uint16_t, gc_writable_body, *field = (uint16_t)SLOT(1))
FIELD_HANDLER(PUT_32, uint32_t, gc_writable_body, *field = (uint32_t)SLOT(1))
FIELD_HANDLER(PUT_64, uint64_t, gc_writable_body, *field = SLOT(1))
FIELD_HANDLER(PUT_REF, gc_slot, gc_writable_body, gc_store(&thread->mutator, field, REF(1)))

#define STATIC_HANDLER(name, type, access)                                                         \
    HANDLER(name) {                                                                                \
        struct class_state *state = class_state(thread->application, operand_32(pc + 2));          \
        REQUIRE_INITIALISED(state, operand_32(pc + 2));                                            \
        type *field = (type *)(state->statics + pc[4]);                                            \
        access;                                                                                    \
        NEXT(5);                                                                                   \
    }

STATIC_HANDLER(GET_STATIC_32, uint32_t, SLOT(1) = *field)
STATIC_HANDLER(GET_STATIC_64, uint64_t, SLOT(1) = *field)
STATIC_HANDLER(PUT_STATIC_32, uint32_t, *field = (uint32_t)SLOT(1))
STATIC_HANDLER(PUT_STATIC_64, uint64_t, *field = SLOT(1))
STATIC_HANDLER(PUT_STATIC_REF, gc_slot, gc_store(&thread->mutator, field, REF(1)))

#define ANY_FIELD_HANDLER(name, is_static, storing)                                                \
    HANDLER(name)                                                                                  \
        TRY(access_any_field(thread, is_static, storing));                                         \
        NEXT((is_static) ? 5 : 4);

ANY_FIELD_HANDLER(GET_ANY, false, false)
ANY_FIELD_HANDLER(PUT_ANY, false, true)
ANY_FIELD_HANDLER(GET_STATIC_ANY, true, false)
ANY_FIELD_HANDLER(PUT_STATIC_ANY, true, true)

LINK(LINK_GET, link_site)
LINK(LINK_PUT, link_site)
LINK(LINK_GET_STATIC, link_site)
LINK(LINK_PUT_STATIC, link_site)
LINK(LINK_CONSTANT, link_site)
LINK(LINK_NEW, link_site)
LINK(LINK_NEW_ARRAY, link_site)

HANDLER(MIRROR)
    SLOT(1) = gc_load(&class_state(thread->application, operand_32(pc + 2))->mirror);
    NEXT(4);

/* Cuts from the thread's buffer if it can. A failure must leave the result's register alone. */
#define ALLOCATE(id, bytes, length, is_usual)                                                      \
    do {                                                                                           \
        gc_ref object;                                                                             \
        if (UNLIKELY(!(is_usual) || !gc_can_cut(&thread->mutator, bytes)))                         \
            TRY(object = allocate_for_site(thread, id, length));                                   \
        else                                                                                       \
            object = gc_cut(&thread->mutator, base, id, (uint32_t)(bytes), (uint32_t)(length));    \
        SLOT(1) = object;                                                                          \
    } while (0)

HANDLER(NEW) {
    uint32_t id = operand_32(pc + 2);
    uint32_t bytes = (uint32_t)pc[4] * GC_ALIGNMENT;
    REQUIRE_INITIALISED(class_state(thread->application, id), id);
    ALLOCATE(id, bytes, 0, bytes != 0);
    NEXT(5);
}

HANDLER(NEW_ARRAY) {
    int32_t length = INT(2);
    uint64_t bytes = gc_array_bytes((uint32_t)length, pc[5]);
    ALLOCATE(operand_32(pc + 3), bytes, length, length >= 0);
    NEXT(6);
}

HANDLER(NEW_MULTI_ARRAY) {
    gc_ref array;
    TRY(array = allocate_multi_array(thread));
    SLOT(1) = array;
    NEXT(5);
}

#define IS_INSTANCE(object, id)                                                                    \
    (TYPE_OF(object) == (id) || class_extends(CLASS_OF(object), class_by_id(thread->vm, id)) ||    \
     class_is_assignable(CLASS_OF(object), class_by_id(thread->vm, id)))

/* Testing null must not resolve the class. */
HANDLER(LINK_CAST)
    if (!REF(1))
        NEXT(4);
    TRY(link_site(thread, OP_LINK_CAST));
    DISPATCH();

HANDLER(CAST) {
    gc_ref object = REF(1);
    uint32_t id = operand_32(pc + 2);
    if (object && UNLIKELY(!IS_INSTANCE(object, id)))
        TRY(throw_bad_cast(thread, object, id));
    NEXT(4);
}

HANDLER(LINK_INSTANCE_OF)
    if (!REF(2)) {
        SLOT(1) = 0;
        NEXT(5);
    }
    TRY(link_site(thread, OP_LINK_INSTANCE_OF));
    DISPATCH();

HANDLER(INSTANCE_OF) {
    gc_ref object = REF(2);
    uint32_t id = operand_32(pc + 3);
    SLOT(1) = object && IS_INSTANCE(object, id);
    NEXT(5);
}

HANDLER(MONITOR_ENTER)
    if (UNLIKELY(!REF(1)))
        goto null_pointer;
    if (UNLIKELY(!monitor_try_enter(thread, REF(1))))
        TRY(monitor_enter(thread, REF(1)));
    NEXT(2);

HANDLER(MONITOR_EXIT)
    if (UNLIKELY(!REF(1)))
        goto null_pointer;
    if (UNLIKELY(!monitor_try_exit(thread, REF(1))))
        TRY(monitor_exit(thread, REF(1)) || throw_not_owner(thread));
    NEXT(2);

HANDLER(CACHE_ROOT)
    root_cache_note(thread, REF(1));
    NEXT(2);
