#include "vm/reach/eager.h"

#include "vm/link/link.h"
#include "vm/memory/tenure.h"
#include "vm/reach/reach.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/object.h"
#include "vm/translate/translate.h"

/* Forgets any failure but that of memory. Returns whether the work can go on. */
static bool recover(struct thread *thread)
{
    if (!exception_is(thread, "java/lang/OutOfMemoryError"))
        thread->exception = 0;
    return !thread->exception;
}

/* The analysis runs blocked, so that it does not hold up the collector. */
static struct class *load(void *context, struct symbol *name, bool *in_library)
{
    struct thread *thread = context;
    struct takt_vm *vm = thread->vm;
    thread_resume(thread);
    struct class *cls =
        thread->exception ? NULL : class_try_load(thread, thread->application->loader, name);
    recover(thread);
    thread_block(thread);
    *in_library = cls && cls->loader == &vm->library_loader;
    return cls;
}

static void resolve(struct thread *thread, struct class *cls, uint32_t index)
{
    uint8_t tag = cls->pool[index].tag;
    if (tag == CONSTANT_CLASS)
        resolve_class(thread, cls, index);
    else if (tag == CONSTANT_FIELD)
        resolve_field(thread, cls, index);
    else if (tag == CONSTANT_METHOD || tag == CONSTANT_INTERFACE_METHOD)
        resolve_method(thread, cls, index);
}

static bool prepare_class(struct thread *thread, const struct reached_class *reached)
{
    struct class *cls = reached->cls;
    if (!class_verify(thread, cls))
        return recover(thread);
    for (uint32_t i = 1; i < cls->pool_count && recover(thread); i++)
        if (reached->constants[i])
            resolve(thread, cls, i);
    for (uint32_t i = 0; i < cls->method_count && recover(thread); i++)
        if (reached->methods[i] && !(cls->methods[i].flags & ACC_ABSTRACT))
            method_code(thread, &cls->methods[i]);
    return recover(thread);
}

bool prepare_eagerly(struct thread *thread, struct class *root)
{
    struct takt_vm *vm = thread->vm;
    struct reach reach = {
        .arena = {.allocator = &vm->config.allocator},
        .symbols = &vm->symbols,
        .find = load,
        .context = thread,
    };
    thread_block(thread);
    reach_whole(&reach, root->name->text);
    bool complete = reach_finish(&reach);
    thread_resume(thread);
    bool going = !thread->exception && (complete || throw_no_memory(thread));
    /* It would drop all translations if it came later. */
    for (const struct reached_class *each = reach.classes; each && going; each = each->next)
        going = !each->cls || each->in_library || !each->cls->mentions_realtime ||
                realtime_begin(thread);
    uint32_t mark = keep_mark(thread);
    for (const struct reached_class *each = reach.classes; each && going; each = each->next) {
        going = !each->cls || prepare_class(thread, each);
        keep_release(thread, mark);
        thread_poll(thread);
    }
    arena_free(&reach.arena);
    return going;
}
