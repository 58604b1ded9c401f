/* Adding classes, finding methods and calling them. */
#include "vm/api/visit.h"
#include "vm/class/descriptor.h"
#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/reach/eager.h"
#include "vm/runtime/text.h"
#include "vm/source/file.h"

takt_status takt_add_class(takt_thread *host_thread, const void *bytes, size_t count)
{
    struct visit visit = visit_begin_afresh(host_thread);
    struct thread *thread = visit.thread;
    if (count > UINT32_MAX)
        throw_new(thread, BAD_ARGUMENT, "a class file cannot have %zu bytes", count);
    else
        class_define(thread, &thread->vm->application_loader, NULL,
                     (struct span){bytes, (uint32_t)count});
    return visit_end(visit);
}

takt_status takt_add_class_file(takt_thread *host_thread, const char *path)
{
    struct takt_vm *vm = ((struct thread *)host_thread)->vm;
    struct source_file file;
    struct fault fault;
    if (source_file_read(&vm->config.allocator, path, &file, &fault) != SOURCE_FOUND) {
        struct visit visit = visit_begin_afresh(host_thread);
        throw_fault(visit.thread, &fault);
        return visit_end(visit);
    }
    takt_status status = takt_add_class(host_thread, file.bytes, file.length);
    vm_free(vm, file.bytes);
    return status;
}

static struct method *find_method(struct thread *thread, const struct class *cls, const char *name,
                                  const char *descriptor)
{
    struct method *method = NULL;
    if (strcmp(name, "<init>") == 0)
        method = class_method(cls, name, descriptor);
    for (const struct class *each = cls; each && !method && name[0] != '<'; each = each->super)
        method = class_method(each, name, descriptor);
    for (uint32_t i = 0; i < cls->implementation_count && !method && name[0] != '<'; i++)
        method = class_method(cls->implementations[i].interface, name, descriptor);
    if (!method)
        throw_new(thread, "java/lang/NoSuchMethodError", "%s.%s%s", java_name(cls).text, name,
                  descriptor ? descriptor : "");
    return method;
}

takt_status takt_find_method(takt_thread *host_thread, const char *class_name, const char *name,
                             const char *descriptor, takt_method **method)
{
    struct visit visit = visit_begin_afresh(host_thread);
    struct thread *thread = visit.thread;
    struct class *cls = class_named(thread, class_name);
    struct method *found = cls ? find_method(thread, cls, name, descriptor) : NULL;
    bool ready = found && class_initialise(thread, cls) && class_initialise(thread, found->owner);
    if (ready && thread->vm->config.eager && !found->code)
        ready = prepare_eagerly(thread, cls);
    *method = ready ? (takt_method *)found : NULL;
    return visit_end(visit);
}

static bool is_constructor(const struct method *method)
{
    return method->name->text[0] == '<';
}

static bool fits(char type, takt_value value)
{
    if (!strchr("ZBCSI", type))
        return value.type == (descriptor_is_reference(type) ? 'L' : type);
    return (value.type == 'I' || value.type == type) &&
           (type == 'Z'   ? value.i == 0 || value.i == 1
            : type == 'B' ? value.i == (int8_t)value.i
            : type == 'C' ? value.i == (uint16_t)value.i
            : type == 'S' ? value.i == (int16_t)value.i
                          : true);
}

/* `type` is NULL for the receiver. The host's handle keeps an object alive. */
static bool take_argument(struct thread *thread, const struct method *method, const char *type,
                          takt_value value, slot *argument)
{
    if (!fits(type ? *type : 'L', value))
        return false;
    if (value.type != 'L') {
        *argument = descriptor_is_wide(value.type) ? long_slot(value.j) : int_slot(value.i);
        return true;
    }
    gc_ref object = handle_object(thread, value.object);
    *argument = ref_slot(object);
    if (!object)
        return type || throw_null_pointer(thread);
    const struct class *wanted =
        type ? class_for_descriptor(thread, method->owner->loader, type) : method->owner;
    return wanted && class_is_assignable(class_of(thread, object), wanted);
}

static bool take_arguments(struct thread *thread, const struct method *method, size_t count,
                           const takt_value *values, slot *args)
{
    uint32_t first = is_constructor(method);
    if (count != method->argument_count - first)
        return throw_new(thread, BAD_ARGUMENT, "'%s' takes %u arguments, not %zu",
                         java_signature(method).text, method->argument_count - first, count);
    const char *next = method->descriptor->text + 1;
    for (uint32_t i = first; i < method->argument_count; i++) {
        const char *type = i == 0 && !(method->flags & ACC_STATIC) ? NULL : next;
        if (!take_argument(thread, method, type, values[i - first], &args[i]))
            return !thread->exception &&
                   throw_new(thread, BAD_ARGUMENT, "argument %u does not suit '%s'", i - first + 1,
                             java_signature(method).text);
        next = type ? descriptor_skip(type) : next;
    }
    return true;
}

static bool construct(struct thread *thread, struct method *constructor, slot *args)
{
    struct class *cls = constructor->owner;
    if (cls->flags & ACC_ABSTRACT)
        return throw_new(thread, "java/lang/InstantiationError", "%s", java_name(cls).text);
    args[0] = ref_slot(object_new(thread, cls));
    return args[0] && call_method(thread, constructor, args, NULL);
}

static takt_value to_value(struct thread *thread, char type, slot result)
{
    if (descriptor_is_reference(type))
        return TAKT_OBJECT(handle_new(thread, slot_ref(result)));
    if (descriptor_is_wide(type))
        return (takt_value){.type = type, .j = slot_long(result)};
    return (takt_value){.type = type, .i = type == 'V' ? 0 : slot_int(result)};
}

static void call(struct thread *thread, struct method *method, size_t count,
                 const takt_value *arguments, takt_value *result)
{
    slot args[method->argument_count + 1], returned = 0;
    args[0] = 0;
    if (!take_arguments(thread, method, count, arguments, args))
        return;
    if (is_constructor(method)) {
        if (construct(thread, method, args) && result)
            *result = to_value(thread, 'L', args[0]);
        return;
    }
    if (!(method->flags & (ACC_STATIC | ACC_PRIVATE)))
        method = method_select(thread, class_of(thread, slot_ref(args[0])), method);
    if (method && call_method(thread, method, args, &returned) && result)
        *result = to_value(thread, *descriptor_result(method->descriptor->text), returned);
}

takt_status takt_call(takt_thread *thread, takt_method *method, size_t count,
                      const takt_value *arguments, takt_value *result)
{
    struct visit visit = visit_begin_afresh(thread);
    takt_value value = {.type = 'V'};
    if (method)
        call(visit.thread, (struct method *)method, count, arguments, result ? &value : NULL);
    else
        throw_new(visit.thread, BAD_ARGUMENT, "there is no method to call");
    if (result)
        *result = value;
    return visit_end(visit);
}
