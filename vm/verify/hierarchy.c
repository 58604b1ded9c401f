/* The questions that need other classes: assignability and protected access. A class is found only
 * when the names alone do not settle the answer. */
#include "vm/verify/verifier.h"

static struct symbol *symbol_of(struct verifier *v, uint32_t id)
{
    struct symbol *symbol = symbol_intern(v->host->symbols, v->names[id].text, v->names[id].length);
    if (!symbol)
        verifier_no_memory(v);
    return symbol;
}

/* NULL if it is absent. */
static const struct class *find(struct verifier *v, uint32_t id)
{
    struct name *name = &v->names[id];
    if (!name->sought && !v->failed) {
        struct symbol *symbol = symbol_of(v, id);
        name->sought = symbol && v->host->find_class(v->host->context, symbol, &name->cls);
        v->failed = !name->sought;
    }
    return name->sought ? name->cls : NULL;
}

static bool assume(struct verifier *v, uint32_t absent, uint32_t from, uint32_t to)
{
    if (v->failed || v->names[from].assumed == to)
        return true;
    v->names[from].assumed = to;
    struct symbol *from_name = symbol_of(v, from);
    struct symbol *to_name = symbol_of(v, to);
    if (!v->failed)
        v->failed = !v->host->assume(v->host->context, absent == to ? to_name : from_name,
                                     from_name, to_name);
    return true;
}

static bool class_is_assignable_by_name(struct verifier *v, uint32_t from, uint32_t to)
{
    if (from == to)
        return true;
    const struct class *target = find(v, to);
    if (!target)
        return assume(v, to, from, to);
    /* Interfaces are checked when they are called. */
    if (class_is_interface(target))
        return true;
    const struct class *source = find(v, from);
    if (!source)
        return assume(v, from, from, to);
    for (; source && source != target; source = source->super)
        verifier_spend(v, 1);
    return source != NULL;
}

bool type_is_assignable(struct verifier *v, vtype from, vtype to)
{
    if (from == to || to == TYPE_TOP)
        return true;
    if (!type_is_object(from) || !type_is_object(to))
        return false;
    if (from == TYPE_NULL)
        return true;
    if (type_kind(to) != TYPE_CLASS || type_dimensions(from) < type_dimensions(to))
        return false;
    uint32_t target = type_payload(to);
    if (type_dimensions(from) > type_dimensions(to))
        return target == NAME_OBJECT || target == NAME_CLONEABLE || target == NAME_SERIALIZABLE;
    if (type_kind(from) != TYPE_CLASS)
        return false;
    if (target == NAME_OBJECT)
        return true;
    for (uint32_t set = type_payload(from); set != NAME_NONE; set = v->names[set].rest) {
        verifier_spend(v, 1);
        if (!class_is_assignable_by_name(v, v->names[set].member, target))
            return false;
    }
    return true;
}

const struct class *accessing_class(const struct verifier *v, vtype receiver)
{
    return v->cls->host && receiver != v->this_type ? v->cls->host : v->cls;
}

static size_t package_length(const struct class *cls)
{
    const char *slash = strrchr(cls->name->text, '/');
    return slash ? (size_t)(slash - cls->name->text) : 0;
}

static bool share_package(const struct class *a, const struct class *b)
{
    size_t length = package_length(a);
    return a->loader == b->loader && length == package_length(b) &&
           memcmp(a->name->text, b->name->text, length) == 0;
}

/* The flags of the member that the constant `index` names, or -1 if `cls` does not declare it. */
static int32_t declared_flags(struct verifier *v, const struct class *cls, uint32_t index)
{
    const struct symbol *name = pool_member_name(v->cls, index);
    const struct symbol *descriptor = pool_member_descriptor(v->cls, index);
    bool is_field = v->cls->pool[index].tag == CONSTANT_FIELD;
    verifier_spend(v, 1U + (is_field ? cls->field_count : cls->method_count));
    for (uint32_t i = 0; is_field && i < cls->field_count; i++) {
        if (cls->fields[i].name == name && cls->fields[i].descriptor == descriptor)
            return cls->fields[i].flags;
    }
    for (uint32_t i = 0; !is_field && i < cls->method_count; i++) {
        if (cls->methods[i].name == name && cls->methods[i].descriptor == descriptor)
            return cls->methods[i].flags;
    }
    return -1;
}

static bool is_protected_elsewhere(struct verifier *v, const struct class *accessor, uint32_t index)
{
    uint32_t class_index = v->cls->pool[index].first;
    const struct class *super = accessor->super;
    for (; super && super->name != pool_text(v->cls, class_index); super = super->super)
        verifier_spend(v, 1);
    if (!super)
        return false;
    const struct class *owner = find(v, type_payload(type_of_constant(v, class_index)));
    for (owner = owner ? owner : super; owner; owner = owner->super) {
        int32_t flags = declared_flags(v, owner, index);
        if (flags >= 0)
            return flags & ACC_PROTECTED && !share_package(owner, accessor);
    }
    return false;
}

void check_protected(struct verifier *v, uint32_t index, vtype receiver)
{
    const struct class *accessor = accessing_class(v, receiver);
    if (receiver == v->this_type || !is_protected_elsewhere(v, accessor, index))
        return;
    const struct symbol *name = pool_member_name(v->cls, index);
    /* Arrays make Object's clone public. */
    if (type_dimensions(receiver) > 0 && symbol_is(name, "clone"))
        return;
    if (receiver != TYPE_OBJECT &&
        type_is_assignable(v, receiver, type_of_name(v, accessor->name->text)))
        return;
    char text[TYPE_TEXT_BYTES];
    reject(v, "the protected member %s is used on %s, which is not of this class", name->text,
           type_text(v, receiver, text));
}
