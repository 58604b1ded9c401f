/* The calling convention of takt.h: a native has the method's own signature. */
#include "vm/class/descriptor.h"
#include "vm/interp/code.h"
#include "vm/link/link.h"
#include "vm/native/foreign.h"
#include "vm/runtime/global.h"

/* The frame keeps the object alive, so a handle for it needs no root. */
struct loan {
    struct global handle;
    gc_slot object;
};

static void *lend(struct thread *thread, struct loan *loan, slot argument)
{
    loan->handle = (struct global){.root = &loan->object, .application = thread->application};
    atomic_init(&loan->object, slot_ref(argument));
    return slot_ref(argument) ? &loan->handle : NULL;
}

static slot take_result(struct thread *thread, const struct method *method, struct global *handle)
{
    gc_ref object = keep(thread, global_get(thread, handle));
    global_release(thread, handle);
    if (!object || thread->exception)
        return 0;
    const struct class *type = class_for_descriptor(thread, method->owner->loader,
                                                    descriptor_result(method->descriptor->text));
    if (type && !class_is_assignable(class_of(thread, object), type))
        throw_new(thread, "java/lang/ClassCastException", "the native '%s' returned a %s",
                  java_signature(method).text, java_name(class_of(thread, object)).text);
    return ref_slot(object);
}

static slot call_plain(struct thread *thread, const struct foreign_binding *binding,
                       const slot *args)
{
    const struct method *method = binding->method;
    struct loan loans[method->argument_count + 1];
    void *pointers[method->argument_count + 1];
    uint32_t next = method->flags & ACC_STATIC ? 0 : 1, count = 0;
    if (binding->leading_count > next)
        pointers[count++] = thread;
    if (next > 0)
        pointers[count++] = lend(thread, &loans[0], args[0]);
    const char *type = method->descriptor->text + 1;
    for (; *type != ')'; type = descriptor_skip(type), next++)
        if (descriptor_is_reference(*type))
            pointers[count++] = lend(thread, &loans[next], args[next]);

    slot result = foreign_call(thread, binding, args, pointers);
    if (descriptor_is_reference(type[1]))
        result = take_result(thread, method, slot_pointer(result));
    return thread_is_halted(thread) ? throw_halt(thread) : result;
}

static bool names_class(const char *dotted, const struct class *cls)
{
    const char *name = cls->name->text;
    while (*name && *name == (*dotted == '.' ? '/' : *dotted)) {
        name++;
        dotted++;
    }
    return !*name && !*dotted;
}

bool plain_bind(struct thread *thread, struct method *method)
{
    const takt_config *config = &thread->vm->config;
    for (size_t i = 0; i < config->native_count; i++) {
        const takt_native *each = &config->natives[i];
        if (symbol_is(method->name, each->name) &&
            symbol_is(method->descriptor, each->descriptor) &&
            names_class(each->class_name, method->owner))
            return foreign_bind(thread, method, each->function, call_plain,
                                each->takes_thread + !(method->flags & ACC_STATIC));
    }
    return true;
}
