/* Writing instructions, and the tables that go beside them. */
#include "vm/translate/translator.h"

void *buffer_extend(struct translator *t, struct buffer *buffer, size_t bytes)
{
    if (buffer->size + bytes > buffer->capacity && !t->failed) {
        size_t capacity = 2 * buffer->capacity + bytes + 120;
        uint8_t *larger =
            flow_spend(&t->flow, 0, capacity) ? arena_take(&t->arena, capacity) : NULL;
        t->failed = !larger;
        if (larger && buffer->size > 0)
            memcpy(larger, buffer->bytes, buffer->size);
        if (larger)
            *buffer = (struct buffer){larger, buffer->size, capacity};
    }
    if (t->failed)
        return NULL;
    buffer->size += bytes;
    return buffer->bytes + buffer->size - bytes;
}

static void append(struct translator *t, struct buffer *buffer, const void *value, size_t bytes)
{
    void *room = buffer_extend(t, buffer, bytes);
    if (room)
        memcpy(room, value, bytes);
}

void emit_16(struct translator *t, uint32_t value)
{
    uint16_t unit = (uint16_t)value;
    append(t, &t->units, &unit, sizeof unit);
}

void emit_32(struct translator *t, uint32_t value)
{
    append(t, &t->units, &value, sizeof value);
}

void emit_64(struct translator *t, uint64_t value)
{
    append(t, &t->units, &value, sizeof value);
}

void emit_0(struct translator *t, enum opcode opcode)
{
    t->last_place = here(t);
    t->last_opcode = opcode;
    append(t, &t->emitted, &(struct emitted){here(t), (uint16_t)opcode}, sizeof(struct emitted));
    emit_16(t, t->handlers->units[opcode]);
}

void emit_1(struct translator *t, enum opcode opcode, uint32_t a)
{
    emit_0(t, opcode);
    emit_16(t, a);
}

void emit_2(struct translator *t, enum opcode opcode, uint32_t a, uint32_t b)
{
    emit_1(t, opcode, a);
    emit_16(t, b);
}

void emit_3(struct translator *t, enum opcode opcode, uint32_t a, uint32_t b, uint32_t c)
{
    emit_2(t, opcode, a, b);
    emit_16(t, c);
}

void emit_distance(struct translator *t, const struct block *to)
{
    struct jump jump = {t->last_place, here(t), to};
    append(t, &t->jumps, &jump, sizeof jump);
    emit_32(t, 0);
}

const uint16_t *last_operands(const struct translator *t, enum opcode opcode)
{
    if (t->failed || t->last_place == UINT32_MAX || t->last_opcode != opcode)
        return NULL;
    return (const uint16_t *)t->units.bytes + t->last_place + 1;
}

void retract_last(struct translator *t)
{
    t->units.size = t->last_place * sizeof(uint16_t);
    t->emitted.size -= sizeof(struct emitted);
    t->last_place = UINT32_MAX;
}

static size_t map_bytes(const struct translator *t)
{
    return map_words(t->header.register_count) * sizeof(uint32_t);
}

/* The registers that hold references: locals, and the lowest `depth` operands. */
static void build_map(const struct translator *t, uint32_t *map, uint32_t depth)
{
    const uint32_t *references = t->shape.references;
    uint32_t locals = t->flow.local_count;
    memset(map, 0, map_bytes(t));
    memcpy(map, references, locals / 32 * sizeof *map);
    if (locals % 32)
        map[locals / 32] = references[locals / 32] & ((1U << locals % 32) - 1);
    for (uint32_t local = 0; local < t->parameter_slots; local++)
        bit_assign(map, t->parameter_registers[local], bit_is_set(references, local));
    if (t->locked)
        bit_assign(map, t->header.monitor_register, true);
    for (uint32_t position = 0; position < depth; position++)
        if (is_at_home(t, position) && bit_is_set(references, locals + position))
            bit_assign(map, home_register(t, position), true);
}

/* The map in force serves on if it has all that is needed and nothing that is not in t->map. */
static void require_map(struct translator *t, const uint32_t *needed)
{
    bool serves = t->maps.size > 0;
    for (uint32_t i = 0; serves && i < map_words(t->header.register_count); i++) {
        uint32_t current = ((const uint32_t *)(t->maps.bytes + t->maps.size - map_bytes(t)))[i];
        serves = !(needed[i] & ~current) && !(current & ~t->map[i]);
    }
    if (serves)
        return;
    uint32_t place = here(t);
    append(t, &t->maps, &place, sizeof place);
    append(t, &t->maps, needed, map_bytes(t));
}

static void append_step(struct translator *t, uint32_t step)
{
    do {
        uint8_t byte = (uint8_t)((step & 0x7f) | (step > 0x7f ? 0x80 : 0));
        append(t, &t->origins, &byte, 1);
        step >>= 7;
    } while (step > 0);
}

static void note_origin(struct translator *t)
{
    if (t->instruction.offset == t->origin_offset)
        return;
    append_step(t, here(t) - t->origin_place);
    append_step(t, (uint16_t)(t->instruction.offset - t->origin_offset));
    t->origin_place = here(t);
    t->origin_offset = (uint16_t)t->instruction.offset;
}

void mark_safepoint(struct translator *t)
{
    build_map(t, t->map, t->shape.depth);
    require_map(t, t->map);
    note_origin(t);
}

void mark_may_throw(struct translator *t)
{
    build_map(t, t->map, t->shape.depth);
    build_map(t, t->needed, 0);
    require_map(t, t->needed);
    note_origin(t);
}

void mark_callee_running(struct translator *t)
{
    build_map(t, t->map, t->depth);
    require_map(t, t->map);
}
