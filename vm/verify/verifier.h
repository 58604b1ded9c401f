/* What the parts of the verifier share.
 *
 * A method first passes the static constraints, which make its operands safe to read. One simulator
 * then runs its instructions on types, driven either by the method's stack maps or by inference.
 *
 * Failure is sticky: the first rejection is kept and sets `failed`. Until a driver notices, every
 * function stays safe to call and gives some harmless result. */
#ifndef VM_VERIFY_VERIFIER_H
#define VM_VERIFY_VERIFIER_H

#include "vm/class/bytecode.h"
#include "vm/class/syntax.h"
#include "vm/class/version.h"
#include "vm/verify/type.h"
#include "vm/verify/verify.h"

/* The limits that keep a hostile class from taking unbounded time or memory. */
enum {
    MOST_STEPS = 1 << 28,  /* For one class. A step is about one slot copied or compared. */
    MOST_BYTES = 64 << 20, /* At any one time. */
    MOST_VARIANTS = 256,   /* Frames at one offset that differ in their return addresses. */
};

/* A class name, or a set of them. A set is what inference makes of two class types that meet: it
 * is assignable to whatever all its members are, and no class has to be loaded to form it. */
struct name {
    const char *text; /* Not ended by a NUL. */
    struct class *cls;
    uint32_t member, rest; /* One name, and the set of the others or NAME_NONE. */
    uint32_t next_in_bucket;
    uint32_t visit;   /* The last merge that met this name. */
    uint32_t assumed; /* The last name that the host was told it is assignable to. */
    uint16_t length;
    bool sought; /* `cls` is known; NULL then means absent. */
};

struct frame {
    vtype *locals, *stack;
    uint32_t local_count; /* The locals from here on are TYPE_TOP, whatever the array holds. */
    uint32_t depth;
    bool this_is_new; /* A constructor may not return yet. */
};

enum mark {
    MARK_INSTRUCTION = 1,
    MARK_TARGET = 2, /* Of a branch, a handler or a `ret`. */
    MARK_TRY = 4,    /* A handler's range starts here. */
    MARK_JSR_REACHED = 8,
    MARK_JSR_FROM_OUTSIDE = 16, /* Reached by a path that is not inside its own subroutine. */
};

struct extent {
    uint16_t start, end;
};

struct verifier {
    const struct verify_host *host;
    struct class *cls;
    struct fault *fault;
    bool failed;
    uint64_t steps;
    vtype this_type;

    struct arena class_memory;
    struct name *names;
    uint32_t *buckets;
    uint32_t name_count, name_capacity, bucket_mask, merge_count;

    struct arena method_memory;
    const struct method *method;
    uint8_t *marks;     /* By offset. */
    vtype *catch_types; /* By handler. */
    /* A tree over the exception table, so that few handlers are looked at for each offset. Node n
     * spans the ranges of nodes 2n and 2n + 1, and handler i is node first_leaf + i. */
    struct extent *extents;
    uint32_t first_leaf;
    uint32_t offset;
    struct frame frame;
    bool locals_changed; /* Since the handlers that cover this offset last saw them. */

    struct stack_map **stack_maps; /* Type checking: by offset. */
    struct variant **variants;     /* Inference: by offset. */
    uint64_t *pending;             /* Inference: a bit for each offset that has work left. */
    uint32_t first_pending;        /* No word before this one has a bit set. */
};

/* verify.c */

/* A VerifyError at the current offset. */
PRINTF_LIKE(2, 3) void reject(struct verifier *v, const char *format, ...);
/* The same as a ClassFormatError. */
void reject_format(struct verifier *v, const char *cause);
void reject_type(struct verifier *v, const char *place, vtype found, vtype wanted);
void reject_kind(struct verifier *v, const char *place, vtype found, const char *wanted);
void verifier_no_memory(struct verifier *v);
void verifier_spend(struct verifier *v, uint32_t steps);
/* Zeroed; NULL after a failure. */
void *verifier_take(struct verifier *v, struct arena *arena, size_t bytes);

/* types.c */

enum { TYPE_TEXT_BYTES = 100 };

void types_open(struct verifier *v);
/* For a name as in a class constant. */
vtype type_of_name(struct verifier *v, const char *name);
vtype type_of_constant(struct verifier *v, uint32_t class_index);
/* For the first type in a descriptor, as it is on the stack: a byte is an int. Void is TYPE_TOP. */
vtype type_of_descriptor(struct verifier *v, const char *descriptor);
/* The most precise type that both are assignable to. */
vtype type_merge(struct verifier *v, vtype known, vtype arriving);
const char *type_text(const struct verifier *v, vtype type, char text[TYPE_TEXT_BYTES]);

/* hierarchy.c */

bool type_is_assignable(struct verifier *v, vtype from, vtype to);
/* The class whose rights an access to this receiver has: the host, in a hidden class. */
const struct class *accessing_class(const struct verifier *v, vtype receiver);
/* JVMS 4.10.1.8, for the field or method constant `index`. */
void check_protected(struct verifier *v, uint32_t index, vtype receiver);

/* instruction.c: these take an instruction whose length is valid. */

enum local_action { LOCAL_NONE, LOCAL_LOAD, LOCAL_STORE, LOCAL_INCREMENT, LOCAL_RET };

struct local_use {
    enum local_action action;
    uint32_t index;
    vtype type; /* TYPE_OBJECT stands for any reference. */
};

struct local_use instruction_local(const uint8_t *instruction);
uint32_t instruction_target_count(struct span code, uint32_t offset);
/* A target before the code wraps round to an offset far beyond it. */
uint32_t instruction_target(struct span code, uint32_t offset, uint32_t which);
bool instruction_falls_through(const uint8_t *instruction);

static inline bool is_jsr(uint8_t op)
{
    return op == BC_JSR || op == BC_JSR_W;
}

/* constraints.c */

/* JVMS 4.9.1. Sets `marks` and `catch_types`. */
void check_static_constraints(struct verifier *v);
/* What an ldc of this constant pushes; TYPE_TOP if it cannot be loaded. */
vtype type_of_loadable(struct verifier *v, uint32_t index);

/* frame.c: the current frame. */

void frame_enter_method(struct verifier *v);
void frame_push(struct verifier *v, vtype type);
/* Pops a value that is assignable to `wanted`, and returns its own type. */
vtype frame_pop(struct verifier *v, vtype wanted);
vtype frame_pop_slot(struct verifier *v);
void frame_store(struct verifier *v, uint32_t index, vtype type);
/* Changes every copy of a type, in the locals and on the stack. */
void frame_replace(struct verifier *v, vtype old, vtype replacement);

static inline vtype frame_local(const struct frame *frame, uint32_t index)
{
    return index < frame->local_count ? frame->locals[index] : TYPE_TOP;
}

/* simulate.c and members.c */

/* How a driver hears that control may pass to `target` with this frame. */
typedef void edge_visitor(struct verifier *v, uint32_t target, const struct frame *frame);

/* Applies the instruction at `offset` to the frame, and reports the edges to its handlers and
 * branch targets. Falling through, and where a `ret` goes, are left to the driver. */
void simulate(struct verifier *v, edge_visitor *visit);
void simulate_field_access(struct verifier *v, const uint8_t *instruction);
void simulate_invoke(struct verifier *v, const uint8_t *instruction);

/* The drivers: check.c and infer.c. Both start from the frame at the method's entry. */

void check_types(struct verifier *v);
void infer_types(struct verifier *v);

#endif
