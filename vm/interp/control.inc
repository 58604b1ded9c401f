/* Handlers that switch, call, throw and change the region. */

#define JUMP(at)                                                                                   \
    do {                                                                                           \
        if (jump(&m, at) == JUMP_POLLED)                                                           \
            goto polled_jump;                                                                      \
        DISPATCH();                                                                                \
    } while (0)

HANDLER(TABLE_SWITCH) {
    size_t index = (uint32_t)INT(1) - operand_32(m.pc + 5);
    JUMP(index < m.pc[4] ? m.pc + 7 + 2 * index : m.pc + 2);
}

HANDLER(LOOKUP_SWITCH) {
    int32_t key = INT(1);
    const uint16_t *cases = m.pc + 5;
    for (size_t count = m.pc[4]; count > 0;) {
        const uint16_t *middle = cases + 4 * (count / 2);
        if (key == (int32_t)operand_32(middle))
            JUMP(middle + 2);
        if (key > (int32_t)operand_32(middle)) {
            cases = middle + 4;
            count--;
        }
        count /= 2;
    }
    JUMP(m.pc + 2);
}

/* One comparison checks both for stack overflow and for a request to stop. A call that it holds up
 * starts again from the beginning. */
#define ENTER(code, first_argument, count)                                                         \
    do {                                                                                           \
        slot *callee = m.fp + m.pc[CALL_FRAME];                                                    \
        size_t arguments = (count);                                                                \
        if (UNLIKELY((uintptr_t)callee > poll_word(&m)))                                           \
            goto polled_call;                                                                      \
        _Pragma("GCC unroll 4") for (size_t i = 0; i < arguments; i++)                             \
            callee[i] = SLOT((first_argument) + i);                                                \
        callee[FRAME_CODE] = pointer_slot(code);                                                   \
        callee[FRAME_RETURN_PC] = pointer_slot(m.pc + (first_argument) + arguments + 1);           \
        callee[FRAME_CALLER] = pointer_slot(m.fp);                                                 \
        m.fp = callee;                                                                             \
        m.pc = (code)->units;                                                                      \
        DISPATCH();                                                                                \
    } while (0)

polled_call:
    TRY(pass_poll(thread, m.fp + m.pc[CALL_FRAME]));
    DISPATCH();

#define CALL(name, first_argument, count, check)                                                   \
    HANDLER(name) {                                                                                \
        const struct code *code = slot_pointer(operand_64(m.pc + CALL_TARGET));                    \
        check;                                                                                     \
        ENTER(code, first_argument, count);                                                        \
    }

#define CALL_HANDLERS(KIND, first_argument, check)                                                 \
    CALL(KIND##_0, first_argument, 0, check)                                                       \
    CALL(KIND##_1, first_argument, 1, check)                                                       \
    CALL(KIND##_2, first_argument, 2, check)                                                       \
    CALL(KIND##_3, first_argument, 3, check)                                                       \
    CALL(KIND##_4, first_argument, 4, check)                                                       \
    CALL(KIND##_N, first_argument, code->argument_count, check)

#define REQUIRE_INITIALISED(id)                                                                    \
    if (UNLIKELY(!class_is_ready(class_state(thread->application, id), thread)))                   \
        TRY(class_initialise(thread, class_by_id(thread->vm, id)))
#define REQUIRE_RECEIVER(at)                                                                       \
    if (UNLIKELY(!REF(at)))                                                                        \
        goto null_pointer
#define REQUIRE_CACHED_TYPE                                                                        \
    if (UNLIKELY(gc_handle_of(m.base, REF(CALL_VIRTUAL_ARGUMENTS))->type != operand_32(m.pc + CALL_TYPE))) \
        goto other_receiver

#define GETTER(name, type, check)                                                                  \
    HANDLER(name) {                                                                                \
        check;                                                                                     \
        const uint8_t *body = gc_body(m.base, REF(CALL_VIRTUAL_ARGUMENTS));                        \
        type value = *(const type *)(body + operand_64(m.pc + CALL_TARGET));                       \
        SLOT(CALL_VIRTUAL_ARGUMENTS + 1) = sizeof value == 1 ? int_slot((int8_t)value) : value;    \
        NEXT(CALL_VIRTUAL_ARGUMENTS + 2);                                                          \
    }

#define GETTER_HANDLERS(KIND, check)                                                               \
    GETTER(KIND##_GET_BYTE, uint8_t, check)                                                        \
    GETTER(KIND##_GET_32, uint32_t, check)                                                         \
    GETTER(KIND##_GET_64, uint64_t, check)

CALL_HANDLERS(CALL_KNOWN, CALL_DIRECT_ARGUMENTS, (void)0)
CALL_HANDLERS(CALL_STATIC, CALL_DIRECT_ARGUMENTS, REQUIRE_INITIALISED(code->class_id))
CALL_HANDLERS(CALL_SPECIAL, CALL_DIRECT_ARGUMENTS, REQUIRE_RECEIVER(CALL_DIRECT_ARGUMENTS))
CALL_HANDLERS(CALL_FINAL, CALL_VIRTUAL_ARGUMENTS, REQUIRE_RECEIVER(CALL_VIRTUAL_ARGUMENTS))
CALL_HANDLERS(CALL_CACHED, CALL_VIRTUAL_ARGUMENTS, REQUIRE_CACHED_TYPE)
GETTER_HANDLERS(CALL_FINAL, REQUIRE_RECEIVER(CALL_VIRTUAL_ARGUMENTS))
GETTER_HANDLERS(CALL_CACHED, REQUIRE_CACHED_TYPE)

other_receiver: {
    gc_ref receiver = REF(CALL_VIRTUAL_ARGUMENTS);
    if (UNLIKELY(!receiver))
        goto null_pointer;
    const struct class *cls = class_by_id(thread->vm, gc_handle_of(m.base, receiver)->type);
    uint32_t interface = operand_32(m.pc + CALL_INTERFACE);
    struct method *method = NULL;
    if (!interface) {
        method = cls->vtable[m.pc[CALL_INDEX]];
    } else {
        struct implementation *found = class_implementation(cls, class_by_id(thread->vm, interface));
        if (found)
            method = atomic_load_explicit(&found->methods[m.pc[CALL_INDEX]], memory_order_acquire);
    }
    const struct code *code = method ? atomic_load_explicit(&method->code, memory_order_acquire) : NULL;
    if (UNLIKELY(!code))
        TRY(code = select_callee(thread, receiver));
    ENTER(code, CALL_VIRTUAL_ARGUMENTS, code->argument_count);
}

#define LINK(name, linker)                                                                         \
    HANDLER(name)                                                                                  \
        TRY(linker(thread, OP_##name));                                                            \
        DISPATCH();

LINK(LINK_STATIC, link_call)
LINK(LINK_DYNAMIC, link_call)
LINK(LINK_SPECIAL, link_call)
LINK(LINK_VIRTUAL, link_call)

HANDLER(LEAVE)
    return true;

#define CALL_NATIVE(result)                                                                        \
    uint32_t mark = keep_mark(thread);                                                             \
    SAVE();                                                                                        \
    slot result = ((native_function *)(uintptr_t)operand_64(m.pc + 2))(thread, m.fp);              \
    keep_release(thread, mark);                                                                    \
    if (UNLIKELY(thread->exception))                                                               \
        goto exception

HANDLER(NATIVE) {
    CALL_NATIVE(result);
    SLOT(1) = result;
    NEXT(6);
}

HANDLER(NATIVE_AND_RETURN) {
    CALL_NATIVE(result);
    return_value(&m, result);
    DISPATCH();
}

/* A frame that does not fit is given up, and the error raised in its caller. */
HANDLER(CHECK_STACK)
    if (m.fp + frame_code(m.fp)->register_count <= thread->stack_limit)
        NEXT(1);
    pop_frame(&m);
    m.pc--;
    THROW(throw_stack_overflow(thread));

HANDLER(THROW)
    if (UNLIKELY(!REF(1)))
        goto null_pointer;
    THROW(thread->exception = REF(1));

HANDLER(LEAVE_REGION)
    region_leave(thread, &SLOT(1));
    NEXT(2);

LINK(LINK_REGION, link_site)

HANDLER(ENTER_REGION) {
    uint32_t id = operand_32(m.pc + 2);
    gc_ref denial = gc_load(&class_state(thread->application, id)->denial);
    if (UNLIKELY(!denial))
        TRY(denial = region_denial(thread, class_by_id(thread->vm, id)));
    region_enter(thread, &SLOT(1), m.pc[4], m.pc[5], denial);
    NEXT(6);
}

HANDLER(CHECK_INTERRUPTION)
    if (UNLIKELY(atomic_load_explicit(&thread->interruption_pending, memory_order_relaxed)))
        TRY(deliver_interruption(thread));
    NEXT(1);

HANDLER(TICK)
    clock_charge(thread, m.pc[1]);
    NEXT(2);
