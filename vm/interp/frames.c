#include "vm/interp/frames.h"

#include "vm/thread/monitor.h"

static struct frame step_out(struct frame frame)
{
    const uint16_t *return_pc = slot_pointer(frame.fp[FRAME_RETURN_PC]);
    return (struct frame){slot_pointer(frame.fp[FRAME_CALLER]), return_pc ? return_pc - 1 : NULL};
}

static struct frame skip_boundaries(struct frame frame)
{
    while (frame.fp && !frame_code(frame.fp))
        frame = step_out(frame);
    return frame;
}

struct frame frame_innermost(const struct thread *thread)
{
    return skip_boundaries((struct frame){thread->fp, thread->pc});
}

struct frame frame_caller(struct frame frame)
{
    return skip_boundaries(step_out(frame));
}

static uint32_t map_offset(const struct code *code, const uint8_t *map)
{
    uint32_t offset = 0;
    for (uint32_t i = 0; i < code->offset_bytes; i++)
        offset |= (uint32_t)map[i] << 8 * i;
    return offset;
}

/* Returns its bits. The first map starts at offset 0. */
static const uint8_t *find_map(const struct code *code, uint32_t offset)
{
    const uint8_t *maps = code_table(code, code->maps_at);
    uint32_t stride = code_map_bytes(code);
    uint32_t low = 0, high = (code->origins_at - code->maps_at) / stride;
    while (high - low > 1) {
        uint32_t middle = (low + high) / 2;
        if (map_offset(code, maps + middle * stride) <= offset)
            low = middle;
        else
            high = middle;
    }
    return maps + low * stride + code->offset_bytes;
}

uint32_t thread_visit_roots(const struct thread *thread, void (*visit)(void *context, gc_ref ref),
                            void *context)
{
    visit(context, thread->object);
    if (thread->application->booted)
        visit(context, thread->exception);
    for (uint32_t i = 0; i < thread->kept_count; i++)
        visit(context, thread->kept[i]);
    for (uint32_t i = 0; i < thread->local_count; i++)
        if (!(thread->locals[i] & 1))
            visit(context, thread->locals[i]);
    for (uint32_t i = 0; i < thread->held_count; i++)
        visit(context, thread->held[i] & ~(gc_ref)HELD_FLAGS);

    uint32_t count = 0;
    for (struct frame frame = frame_innermost(thread); frame.fp;
         frame = frame_caller(frame), count++) {
        const struct code *code = frame_code(frame.fp);
        const uint8_t *map = find_map(code, frame_offset(frame));
        for (uint32_t first = 0; first < code->register_count; first += 8)
            for (uint32_t bits = map[first / 8]; bits; bits &= bits - 1)
                visit(context, slot_ref(frame.fp[first + (uint32_t)__builtin_ctz(bits)]));
    }
    return count;
}

/* Seven bits a byte, lowest first. */
static uint32_t read_step(const uint8_t **next)
{
    uint32_t value = 0;
    for (uint32_t shift = 0;; shift += 7) {
        uint8_t byte = *(*next)++;
        value |= (uint32_t)(byte & 0x7f) << shift;
        if (byte < 0x80)
            return value;
    }
}

uint32_t code_origin(const struct code *code, uint32_t offset)
{
    const uint8_t *next = code_table(code, code->origins_at);
    uint32_t at = 0;
    uint16_t origin = 0; /* Steps backward wrap around. */
    while (next < code_table(code, code->end)) {
        at += read_step(&next);
        if (at > offset)
            break;
        origin += (uint16_t)read_step(&next);
    }
    return origin;
}
