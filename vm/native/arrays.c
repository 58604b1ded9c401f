/* The loops of java.util.Arrays over primitive elements, in pieces with a safepoint between them.
 * The library has checked the ranges. */
#include "vm/dispatch/dispatch.h"
#include "vm/native/native.h"

enum { PIECE_BYTES = 8192, BYTES_PER_BYTECODE = 16 };

static uint32_t shift_of(struct thread *thread, gc_ref array)
{
    return class_of(thread, array)->layout.element_shift;
}

static uint32_t piece_of(uint32_t count, uint32_t shift)
{
    uint32_t most = (uint32_t)PIECE_BYTES >> shift;
    return count < most ? count : most;
}

/* Whole elements are stored, so that a racing reader never sees part of one. */
static void fill_piece(void *elements, uint32_t count, uint32_t shift, uint64_t bits)
{
    if (shift == 0)
        memset(elements, (uint8_t)bits, count);
    for (uint32_t i = 0; shift == 1 && i < count; i++)
        ((uint16_t *)elements)[i] = (uint16_t)bits;
    for (uint32_t i = 0; shift == 2 && i < count; i++)
        ((uint32_t *)elements)[i] = (uint32_t)bits;
    for (uint32_t i = 0; shift == 3 && i < count; i++)
        ((uint64_t *)elements)[i] = bits;
}

static slot fill_bits(struct thread *thread, const slot *args)
{
    gc_ref array = slot_ref(args[0]);
    uint32_t shift = shift_of(thread, array);
    uint32_t end = (uint32_t)slot_int(args[2]);
    for (uint32_t at = (uint32_t)slot_int(args[1]); at < end; thread_poll(thread)) {
        uint32_t piece = piece_of(end - at, shift);
        uint8_t *elements = array_writable(thread, array);
        fill_piece(elements + ((size_t)at << shift), piece, shift, (uint64_t)slot_long(args[3]));
        clock_charge(thread, (piece << shift) / BYTES_PER_BYTECODE);
        at += piece;
    }
    return 0;
}

static const uint8_t *element_at(struct thread *thread, slot array, uint32_t index, uint32_t shift)
{
    return (const uint8_t *)array_elements(thread, slot_ref(array)) + ((size_t)index << shift);
}

static uint32_t count_equal_bytes(const uint8_t *a, const uint8_t *b, uint32_t length)
{
    uint32_t same = 0;
    while (length - same >= sizeof(uint64_t) && memcmp(a + same, b + same, sizeof(uint64_t)) == 0)
        same += sizeof(uint64_t);
    while (same < length && a[same] == b[same])
        same++;
    return same;
}

static slot common_prefix(struct thread *thread, const slot *args)
{
    uint32_t shift = shift_of(thread, slot_ref(args[0]));
    uint32_t length = (uint32_t)slot_int(args[4]);
    for (uint32_t same = 0;; thread_poll(thread)) {
        const uint8_t *a = element_at(thread, args[0], (uint32_t)slot_int(args[1]) + same, shift);
        const uint8_t *b = element_at(thread, args[2], (uint32_t)slot_int(args[3]) + same, shift);
        uint32_t bytes = count_equal_bytes(a, b, piece_of(length - same, shift) << shift);
        clock_charge(thread, bytes / BYTES_PER_BYTECODE);
        same += bytes >> shift;
        if (bytes < PIECE_BYTES)
            return int_slot((int32_t)same);
    }
}

const struct native array_natives[] = {
    {"java/util/Arrays", "fillBits", NULL, fill_bits},
    {"java/util/Arrays", "commonPrefix", NULL, common_prefix},
    {0},
};
