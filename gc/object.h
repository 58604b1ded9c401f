/* How objects look in memory.
 *
 * A reference is the offset of a handle from a base, which heaps may share; 0 is null. Handles
 * never move, so a reference, and a hash made from it, are good for the object's whole life.
 *
 *     handle   | body offset, MOVING | type |
 *                   |
 *     object        +-> | lock | fields ...           |
 *     array             | lock | length | elements ... |
 *
 * Each cell above is 32 bits. Bodies start at multiples of 8 and may move at any time; an address
 * found through a handle is good until the thread's next safepoint.
 *
 * Null reads as an array of length 0 and type 0, so a bounds or type check also catches null. */
#ifndef GC_OBJECT_H
#define GC_OBJECT_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint32_t gc_ref;
typedef _Atomic gc_ref gc_slot;

enum {
    GC_ALIGNMENT = 8,
    GC_HEADER_BYTES = 4,
    GC_LENGTH_OFFSET = 4,
    GC_ELEMENTS_OFFSET = 8,
    GC_MOVING = 1, /* The collector means to copy this body; a writer must cancel that first. */
};

struct gc_handle {
    _Atomic uint32_t body; /* 0 while the handle is free. */
    uint32_t type;
};

enum gc_shape {
    GC_PLAIN,
    GC_WEAK,    /* Plain, and one more slot that does not keep its referent alive. */
    GC_SOFT,    /* Weak when memory has run out, and strong before that. */
    GC_FINAL,   /* Weak, but a dead referent is revived, and stays in the slot. */
    GC_PHANTOM, /* Weak, and cleared only if the referent is not revived. */
    GC_DATA_ARRAY,
    GC_REF_ARRAY,
};

/* All that a collector knows about a type. */
struct gc_layout {
    uint8_t shape;
    uint8_t element_shift; /* Arrays: log2 of the element size. */
    uint32_t bytes;        /* Objects: the body's size, aligned. */
    uint32_t ref_count;
    const uint32_t *ref_offsets; /* Strong slots only. */
    uint32_t referent_offset;    /* From GC_WEAK to GC_PHANTOM: the weak slot... */
    uint32_t link_offset;        /* ...and 32 bits for the collector's own use. */
};

static inline struct gc_handle *gc_handle_of(uint8_t *base, gc_ref ref)
{
    return (struct gc_handle *)(base + ref);
}

static inline uint32_t gc_body_word(uint8_t *base, gc_ref ref)
{
    return atomic_load_explicit(&gc_handle_of(base, ref)->body, memory_order_acquire);
}

/* For reading only. */
static inline uint8_t *gc_body(uint8_t *base, gc_ref ref)
{
    return base + (gc_body_word(base, ref) & ~(uint32_t)GC_MOVING);
}

/* For writing: cancels a pending move, which would otherwise lose the write. */
static inline uint8_t *gc_writable_body(uint8_t *base, gc_ref ref)
{
    uint32_t word = gc_body_word(base, ref);
    if (__builtin_expect(word & GC_MOVING, 0)) {
        uint32_t stays = word - GC_MOVING;
        /* If this fails, the move was committed or cancelled, and `word` is the outcome. */
        if (atomic_compare_exchange_strong(&gc_handle_of(base, ref)->body, &word, stays))
            word = stays;
    }
    return base + word;
}

/* Makes an object of a free handle and a zeroed body. */
static inline void gc_publish(uint8_t *base, gc_ref ref, uint32_t type, uint32_t body,
                              uint32_t length)
{
    *(uint32_t *)(base + body + GC_LENGTH_OFFSET) = length;
    gc_handle_of(base, ref)->type = type;
    atomic_store_explicit(&gc_handle_of(base, ref)->body, body, memory_order_release);
}

static inline uint32_t gc_array_length(const uint8_t *body)
{
    return *(const uint32_t *)(body + GC_LENGTH_OFFSET);
}

static inline uint64_t gc_array_bytes(uint32_t length, uint32_t element_shift)
{
    uint64_t bytes = GC_ELEMENTS_OFFSET + ((uint64_t)length << element_shift);
    return (bytes + GC_ALIGNMENT - 1) & ~(uint64_t)(GC_ALIGNMENT - 1);
}

static inline uint32_t gc_body_bytes(const struct gc_layout *layout, const uint8_t *body)
{
    if (layout->shape < GC_DATA_ARRAY)
        return layout->bytes;
    return (uint32_t)gc_array_bytes(gc_array_length(body), layout->element_shift);
}

static inline bool gc_has_referent(const struct gc_layout *layout)
{
    return layout->shape >= GC_WEAK && layout->shape <= GC_PHANTOM;
}

static inline gc_ref gc_load(const gc_slot *slot)
{
    return atomic_load_explicit(slot, memory_order_acquire);
}

#endif
