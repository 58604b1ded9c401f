/* Promises about classes that are not loaded yet, checked when they are. Verification works on
 * names, and is only sound if these hold. */
#include "vm/class/descriptor.h"
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

/* A loader must give the same class for the name as every other in its group (JVMS 5.3.4). */
struct constraint {
    struct constraint *next;
    struct loader *loader;
    struct constraint *group;
};

/* The verifier took `from` to be assignable to `to`, when `loader` had no class named `absent`. */
struct assumption {
    struct assumption *next;
    struct loader *loader;
    struct symbol *absent, *from, *to;
};

/* All that is promised about one name. */
struct promises {
    struct symbol *name;
    struct constraint *constraints;
    struct assumption *assumptions;
};

/* The name's entry, or the empty one where it belongs. */
static struct promises *probe(struct promises *table, uint32_t capacity, const struct symbol *name)
{
    uint32_t index = name->hash & (capacity - 1);
    while (table[index].name && table[index].name != name)
        index = (index + 1) & (capacity - 1);
    return &table[index];
}

/* NULL when out of memory. */
static struct promises *promises_for(struct takt_vm *vm, struct symbol *name)
{
    if (vm->promise_count >= vm->promise_capacity / 2) {
        uint32_t capacity = vm->promise_capacity ? vm->promise_capacity * 2 : 16;
        struct promises *table = arena_take_array(&vm->permanent, capacity, sizeof *table);
        if (!table)
            return NULL;
        for (uint32_t i = 0; i < vm->promise_capacity; i++)
            if (vm->promises[i].name)
                *probe(table, capacity, vm->promises[i].name) = vm->promises[i];
        vm->promises = table;
        vm->promise_capacity = capacity;
    }
    struct promises *promises = probe(vm->promises, vm->promise_capacity, name);
    vm->promise_count += !promises->name;
    promises->name = name;
    return promises;
}

static struct constraint *find_constraint(const struct promises *promises,
                                          const struct loader *loader)
{
    struct constraint *each = promises->constraints;
    while (each && each->loader != loader)
        each = each->next;
    return each;
}

static struct constraint *constraint_for(struct takt_vm *vm, struct promises *promises,
                                         struct loader *loader)
{
    struct constraint *constraint = find_constraint(promises, loader);
    if (constraint)
        return constraint;
    constraint = arena_take(&vm->permanent, sizeof *constraint);
    if (constraint) {
        *constraint = (struct constraint){promises->constraints, loader, constraint};
        promises->constraints = constraint;
    }
    return constraint;
}

/* The class that some loader of the group already gives. */
static struct class *group_class(const struct promises *promises, const struct constraint *member)
{
    struct class *cls = NULL;
    for (struct constraint *each = promises->constraints; each && !cls; each = each->next)
        if (each->group == member->group)
            cls = loader_lookup(each->loader, promises->name);
    return cls;
}

static bool violation(const struct symbol *name, struct fault *fault)
{
    return fail(fault, LINKAGE_ERROR,
                "loader constraint violation: two class loaders give different classes for %s",
                java_class_name(name->text).text);
}

static bool constrain(struct takt_vm *vm, struct symbol *name, struct loader *a, struct loader *b,
                      struct fault *fault)
{
    struct class *known = loader_lookup(a, name);
    if (known && known == loader_lookup(b, name))
        return true;
    struct promises *promises = promises_for(vm, name);
    struct constraint *first = promises ? constraint_for(vm, promises, a) : NULL;
    struct constraint *second = promises ? constraint_for(vm, promises, b) : NULL;
    if (!first || !second)
        return fail_no_memory(fault);
    struct class *first_class = group_class(promises, first);
    struct class *second_class = group_class(promises, second);
    if (first_class && second_class && first_class != second_class)
        return violation(name, fault);
    struct constraint *absorbed = second->group;
    for (struct constraint *each = promises->constraints; each; each = each->next)
        if (each->group == absorbed)
            each->group = first->group;
    return true;
}

bool constrain_loaders(struct thread *thread, struct loader *a, struct loader *b,
                       const struct symbol *descriptor)
{
    struct takt_vm *vm = thread->vm;
    /* The built-in loaders always agree. */
    if (a == b || (a->id <= vm->application_loader.id && b->id <= vm->application_loader.id))
        return true;
    for (const char *type = strchr(descriptor->text, 'L'); type; type = strchr(type, 'L')) {
        const char *text = type + 1;
        type = descriptor_skip(type);
        if (strncmp(text, "java/", 5) == 0)
            continue;
        struct symbol *name = symbol_intern(&vm->symbols, text, (size_t)(type - 1 - text));
        struct fault fault;
        port_lock(&vm->class_lock);
        bool agreed = name ? constrain(vm, name, a, b, &fault) : fail_no_memory(&fault);
        port_unlock(&vm->class_lock);
        if (!agreed)
            return throw_fault(thread, &fault);
    }
    return true;
}

static bool keeps_promise(const struct assumption *assumption, const struct class *cls)
{
    if (assumption->absent == assumption->to)
        return class_is_interface(cls);
    const struct class *to = loader_lookup(assumption->loader, assumption->to);
    if (to)
        return class_is_interface(to) || class_extends(cls, to);
    /* The loader has given no `to` yet, so it must be one that the loader cannot but give. */
    while (cls && cls->name != assumption->to)
        cls = cls->super;
    return cls && (cls->loader == assumption->loader || cls->loader->id == 0);
}

bool constraints_admit(struct takt_vm *vm, struct loader *loader, struct class *cls,
                       struct fault *fault)
{
    if (!vm->promises)
        return true;
    const struct promises *promises = probe(vm->promises, vm->promise_capacity, cls->name);
    const struct constraint *constraint = find_constraint(promises, loader);
    const struct class *required = constraint ? group_class(promises, constraint) : NULL;
    if (required && required != cls)
        return violation(cls->name, fault);
    /* In any loader, since its instances could be handed to the code that was verified. */
    for (const struct assumption *each = promises->assumptions; each; each = each->next)
        if (!keeps_promise(each, cls))
            return fail(fault, "java/lang/VerifyError",
                        "%s is not assignable to %s, as code that is already verified needs",
                        each->from->text, each->to->text);
    return true;
}

bool assume_assignable(struct thread *thread, struct loader *loader, struct symbol *absent,
                       struct symbol *from, struct symbol *to)
{
    struct takt_vm *vm = thread->vm;
    struct assumption wanted = {NULL, loader, absent, from, to};
    bool holds = true;
    port_lock(&vm->class_lock);
    struct promises *promises = promises_for(vm, absent);
    struct assumption *each = promises ? promises->assumptions : NULL;
    while (each && (each->from != from || each->to != to))
        each = each->next;
    for (uint32_t id = 1; !each && holds && id < vm->class_count; id++)
        holds = class_by_id(vm, id)->name != absent || keeps_promise(&wanted, class_by_id(vm, id));
    if (promises && !each && holds) {
        wanted.next = promises->assumptions;
        each = arena_take(&vm->permanent, sizeof *each);
        if (each)
            promises->assumptions = memcpy(each, &wanted, sizeof wanted);
    }
    port_unlock(&vm->class_lock);
    if (!holds)
        return throw_new(thread, NO_CLASS, "%s", absent->text);
    return each || throw_no_memory(thread);
}
