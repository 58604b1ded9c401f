#include "vm/runtime/text.h"

#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/runtime/exception.h"
#include "vm/support/unicode.h"

enum { REPLACEMENT = 0xfffd, LONGEST_SYMBOL = UINT16_MAX };

/* Accepts the overlong NUL and the separately encoded surrogates of modified UTF-8. */
static uint32_t decode_next(const uint8_t **next)
{
    uint32_t code = *(*next)++;
    if (code < 0x80)
        return code;
    uint32_t extra = code >= 0xf8 ? 0 : code >= 0xf0 ? 3 : code >= 0xe0 ? 2 : code >= 0xc0;
    if (extra == 0)
        return REPLACEMENT;
    code &= 0x3fU >> extra;
    for (; extra > 0; extra--) {
        if ((**next & 0xc0) != 0x80)
            return REPLACEMENT;
        code = code << 6 | (*(*next)++ & 0x3fU);
    }
    return code <= 0x10ffff ? code : REPLACEMENT;
}

/* Returns the number of chars, and writes them unless `chars` is NULL. */
static uint32_t decode(const char *text, uint16_t *chars)
{
    uint32_t count = 0;
    for (const uint8_t *next = (const uint8_t *)text; *next; count++) {
        uint32_t code = decode_next(&next);
        if (code > 0xffff && chars)
            chars[count] = (uint16_t)(0xd7c0 + (code >> 10));
        if (code > 0xffff) {
            code = 0xdc00 | (code & 0x3ff);
            count++;
        }
        if (chars)
            chars[count] = (uint16_t)code;
    }
    return count;
}

gc_ref string_new(struct thread *thread, const char *text)
{
    gc_ref string = object_new(thread, thread->vm->known.string);
    uint32_t mark = keep_mark(thread);
    gc_ref chars = string ? primitive_array_new(thread, 'C', (int32_t)decode(text, NULL)) : 0;
    if (!chars)
        return 0;
    decode(text, array_writable(thread, chars));
    object_set_ref(thread, string, thread->vm->offsets.string_value, chars);
    keep_release(thread, mark);
    return string;
}

gc_ref string_find_literal(const struct application *application, const struct symbol *text)
{
    const struct literals *literals = application->literals;
    uint32_t number = text->literal;
    if (!number || !literals || number / LITERALS_PER_BLOCK >= literals->block_count)
        return 0;
    const gc_slot *block = literals->blocks[number / LITERALS_PER_BLOCK];
    return block ? gc_load(&block[number % LITERALS_PER_BLOCK]) : 0;
}

/* These two need class_lock. Other threads read the table without it, so an old one stays. */
static struct literals *literals_with(struct application *application, uint32_t block)
{
    struct literals *old = application->literals;
    if (old && block < old->block_count)
        return old;
    uint32_t count = 2 * block + 2;
    struct literals *larger =
        arena_take(&application->arena, sizeof *larger + count * sizeof(void *));
    if (!larger)
        return NULL;
    larger->block_count = count;
    for (uint32_t i = 0; old && i < old->block_count; i++)
        larger->blocks[i] = old->blocks[i];
    application->literals = larger;
    return larger;
}

static gc_slot *literal_root(struct application *application, struct symbol *text)
{
    if (!text->literal)
        text->literal = ++application->vm->literal_count;
    uint32_t block = text->literal / LITERALS_PER_BLOCK;
    struct literals *literals = literals_with(application, block);
    if (literals && !literals->blocks[block]) {
        const struct root_block *roots = application_new_roots(application, LITERALS_PER_BLOCK);
        literals->blocks[block] = roots ? roots->slots : NULL;
    }
    gc_slot *slots = literals ? literals->blocks[block] : NULL;
    return slots ? &slots[text->literal % LITERALS_PER_BLOCK] : NULL;
}

/* Does nothing if String.intern has started its own table since `shared` was read. */
static void try_to_publish(struct thread *thread, struct symbol *text, gc_ref string, bool shared)
{
    port_lock(&thread->vm->class_lock);
    gc_slot *root = literal_root(thread->application, text);
    if (root && shared == thread->application->literals_shared)
        root_set_once(thread, root, string);
    port_unlock(&thread->vm->class_lock);
    if (!root)
        throw_no_memory(thread);
}

gc_ref string_literal(struct thread *thread, struct symbol *text)
{
    gc_ref literal = string_find_literal(thread->application, text);
    if (literal)
        return literal;
    uint32_t mark = keep_mark(thread);
    uint32_t region = thread_swap_region(thread, 0);
    struct placement placement = placement_swap_to_lasting(thread, true);
    gc_prepare_for_lasting(&thread->mutator);
    while (!thread->exception && !(literal = string_find_literal(thread->application, text))) {
        bool shared = thread->application->literals_shared;
        slot string = ref_slot(string_new(thread, text->text));
        if (string && shared)
            call_library(thread, "java/lang/InternTable", "adoptLiteral",
                         "(Ljava/lang/String;)Ljava/lang/String;", &string, &string);
        if (!thread->exception)
            try_to_publish(thread, text, slot_ref(string), shared);
    }
    placement_swap(thread, placement);
    thread_swap_region(thread, region);
    keep_release(thread, mark);
    return literal;
}

static size_t encode_one(uint32_t code, enum encoding encoding, uint8_t bytes[LONGEST_UTF8])
{
    if (encoding == UTF8 || code > 0)
        return put_utf8(bytes, encoding == UTF8 && is_surrogate(code) ? '?' : code);
    bytes[0] = 0xc0; /* Modified UTF-8 has no zero bytes. */
    bytes[1] = 0x80;
    return 2;
}

size_t string_encode(struct thread *thread, gc_ref string, enum encoding encoding, char *buffer,
                     size_t capacity)
{
    gc_ref array = string_chars(thread, string);
    const uint16_t *chars = array_elements(thread, array);
    size_t needed = 0, written = 0;
    for (uint32_t i = 0, length = array_length(thread, array); i < length;) {
        uint32_t code = encoding == UTF8 ? next_utf16(chars, length, &i) : chars[i++];
        uint8_t bytes[LONGEST_UTF8];
        size_t count = encode_one(code, encoding, bytes);
        needed += count;
        if (needed < capacity) { /* Never part of a character. */
            memcpy(buffer + written, bytes, count);
            written = needed;
        }
    }
    if (capacity > 0)
        buffer[written] = 0;
    return needed;
}

struct symbol *string_symbol(struct thread *thread, gc_ref string, bool as_class_name, bool create)
{
    struct takt_vm *vm = thread->vm;
    if (!create && array_length(thread, string_chars(thread, string)) > LONGEST_SYMBOL)
        return NULL;
    char small[256];
    char *text = small;
    size_t length = string_encode(thread, string, MODIFIED_UTF8, small, sizeof small);
    if (length >= sizeof small) {
        text = vm_alloc(vm, length + 1);
        if (!text) {
            throw_no_memory(thread);
            return NULL;
        }
        string_encode(thread, string, MODIFIED_UTF8, text, length + 1);
    }
    for (char *dot = text; as_class_name && (dot = strchr(dot, '.'));)
        *dot = '/';
    struct symbol *symbol = (create ? symbol_intern : symbol_find)(&vm->symbols, text, length);
    if (text != small)
        vm_free(vm, text);
    if (!symbol && create)
        throw_no_memory(thread);
    return symbol;
}

gc_ref string_array_new(struct thread *thread, const char *const *texts, size_t count)
{
    struct class *cls = array_class_of(thread, thread->vm->known.string);
    gc_ref array = cls ? array_new(thread, cls, (int32_t)count) : 0;
    uint32_t mark = keep_mark(thread);
    for (uint32_t i = 0; array && texts && i < count; i++) {
        gc_ref string = string_new(thread, texts[i]);
        if (!string)
            return 0;
        array_set_ref(thread, array, i, string);
        keep_release(thread, mark);
    }
    return array;
}
