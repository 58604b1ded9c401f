/* The natives of takt.internal.Zlib. Its methods hold the object's monitor around every call, so
 * only one thread at a time reaches a stream. Results below zero are zlib's own error codes. */
#include "vm/native/transfer.h"

#include <zlib.h>

enum { MEMORY_LEVEL = 8 };

struct compression {
    struct vm_resource resource;
    z_stream stream;
    bool deflates;
    int32_t level, strategy; /* What the stream has now. */
};

/* The class library sees this as an int[]. */
struct progress {
    int32_t flush, level, strategy; /* For deflating. */
    int32_t consumed, produced;
    int32_t checksum;
};

static void *zlib_take(void *vm, uint32_t count, uint32_t each)
{
    return vm_alloc(vm, (size_t)count * each);
}

static void zlib_give(void *vm, void *block)
{
    vm_free(vm, block);
}

static void release_compression(struct takt_vm *vm, struct vm_resource *resource)
{
    struct compression *state = (struct compression *)resource;
    if (state->deflates)
        deflateEnd(&state->stream);
    else
        inflateEnd(&state->stream);
    vm_free(vm, state);
}

static slot zlib_open(struct thread *thread, const slot *args)
{
    struct compression *state = vm_alloc(thread->vm, sizeof *state);
    if (!state)
        return throw_no_memory(thread);
    *state = (struct compression){
        .resource.release = release_compression,
        .stream = {.zalloc = zlib_take, .zfree = zlib_give, .opaque = thread->vm},
        .deflates = slot_int(args[0]),
        .level = slot_int(args[1]),
        .strategy = Z_DEFAULT_STRATEGY,
    };
    int32_t window = slot_int(args[2]) ? -MAX_WBITS : MAX_WBITS;
    thread_block(thread);
    int32_t status = state->deflates ? deflateInit2(&state->stream, state->level, Z_DEFLATED,
                                                    window, MEMORY_LEVEL, state->strategy)
                                     : inflateInit2(&state->stream, window);
    thread_resume(thread);
    if (status == Z_OK) {
        state->resource.owner = thread->application;
        vm_resource_add(thread->vm, &state->resource);
        return handle_slot(state);
    }
    vm_free(thread->vm, state);
    if (status == Z_MEM_ERROR)
        return throw_no_memory(thread);
    return throw_new(thread, "java/lang/IllegalArgumentException", NULL);
}

static slot zlib_close(struct thread *thread, const slot *args)
{
    struct compression *state = slot_handle(args[0]);
    vm_resource_remove(thread->vm, &state->resource);
    release_compression(thread->vm, &state->resource);
    return 0;
}

static slot zlib_reset(struct thread *thread, const slot *args)
{
    struct compression *state = slot_handle(args[0]);
    thread_block(thread);
    if (state->deflates)
        deflateReset(&state->stream);
    else
        inflateReset(&state->stream);
    return resume_with_int(thread, (int32_t)state->stream.adler);
}

/* Returns the new checksum. zlib needs the whole dictionary at once, so this takes a copy. */
static slot zlib_set_dictionary(struct thread *thread, const slot *args)
{
    struct compression *state = slot_handle(args[0]);
    struct byte_range range;
    if (!range_from(thread, args + 1, &range))
        return 0;
    uint32_t length = range.length;
    uint8_t *copy = vm_alloc(thread->vm, (size_t)length + 1);
    if (!copy)
        return throw_no_memory(thread);
    for (; range.length > 0; range_skip(&range, range_chunk(&range))) {
        memcpy(copy + length - range.length, range_bytes(thread, &range), range_chunk(&range));
        thread_poll(thread);
    }
    thread_block(thread);
    int32_t status = state->deflates ? deflateSetDictionary(&state->stream, copy, length)
                                     : inflateSetDictionary(&state->stream, copy, length);
    vm_free(thread->vm, copy);
    thread_resume(thread);
    if (status == Z_MEM_ERROR)
        return throw_no_memory(thread);
    if (status != Z_OK)
        return throw_new(thread, "java/lang/IllegalArgumentException", NULL);
    return int_slot((int32_t)state->stream.adler);
}

static int32_t run_once(struct compression *state, const struct progress *wanted, bool last_input)
{
    if (!state->deflates)
        return inflate(&state->stream, Z_SYNC_FLUSH);
    if (state->level != wanted->level || state->strategy != wanted->strategy) {
        /* Only what zlib has already taken is compressed in the old way. */
        uint32_t waiting = state->stream.avail_in;
        state->stream.avail_in = 0;
        int32_t status = deflateParams(&state->stream, wanted->level, wanted->strategy);
        state->stream.avail_in = waiting;
        if (status != Z_OK)
            return status;
        state->level = wanted->level;
        state->strategy = wanted->strategy;
    }
    return deflate(&state->stream, last_input ? wanted->flush : Z_NO_FLUSH);
}

/* Works until the output is full, the input is used up, or zlib has something to report. */
static slot zlib_process(struct thread *thread, const slot *args)
{
    struct compression *state = slot_handle(args[0]);
    z_stream *stream = &state->stream;
    struct byte_range input;
    struct byte_range output;
    if (!range_from(thread, args + 1, &input) || !range_from(thread, args + 4, &output))
        return 0;
    struct progress progress;
    memcpy(&progress, array_elements(thread, slot_ref(args[7])), sizeof progress);
    progress.consumed = progress.produced = 0;
    uint8_t in[CHUNK_BYTES];
    uint8_t out[CHUNK_BYTES];
    int32_t status;
    do {
        uint32_t offered = range_chunk(&input);
        uint32_t room = range_chunk(&output);
        memcpy(in, range_bytes(thread, &input), offered);
        stream->next_in = in;
        stream->avail_in = offered;
        stream->next_out = out;
        stream->avail_out = room;
        thread_block(thread);
        status = run_once(state, &progress, offered == input.length);
        thread_resume(thread);
        range_skip(&input, offered - stream->avail_in);
        range_fill(thread, &output, out, room - stream->avail_out);
        progress.consumed += (int32_t)(offered - stream->avail_in);
        progress.produced += (int32_t)(room - stream->avail_out);
    } while (status == Z_OK && output.length > 0 && (input.length > 0 || stream->avail_out == 0));
    stream->next_in = stream->next_out = NULL;
    stream->avail_in = stream->avail_out = 0;
    progress.checksum = (int32_t)stream->adler;
    memcpy(array_writable(thread, slot_ref(args[7])), &progress, sizeof progress);
    if (status == Z_MEM_ERROR)
        return throw_no_memory(thread);
    return int_slot(status == Z_BUF_ERROR ? Z_OK : status);
}

static slot zlib_message(struct thread *thread, const slot *args)
{
    const struct compression *state = slot_handle(args[0]);
    return state->stream.msg ? ref_slot(string_new(thread, state->stream.msg)) : 0;
}

static slot checksum(struct thread *thread, const slot *args,
                     uLong (*update)(uLong sum, const Bytef *bytes, uInt count))
{
    struct byte_range range;
    if (!range_from(thread, args + 1, &range))
        return 0;
    uLong sum = (uint32_t)args[0];
    for (; range.length > 0; range_skip(&range, range_chunk(&range))) {
        sum = update(sum, range_bytes(thread, &range), range_chunk(&range));
        thread_poll(thread);
    }
    return int_slot((int32_t)sum);
}

static slot zlib_crc32(struct thread *thread, const slot *args)
{
    return checksum(thread, args, crc32);
}

static slot zlib_adler32(struct thread *thread, const slot *args)
{
    return checksum(thread, args, adler32);
}

#define ZLIB "takt/internal/Zlib"

const struct native zlib_natives[] = {
    {ZLIB, "openStream", NULL, zlib_open},
    {ZLIB, "closeStream", NULL, zlib_close},
    {ZLIB, "resetStream", NULL, zlib_reset},
    {ZLIB, "loadDictionary", NULL, zlib_set_dictionary},
    {ZLIB, "runStream", NULL, zlib_process},
    {ZLIB, "lastMessage", NULL, zlib_message},
    {ZLIB, "crc32", NULL, zlib_crc32},
    {ZLIB, "adler32", NULL, zlib_adler32},
    {0},
};
