/* Stack traces. A frame is packed as | class id: 24 | method: 16 | place in its code: 24 |. */
#include "vm/class/parse.h"
#include "vm/interp/frames.h"
#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/native/native.h"
#include "vm/native/null_message.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"
#include "vm/translate/variant.h"

enum { DEEPEST_TRACE = 1024, PLACE_MASK = 0xffffff, NATIVE_LINE = -2 };

static const struct method *method_of(struct frame frame)
{
    return frame_code(frame.fp)->method;
}

static uint32_t pack_frames(struct frame frame, uint64_t *packed)
{
    uint32_t count = 0;
    for (; frame.fp && count < DEEPEST_TRACE; frame = frame_caller(frame)) {
        const struct method *method = method_of(frame);
        if (frame_is_shown(frame))
            packed[count++] = (uint64_t)method->owner->id << 40 |
                              (uint64_t)(method - method->owner->methods) << 24 |
                              frame_place(frame);
    }
    return count;
}

/* A trace is not worth a denial or a panic, so a short heap gets a shorter trace or none. */
static gc_ref trace_array(struct thread *thread, const uint64_t *packed, uint32_t count)
{
    const struct area *area = thread->placement.area;
    uint64_t room = area->kind == AREA_HEAP ? gc_free_bytes(thread->mutator.heap)
                                            : area->size - area_consumed(area);
    uint64_t affordable = room / 4 / sizeof *packed;
    count = count < affordable ? count : (uint32_t)affordable;
    uint32_t region = thread_swap_region(thread, 0);
    gc_ref array = primitive_array_new(thread, 'J', (int32_t)count);
    thread_swap_region(thread, region);
    if (array)
        memcpy(array_writable(thread, array), packed, count * sizeof *packed);
    thread->exception = 0;
    return array;
}

static slot capture(struct thread *thread, const slot *args)
{
    const struct class *thrown = class_of(thread, slot_ref(args[0]));
    struct frame frame = frame_caller(frame_innermost(thread));
    while (frame.fp && class_extends(thrown, method_of(frame)->owner) &&
           symbol_is(method_of(frame)->name, "fillInStackTrace"))
        frame = frame_caller(frame);
    while (frame.fp && class_extends(thrown, method_of(frame)->owner) &&
           symbol_is(method_of(frame)->name, "<init>"))
        frame = frame_caller(frame);
    uint64_t packed[DEEPEST_TRACE];
    return ref_slot(trace_array(thread, packed, pack_frames(frame, packed)));
}

/* The other thread waits in thread_resume while it has inspectors, and cannot end while this one
 * holds the lock. */
static slot trace_of_thread(struct thread *thread, const slot *args)
{
    struct threads *threads = &thread->vm->threads;
    uint64_t packed[DEEPEST_TRACE];
    uint32_t count = 0;
    port_lock(&threads->lock);
    struct thread *other = thread_of_object(thread, slot_ref(args[0]));
    if (other && other != thread) {
        other->inspectors++;
        thread_request_safepoint(other);
        while (other && !other->frames_still) {
            port_unlock(&threads->lock);
            /* Its own frames stay still, in case the other is waiting to read them. */
            gc_block(&thread->mutator);
            thread->frames_still = true;
            dispatch_wait(thread, clock_after(thread->vm, INSPECTION_NAP));
            gc_resume(&thread->mutator);
            port_lock(&threads->lock);
            other = thread_of_object(thread, slot_ref(args[0]));
        }
    }
    if (other)
        count = pack_frames(frame_innermost(other), packed);
    if (other && other != thread)
        other->inspectors--;
    port_unlock(&threads->lock);
    thread_give_way(thread, false);
    return other ? ref_slot(trace_array(thread, packed, count)) : 0;
}

static struct method *unpack_method(const struct thread *thread, slot frame)
{
    return &class_by_id(thread->vm, (uint32_t)(frame >> 40))->methods[(uint16_t)(frame >> 24)];
}

static uint32_t unpack_origin(const struct thread *thread, slot frame)
{
    return place_origin(unpack_method(thread, frame), frame & PLACE_MASK);
}

static slot declaring_class(struct thread *thread, const slot *args)
{
    return ref_slot(class_mirror(thread, unpack_method(thread, args[0])->owner));
}

static slot method_name(struct thread *thread, const slot *args)
{
    return ref_slot(string_new(thread, unpack_method(thread, args[0])->name->text));
}

static slot file_name(struct thread *thread, const slot *args)
{
    const struct symbol *name = unpack_method(thread, args[0])->owner->source_file;
    return name ? ref_slot(string_new(thread, name->text)) : 0;
}

static slot line_number(struct thread *thread, const slot *args)
{
    const struct method *method = unpack_method(thread, args[0]);
    return int_slot(method->flags & ACC_NATIVE
                        ? NATIVE_LINE
                        : method_line(method, unpack_origin(thread, args[0])));
}

static slot describe_null(struct thread *thread, const slot *args)
{
    const struct method *method = unpack_method(thread, args[0]);
    char text[1024];
    if ((method->flags & ACC_NATIVE) ||
        !null_message(&thread->vm->config.allocator, method, unpack_origin(thread, args[0]), text,
                      sizeof text))
        return 0;
    return ref_slot(string_new(thread, text));
}

static slot caller_class(struct thread *thread, const slot *args)
{
    struct frame frame = frame_caller(frame_innermost(thread));
    for (int32_t depth = slot_int(args[0]); frame.fp && depth > 0; depth--)
        frame = frame_caller(frame);
    return frame.fp ? ref_slot(class_mirror(thread, method_of(frame)->owner)) : 0;
}

const struct native trace_natives[] = {
    {"takt/internal/Traces", "capture", NULL, capture},
    {"takt/internal/Traces", "declaringClass", NULL, declaring_class},
    {"takt/internal/Traces", "methodName", NULL, method_name},
    {"takt/internal/Traces", "fileName", NULL, file_name},
    {"takt/internal/Traces", "lineNumber", NULL, line_number},
    {"takt/internal/Traces", "describeNull", NULL, describe_null},
    {"takt/internal/Threads", "trace", NULL, trace_of_thread},
    {"takt/internal/VM", "callerClass", NULL, caller_class},
    {0},
};
