/* The rare cases of the interpreter's instructions. */
#include "vm/interp/call.h"
#include "vm/interp/interpreter.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

bool pass_poll(struct thread *thread, const slot *top)
{
    thread_poll(thread);
    if (thread_is_halted(thread))
        return throw_halt(thread);
    return top <= thread->stack_limit || throw_stack_overflow(thread);
}

gc_ref allocate_for_site(struct thread *thread, uint32_t class_id, int32_t length)
{
    struct class *cls = class_by_id(thread->vm, class_id);
    uint32_t mark = keep_mark(thread);
    gc_ref object = cls->element ? array_new(thread, cls, length) : object_new(thread, cls);
    keep_release(thread, mark);
    return object;
}

gc_ref allocate_multi_array(struct thread *thread)
{
    const uint16_t *pc = thread->pc;
    struct class *cls = resolve_class(thread, current_class(thread), pc[4]);
    if (!cls)
        return 0;
    int32_t lengths[UINT8_MAX];
    for (uint32_t i = 0; i < pc[3]; i++)
        lengths[i] = slot_int(thread->fp[pc[2] + i]);
    uint32_t mark = keep_mark(thread);
    gc_ref array = multi_array_new(thread, cls, lengths, pc[3]);
    keep_release(thread, mark);
    return array;
}

bool throw_bad_array_access(struct thread *thread, gc_ref array, int32_t index)
{
    return array ? throw_bad_index(thread, index, array_length(thread, array))
                 : throw_null_pointer(thread);
}

bool throw_bad_string_access(struct thread *thread, int32_t index)
{
    return throw_new(thread, "java/lang/StringIndexOutOfBoundsException",
                     "String index out of range: %d", index);
}

/* Programs print this message, so it is in OpenJDK's form. */
static const char *whereabouts(const struct thread *thread, const struct class *cls)
{
    if (cls->loader == &thread->vm->library_loader)
        return "module java.base of loader 'bootstrap'";
    return !cls->loader->application ? "unnamed module of loader 'app'"
                                     : "unnamed module of a user's loader";
}

bool throw_bad_cast(struct thread *thread, gc_ref object, uint32_t class_id)
{
    const struct class *from = class_of(thread, object);
    const struct class *to = class_by_id(thread->vm, class_id);
    struct java_name a = java_name(from), b = java_name(to);
    if (from->loader == to->loader)
        return throw_new(thread, "java/lang/ClassCastException",
                         "class %s cannot be cast to class %s (%s and %s are in %s)", a.text,
                         b.text, a.text, b.text, whereabouts(thread, to));
    return throw_new(thread, "java/lang/ClassCastException",
                     "class %s cannot be cast to class %s (%s is in %s; %s is in %s)", a.text,
                     b.text, a.text, whereabouts(thread, from), b.text, whereabouts(thread, to));
}

bool store_static_ref(struct thread *thread, uint32_t class_id, uint32_t offset, gc_ref value)
{
    uint8_t *statics = class_state(thread->application, class_id)->statics;
    return store_ref(thread, 0, (gc_slot *)(statics + offset), value);
}

bool deliver_interruption(struct thread *thread)
{
    return thread->initialising ||
           call_library(thread, "takt/internal/Interruption", "deliver", "()V", NULL, NULL);
}

bool check_array_store(struct thread *thread, gc_ref array, gc_ref value)
{
    const struct class *cls = class_of(thread, value);
    return class_is_assignable(cls, class_of(thread, array)->element) ||
           throw_new(thread, "java/lang/ArrayStoreException", "%s", java_name(cls).text);
}
