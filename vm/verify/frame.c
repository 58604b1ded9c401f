/* The types in the locals and on the stack at the current instruction. */
#include "vm/class/descriptor.h"
#include "vm/verify/verifier.h"

void frame_enter_method(struct verifier *v)
{
    const struct method *method = v->method;
    size_t slots = (size_t)method->max_locals + method->max_stack;
    vtype *locals = verifier_take(v, &v->method_memory, slots * sizeof *locals);
    if (!locals)
        return;
    v->frame = (struct frame){.locals = locals, .stack = locals + method->max_locals};
    v->locals_changed = true;
    if (!(method->flags & ACC_STATIC)) {
        v->frame.this_is_new = symbol_is(method->name, "<init>") && v->cls->super_index != 0;
        frame_store(v, 0, v->frame.this_is_new ? TYPE_NEW_THIS : v->this_type);
    }
    for (const char *type = method->descriptor->text + 1; *type != ')';
         type = descriptor_skip(type))
        frame_store(v, v->frame.local_count, type_of_descriptor(v, type));
}

void frame_push(struct verifier *v, vtype type)
{
    struct frame *frame = &v->frame;
    if (frame->depth + type_is_wide(type) >= v->method->max_stack) {
        reject(v, "the stack grows past max_stack");
        return;
    }
    frame->stack[frame->depth++] = type;
    if (type_is_wide(type))
        frame->stack[frame->depth++] = TYPE_HALF;
}

vtype frame_pop_slot(struct verifier *v)
{
    if (v->frame.depth > 0)
        return v->frame.stack[--v->frame.depth];
    reject(v, "the stack is empty");
    return TYPE_TOP;
}

vtype frame_pop(struct verifier *v, vtype wanted)
{
    vtype found = frame_pop_slot(v);
    if (found == TYPE_HALF)
        found = frame_pop_slot(v);
    if (!type_is_assignable(v, found, wanted))
        reject_type(v, "the stack", found, wanted);
    return found;
}

void frame_store(struct verifier *v, uint32_t index, vtype type)
{
    struct frame *frame = &v->frame;
    if (frame_local(frame, index) == type)
        return;
    uint32_t end = index + 1 + type_is_wide(type);
    if (end > frame->local_count)
        verifier_spend(v, end - frame->local_count);
    while (frame->local_count < end)
        frame->locals[frame->local_count++] = TYPE_TOP;
    if (index > 0 && type_is_wide(frame->locals[index - 1]))
        frame->locals[index - 1] = TYPE_TOP;
    frame->locals[index] = type;
    if (type_is_wide(type))
        frame->locals[index + 1] = TYPE_HALF;
    v->locals_changed = true;
}

void frame_replace(struct verifier *v, vtype old, vtype replacement)
{
    struct frame *frame = &v->frame;
    verifier_spend(v, frame->local_count + frame->depth);
    for (uint32_t i = 0; i < frame->local_count; i++) {
        if (frame->locals[i] == old) {
            frame->locals[i] = replacement;
            v->locals_changed = true;
        }
    }
    for (uint32_t i = 0; i < frame->depth; i++) {
        if (frame->stack[i] == old)
            frame->stack[i] = replacement;
    }
}
