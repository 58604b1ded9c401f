/* Packing a translated method. */
#include "vm/runtime/vm.h"
#include "vm/translate/translator.h"

static void resolve_jumps(struct translator *t)
{
    for (size_t at = 0; at < t->jumps.size; at += sizeof(struct jump)) {
        const struct jump *jump = (const struct jump *)(t->jumps.bytes + at);
        uint32_t distance = jump->to->place - jump->from;
        memcpy(t->units.bytes + jump->operand * sizeof(uint16_t), &distance, sizeof distance);
    }
}

static void pack_catches(const struct translator *t, struct catch_range *catches)
{
    for (size_t at = 0; at < t->catches.size; at += sizeof(struct pending_catch)) {
        const struct pending_catch *pending = (const struct pending_catch *)(t->catches.bytes + at);
        *catches++ = (struct catch_range){pending->start, pending->end, pending->to->place,
                                          pending->handler->catch_type};
    }
}

/* While translating, a map is 32-bit words: its offset, and then its bits. */
static size_t words_per_map(const struct translator *t)
{
    return 1 + map_words(t->header.register_count);
}

static void pack_maps(const struct translator *t, uint8_t *packed)
{
    const uint32_t *end = (const uint32_t *)(t->maps.bytes + t->maps.size);
    for (const uint32_t *map = (const uint32_t *)t->maps.bytes; map < end;
         map += words_per_map(t)) {
        for (uint32_t i = 0; i < t->header.offset_bytes; i++)
            *packed++ = (uint8_t)(map[0] >> 8 * i);
        for (uint32_t i = 0; i < code_map_bytes(&t->header) - t->header.offset_bytes; i++)
            *packed++ = (uint8_t)(map[1 + i / 4] >> 8 * (i % 4));
    }
}

static void lay_out(struct translator *t)
{
    struct code *header = &t->header;
    size_t catch_count = t->catches.size / sizeof(struct pending_catch);
    size_t map_count = t->maps.size / sizeof(uint32_t) / words_per_map(t);
    header->offset_bytes = here(t) <= UINT8_MAX ? 1 : here(t) <= UINT16_MAX ? 2 : 4;
    header->catches_at =
        (uint32_t)(sizeof *header + t->units.size + (catch_count ? t->units.size % 4 : 0));
    header->maps_at = header->catches_at + (uint32_t)(catch_count * sizeof(struct catch_range));
    header->origins_at = header->maps_at + (uint32_t)map_count * code_map_bytes(header);
    header->end = header->origins_at + (uint32_t)t->origins.size;
}

struct code *assemble_code(struct takt_vm *vm, struct translator *t)
{
    lay_out(t);
    uint8_t *block = vm_permanent(vm, t->header.end);
    if (!block)
        return NULL;
    resolve_jumps(t);
#ifdef TAKT_PROFILE
    t->header.unit_count = here(t);
    t->header.counts = vm_permanent(vm, here(t) * sizeof(uint64_t));
#else
    fuse_steps(t);
#endif
    struct code *code = memcpy(block, &t->header, sizeof *code);
    memcpy(code->units, t->units.bytes, t->units.size);
    pack_catches(t, (struct catch_range *)(block + code->catches_at));
    pack_maps(t, block + code->maps_at);
    if (t->origins.size > 0)
        memcpy(block + code->origins_at, t->origins.bytes, t->origins.size);

    vm->code_sizes.bytecode += t->method->bytecode.length;
    vm->code_sizes.translated += t->units.size;
    vm->code_sizes.tables += code->end - t->units.size;
    return code;
}
