/* Verification by type inference (JVMS 4.10.2): frames flow along every edge and merge where edges
 * meet, until none changes.
 *
 * Subroutines need no rules of their own. Frames that hold different return addresses are kept
 * apart as variants, so a subroutine is analysed once for each caller, and a `ret` knows exactly
 * where it goes. The translator does the same, and relies on the limits that are enforced here. */
#include "vm/verify/verifier.h"

enum { WORD_BITS = 64 };

struct variant {
    struct variant *next; /* At the same offset. */
    struct frame frame;
    bool pending;
    vtype slots[];
};

static bool is_address(vtype type)
{
    return type_kind(type) == TYPE_ADDRESS;
}

/* The stack and the locals as one row, for what treats them alike. */
static uint32_t row_length(const struct frame *frame)
{
    return frame->depth + frame->local_count;
}

static vtype row_slot(const struct frame *frame, uint32_t index)
{
    return index < frame->depth ? frame->stack[index] : frame_local(frame, index - frame->depth);
}

/* Whether every return address in `a` is in the same slot of `b`, whose stack is as deep. */
static bool addresses_recur(struct verifier *v, const struct frame *a, const struct frame *b)
{
    verifier_spend(v, 1 + row_length(a));
    for (uint32_t i = 0; i < row_length(a); i++) {
        if (is_address(row_slot(a, i)) && row_slot(a, i) != row_slot(b, i))
            return false;
    }
    return true;
}

static void copy_frame(struct verifier *v, struct frame *to, const struct frame *from)
{
    verifier_spend(v, row_length(from));
    memcpy(to->locals, from->locals, from->local_count * sizeof(vtype));
    memcpy(to->stack, from->stack, from->depth * sizeof(vtype));
    to->local_count = from->local_count;
    to->depth = from->depth;
    to->this_is_new = from->this_is_new;
}

static void schedule(struct verifier *v, uint32_t offset, struct variant *variant)
{
    variant->pending = true;
    v->pending[offset / WORD_BITS] |= UINT64_C(1) << offset % WORD_BITS;
    if (offset / WORD_BITS < v->first_pending)
        v->first_pending = offset / WORD_BITS;
}

static void add_variant(struct verifier *v, uint32_t offset, const struct frame *frame)
{
    struct variant *variant =
        verifier_take(v, &v->method_memory, sizeof *variant + row_length(frame) * sizeof(vtype));
    if (!variant)
        return;
    variant->frame.stack = variant->slots;
    variant->frame.locals = variant->slots + frame->depth;
    copy_frame(v, &variant->frame, frame);
    variant->next = v->variants[offset];
    v->variants[offset] = variant;
    schedule(v, offset, variant);
}

static void merge(struct verifier *v, uint32_t offset, struct variant *variant,
                  const struct frame *arriving)
{
    struct frame *known = &variant->frame;
    bool changed = arriving->this_is_new && !known->this_is_new;
    known->this_is_new |= arriving->this_is_new;
    for (uint32_t i = 0; i < row_length(known); i++) {
        vtype other = row_slot(arriving, i);
        if (other == variant->slots[i])
            continue;
        vtype merged = type_merge(v, variant->slots[i], other);
        if (merged == TYPE_TOP && i < known->depth)
            reject_type(v, "where paths meet, the stack", other, variant->slots[i]);
        changed |= merged != variant->slots[i];
        variant->slots[i] = merged;
    }
    if (changed)
        schedule(v, offset, variant);
}

static void flow(struct verifier *v, uint32_t target, const struct frame *frame)
{
    if (target == v->method->bytecode.length) {
        reject(v, "execution runs off the end of the code");
        return;
    }
    uint32_t count = 0;
    for (struct variant *variant = v->variants[target]; variant; variant = variant->next) {
        const struct frame *known = &variant->frame;
        if (known->depth != frame->depth) {
            reject(v, "paths meet at offset %u with stacks of depth %u and %u", target,
                   known->depth, frame->depth);
            return;
        }
        if (addresses_recur(v, known, frame) && addresses_recur(v, frame, known)) {
            merge(v, target, variant, frame);
            return;
        }
        count++;
    }
    if (count == MOST_VARIANTS)
        reject(v, "too complex: subroutines reach offset %u in more than %d ways", target,
               MOST_VARIANTS);
    add_variant(v, target, frame);
}

/* A subroutine that is left by a jump or an exception leaves its address behind, so one frame that
 * holds such an address does not show recursion. A `jsr` that no other frame reaches does. */
static void note_subroutine_call(struct verifier *v)
{
    struct span code = v->method->bytecode;
    uint32_t subroutine = instruction_target(code, v->offset, 0);
    v->marks[v->offset] |= MARK_JSR_REACHED;
    for (uint32_t i = 0; i < row_length(&v->frame); i++) {
        vtype type = row_slot(&v->frame, i);
        if (is_address(type) && instruction_target(code, type_payload(type), 0) == subroutine)
            return;
    }
    v->marks[v->offset] |= MARK_JSR_FROM_OUTSIDE;
}

static void reject_recursion(struct verifier *v)
{
    for (v->offset = 0; v->offset < v->method->bytecode.length; v->offset++) {
        uint8_t marks = v->marks[v->offset];
        if (marks & MARK_JSR_REACHED && !(marks & MARK_JSR_FROM_OUTSIDE))
            reject(v, "a subroutine calls itself");
    }
}

static void return_from_subroutine(struct verifier *v, uint32_t local)
{
    vtype address = frame_local(&v->frame, local);
    uint32_t call = type_payload(address);
    frame_replace(v, address, TYPE_TOP);
    flow(v, call + bytecode_length(v->method->bytecode, call), &v->frame);
}

/* Runs the current frame from `offset` to a jump, or to the next place where paths may meet. */
static void run_block(struct verifier *v, uint32_t offset)
{
    struct span code = v->method->bytecode;
    v->locals_changed = true;
    do {
        const uint8_t *instruction = code.bytes + offset;
        v->offset = offset;
        if (is_jsr(instruction[0]))
            note_subroutine_call(v);
        simulate(v, flow);
        if (v->failed)
            return;
        if (!instruction_falls_through(instruction)) {
            struct local_use local = instruction_local(instruction);
            if (local.action == LOCAL_RET)
                return_from_subroutine(v, local.index);
            return;
        }
        offset += bytecode_length(code, offset);
    } while (offset < code.length && !(v->marks[offset] & MARK_TARGET));
    flow(v, offset, &v->frame);
}

void infer_types(struct verifier *v)
{
    uint32_t length = v->method->bytecode.length;
    uint32_t words = length / WORD_BITS + 1;
    v->variants = verifier_take(v, &v->method_memory, length * sizeof(struct variant *));
    v->pending = verifier_take(v, &v->method_memory, words * sizeof *v->pending);
    v->first_pending = 0;
    add_variant(v, 0, &v->frame);
    /* Lowest offset first: compilers lay code out so that this seldom visits a block in vain. */
    while (v->first_pending < words && !v->failed) {
        uint64_t *word = &v->pending[v->first_pending];
        verifier_spend(v, 1);
        if (*word == 0) {
            v->first_pending++;
            continue;
        }
        uint32_t offset = v->first_pending * WORD_BITS + (uint32_t)__builtin_ctzll(*word);
        *word &= *word - 1;
        for (struct variant *variant = v->variants[offset]; variant; variant = variant->next) {
            if (variant->pending && !v->failed) {
                variant->pending = false;
                copy_frame(v, &v->frame, &variant->frame);
                run_block(v, offset);
            }
        }
    }
    reject_recursion(v);
}
