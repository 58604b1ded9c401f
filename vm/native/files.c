/* The natives of takt.internal.FileCalls for open files and the terminal. Errors of the system are
 * returned, not thrown, since only the Java caller knows which exception fits. */
#include "vm/port/files.h"

#include "vm/native/ascii.h"
#include "vm/native/paths.h"
#include "vm/support/unicode.h"

/* Handles below this are the standard streams themselves, which belong to the host. */
enum { STANDARD_STREAMS = 3 };

struct open_file {
    struct vm_resource resource;
    int32_t file;
};

static int32_t file_of(slot handle)
{
    if (handle < STANDARD_STREAMS)
        return (int32_t)handle;
    return ((const struct open_file *)slot_handle(handle))->file;
}

static void release_file(struct takt_vm *vm, struct vm_resource *resource)
{
    port_file_close(((struct open_file *)resource)->file);
    vm_free(vm, resource);
}

/* Returns `opened` as the handle of `file`, or frees it if `file` is an error. */
static slot resume_with_file(struct thread *thread, struct open_file *opened, int32_t file)
{
    if (file < 0) {
        vm_free(thread->vm, opened);
        return resume_with_long(thread, file);
    }
    *opened = (struct open_file){.resource.release = release_file, .file = file};
    opened->resource.owner = thread->application;
    vm_resource_add(thread->vm, &opened->resource);
    thread_resume(thread);
    return handle_slot(opened);
}

static slot file_open(struct thread *thread, const slot *args)
{
    struct path path;
    if (!path_from(thread, args[0], &path))
        return long_slot(NAME_TOO_LONG);
    uint32_t flags = (uint32_t)args[1];
    uint32_t permissions = (uint32_t)args[2];
    struct open_file *opened = vm_alloc(thread->vm, sizeof *opened);
    if (!opened)
        return throw_no_memory(thread);
    thread_block(thread);
    return resume_with_file(thread, opened, port_file_open(path.text, flags, permissions));
}

static slot file_duplicate(struct thread *thread, const slot *args)
{
    int32_t file = file_of(args[0]);
    struct open_file *opened = vm_alloc(thread->vm, sizeof *opened);
    if (!opened)
        return throw_no_memory(thread);
    thread_block(thread);
    return resume_with_file(thread, opened, port_file_duplicate(file));
}

static slot file_close(struct thread *thread, const slot *args)
{
    if (args[0] < STANDARD_STREAMS)
        return int_slot(0);
    struct open_file *opened = slot_handle(args[0]);
    int32_t file = opened->file;
    vm_resource_remove(thread->vm, &opened->resource);
    vm_free(thread->vm, opened);
    thread_block(thread);
    return resume_with_int(thread, port_file_close(file));
}

/* Goes on after a full chunk for as long as that needs no waiting. */
static slot file_read(struct thread *thread, const slot *args)
{
    int32_t file = file_of(args[0]);
    int64_t position = slot_long(args[4]);
    struct byte_range range;
    if (!range_from(thread, args + 1, &range))
        return 0;
    uint8_t chunk[CHUNK_BYTES];
    int32_t total = 0;
    for (bool more = true; more;) {
        uint32_t wanted = range_chunk(&range);
        if (thread->vm->dispatcher.is_virtual && !port_file_is_ready(file))
            thread_block_for_input(thread);
        else
            thread_block(thread);
        int32_t count = port_file_read(file, chunk, wanted, position < 0 ? -1 : position + total);
        more = count == CHUNK_BYTES && range.length > CHUNK_BYTES &&
               (position >= 0 || port_file_available(file) > 0);
        thread_resume(thread);
        if (count < 0)
            return int_slot(total > 0 ? total : count);
        range_fill(thread, &range, chunk, (uint32_t)count);
        total += count;
    }
    return int_slot(total);
}

static int32_t write_chunk(struct thread *thread, slot handle, const uint8_t *bytes, uint32_t count,
                           int64_t position)
{
    int32_t file = file_of(handle);
    int32_t result;
    thread_block(thread);
    if (handle != 1 && handle != 2)
        result = port_file_write(file, bytes, count, position);
    else
        result = vm_write_output(thread->vm, file, bytes, count) ? 0 : -PORT_ERROR_OTHER;
    thread_resume(thread);
    return result;
}

static slot file_write(struct thread *thread, const slot *args)
{
    int64_t position = slot_long(args[4]);
    struct byte_range range;
    if (!range_from(thread, args + 1, &range))
        return 0;
    uint8_t chunk[CHUNK_BYTES];
    int32_t result = 0;
    while (range.length > 0 && result == 0) {
        uint32_t count = range_chunk(&range);
        memcpy(chunk, range_bytes(thread, &range), count);
        result = write_chunk(thread, args[0], chunk, count, position);
        range_skip(&range, count);
        if (position >= 0 && result == 0)
            position += count;
    }
    return int_slot(result);
}

static slot file_write_byte(struct thread *thread, const slot *args)
{
    uint8_t byte = (uint8_t)args[1];
    return int_slot(write_chunk(thread, args[0], &byte, 1, -1));
}

/* Writes a string, and perhaps a line feed, as UTF-8: in one piece if that fits a chunk. */
static slot file_print(struct thread *thread, const slot *args)
{
    gc_ref array = string_chars(thread, slot_ref(args[1]));
    uint32_t length = array_length(thread, array);
    uint8_t chunk[CHUNK_BYTES];
    uint32_t index = 0;
    int32_t result = 0;
    do {
        const uint16_t *chars = array_elements(thread, array);
        uint32_t count = 0;
        while (index < length && count + LONGEST_UTF8 < CHUNK_BYTES) {
            uint32_t code = next_utf16(chars, length, &index);
            count += put_utf8(chunk + count, is_surrogate(code) ? '?' : code);
        }
        if (index == length && slot_int(args[2]))
            chunk[count++] = '\n';
        if (count > 0)
            result = write_chunk(thread, args[0], chunk, count, -1);
    } while (index < length && result == 0);
    return int_slot(result);
}

static slot file_seek(struct thread *thread, const slot *args)
{
    thread_block(thread);
    return resume_with_long(
        thread, port_file_seek(file_of(args[0]), slot_long(args[1]), slot_int(args[2])));
}

static slot file_size(struct thread *thread, const slot *args)
{
    thread_block(thread);
    return resume_with_long(thread, port_file_size(file_of(args[0])));
}

static slot file_available(struct thread *thread, const slot *args)
{
    thread_block(thread);
    return resume_with_long(thread, port_file_available(file_of(args[0])));
}

static slot file_resize(struct thread *thread, const slot *args)
{
    thread_block(thread);
    return resume_with_int(thread, port_file_resize(file_of(args[0]), slot_long(args[1])));
}

static slot file_sync(struct thread *thread, const slot *args)
{
    thread_block(thread);
    return resume_with_int(thread, port_file_sync(file_of(args[0])));
}

static slot file_lock(struct thread *thread, const slot *args)
{
    enum port_lock_mode mode = (enum port_lock_mode)slot_int(args[3]);
    thread_block(thread);
    return resume_with_int(
        thread, port_file_lock(file_of(args[0]), slot_long(args[1]), slot_long(args[2]), mode));
}

static slot error_text(struct thread *thread, const slot *args)
{
    char text[128] = "Input/output error";
    if (slot_int(args[0]) != -PORT_ERROR_OTHER)
        port_error_text(slot_int(args[0]), text, sizeof text);
    return ref_slot(string_new(thread, text));
}

static slot terminal_present(struct thread *thread, const slot *args)
{
    (void)args;
    thread_block(thread);
    return resume_with_int(thread, port_terminal_present());
}

static slot terminal_set_echo(struct thread *thread, const slot *args)
{
    thread_block(thread);
    return resume_with_int(thread, port_terminal_set_echo(slot_int(args[0])));
}

static slot is_little_endian(struct thread *thread, const slot *args)
{
    (void)thread;
    (void)args;
    const uint16_t one = 1;
    return int_slot(*(const uint8_t *)&one);
}

const struct native file_natives[] = {
    {FILE_CALLS, "open", NULL, file_open},
    {FILE_CALLS, "duplicate", NULL, file_duplicate},
    {FILE_CALLS, "close", NULL, file_close},
    {FILE_CALLS, "read", NULL, file_read},
    {FILE_CALLS, "write", NULL, file_write},
    {FILE_CALLS, "writeByte", NULL, file_write_byte},
    {FILE_CALLS, "print", NULL, file_print},
    {FILE_CALLS, "seek", NULL, file_seek},
    {FILE_CALLS, "size", NULL, file_size},
    {FILE_CALLS, "available", NULL, file_available},
    {FILE_CALLS, "resize", NULL, file_resize},
    {FILE_CALLS, "sync", NULL, file_sync},
    {FILE_CALLS, "lock", NULL, file_lock},
    {FILE_CALLS, "errorText", NULL, error_text},
    {FILE_CALLS, "isLittleEndian", NULL, is_little_endian},
    {FILE_CALLS, "hasTerminal", NULL, terminal_present},
    {FILE_CALLS, "setEcho", NULL, terminal_set_echo},
    {"takt/internal/Encodings", "narrowAscii", NULL, ascii_narrow},
    {"takt/internal/Encodings", "widenAscii", NULL, ascii_widen},
    {0},
};
