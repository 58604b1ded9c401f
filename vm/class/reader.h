/* Reads big-endian numbers from bytes that cannot be trusted. A read past the end gives zero and
 * sets `cut`, which stays set, so a caller may read several values and ask once. */
#ifndef VM_CLASS_READER_H
#define VM_CLASS_READER_H

#include "vm/support/memory.h"

struct reader {
    const uint8_t *next, *end;
    bool cut;
};

static inline struct reader reader_of(struct span span)
{
    return (struct reader){.next = span.bytes, .end = span.bytes ? span.bytes + span.length : NULL};
}

static inline uint32_t reader_left(const struct reader *in)
{
    return (uint32_t)(in->end - in->next);
}

/* Steps over `length` bytes and returns the first; NULL if there are fewer. */
const uint8_t *reader_take(struct reader *in, uint32_t length);
uint8_t reader_u8(struct reader *in);
uint16_t reader_u16(struct reader *in);
uint32_t reader_u32(struct reader *in);

#endif
