#include "vm/runtime/exception.h"

#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/runtime/text.h"

#include <stdarg.h>
#include <stdio.h>

#define OUT_OF_MEMORY "java/lang/OutOfMemoryError"

enum {
    DEEPEST_RAISING = 6,
    /* With less free than this, making a new OutOfMemoryError would only cause another panic. */
    ROOM_FOR_AN_ERROR = 16 * 1024,
};

/* Pending while there are no classes to make a real exception from. It is never a handle. */
#define BOOT_FAILURE ((gc_ref)1)

static bool throw_spare(struct thread *thread)
{
    const struct application *application = thread->application;
    thread->exception =
        application->booted ? gc_load(&application->known_roots[ROOT_HEAP_FULL]) : BOOT_FAILURE;
    return false;
}

bool throw_halt(struct thread *thread)
{
    return throw_spare(thread);
}

static bool construct(struct thread *thread, struct class *cls, gc_ref object, gc_ref message,
                      gc_ref cause)
{
    if (cause && !message) {
        struct method *constructor = class_method(cls, "<init>", "(Ljava/lang/Throwable;)V");
        if (constructor)
            return call_method(thread, constructor, (const slot[]){object, cause}, NULL);
    }
    const slot args[] = {object, message, cause};
    struct method *with_cause =
        class_method(cls, "<init>", "(Ljava/lang/String;Ljava/lang/Throwable;)V");
    if (cause && with_cause)
        return call_method(thread, with_cause, args, NULL);
    if (!call_method(thread, class_method(cls, "<init>", "(Ljava/lang/String;)V"), args, NULL))
        return false;
    return !cause || call_library(thread, "java/lang/Throwable", "initCause",
                                  "(Ljava/lang/Throwable;)Ljava/lang/Throwable;",
                                  (const slot[]){object, cause}, NULL);
}

static struct class *exception_class(struct thread *thread, const char *name)
{
    struct class *cls = thread->vm->known.last_raised;
    if (cls && symbol_is(cls->name, name))
        return cls;
    cls = library_class(thread, name);
    atomic_store_explicit(&thread->vm->known.last_raised, cls, memory_order_release);
    return cls;
}

gc_ref exception_new(struct thread *thread, const char *class_name, const char *text, gc_ref cause)
{
    struct class *cls = exception_class(thread, class_name);
    if (!cls || !class_initialise(thread, cls))
        return 0;
    gc_ref message = text ? string_new(thread, text) : 0;
    gc_ref object = thread->exception ? 0 : object_new(thread, cls);
    return object && construct(thread, cls, object, message, cause) ? object : 0;
}

/* If making the exception fails, whatever that threw is pending instead. */
static bool raise_new(struct thread *thread, const char *class_name, const char *text, gc_ref cause)
{
    struct application *application = thread->application;
    if (!application->booted && !application->boot_fault.error)
        fail(&application->boot_fault, class_name, "%s", text ? text : "");
    if (!application->booted || application->halted || thread->raising >= DEEPEST_RAISING)
        return throw_spare(thread);

    uint32_t mark = keep_mark(thread);
    uint32_t region = thread_swap_region(thread, 0);
    struct placement outer = placement_move(thread, area_for_own_use(thread));
    thread->exception = 0;
    thread->raising++;
    gc_ref exception = exception_new(thread, class_name, text, keep(thread, cause));
    thread->raising--;
    placement_swap(thread, outer);
    if (exception)
        thread->exception = exception;
    thread_swap_region(thread, region);
    keep_release(thread, mark);
    return false;
}

PRINTF_LIKE(4, 0)
static bool raise_formatted(struct thread *thread, const char *class_name, gc_ref cause,
                            const char *format, va_list arguments)
{
    char text[1024];
    if (format)
        vsnprintf(text, sizeof text, format, arguments);
    return raise_new(thread, class_name, format ? text : NULL, cause);
}

bool throw_new(struct thread *thread, const char *class_name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    raise_formatted(thread, class_name, 0, format, arguments);
    va_end(arguments);
    return false;
}

bool throw_wrapped(struct thread *thread, const char *class_name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    raise_formatted(thread, class_name, thread->exception, format, arguments);
    va_end(arguments);
    return false;
}

bool throw_fault(struct thread *thread, const struct fault *fault)
{
    return raise_new(thread, fault->error, fault->message, 0);
}

bool throw_null_pointer(struct thread *thread)
{
    return raise_new(thread, "java/lang/NullPointerException", NULL, 0);
}

bool throw_bad_index(struct thread *thread, int32_t index, uint32_t length)
{
    return throw_new(thread, "java/lang/ArrayIndexOutOfBoundsException",
                     "Index %d out of bounds for length %u", index, length);
}

static void use_overflow_room(struct thread *thread, bool use)
{
    int32_t sign = use ? 1 : -1;
    thread->overflowing = use;
    thread->stack_limit += sign * (ptrdiff_t)thread->overflow_slots;
    thread->held_capacity += (uint32_t)(sign * OVERFLOW_MONITORS);
    thread->native_stack_limit -= (uintptr_t)(sign * (intptr_t)thread->overflow_native_bytes);
    thread_request_safepoint(thread); /* Which puts the new limit in the poll word. */
}

bool throw_stack_overflow(struct thread *thread)
{
    if (thread->overflowing)
        return throw_spare(thread);
    use_overflow_room(thread, true);
    raise_new(thread, "java/lang/StackOverflowError", NULL, 0);
    use_overflow_room(thread, false);
    return false;
}

bool throw_no_memory(struct thread *thread)
{
    return raise_new(thread, OUT_OF_MEMORY, "no memory outside the Java heap", 0);
}

bool throw_heap_full(struct thread *thread)
{
    if (thread->application->booted &&
        (thread->raising > 0 || gc_free_bytes(thread->mutator.heap) < ROOM_FOR_AN_ERROR))
        return throw_spare(thread);
    return raise_new(thread, OUT_OF_MEMORY, HEAP_FULL_MESSAGE, 0);
}

/* A new error would not fit there either, unless the area is a common one. */
bool throw_area_full(struct thread *thread)
{
    if (area_is_common(thread->placement.area) && !thread->raising && !thread->no_heap)
        return raise_new(thread, OUT_OF_MEMORY, "common memory is full", 0);
    thread->exception = gc_load(&thread->application->known_roots[ROOT_AREA_FULL]);
    return thread->exception ? false : throw_spare(thread);
}

bool throw_no_area(struct thread *thread, const char *purpose)
{
    return throw_new(thread, OUT_OF_MEMORY,
                     "no room for %s; see --area-space, or area_bytes in takt.h", purpose);
}

bool exception_is(struct thread *thread, const char *class_name)
{
    if (!thread->exception || thread->exception == BOOT_FAILURE)
        return false;
    const struct class *cls = class_of(thread, thread->exception);
    while (cls && !symbol_is(cls->name, class_name))
        cls = cls->super;
    return cls;
}

void exception_share(struct thread *thread, gc_ref throwable)
{
    const struct known_offsets *offsets = &thread->vm->offsets;
    object_writable(thread, throwable)[offsets->throwable_shared] = true;
    object_set_ref(thread, throwable, offsets->throwable_frames, 0);
}
