/* A translated method, and the frames that run it.
 *
 * Frames lie on the thread's own stack, which grows upward. `fp` points at register 0:
 *
 *     | code | return pc | caller's fp | arguments | other locals | hidden | operands |
 *                                      ^ fp
 *
 * Where C has called Java there is a frame without code, which links to the frames before it. */
#ifndef VM_INTERP_CODE_H
#define VM_INTERP_CODE_H

#include "vm/class/class.h"
#include "vm/runtime/slot.h"

enum {
    FRAME_CODE = -3,
    FRAME_RETURN_PC = -2,
    FRAME_CALLER = -1,
    FRAME_HEADER_SLOTS = 3,
    /* A call only checks that this many registers fit. A larger frame starts with CHECK_STACK. */
    SMALL_FRAME_SLOTS = 256,
    NO_REGISTER = UINT16_MAX,
};

/* A call's operands. Its argument registers come next, and last of all the result's, which a return
 * finds just before the return pc. */
enum {
    CALL_FRAME = 1,  /* The callee's fp, as a register of the caller. */
    CALL_TARGET = 2, /* Its struct code; before linking, the constant's index. */
    CALL_DIRECT_ARGUMENTS = 6,
    CALL_TYPE = 6,      /* Virtual calls: the target is right for receivers of this class. */
    CALL_INTERFACE = 8, /* For others: the interface's id, or 0 to use the vtable... */
    CALL_INDEX = 10,    /* ...and the method's place there. */
    CALL_VIRTUAL_ARGUMENTS = 11,
    MOST_UNROLLED_ARGUMENTS = 4,
};

struct catch_range {
    uint32_t start, end, target; /* In units. */
    uint16_t catch_type;
};

struct code {
    struct method *method;
    uint32_t class_id;
    uint16_t register_count;
    uint16_t first_operand;    /* A handler finds the exception here. */
    uint16_t monitor_register; /* What a synchronized method has locked. */
    uint16_t region_register;  /* In a method that has non-critical regions; see region.h. */
    uint8_t body_start;        /* Where the lock is held from. */
    uint8_t argument_count;
    uint8_t variant;
    uint8_t offset_bytes; /* Of an offset in a stack map. */

    /* Three tables follow the instructions, at these distances from the structure's start. */
    uint32_t catches_at;
    /* Stack maps: an offset, then one bit for each register that holds a reference. Each is good
     * from its offset until the next. */
    uint32_t maps_at;
    /* Pairs of steps, in units and in bytecode, to each instruction that can throw. */
    uint32_t origins_at, end;
#ifdef TAKT_PROFILE
    uint32_t unit_count;
    uint64_t *counts;
#endif
    uint16_t units[];
};

static inline const uint8_t *code_table(const struct code *code, uint32_t at)
{
    return (const uint8_t *)code + at;
}

static inline uint32_t code_map_bytes(const struct code *code)
{
    return code->offset_bytes + (code->register_count + 7U) / 8;
}

/* Wide operands are only aligned as units are. */
static inline uint32_t operand_32(const uint16_t *at)
{
    uint32_t value;
    memcpy(&value, at, sizeof value);
    return value;
}

static inline uint64_t operand_64(const uint16_t *at)
{
    uint64_t value;
    memcpy(&value, at, sizeof value);
    return value;
}

static inline void *slot_pointer(slot value)
{
    return (void *)(uintptr_t)value; // NOLINT(performance-no-int-to-ptr)
}

static inline slot pointer_slot(const void *pointer)
{
    return (uintptr_t)pointer;
}

static inline const struct code *frame_code(const slot *fp)
{
    return slot_pointer(fp[FRAME_CODE]);
}

#endif
