/* The instructions that use fields and call methods. */
#include "vm/class/descriptor.h"
#include "vm/verify/verifier.h"

static bool declares_field(struct verifier *v, uint32_t index)
{
    const struct class *cls = v->cls;
    verifier_spend(v, cls->field_count);
    for (uint32_t i = 0; i < cls->field_count; i++) {
        if (cls->fields[i].name == pool_member_name(cls, index) &&
            cls->fields[i].descriptor == pool_member_descriptor(cls, index))
            return true;
    }
    return false;
}

static void pop_field_owner(struct verifier *v, uint32_t index, bool store)
{
    vtype owner = type_of_constant(v, v->cls->pool[index].first);
    vtype receiver = frame_pop(v, TYPE_TOP);
    /* A constructor may set its class's own fields before it calls another. */
    if (receiver == TYPE_NEW_THIS && store && owner == v->this_type && declares_field(v, index))
        return;
    if (type_dimensions(owner) > 0)
        reject(v, "an array has no fields");
    else if (!type_is_assignable(v, receiver, owner))
        reject_type(v, "the stack", receiver, owner);
    else
        check_protected(v, index, receiver);
}

void simulate_field_access(struct verifier *v, const uint8_t *instruction)
{
    uint8_t op = instruction[0];
    uint32_t index = read_u16(instruction + 1);
    vtype type = type_of_descriptor(v, pool_member_descriptor(v->cls, index)->text);
    bool store = op == BC_PUTSTATIC || op == BC_PUTFIELD;
    if (store)
        frame_pop(v, type);
    if (op >= BC_GETFIELD)
        pop_field_owner(v, index, store);
    if (!store)
        frame_push(v, type);
}

static uint32_t count_argument_slots(const char *descriptor)
{
    uint32_t slots = 0;
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type))
        slots += descriptor_is_wide(*type) ? 2 : 1;
    return slots;
}

static void pop_arguments(struct verifier *v, const char *descriptor, uint32_t slots)
{
    if (slots > v->frame.depth) {
        reject(v, "the stack holds too few arguments for %s", descriptor);
        return;
    }
    v->frame.depth -= slots;
    const vtype *argument = v->frame.stack + v->frame.depth;
    for (const char *type = descriptor + 1; *type != ')' && !v->failed;
         type = descriptor_skip(type)) {
        vtype wanted = type_of_descriptor(v, type);
        if (!type_is_assignable(v, *argument, wanted))
            reject_type(v, "an argument", *argument, wanted);
        argument += type_is_wide(wanted) ? 2 : 1;
    }
}

static void construct(struct verifier *v, uint32_t index, vtype owner)
{
    vtype receiver = frame_pop(v, TYPE_TOP);
    if (receiver == TYPE_NEW_THIS) {
        const struct class *cls = v->cls;
        if (owner != v->this_type &&
            (cls->super_index == 0 || owner != type_of_constant(v, cls->super_index)))
            reject(v, "a constructor must call one of its own class or of its superclass");
        v->frame.this_is_new = false;
        frame_replace(v, receiver, v->this_type);
    } else if (type_kind(receiver) == TYPE_NEW) {
        const uint8_t *creation = v->method->bytecode.bytes + type_payload(receiver);
        if (owner != type_of_constant(v, read_u16(creation + 1)))
            reject(v, "the constructor is not of the class that was created");
        check_protected(v, index, owner);
        frame_replace(v, receiver, owner);
    } else {
        reject_kind(v, "the stack", receiver, "an uninitialised object");
    }
}

static bool is_self_or_direct_interface(struct verifier *v, const struct class *cls,
                                        const struct symbol *name)
{
    verifier_spend(v, cls->interface_count);
    for (uint32_t i = 0; i < cls->interface_count; i++) {
        if (pool_text(cls, cls->interface_indexes[i]) == name)
            return true;
    }
    return cls->name == name;
}

static void pop_special_receiver(struct verifier *v, uint32_t index, vtype owner)
{
    vtype receiver = frame_pop(v, TYPE_TOP);
    const struct class *caller = accessing_class(v, receiver);
    vtype caller_type = type_of_name(v, caller->name->text);
    const struct symbol *name = pool_text(v->cls, v->cls->pool[index].first);
    bool direct = is_self_or_direct_interface(v, caller, name) ||
                  (caller->super && caller->super->name == name);
    if (!direct && (v->cls->pool[index].tag == CONSTANT_INTERFACE_METHOD ||
                    !type_is_assignable(v, caller_type, owner)))
        reject(v, "invokespecial names %s, which is no superclass or direct superinterface",
               name->text);
    if (!type_is_assignable(v, receiver, caller_type))
        reject_type(v, "the stack", receiver, caller_type);
}

static void pop_receiver(struct verifier *v, uint8_t op, uint32_t index)
{
    vtype owner = type_of_constant(v, v->cls->pool[index].first);
    if (op == BC_INVOKEINTERFACE)
        frame_pop(v, owner);
    else if (op == BC_INVOKEVIRTUAL)
        check_protected(v, index, frame_pop(v, owner));
    else if (pool_member_name(v->cls, index)->text[0] == '<')
        construct(v, index, owner);
    else
        pop_special_receiver(v, index, owner);
}

void simulate_invoke(struct verifier *v, const uint8_t *instruction)
{
    uint8_t op = instruction[0];
    uint32_t index = read_u16(instruction + 1);
    const struct symbol *descriptor = pool_member_descriptor(v->cls, index);
    verifier_spend(v, descriptor->length);
    bool has_receiver = op != BC_INVOKESTATIC && op != BC_INVOKEDYNAMIC;
    uint32_t slots = count_argument_slots(descriptor->text);
    if (slots + has_receiver > MOST_ARGUMENT_SLOTS)
        reject(v, "the arguments take more than %d slots", MOST_ARGUMENT_SLOTS);
    if (op == BC_INVOKEINTERFACE && instruction[3] != slots + 1)
        reject(v, "the count of an invokeinterface disagrees with its descriptor");
    pop_arguments(v, descriptor->text, slots);
    if (has_receiver)
        pop_receiver(v, op, index);
    vtype result = type_of_descriptor(v, descriptor_result(descriptor->text));
    if (result != TYPE_TOP)
        frame_push(v, result);
}
