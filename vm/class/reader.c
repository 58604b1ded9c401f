#include "vm/class/reader.h"

#include "vm/class/bytecode.h"

const uint8_t *reader_take(struct reader *in, uint32_t length)
{
    if (length > reader_left(in)) {
        in->next = in->end;
        in->cut = true;
        return NULL;
    }
    const uint8_t *bytes = in->next;
    in->next += length;
    return bytes;
}

uint8_t reader_u8(struct reader *in)
{
    const uint8_t *bytes = reader_take(in, 1);
    return bytes ? *bytes : 0;
}

uint16_t reader_u16(struct reader *in)
{
    const uint8_t *bytes = reader_take(in, 2);
    return bytes ? read_u16(bytes) : 0;
}

uint32_t reader_u32(struct reader *in)
{
    const uint8_t *bytes = reader_take(in, 4);
    return bytes ? (uint32_t)read_s32(bytes) : 0;
}
