/* takt_write_threads. The caller is no thread of the VM's and touches no object's body, so a dump
 * can be had when the heap is full, no thread can start, or the dispatcher would run nothing. */
#include "vm/class/parse.h"
#include "vm/interp/frames.h"
#include "vm/runtime/text.h"
#include "vm/support/json.h"
#include "vm/thread/monitor.h"
#include "vm/thread/wait.h"

#include <inttypes.h>

#define PATIENCE INT64_C(2000000000)

enum { MOST_FRAMES = 1024, MOST_MONITORS = 64 };

struct seen_monitor {
    const char *relation;
    gc_ref object;
    const struct class *cls;
};

struct seen_frame {
    const struct code *code;
    uint32_t offset;
};

/* What is copied while a thread stands still, to be written when it runs again. */
struct snapshot {
    char name[THREAD_NAME_CAPACITY];
    uint32_t serial, state;
    int32_t priority;
    bool daemon, stopped;
    uint32_t frame_count, monitor_count;
    struct seen_frame frames[MOST_FRAMES];
    struct seen_monitor monitors[MOST_MONITORS];
};

static void copy_monitor(struct snapshot *seen, const struct thread *thread, const char *relation,
                         gc_ref object)
{
    if (seen->monitor_count < MOST_MONITORS)
        seen->monitors[seen->monitor_count++] =
            (struct seen_monitor){relation, object, class_of(thread, object)};
}

static void copy_stack(struct snapshot *seen, const struct thread *thread)
{
    for (struct frame frame = frame_innermost(thread); frame.fp && seen->frame_count < MOST_FRAMES;
         frame = frame_caller(frame))
        if (frame_is_shown(frame))
            seen->frames[seen->frame_count++] =
                (struct seen_frame){frame_code(frame.fp), frame_offset(frame)};
    uintptr_t key = thread->waiting_for, kind = key & KEY_BITS;
    if (kind == ENTRY_KEY || kind == NOTIFY_KEY)
        copy_monitor(seen, thread, kind == ENTRY_KEY ? "waiting to lock" : "waiting on",
                     (gc_ref)(key - kind));
    for (uint32_t i = thread->held_count; i-- > 0;)
        if (!(thread->held[i] & HELD_AGAIN))
            copy_monitor(seen, thread, "locked", thread->held[i] & ~(gc_ref)HELD_FLAGS);
}

/* Needs threads.lock, and gives it up while it waits. False if the thread ends meanwhile. */
static bool take_snapshot(struct threads *threads, struct thread *thread, struct snapshot *seen)
{
    uint32_t id = thread->id;
    int64_t deadline = port_now() + PATIENCE;
    seen->serial = thread->serial;
    thread->inspectors++;
    thread_request_safepoint(thread);
    while (!(seen->stopped = thread->frames_still) && port_now() < deadline) {
        port_unlock(&threads->lock);
        port_sleep(INSPECTION_NAP);
        port_lock(&threads->lock);
        if (!threads->table[id] || threads->table[id]->serial != seen->serial)
            return false;
    }
    memcpy(seen->name, thread->name, sizeof seen->name);
    seen->state = thread->state;
    seen->priority = thread->rank / 2;
    seen->daemon = thread->daemon;
    seen->frame_count = seen->monitor_count = 0;
    if (seen->stopped)
        copy_stack(seen, thread);
    thread->inspectors--;
    return true;
}

static void write_frame(const struct json *out, struct seen_frame frame)
{
    const struct method *method = frame.code->method;
    const struct symbol *file = method->owner->source_file;
    json_print(out, "\tat %s.", java_name(method->owner).text);
    json_escape(out, method->name->text, method->name->length);
    if (method->flags & ACC_NATIVE || !file) {
        json_print(out, "(%s)\n", method->flags & ACC_NATIVE ? "Native Method" : "Unknown Source");
        return;
    }
    json_print(out, "(");
    json_escape(out, file->text, file->length);
    int32_t line = method_line(method, code_origin(frame.code, frame.offset));
    if (line >= 0)
        json_print(out, ":%" PRId32, line);
    json_print(out, ")\n");
}

static void write_snapshot(const struct json *out, const struct snapshot *seen)
{
    static const char states[][14] = {"NEW",     "RUNNABLE",      "BLOCKED",
                                      "WAITING", "TIMED_WAITING", "TERMINATED"};
    json_string(out, seen->name, strlen(seen->name));
    json_print(out, " #%" PRIu32 "%s prio=%" PRId32 "\n   java.lang.Thread.State: %s\n",
               seen->serial, seen->daemon ? " daemon" : "", seen->priority, states[seen->state]);
    if (!seen->stopped)
        json_print(out, "\t(it reached no safepoint)\n");
    for (uint32_t i = 0; i < seen->frame_count; i++)
        write_frame(out, seen->frames[i]);
    for (const struct seen_monitor *each = seen->monitors;
         each < seen->monitors + seen->monitor_count; each++)
        json_print(out, "\t- %s <0x%08" PRIx32 "> (a %s)\n", each->relation, each->object,
                   java_name(each->cls).text);
    json_print(out, "\n");
}

void takt_write_threads(takt_vm *vm, void (*write)(void *context, const char *text, size_t count),
                        void *context)
{
    const struct json *out = &(struct json){write, context};
    struct threads *threads = &vm->threads;
    struct snapshot seen;
    json_print(out, "Full thread dump takt " TAKT_VERSION ":\n\n");
    bool more = true;
    for (uint32_t id = 1; more; id++) {
        port_lock(&threads->lock);
        more = id < threads->capacity;
        struct thread *thread = more ? threads->table[id] : NULL;
        bool taken = thread && !thread->mutator.background && take_snapshot(threads, thread, &seen);
        port_unlock(&threads->lock);
        if (taken)
            write_snapshot(out, &seen);
    }
}
