#include "vm/native/concat.h"

enum { LONGEST_DECIMAL = 20, COPY_STEP = 8192 };

/* A string's char[], or else the end of `text`. */
struct piece {
    gc_ref chars;
    uint32_t length;
    uint16_t text[LONGEST_DECIMAL];
};

static void prepend(struct piece *piece, uint16_t c)
{
    piece->length++;
    piece->text[LONGEST_DECIMAL - piece->length] = c;
}

static void take_decimal(struct piece *piece, int64_t value)
{
    uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    do {
        prepend(piece, (uint16_t)('0' + rest % 10));
        rest /= 10;
    } while (rest > 0);
    if (value < 0)
        prepend(piece, '-');
}

static void take_string(struct thread *thread, struct piece *piece, gc_ref string)
{
    if (string) {
        piece->chars = string_chars(thread, string);
        piece->length = array_length(thread, piece->chars);
        return;
    }
    static const uint16_t null_text[] = {'n', 'u', 'l', 'l'};
    for (size_t i = COUNT_OF(null_text); i > 0; i--)
        prepend(piece, null_text[i - 1]);
}

static void copy_piece(struct thread *thread, const struct piece *piece, gc_ref target, uint32_t at)
{
    for (uint32_t done = 0; done < piece->length; done += COPY_STEP) {
        if (done > 0)
            thread_poll(thread);
        uint32_t left = piece->length - done;
        const uint16_t *source = piece->chars ? array_elements(thread, piece->chars)
                                              : piece->text + LONGEST_DECIMAL - piece->length;
        memcpy((uint16_t *)array_writable(thread, target) + at + done, source + done,
               (left < COPY_STEP ? left : COPY_STEP) * sizeof *source);
    }
}

static slot join(struct thread *thread, uint32_t shape, const slot *strings, const slot *numbers)
{
    struct piece pieces[CONCAT_MANY_STRINGS + CONCAT_MANY_NUMBERS];
    uint32_t count = 0;
    uint64_t length = 0;
    for (; shape != CONCAT_END; shape >>= CONCAT_PART_BITS) {
        struct piece *piece = &pieces[count++];
        piece->chars = 0;
        piece->length = 0;
        uint32_t part = shape & ((1U << CONCAT_PART_BITS) - 1);
        if (part == CONCAT_STRING)
            take_string(thread, piece, slot_ref(*strings++));
        else if (part == CONCAT_DECIMAL)
            take_decimal(piece, slot_long(*numbers++));
        else
            prepend(piece, (uint16_t)*numbers++);
        length += piece->length;
    }
    if (length > INT32_MAX)
        return throw_new(thread, "java/lang/OutOfMemoryError",
                         "Overflow: String length out of range");

    struct takt_vm *vm = thread->vm;
    gc_ref chars = primitive_array_new(thread, 'C', (int32_t)length);
    gc_ref string = chars ? object_new(thread, vm->known.string) : 0;
    if (!string)
        return 0;
    uint32_t at = 0;
    for (uint32_t i = 0; i < count; i++) {
        copy_piece(thread, &pieces[i], chars, at);
        at += pieces[i].length;
    }
    object_set_ref(thread, string, vm->offsets.string_value, chars);
    /* Strings may be shared without synchronisation. */
    atomic_thread_fence(memory_order_release);
    return ref_slot(string);
}

slot concat_join_few(struct thread *thread, const slot *args)
{
    return join(thread, (uint32_t)args[0], args + 1, args + 1 + CONCAT_FEW_STRINGS);
}

slot concat_join_many(struct thread *thread, const slot *args)
{
    return join(thread, (uint32_t)args[0], args + 1, args + 1 + CONCAT_MANY_STRINGS);
}
