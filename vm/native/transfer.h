/* What the natives for files, sockets and zlib share.
 *
 * A blocked thread may not touch the heap, so data passes through a buffer on the C stack, one
 * chunk at a time. A resource outside the heap is known to Java by its address;
 * takt.internal.Handle makes sure that it is freed once, and not while a call is using it. */
#ifndef VM_NATIVE_TRANSFER_H
#define VM_NATIVE_TRANSFER_H

#include "vm/native/native.h"

enum { CHUNK_BYTES = 4096 };

/* A part of a Java byte[]. */
struct byte_range {
    gc_ref array;
    uint32_t offset, length;
};

/* From three arguments: the array, an offset and a length. Throws unless they fit. */
static inline bool range_from(struct thread *thread, const slot *args, struct byte_range *range)
{
    *range = (struct byte_range){slot_ref(args[0]), (uint32_t)args[1], (uint32_t)args[2]};
    if (!range->array) {
        throw_null_pointer(thread);
        return false;
    }
    uint32_t size = array_length(thread, range->array);
    if (range->offset > size || range->length > size - range->offset) {
        throw_new(thread, "java/lang/IndexOutOfBoundsException", NULL);
        return false;
    }
    return true;
}

/* The size of the next chunk. */
static inline uint32_t range_chunk(const struct byte_range *range)
{
    return range->length < CHUNK_BYTES ? range->length : CHUNK_BYTES;
}

static inline void range_skip(struct byte_range *range, uint32_t count)
{
    range->offset += count;
    range->length -= count;
}

/* Good until the next safepoint. */
static inline const uint8_t *range_bytes(struct thread *thread, const struct byte_range *range)
{
    return (const uint8_t *)array_elements(thread, range->array) + range->offset;
}

static inline uint8_t *range_writable(struct thread *thread, const struct byte_range *range)
{
    return (uint8_t *)array_writable(thread, range->array) + range->offset;
}

/* Stores bytes at the start of the range, which then begins after them. */
static inline void range_fill(struct thread *thread, struct byte_range *range, const void *bytes,
                              uint32_t count)
{
    memcpy(range_writable(thread, range), bytes, count);
    range_skip(range, count);
}

static inline slot handle_slot(const void *resource)
{
    return (uintptr_t)resource;
}

static inline void *slot_handle(slot value)
{
    return (void *)(uintptr_t)value; /* NOLINT(performance-no-int-to-ptr) */
}

/* Ends a blocking call whose result has just been computed, and passes the result on. */
static inline slot resume_with_int(struct thread *thread, int32_t result)
{
    thread_resume(thread);
    return int_slot(result);
}

static inline slot resume_with_long(struct thread *thread, int64_t result)
{
    thread_resume(thread);
    return long_slot(result);
}

#endif
