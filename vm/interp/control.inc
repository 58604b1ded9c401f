/* Handlers that jump, call and return. */

/* Every jump polls, which is cheaper than asking its direction. Only backward ones then stop. */
#define JUMP(at)                                                                                   \
    do {                                                                                           \
        int32_t distance = (int32_t)operand_32(at);                                                \
        if (UNLIKELY(POLL_WORD() == 0)) {                                                          \
            SAVE();                                                                                \
            pc += distance;                                                                        \
            goto polled_jump;                                                                      \
        }                                                                                          \
        NEXT(distance);                                                                            \
    } while (0)

polled_jump:
    if (pc <= thread->pc && !pass_poll(thread, fp))
        goto exception;
    DISPATCH();

#define BRANCH(name, T, test)                                                                      \
    HANDLER(name) {                                                                                \
        T##_TYPE a = T##_GET(SLOT(1)), b = T##_GET(SLOT(2));                                       \
        if (test)                                                                                  \
            JUMP(pc + 3);                                                                          \
        NEXT(5);                                                                                   \
    }

#define INTEGER_BRANCH(T, condition, test)                                                         \
    BRANCH(IF_##T##condition, T, test)                                                             \
    HANDLER(IF_##T##condition##_K) {                                                               \
        T##_TYPE a = T##_GET(SLOT(1)), b = T##_GET(T##_CONSTANT(pc + 2));                          \
        if (test)                                                                                  \
            JUMP(pc + 2 + T##_UNITS);                                                              \
        NEXT(4 + T##_UNITS);                                                                       \
    }

#define INTEGER_BRANCH_HANDLERS(T)                                                                 \
    INTEGER_BRANCH(T, EQ, a == b)                                                                  \
    INTEGER_BRANCH(T, NE, a != b)                                                                  \
    INTEGER_BRANCH(T, LT, a < b)                                                                   \
    INTEGER_BRANCH(T, GE, a >= b)                                                                  \
    INTEGER_BRANCH(T, GT, a > b)                                                                   \
    INTEGER_BRANCH(T, LE, a <= b)

#define REAL_BRANCH_HANDLERS(T)                                                                    \
    BRANCH(IF_##T##EQ, T, a == b)                                                                  \
    BRANCH(IF_##T##NE, T, a != b)                                                                  \
    BRANCH(IF_##T##LT, T, a < b)                                                                   \
    BRANCH(IF_##T##NOT_LT, T, !(a < b))                                                            \
    BRANCH(IF_##T##LE, T, a <= b)                                                                  \
    BRANCH(IF_##T##NOT_LE, T, !(a <= b))

INTEGER_BRANCH_HANDLERS(I)
INTEGER_BRANCH_HANDLERS(L)
REAL_BRANCH_HANDLERS(F)
REAL_BRANCH_HANDLERS(D)

HANDLER(GOTO)
    JUMP(pc + 1);

HANDLER(IF_ZERO)
    if (INT(1) == 0)
        JUMP(pc + 2);
    NEXT(4);

HANDLER(IF_NONZERO)
    if (INT(1) != 0)
        JUMP(pc + 2);
    NEXT(4);

HANDLER(LOOP) {
    uint32_t counter = (uint32_t)INT(1) + 1;
    SLOT(1) = counter;
    if ((int32_t)counter < INT(2))
        JUMP(pc + 3);
    NEXT(5);
}

HANDLER(LOOP_K) {
    uint32_t counter = (uint32_t)INT(1) + 1;
    SLOT(1) = counter;
    if ((int32_t)counter < (int32_t)operand_32(pc + 2))
        JUMP(pc + 4);
    NEXT(6);
}

HANDLER(TABLE_SWITCH) {
    size_t index = (uint32_t)INT(1) - operand_32(pc + 5);
    JUMP(index < pc[4] ? pc + 7 + 2 * index : pc + 2);
}

HANDLER(LOOKUP_SWITCH) {
    int32_t key = INT(1);
    const uint16_t *cases = pc + 5;
    for (size_t count = pc[4]; count > 0;) {
        const uint16_t *middle = cases + 4 * (count / 2);
        if (key == (int32_t)operand_32(middle))
            JUMP(middle + 2);
        if (key > (int32_t)operand_32(middle)) {
            cases = middle + 4;
            count--;
        }
        count /= 2;
    }
    JUMP(pc + 2);
}

/* One comparison checks both for stack overflow and for a request to stop. A call that it holds up
 * starts again from the beginning. */
#define ENTER(code, first_argument, count)                                                         \
    do {                                                                                           \
        slot *callee = fp + pc[CALL_FRAME];                                                        \
        size_t arguments = (count);                                                                \
        if (UNLIKELY((uintptr_t)callee > POLL_WORD()))                                             \
            goto polled_call;                                                                      \
        _Pragma("GCC unroll 4") for (size_t i = 0; i < arguments; i++)                             \
            callee[i] = SLOT((first_argument) + i);                                                \
        callee[FRAME_CODE] = pointer_slot(code);                                                   \
        callee[FRAME_RETURN_PC] = pointer_slot(pc + (first_argument) + arguments + 1);             \
        callee[FRAME_CALLER] = pointer_slot(fp);                                                   \
        fp = callee;                                                                               \
        pc = (code)->units;                                                                        \
        DISPATCH();                                                                                \
    } while (0)

polled_call:
    TRY(pass_poll(thread, fp + pc[CALL_FRAME]));
    DISPATCH();

#define CALL(name, first_argument, count, check)                                                   \
    HANDLER(name) {                                                                                \
        const struct code *code = slot_pointer(operand_64(pc + CALL_TARGET));                      \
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

/* The slow way is also taken while this thread is itself running the initialiser. */
#define REQUIRE_INITIALISED(state, id)                                                             \
    if (UNLIKELY(atomic_load_explicit(&(state)->init, memory_order_acquire) != INIT_DONE))         \
        TRY(class_initialise(thread, class_by_id(thread->vm, id)))

CALL_HANDLERS(CALL_KNOWN, CALL_DIRECT_ARGUMENTS, (void)0)
CALL_HANDLERS(CALL_STATIC, CALL_DIRECT_ARGUMENTS,
              REQUIRE_INITIALISED(class_state(thread->application, code->class_id), code->class_id))
CALL_HANDLERS(CALL_SPECIAL, CALL_DIRECT_ARGUMENTS,
              if (UNLIKELY(!REF(CALL_DIRECT_ARGUMENTS))) goto null_pointer)
CALL_HANDLERS(CALL_FINAL, CALL_VIRTUAL_ARGUMENTS,
              if (UNLIKELY(!REF(CALL_VIRTUAL_ARGUMENTS))) goto null_pointer)
CALL_HANDLERS(CALL_CACHED, CALL_VIRTUAL_ARGUMENTS,
              if (UNLIKELY(gc_handle_of(base, REF(CALL_VIRTUAL_ARGUMENTS))->type !=
                           operand_32(pc + CALL_TYPE))) goto other_receiver)

other_receiver: {
    gc_ref receiver = REF(CALL_VIRTUAL_ARGUMENTS);
    if (UNLIKELY(!receiver))
        goto null_pointer;
    const struct class *cls = class_by_id(thread->vm, gc_handle_of(base, receiver)->type);
    uint32_t interface = operand_32(pc + CALL_INTERFACE);
    struct method *method = NULL;
    if (!interface) {
        method = cls->vtable[pc[CALL_INDEX]];
    } else {
        struct implementation *found = class_implementation(cls, class_by_id(thread->vm, interface));
        if (found)
            method = atomic_load_explicit(&found->methods[pc[CALL_INDEX]], memory_order_acquire);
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

#define POP_FRAME() (pc = slot_pointer(fp[FRAME_RETURN_PC]), fp = slot_pointer(fp[FRAME_CALLER]))

#define RETURN_HANDLER(name, value)                                                                \
    HANDLER(name) {                                                                                \
        slot result = (value);                                                                     \
        POP_FRAME();                                                                               \
        SLOT(-1) = result;                                                                         \
        DISPATCH();                                                                                \
    }

RETURN_HANDLER(RETURN, SLOT(1))
RETURN_HANDLER(RETURN_BOOLEAN, SLOT(1) & 1)
RETURN_HANDLER(RETURN_K, operand_32(pc + 1))

HANDLER(RETURN_VOID)
    POP_FRAME();
    DISPATCH();

HANDLER(LEAVE)
    return true;

HANDLER(NATIVE) {
    uint32_t mark = keep_mark(thread);
    SAVE();
    SLOT(1) = ((native_function *)(uintptr_t)operand_64(pc + 2))(thread, fp);
    keep_release(thread, mark);
    if (UNLIKELY(thread->exception))
        goto exception;
    NEXT(6);
}

/* A frame that does not fit is given up, and the error raised in its caller. */
HANDLER(CHECK_STACK)
    if (fp + frame_code(fp)->register_count <= thread->stack_limit)
        NEXT(1);
    POP_FRAME();
    pc--;
    SAVE();
    throw_stack_overflow(thread);
    goto exception;

HANDLER(THROW)
    if (UNLIKELY(!REF(1)))
        goto null_pointer;
    SAVE();
    thread->exception = REF(1);
    goto exception;

HANDLER(LEAVE_REGION)
    region_leave(thread, &SLOT(1));
    NEXT(2);

LINK(LINK_REGION, link_site)

HANDLER(ENTER_REGION)
    region_enter(thread, &SLOT(1), pc[4], pc[5],
                 gc_load(&class_state(thread->application, operand_32(pc + 2))->denial));
    NEXT(6);

HANDLER(TICK)
    clock_charge(thread, pc[1]);
    NEXT(2);
