/* The loops of java.lang.CharArrays.
 *
 * Each works in pieces with a safepoint between them, and looks its arrays up again after one.
 * Ranges are clipped to the arrays, because a StringBuilder that threads share without a lock can
 * pass a length that belongs to another array. */
#include "vm/native/native.h"

enum { PIECE_CHARS = 4096, WORD_CHARS = sizeof(uint64_t) / sizeof(uint16_t) };

static uint32_t smaller(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static uint32_t chars_from(const struct thread *thread, gc_ref array, uint32_t start)
{
    uint32_t length = array_length(thread, array);
    return start < length ? length - start : 0;
}

static uint32_t count_equal(const uint16_t *a, const uint16_t *b, uint32_t length)
{
    uint32_t same = 0;
    while (length - same >= WORD_CHARS && memcmp(a + same, b + same, sizeof(uint64_t)) == 0)
        same += WORD_CHARS;
    while (same < length && a[same] == b[same])
        same++;
    return same;
}

static uint32_t common_prefix(struct thread *thread, gc_ref a, uint32_t a_start, gc_ref b,
                              uint32_t b_start, uint32_t length)
{
    uint32_t same = 0;
    for (;;) {
        const uint16_t *a_chars = array_elements(thread, a);
        const uint16_t *b_chars = array_elements(thread, b);
        uint32_t piece = smaller(length - same, PIECE_CHARS);
        uint32_t equal = count_equal(a_chars + a_start + same, b_chars + b_start + same, piece);
        same += equal;
        if (equal < PIECE_CHARS)
            return same;
        thread_poll(thread);
    }
}

/* The first index in [from, end) that holds `wanted`, or else `end`. */
static uint32_t find_char(struct thread *thread, gc_ref text, uint32_t from, uint32_t end,
                          int32_t wanted)
{
    for (uint32_t at = from; at < end;) {
        const uint16_t *chars = array_elements(thread, text);
        for (uint32_t stop = smaller(end, at + PIECE_CHARS); at < stop; at++) {
            if (chars[at] == wanted)
                return at;
        }
        thread_poll(thread);
    }
    return end;
}

static slot chars_common_prefix(struct thread *thread, const slot *args)
{
    gc_ref a = slot_ref(args[0]);
    gc_ref b = slot_ref(args[2]);
    uint32_t a_start = (uint32_t)slot_int(args[1]);
    uint32_t b_start = (uint32_t)slot_int(args[3]);
    uint32_t room = smaller(chars_from(thread, a, a_start), chars_from(thread, b, b_start));
    uint32_t length = smaller((uint32_t)slot_int(args[4]), room);
    return int_slot((int32_t)common_prefix(thread, a, a_start, b, b_start, length));
}

static slot chars_hash(struct thread *thread, const slot *args)
{
    gc_ref text = slot_ref(args[0]);
    uint32_t length = array_length(thread, text);
    uint32_t hash = 0;
    for (uint32_t at = 0; at < length;) {
        const uint16_t *chars = array_elements(thread, text);
        for (uint32_t stop = smaller(length, at + PIECE_CHARS); at < stop; at++)
            hash = hash * 31 + chars[at];
        thread_poll(thread);
    }
    return int_slot((int32_t)hash);
}

static slot chars_index_of(struct thread *thread, const slot *args)
{
    gc_ref text = slot_ref(args[0]);
    uint32_t end = smaller((uint32_t)slot_int(args[2]), array_length(thread, text));
    uint32_t at = find_char(thread, text, (uint32_t)slot_int(args[1]), end, slot_int(args[3]));
    return int_slot(at < end ? (int32_t)at : -1);
}

static slot chars_search(struct thread *thread, const slot *args)
{
    gc_ref text = slot_ref(args[0]);
    gc_ref part = slot_ref(args[3]);
    uint32_t end = smaller((uint32_t)slot_int(args[2]), array_length(thread, text));
    uint32_t length = array_length(thread, part);
    if (length > end)
        return int_slot(-1);
    uint32_t starts_end = end - length + 1;
    uint16_t first = *(const uint16_t *)array_elements(thread, part);
    for (uint32_t at = (uint32_t)slot_int(args[1]);; at++) {
        at = find_char(thread, text, at, starts_end, first);
        if (at == starts_end)
            return int_slot(-1);
        if (common_prefix(thread, text, at, part, 0, length) == length)
            return int_slot((int32_t)at);
        thread_poll(thread);
    }
}

const struct native string_natives[] = {
    {"java/lang/CharArrays", "commonPrefix", NULL, chars_common_prefix},
    {"java/lang/CharArrays", "hash", NULL, chars_hash},
    {"java/lang/CharArrays", "indexOf", NULL, chars_index_of},
    {"java/lang/CharArrays", "search", NULL, chars_search},
    {0},
};
