/* Translating a whole method: its registers, its prologue, its blocks in order, and the result. */
#include "vm/translate/translate.h"

#include "vm/class/descriptor.h"
#include "vm/link/link.h"
#include "vm/native/foreign.h"
#include "vm/translate/translator.h"
#include "vm/translate/variant.h"

/* What the virtual clock charges for a native method that does not count its own work. */
enum { NATIVE_BYTECODES = 10 };

static bool translate_instruction(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    if (op == BC_NOP)
        return true;
    if (op <= BC_LDC2_W)
        translate_constant(t);
    else if (op <= BC_ALOAD || is_store(op) || op == BC_IINC)
        translate_local(t);
    else if (op <= BC_SASTORE)
        translate_array_access(t);
    else if (op <= BC_SWAP)
        translate_stack_shuffle(t);
    else if (op <= BC_LXOR)
        translate_arithmetic(t);
    else if (op <= BC_I2S)
        translate_conversion(t);
    else if (op <= BC_DCMPG)
        return translate_comparison(t);
    else if (is_conditional(op) || !falls_through(op))
        return translate_control(t);
    else if (op <= BC_PUTFIELD)
        translate_field_access(t);
    else if (op <= BC_INVOKEDYNAMIC)
        translate_call(t);
    else
        translate_object_operation(t);
    return true;
}

/* Bytecodes are counted, not translated instructions, so that a better translator changes no
 * virtual time. A block is paid for as it starts. */
static void emit_tick(struct translator *t, uint32_t offset)
{
    uint32_t count = 0;
    struct instruction instruction;
    do {
        instruction = instruction_at(t->method, offset);
        offset = instruction.next;
        count++;
    } while (falls_through(instruction.op) && !t->flow.starts[offset]);
    emit_1(t, OP_TICK, count);
}

/* A call's result has been seen to by the callee, and constants are roots in any case. */
static void emit_for_new_reference(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    bool makes = (op >= BC_NEW && op <= BC_ANEWARRAY) || op == BC_MULTIANEWARRAY;
    if ((!makes && !may_load_reference(op)) ||
        !bit_is_set(t->shape.references, t->flow.local_count + t->depth - 1))
        return;
    if (t->caches_roots)
        emit_1(t, OP_CACHE_ROOT, t->stack[t->depth - 1].reg);
    if (t->checks_loads && !makes) {
        mark_may_throw(t);
        emit_1(t, OP_CHECK_LOAD, t->stack[t->depth - 1].reg);
    }
}

void translate_run(struct translator *t, uint32_t offset)
{
    if (t->counts_time)
        emit_tick(t, offset);
    do {
        t->instruction = instruction_at(t->method, offset);
        if (t->interruptible)
            emit_interruption_check(t);
        if (!translate_instruction(t))
            return;
        shape_step(&t->flow, &t->shape, t->instruction);
        if (t->caches_roots || t->checks_loads)
            emit_for_new_reference(t);
        offset = t->instruction.next;
    } while (!t->flow.starts[offset]);
    translate_jump(t, offset);
}

static struct pending_catch *pending_catches(const struct translator *t, size_t *count)
{
    *count = t->catches.size / sizeof(struct pending_catch);
    return (struct pending_catch *)t->catches.bytes;
}

/* Neighbouring blocks with the same handlers share their entries. */
static void note_handlers(struct translator *t, const struct block *block)
{
    size_t before, after;
    pending_catches(t, &before);
    struct coverage coverage = flow_coverage(&t->flow, block->start);
    for (uint32_t i = 0; i < coverage.count; i++) {
        const struct handler *handler = coverage.handlers[i];
        struct pending_catch *entry = buffer_extend(t, &t->catches, sizeof *entry);
        if (entry)
            *entry = (struct pending_catch){block->place, here(t), handler,
                                            flow_handler(&t->flow, handler, &block->entry)};
    }
    struct pending_catch *all = pending_catches(t, &after);
    size_t added = after - before;
    bool same = added > 0 && added <= before &&
                (added == before || all[before - added - 1].end != block->place);
    for (size_t i = before; same && i < after; i++)
        same = all[i - added].end == block->place && all[i - added].handler == all[i].handler &&
               all[i - added].to == all[i].to;
    if (!same)
        return;
    for (size_t i = before - added; i < before; i++)
        all[i].end = here(t);
    t->catches.size = before * sizeof *all;
}

static void translate_block(struct translator *t, struct block *block)
{
    t->block = block;
    block->place = here(t);
    block->placed = true;
    t->last_place = UINT32_MAX;
    shape_copy(&t->flow, &t->shape, &block->entry);
    for (t->depth = 0; t->depth < block->entry.depth;)
        push_result(t, home_register(t, t->depth), 1);

    if (block->enters_region && block->region) {
        t->instruction.offset = block->start;
        mark_safepoint(t);
        emit_1(t, OP_LINK_REGION, t->header.region_register);
        emit_32(t, block->region->catch_type);
        emit_16(t, block->region->target + 1U); /* The ranges of one `try` share their handler. */
        emit_16(t, flow_region_depth(&t->flow, block->start));
    } else if (block->enters_region) {
        emit_1(t, OP_LEAVE_REGION, t->header.region_register);
    }
    translate_run(t, block->start);
    note_handlers(t, block);
}

static struct block *first_block_from(const struct translator *t, uint32_t offset)
{
    while (offset < t->method->bytecode.length && !t->flow.blocks[offset])
        offset++;
    return t->flow.blocks[offset];
}

static void translate_blocks(struct translator *t)
{
    /* The prologue runs on into the first block, which must be the copy that the method enters. */
    t->next_block = t->flow.blocks[0];
    if (t->next_block->next_copy) {
        emit_0(t, OP_GOTO);
        emit_distance(t, flow_block(&t->flow, 0, &t->shape));
    }
    for (struct block *block = t->next_block; block && !t->failed; block = t->next_block) {
        t->next_block = block->next_copy ? block->next_copy : first_block_from(t, block->start + 1);
        translate_block(t, block);
    }
}

static void translate_native(struct translator *t, native_function *function)
{
    if (t->counts_time)
        emit_1(t, OP_TICK, NATIVE_BYTECODES);
    mark_safepoint(t);
    bool gives_reference = descriptor_is_reference(*descriptor_result(t->method->descriptor->text));
    bool simple = !t->locked && !t->caches_roots && !(t->checks_loads && gives_reference);
    emit_1(t, simple ? OP_NATIVE_AND_RETURN : OP_NATIVE, home_register(t, 0));
    emit_64(t, (uintptr_t)function);
    if (simple)
        return;
    if (t->caches_roots && gives_reference)
        emit_1(t, OP_CACHE_ROOT, home_register(t, 0));
    if (t->checks_loads && gives_reference)
        emit_1(t, OP_CHECK_LOAD, home_register(t, 0));
    emit_epilogue(t);
    emit_1(t, OP_RETURN, home_register(t, 0));
}

static void emit_prologue(struct translator *t)
{
    mark_safepoint(t);
    if (t->header.register_count > SMALL_FRAME_SLOTS)
        emit_0(t, OP_CHECK_STACK);
    if (t->flow.has_regions) {
        emit_1(t, OP_CONST, t->header.region_register);
        emit_32(t, 0);
    }
    if (!(t->method->flags & ACC_SYNCHRONIZED) || t->method->name->text[0] == '<') {
        t->header.monitor_register = NO_REGISTER;
        return;
    }
    if (t->method->flags & ACC_STATIC) {
        emit_1(t, OP_LINK_CONSTANT, t->header.monitor_register);
        emit_32(t, t->cls->this_index);
    } else {
        emit_2(t, OP_MOVE, t->header.monitor_register, 0);
    }
    t->locked = true;
    mark_safepoint(t);
    emit_1(t, OP_MONITOR_ENTER, t->header.monitor_register);
    t->header.body_start = (uint8_t)here(t);
}

/* The second slots of wide parameters get the registers after the arguments. */
static void assign_parameters(struct translator *t)
{
    uint32_t next = 0, spare = t->method->argument_count;
    if (!(t->method->flags & ACC_STATIC))
        t->parameter_registers[t->parameter_slots++] = (uint8_t)next++;
    for (const char *type = t->method->descriptor->text + 1; *type != ')';
         type = descriptor_skip(type)) {
        t->parameter_registers[t->parameter_slots++] = (uint8_t)next++;
        if (descriptor_is_wide(*type))
            t->parameter_registers[t->parameter_slots++] = (uint8_t)spare++;
    }
}

static bool assign_registers(struct translator *t)
{
    uint32_t next = t->flow.local_count;
    t->header.monitor_register =
        t->method->flags & ACC_SYNCHRONIZED ? (uint16_t)next++ : NO_REGISTER;
    t->header.region_register = t->flow.has_regions ? (uint16_t)next++ : NO_REGISTER;
    t->header.first_operand = (uint16_t)next;
    next += t->flow.slot_count - t->flow.local_count;
    t->header.register_count = (uint16_t)next;
    return next + FRAME_HEADER_SLOTS < NO_REGISTER;
}

static bool allocate_scratch(struct translator *t)
{
    size_t words = map_words(t->header.register_count);
    t->stack = arena_take_array(&t->arena, t->method->max_stack + 1U, sizeof *t->stack);
    t->map = arena_take_array(&t->arena, words, sizeof *t->map);
    t->needed = arena_take_array(&t->arena, words, sizeof *t->needed);
    return t->stack && t->map && t->needed && shape_create(&t->flow, &t->shape);
}

static struct code *translate(struct takt_vm *vm, struct translator *t, native_function *native,
                              struct fault *fault)
{
    fail_no_memory(fault);
    assign_parameters(t);
    if (native)
        flow_without_code(&t->flow, t->method, &t->arena, t->parameter_slots);
    else if (!flow_analyse(&t->flow, t->method, &t->arena))
        return NULL;
    if (!assign_registers(t)) {
        fail(fault, "java/lang/VerifyError", "'%s' needs more than %d locals and operands together",
             java_signature(t->method).text, NO_REGISTER - 8);
        return NULL;
    }
    if (!allocate_scratch(t))
        return NULL;
    shape_enter_method(&t->flow, &t->shape);
    emit_prologue(t);
    if (native)
        translate_native(t, native);
    else
        translate_blocks(t);
    return t->failed ? NULL : assemble_code(vm, t);
}

static struct code *translate_once(struct thread *thread, struct method *method)
{
    struct takt_vm *vm = thread->vm;
    if (!class_verify(thread, method->owner))
        return NULL;
    bool in_library = method->owner->loader == &vm->library_loader;
    native_function *native = !(method->flags & ACC_NATIVE) ? NULL
                              : in_library                  ? native_find(method)
                                                            : foreign_native;
    if (!native && (method->flags & (ACC_NATIVE | ACC_ABSTRACT))) {
        throw_new(thread,
                  method->flags & ACC_NATIVE ? "java/lang/UnsatisfiedLinkError"
                                             : "java/lang/AbstractMethodError",
                  "'%s'", java_signature(method).text);
        return NULL;
    }
    uint8_t variant = vm->variant;
    struct translator translator = {
        .handlers = &vm->handlers,
        .string_value_offset = vm->offsets.string_value,
        .caches_roots = vm->config.roots == TAKT_ROOTS_CACHE,
        .counts_time = vm->dispatcher.is_virtual,
        .checks_loads = variant & VARIANT_CHECKS_LOADS,
        .interruptible = is_interruptible(method),
        .method = method,
        .cls = method->owner,
        .arena = {.allocator = &vm->config.allocator},
        .header = {.method = method,
                   .class_id = method->owner->id,
                   .variant = variant,
                   .argument_count = method->argument_count},
    };
    struct fault fault;
    thread_block(thread);
    struct code *code = translate(vm, &translator, native, &fault);
    if (translator.flow.too_complex)
        fail(&fault, "java/lang/VerifyError",
             "'%s' is too complex: translating it takes more than %d steps or %d MB",
             java_signature(method).text, MOST_TRANSLATION_STEPS, MOST_TRANSLATION_BYTES >> 20);
    arena_free(&translator.arena);
    thread_resume(thread);
    if (!code)
        throw_fault(thread, &fault);
    return code;
}

struct code *translate_method(struct thread *thread, struct method *method)
{
    for (struct code *code; (code = translate_once(thread, method));)
        if ((code = variant_install(thread->vm, code)))
            return code;
    return NULL;
}
