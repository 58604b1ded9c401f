/* Verification by type checking (JVMS 4.10.1): one pass over the code, in which every edge must
 * arrive with types that its target's stack map accepts. */
#include "vm/verify/stack_map.h"

#include <stdio.h>

static bool keeps_this_new(const struct stack_map *map)
{
    return (map->locals && map->locals->has_new_this) || (map->stack && map->stack->has_new_this);
}

static void match_slots(struct verifier *v, uint32_t target, const struct slot_list *slot,
                        const struct frame *frame, bool on_stack)
{
    verifier_spend(v, 1 + slot_count(slot));
    for (; slot; slot = slot->before) {
        vtype found = on_stack ? frame->stack[slot->index] : frame_local(frame, slot->index);
        /* A wide value on the stack stays one, so that a stack has one shape on every path. */
        if (found == slot->type ||
            (!(on_stack && found == TYPE_HALF) && type_is_assignable(v, found, slot->type)))
            continue;
        char place[64];
        snprintf(place, sizeof place, "on the way to offset %u, %s %u", target,
                 on_stack ? "stack slot" : "local", slot->index);
        reject_type(v, place, found, slot->type);
        return;
    }
}

static void match(struct verifier *v, uint32_t target, const struct frame *frame)
{
    const struct stack_map *map = v->stack_maps[target];
    if (!map) {
        reject(v, "offset %u is a branch target or handler and has no stack map", target);
    } else if (frame->depth != slot_count(map->stack)) {
        reject(v, "the stack's depth is %u, but %u in the stack map at offset %u", frame->depth,
               slot_count(map->stack), target);
    } else if (frame->this_is_new && !keeps_this_new(map)) {
        reject(v, "the stack map at offset %u forgets that this is uninitialised", target);
    } else {
        match_slots(v, target, map->locals, frame, false);
        match_slots(v, target, map->stack, frame, true);
    }
}

static uint32_t copy_slots(struct verifier *v, vtype *types, const struct slot_list *list)
{
    verifier_spend(v, slot_count(list));
    for (const struct slot_list *slot = list; slot; slot = slot->before)
        types[slot->index] = slot->type;
    return slot_count(list);
}

static void adopt(struct verifier *v, const struct stack_map *map)
{
    v->frame.local_count = copy_slots(v, v->frame.locals, map->locals);
    v->frame.depth = copy_slots(v, v->frame.stack, map->stack);
    v->frame.this_is_new = keeps_this_new(map);
    v->locals_changed = true;
}

void check_types(struct verifier *v)
{
    struct span code = v->method->bytecode;
    read_stack_maps(v);
    bool falls_through = true;
    for (uint32_t at = 0; at < code.length && !v->failed; at += bytecode_length(code, at)) {
        v->offset = at;
        if (v->stack_maps[at]) {
            if (falls_through)
                match(v, at, &v->frame);
            adopt(v, v->stack_maps[at]);
        } else if (!falls_through) {
            reject(v, "code that follows a jump has no stack map");
        }
        /* No stack map can describe a return address, so a subroutine never passes. */
        if (is_jsr(code.bytes[at]))
            reject(v, "a subroutine cannot be checked with stack maps");
        simulate(v, match);
        falls_through = instruction_falls_through(code.bytes + at);
    }
    if (falls_through)
        reject(v, "execution runs off the end of the code");
}
