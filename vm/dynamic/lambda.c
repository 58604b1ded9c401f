/* LambdaMetafactory. For `x -> x + n` as an IntUnaryOperator it writes, in effect:
 *
 *     final class Host$$Lambda$7 implements IntUnaryOperator {
 *         private final int arg$1;
 *         public int applyAsInt(int x) { return Host.lambda$main$0(arg$1, x); }
 *         private static IntUnaryOperator site$entry(int n) { return new Host$$Lambda$7(n); }
 *     }
 */
#include "vm/class/descriptor.h"
#include "vm/dynamic/convert.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

#include <stdio.h>

enum { ERASED_TYPE, TARGET_HANDLE, INSTANTIATED_TYPE, FLAGS };
enum { FLAG_SERIALIZABLE = 1, FLAG_MARKERS = 2, FLAG_BRIDGES = 4 };

struct lambda {
    struct site *site;
    const char *erased;       /* The interface method's descriptor... */
    const char *instantiated; /* ...and the same with its type variables filled in. */
    enum handle_kind kind;
    uint32_t target; /* A method constant of the caller. */
    uint32_t target_class;
    const char *target_descriptor;
};

static uint32_t count_parameters(const char *descriptor)
{
    uint32_t count = 0;
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type))
        count++;
    return count;
}

static bool has_receiver(const struct lambda *lambda)
{
    return lambda->kind != REF_INVOKE_STATIC && lambda->kind != REF_NEW_INVOKE_SPECIAL;
}

static const char *method_type_argument(struct site *site, uint32_t position)
{
    uint16_t index = site_argument(site, position, CONSTANT_METHOD_TYPE);
    return index ? pool_text(site->caller, index)->text : NULL;
}

static bool resolve_target(struct lambda *lambda, const struct constant *handle)
{
    struct site *site = lambda->site;
    if (handle->first < REF_INVOKE_VIRTUAL)
        return site_reject(site, "the implementation is a field");
    lambda->kind = (enum handle_kind)handle->first;
    lambda->target = handle->second;
    lambda->target_class = site->caller->pool[handle->second].first;
    lambda->target_descriptor = pool_member_descriptor(site->caller, handle->second)->text;
    const struct method *method = resolve_method(site->thread, site->caller, lambda->target);
    if (!method)
        return false;
    bool wants_static = lambda->kind == REF_INVOKE_STATIC;
    if (wants_static != ((method->flags & ACC_STATIC) != 0))
        return throw_new(site->thread, "java/lang/IncompatibleClassChangeError",
                         "Expected %s method %s.%s%s", wants_static ? "static" : "instance",
                         java_name(method->owner).text, method->name->text,
                         method->descriptor->text);
    return true;
}

static bool read_lambda(struct site *site, struct lambda *lambda)
{
    *lambda = (struct lambda){.site = site, .erased = method_type_argument(site, ERASED_TYPE)};
    if (!lambda->erased)
        return false;
    lambda->instantiated = method_type_argument(site, INSTANTIATED_TYPE);
    if (!lambda->instantiated)
        return false;
    uint16_t handle = site_argument(site, TARGET_HANDLE, CONSTANT_METHOD_HANDLE);
    if (!handle || !resolve_target(lambda, &site->caller->pool[handle]))
        return false;
    uint32_t given = count_parameters(site->descriptor) + count_parameters(lambda->instantiated);
    uint32_t taken = count_parameters(lambda->target_descriptor) + has_receiver(lambda);
    if (given != taken)
        return site_reject(site, "%u arguments for a method that takes %u", given, taken);
    return true;
}

/* A hidden class may link to more than its host, so the host's own right is checked here. */
static bool implement(struct site *site, const struct class *interface)
{
    if (!interface)
        return false;
    if (interface->element || !class_is_interface(interface))
        return site_reject(site, "%s is not an interface", java_name(interface).text);
    if (!class_is_accessible(interface, site->caller))
        return throw_new(site->thread, "java/lang/IllegalAccessError",
                         "failed to access class %s from class %s", java_name(interface).text,
                         java_name(site->caller).text);
    add_interface(&site->builder, add_class(&site->builder, interface->name->text));
    return true;
}

struct field_names {
    uint16_t name, descriptor;
};

static struct field_names name_field(struct builder *builder, uint32_t number, const char *type)
{
    char name[20];
    (void)snprintf(name, sizeof name, "arg$%u", number);
    uint16_t name_index = add_text(builder, name);
    return (struct field_names){name_index,
                                add_utf8(builder, type, (size_t)(descriptor_skip(type) - type))};
}

static void emit_field(struct builder *builder, enum bytecode opcode, struct field_names field)
{
    emit_with(
        builder, opcode,
        add_member(builder, CONSTANT_FIELD, builder->this_class, field.name, field.descriptor));
}

/* Converts the value on the stack for the target's next parameter; NULL stands for its receiver. */
static bool pass(const struct lambda *lambda, const char *type, const char **parameter)
{
    const char *wanted = *parameter;
    if (!wanted) {
        *parameter = lambda->target_descriptor + 1;
        return emit_receiver_conversion(lambda->site, type, lambda->target_class);
    }
    *parameter = descriptor_skip(wanted);
    return emit_conversion(lambda->site, type, wanted);
}

static bool emit_arguments(const struct lambda *lambda, const char *descriptor)
{
    struct site *site = lambda->site;
    struct builder *builder = &site->builder;
    const char *parameter = has_receiver(lambda) ? NULL : lambda->target_descriptor + 1;
    uint32_t number = 1;
    for (const char *type = site->descriptor + 1; *type != ')'; type = descriptor_skip(type)) {
        emit(builder, BC_ALOAD_0);
        emit_field(builder, BC_GETFIELD, name_field(builder, number++, type));
        if (!pass(lambda, type, &parameter))
            return false;
    }
    uint32_t local = 1;
    const char *precise = lambda->instantiated + 1;
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type)) {
        emit_load(builder, type, local);
        if (!emit_conversion(site, type, precise) || !pass(lambda, precise, &parameter))
            return false;
        local += type_width(type);
        precise = descriptor_skip(precise);
    }
    return true;
}

static void emit_target_call(const struct lambda *lambda)
{
    struct builder *builder = &lambda->site->builder;
    uint16_t method = add_host_member(builder, lambda->target);
    if (lambda->kind == REF_INVOKE_INTERFACE) {
        emit_with(builder, BC_INVOKEINTERFACE, method);
        emit(builder, 1 + parameters_width(lambda->target_descriptor));
        emit(builder, 0);
    } else if (lambda->kind == REF_INVOKE_VIRTUAL) {
        emit_with(builder, BC_INVOKEVIRTUAL, method);
    } else {
        emit_with(builder, lambda->kind == REF_INVOKE_STATIC ? BC_INVOKESTATIC : BC_INVOKESPECIAL,
                  method);
    }
}

static bool emit_result(const struct lambda *lambda, const char *wanted)
{
    struct site *site = lambda->site;
    if (*wanted == 'V')
        return true; /* Returning drops whatever is left on the stack. */
    if (lambda->kind != REF_NEW_INVOKE_SPECIAL)
        return emit_conversion(site, descriptor_result(lambda->target_descriptor), wanted);
    /* Of the boxes that widen, Character alone is no Number. */
    bool is_character =
        symbol_is(pool_text(site->caller, lambda->target_class), box_class_name('C'));
    return emit_conversion(site, is_character ? "Ljava/lang/Character;" : "Ljava/lang/Object;",
                           wanted);
}

/* The interface's method, or a bridge with another erasure of it. */
static bool write_forwarder(const struct lambda *lambda, const char *descriptor, uint16_t flags)
{
    enum { SPARE_STACK = 3 }; /* A new object twice, and a wide value before it is boxed. */
    struct site *site = lambda->site;
    struct builder *builder = &site->builder;
    if (count_parameters(descriptor) != count_parameters(lambda->instantiated))
        return site_reject(site, "%s does not match %s", descriptor, lambda->instantiated);
    if (lambda->kind == REF_NEW_INVOKE_SPECIAL) {
        emit_with(builder, BC_NEW,
                  add_class(builder, pool_text(site->caller, lambda->target_class)->text));
        emit(builder, BC_DUP);
    }
    if (!emit_arguments(lambda, descriptor))
        return false;
    emit_target_call(lambda);
    if (!emit_result(lambda, descriptor_result(descriptor)))
        return false;
    emit_return(builder, descriptor_result(descriptor));
    add_method(builder, flags, site->name, descriptor,
               parameters_width(lambda->target_descriptor) + SPARE_STACK);
    return true;
}

static void write_constructor(struct builder *builder, const char *descriptor)
{
    emit(builder, BC_ALOAD_0);
    emit_call(builder, BC_INVOKESPECIAL, "java/lang/Object", "<init>", "()V");
    uint32_t number = 1;
    uint32_t local = 1;
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type)) {
        struct field_names field = name_field(builder, number++, type);
        add_field(builder, ACC_PRIVATE | ACC_FINAL, field.name, field.descriptor);
        emit(builder, BC_ALOAD_0);
        emit_load(builder, type, local);
        emit_field(builder, BC_PUTFIELD, field);
        local += type_width(type);
    }
    emit(builder, BC_RETURN);
    add_method(builder, ACC_PRIVATE, "<init>", descriptor, 3);
}

static void emit_new_instance(struct builder *builder, const char *descriptor)
{
    emit_with(builder, BC_NEW, builder->this_class);
    emit(builder, BC_DUP);
    uint32_t local = 0;
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type)) {
        emit_load(builder, type, local);
        local += type_width(type);
    }
    uint16_t name = add_text(builder, "<init>");
    emit_with(builder, BC_INVOKESPECIAL,
              add_member(builder, CONSTANT_METHOD, builder->this_class, name,
                         add_text(builder, descriptor)));
}

static bool write_factory(struct site *site)
{
    struct builder *builder = &site->builder;
    const char *interface = descriptor_result(site->descriptor);
    size_t length = (size_t)(interface - site->descriptor);
    char *constructor = vm_alloc(site->thread->vm, length + sizeof "V");
    if (!constructor)
        return throw_no_memory(site->thread);
    memcpy(constructor, site->descriptor, length);
    memcpy(constructor + length, "V", sizeof "V");
    write_constructor(builder, constructor);
    emit_new_instance(builder, constructor);
    vm_free(site->thread->vm, constructor);

    uint32_t captured = parameters_width(site->descriptor);
    if (captured == 0) {
        struct field_names instance = name_field(builder, 0, interface);
        add_field(builder, ACC_PRIVATE | ACC_STATIC | ACC_FINAL, instance.name,
                  instance.descriptor);
        emit_field(builder, BC_PUTSTATIC, instance);
        emit(builder, BC_RETURN);
        add_method(builder, ACC_STATIC, "<clinit>", "()V", 2);
        emit_field(builder, BC_GETSTATIC, instance);
    }
    emit(builder, BC_ARETURN);
    site_add_entry(site, 2 + captured);
    return true;
}

static bool write_plain_part(struct site *site, struct lambda *lambda)
{
    const char *interface = descriptor_result(site->descriptor);
    return read_lambda(site, lambda) &&
           implement(site, class_for_descriptor(site->thread, site->caller->loader, interface)) &&
           write_forwarder(lambda, lambda->erased, ACC_PUBLIC) && write_factory(site);
}

bool write_lambda(struct site *site)
{
    struct lambda lambda;
    if (site->argument_count > FLAGS)
        return site_reject(site, "too many bootstrap arguments");
    return write_plain_part(site, &lambda);
}

static bool take_int(struct site *site, uint32_t *position, uint32_t *value)
{
    uint16_t index = site_argument(site, (*position)++, CONSTANT_INTEGER);
    *value = index ? (uint32_t)site->caller->pool[index].bits : 0;
    return index != 0;
}

static bool write_markers(struct site *site, uint32_t *position)
{
    uint32_t count;
    if (!take_int(site, position, &count))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        uint16_t marker = site_argument(site, (*position)++, CONSTANT_CLASS);
        if (!marker || !implement(site, resolve_class(site->thread, site->caller, marker)))
            return false;
    }
    return true;
}

static bool write_bridges(const struct lambda *lambda, uint32_t *position)
{
    struct site *site = lambda->site;
    uint32_t count;
    if (!take_int(site, position, &count))
        return false;
    uint32_t first = *position;
    for (uint32_t i = 0; i < count; i++) {
        const char *bridge = method_type_argument(site, (*position)++);
        if (!bridge)
            return false;
        /* Equal descriptors are one symbol. */
        bool repeated = bridge == lambda->erased;
        for (uint32_t earlier = 0; earlier < i && !repeated; earlier++)
            repeated = bridge == method_type_argument(site, first + earlier);
        if (!repeated && !write_forwarder(lambda, bridge, ACC_PUBLIC | ACC_BRIDGE))
            return false;
    }
    return true;
}

bool write_flagged_lambda(struct site *site)
{
    struct lambda lambda;
    uint32_t position = FLAGS;
    uint32_t flags;
    if (!write_plain_part(site, &lambda) || !take_int(site, &position, &flags))
        return false;
    if ((flags & FLAG_MARKERS) && !write_markers(site, &position))
        return false;
    if ((flags & FLAG_BRIDGES) && !write_bridges(&lambda, &position))
        return false;
    if (position < site->argument_count)
        return site_reject(site, "too many bootstrap arguments");
    return !(flags & FLAG_SERIALIZABLE) || implement(site, site->thread->vm->known.serializable);
}
