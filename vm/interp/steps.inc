/* The handlers of steps and superinstructions, and where a step goes when it cannot finish. */

#define RUN_STEP(name, part, chain)                                                                \
    switch (step_##name(&m, part, chain)) {                                                        \
    case GO_ON: break;                                                                             \
    case JUMPED: DISPATCH();                                                                       \
    case JUMP_POLLED: goto polled_jump;                                                            \
    case NULL_POINTER: goto null_pointer;                                                          \
    case DIVIDE_BY_ZERO: goto divide_by_zero;                                                      \
    case BAD_ARRAY_ACCESS: goto bad_array_access;                                                  \
    case BAD_STRING_ACCESS: goto bad_string_access;                                                \
    case IS_MOVING: goto is_moving;                                                                \
    case SLOW_STORE_REF: goto slow_store_ref;                                                      \
    case SLOW_PUT_REF: goto slow_put_ref;                                                          \
    case SLOW_PUT_STATIC_REF: goto slow_put_static_ref;                                            \
    case UNLINKED_GET: goto unlinked_get;                                                          \
    case UNLINKED_PUT: goto unlinked_put;                                                          \
    case UNLINKED_GET_STATIC: goto unlinked_get_static;                                            \
    case UNLINKED_PUT_STATIC: goto unlinked_put_static;                                            \
    case UNINITIALISED: goto uninitialised;                                                        \
    }

#define STEP_HANDLER(name, form)                                                                   \
    HANDLER(name)                                                                                  \
        RUN_STEP(name, 0, 0)                                                                       \
        DISPATCH();

#define FUSED_HANDLER(number, first, no_chain, second, chain_2, third, chain_3, fourth, chain_4)   \
    HANDLER(FUSED_##number)                                                                        \
        RUN_STEP(first, 0, 0)                                                                      \
        RUN_STEP(second, 1, chain_2)                                                               \
        RUN_STEP(third, 2, chain_3)                                                                \
        RUN_STEP(fourth, 3, chain_4)                                                               \
        DISPATCH();

STEPS(STEP_HANDLER)
SUPERINSTRUCTIONS(FUSED_HANDLER)

polled_jump:
    SAVE();
    m.pc += m.distance;
    if (m.pc <= thread->pc && !pass_poll(thread, m.fp))
        goto exception;
    DISPATCH();

null_pointer:
    THROW(throw_null_pointer(thread));

divide_by_zero:
    THROW(throw_new(thread, "java/lang/ArithmeticException", "/ by zero"));

bad_array_access:
    THROW(throw_bad_array_access(thread, REF(2), INT(3)));

bad_string_access:
    THROW(throw_bad_string_access(thread, INT(3)));

is_moving:
    gc_writable_body(m.base, REF(2));
    DISPATCH();

slow_store_ref:
    TRY(!REF(1) || check_array_store(thread, REF(2), REF(1))); /* No safepoint unless it fails. */
    TRY(array_set_ref(thread, REF(2), (uint32_t)INT(3), REF(1)));
    NEXT(4);

slow_put_ref:
    TRY(object_set_ref(thread, REF(2), m.pc[3], REF(1)));
    NEXT(4);

slow_put_static_ref:
    TRY(store_static_ref(thread, operand_32(m.pc + 2), m.pc[4], REF(1)));
    NEXT(5);

#define UNLINKED(label, is_static, storing)                                                        \
    label:                                                                                         \
        TRY(access_unlinked_field(thread, is_static, storing));                                    \
        m.pc = thread->pc;                                                                         \
        DISPATCH();

UNLINKED(unlinked_get, false, false)
UNLINKED(unlinked_put, false, true)
UNLINKED(unlinked_get_static, true, false)
UNLINKED(unlinked_put_static, true, true)

uninitialised:
    TRY(class_initialise(thread, class_by_id(thread->vm, operand_32(m.pc + 2))));
    DISPATCH();
