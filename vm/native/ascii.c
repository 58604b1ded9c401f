#include "vm/native/ascii.h"

#include "vm/native/transfer.h"

enum { ASCII_LIMIT = 0x80 };

typedef uint32_t copy_function(const void *source, uint32_t from, void *target, uint32_t to,
                               uint32_t limit);

static uint32_t narrow(const void *source, uint32_t from, void *target, uint32_t to, uint32_t limit)
{
    const uint16_t *chars = (const uint16_t *)source + from;
    uint8_t *bytes = (uint8_t *)target + to;
    uint32_t count = 0;
    for (; count < limit && chars[count] < ASCII_LIMIT; count++)
        bytes[count] = (uint8_t)chars[count];
    return count;
}

static uint32_t widen(const void *source, uint32_t from, void *target, uint32_t to, uint32_t limit)
{
    const uint8_t *bytes = (const uint8_t *)source + from;
    uint16_t *chars = (uint16_t *)target + to;
    uint32_t count = 0;
    for (; count < limit && bytes[count] < ASCII_LIMIT; count++)
        chars[count] = bytes[count];
    return count;
}

/* The ranges count elements here. They are checked, since a buffer's position may be racing. */
static slot copy_run(struct thread *thread, const slot *args, copy_function *copy)
{
    struct byte_range source;
    struct byte_range target;
    if (!range_from(thread, (const slot[]){args[0], args[1], args[4]}, &source) ||
        !range_from(thread, args + 2, &target))
        return 0;
    uint32_t total = 0;
    for (;;) {
        void *written = array_writable(thread, target.array);
        uint32_t count = copy(array_elements(thread, source.array), source.offset, written,
                              target.offset + total, range_chunk(&source));
        total += count;
        if (count < CHUNK_BYTES)
            return total;
        range_skip(&source, count);
        thread_poll(thread);
    }
}

slot ascii_narrow(struct thread *thread, const slot *args)
{
    return copy_run(thread, args, narrow);
}

slot ascii_widen(struct thread *thread, const slot *args)
{
    return copy_run(thread, args, widen);
}
