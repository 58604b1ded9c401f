/* Catching, throwing and describing. */
#include "vm/api/visit.h"
#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/runtime/text.h"

#include <stdio.h>

/* Causes may form a circle. */
enum { MOST_CAUSES = 16 };

takt_object *takt_catch(takt_thread *host_thread)
{
    struct visit visit = visit_begin(host_thread);
    struct thread *thread = visit.thread;
    gc_ref exception = keep(thread, thread->exception);
    thread->exception = 0;
    takt_object *handle = handle_new(thread, exception);
    if (!handle)
        thread->exception = exception;
    visit_end(visit);
    return handle;
}

static void throw_named(struct thread *thread, const char *class_name, const char *message)
{
    struct class *cls = class_named(thread, class_name);
    if (!cls || !class_initialise(thread, cls))
        return;
    struct method *constructor = class_method(cls, "<init>", "(Ljava/lang/String;)V");
    if (!constructor || (cls->flags & ACC_ABSTRACT) ||
        !class_extends(cls, thread->vm->known.throwable)) {
        throw_new(thread, BAD_ARGUMENT, "%s is no exception that can be made from a String",
                  java_name(cls).text);
        return;
    }
    gc_ref text = message ? string_new(thread, message) : 0;
    gc_ref exception = thread->exception ? 0 : object_new(thread, cls);
    if (exception && call_method(thread, constructor, (const slot[]){exception, text}, NULL))
        thread->exception = exception;
}

void takt_throw(takt_thread *thread, const char *class_name, const char *message)
{
    struct visit visit = visit_begin_afresh(thread);
    throw_named(visit.thread, class_name, message);
    visit_end(visit);
}

/* `length` goes on counting past the capacity. */
struct description {
    struct thread *thread;
    char *text;
    size_t capacity, length;
};

static size_t room(const struct description *out)
{
    return out->length < out->capacity ? out->capacity - out->length : 0;
}

static void add_text(struct description *out, const char *text)
{
    if (room(out) > 0)
        snprintf(out->text + out->length, room(out), "%s", text);
    out->length += strlen(text);
}

/* Null if the method throws. */
static gc_ref ask(struct thread *thread, gc_ref object, const char *class_name, const char *name,
                  const char *descriptor)
{
    slot result = 0;
    call_library(thread, class_name, name, descriptor, &(slot){object}, &result);
    thread->exception = 0;
    return slot_ref(result);
}

/* The name of its class must do if toString fails, as it will without memory. */
static void add_object(struct description *out, const char *prefix, gc_ref object)
{
    struct thread *thread = out->thread;
    uint32_t mark = keep_mark(thread);
    gc_ref string =
        !keep(thread, object) || class_of(thread, object) == thread->vm->known.string
            ? object
            : ask(thread, object, "java/lang/Object", "toString", "()Ljava/lang/String;");
    add_text(out, prefix);
    if (string)
        out->length += string_encode(thread, string, UTF8,
                                     room(out) > 0 ? out->text + out->length : NULL, room(out));
    else
        add_text(out, object ? java_name(class_of(thread, object)).text : "null");
    keep_release(thread, mark);
}

static void add_trace(struct description *out, gc_ref exception)
{
    struct thread *thread = out->thread;
    for (uint32_t causes = 0; exception && causes < MOST_CAUSES; causes++) {
        add_object(out, causes > 0 ? "\nCaused by: " : "", exception);
        gc_ref frames = ask(thread, exception, "java/lang/Throwable", "getStackTrace",
                            "()[Ljava/lang/StackTraceElement;");
        for (uint32_t i = 0; frames && i < array_length(thread, frames); i++)
            add_object(out, "\n\tat ", array_ref(thread, frames, i));
        exception =
            ask(thread, exception, "java/lang/Throwable", "getCause", "()Ljava/lang/Throwable;");
    }
}

size_t takt_describe(takt_thread *host_thread, takt_object *object, char *text, size_t capacity)
{
    struct visit visit = visit_begin(host_thread);
    struct thread *thread = visit.thread;
    struct description out = {.thread = thread, .capacity = capacity};
    out.text = text;
    gc_ref pending = keep(thread, thread->exception), subject = handle_object(thread, object);
    thread->exception = 0;
    if (subject && class_extends(class_of(thread, subject), thread->vm->known.throwable))
        add_trace(&out, subject);
    else
        add_object(&out, "", subject);
    thread->exception = pending;
    visit_end(visit);
    return out.length;
}
