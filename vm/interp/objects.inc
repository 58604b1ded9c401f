/* Handlers that allocate, test types and lock. */

#define TYPE_OF(ref) (gc_handle_of(m.base, ref)->type)
#define CLASS_OF(ref) class_by_id(thread->vm, TYPE_OF(ref))

#define ANY_FIELD_HANDLER(name, is_static, storing)                                                \
    HANDLER(name)                                                                                  \
        TRY(access_any_field(thread, is_static, storing));                                         \
        NEXT((is_static) ? 5 : 4);

ANY_FIELD_HANDLER(GET_ANY, false, false)
ANY_FIELD_HANDLER(PUT_ANY, false, true)
ANY_FIELD_HANDLER(GET_STATIC_ANY, true, false)
ANY_FIELD_HANDLER(PUT_STATIC_ANY, true, true)

LINK(LINK_CONSTANT, link_site)
LINK(LINK_NEW, link_site)
LINK(LINK_NEW_ARRAY, link_site)

/* Another application may have linked these, so this one's object may be still to make. */
HANDLER(MIRROR) {
    uint32_t id = operand_32(m.pc + 2);
    gc_ref mirror = gc_load(&class_state(thread->application, id)->mirror);
    if (UNLIKELY(!mirror))
        TRY(mirror = class_mirror(thread, class_by_id(thread->vm, id)));
    SLOT(1) = mirror;
    NEXT(4);
}

HANDLER(LITERAL) {
    gc_ref string;
    TRY(string = string_literal(thread, pool_text(current_class(thread), operand_32(m.pc + 2))));
    SLOT(1) = string;
    NEXT(4);
}

/* Cuts from the thread's buffer if it can. A failure must leave the result's register alone. */
#define ALLOCATE(id, bytes, length, is_usual)                                                      \
    do {                                                                                           \
        gc_ref object;                                                                             \
        if (UNLIKELY(!(is_usual) || !gc_can_cut(&thread->mutator, bytes)))                         \
            TRY(object = allocate_for_site(thread, id, length));                                   \
        else                                                                                       \
            object = gc_cut(&thread->mutator, m.base, id, (uint32_t)(bytes), (uint32_t)(length));  \
        SLOT(1) = object;                                                                          \
    } while (0)

HANDLER(NEW) {
    uint32_t id = operand_32(m.pc + 2);
    uint32_t bytes = (uint32_t)m.pc[4] * GC_ALIGNMENT;
    REQUIRE_INITIALISED(id);
    ALLOCATE(id, bytes, 0, bytes != 0);
    NEXT(5);
}

HANDLER(NEW_ARRAY) {
    int32_t length = INT(2);
    uint64_t bytes = gc_array_bytes((uint32_t)length, m.pc[5]);
    ALLOCATE(operand_32(m.pc + 3), bytes, length, length >= 0);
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
    uint32_t id = operand_32(m.pc + 2);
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
    uint32_t id = operand_32(m.pc + 3);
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

HANDLER(CHECK_LOAD)
    if (UNLIKELY(atomic_load_explicit(&thread->no_heap, memory_order_relaxed)))
        TRY(guard_load(thread, REF(1)));
    NEXT(2);
