/* Linking instructions that name a class or a constant. */
#include "vm/interp/interpreter.h"
#include "vm/interp/region.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"
#include "vm/translate/variant.h"

bool site_read(struct thread *thread, enum opcode opcode, uint32_t first, void *operands,
               size_t bytes)
{
    struct takt_vm *vm = thread->vm;
    port_lock(&vm->class_lock);
    bool unlinked = *thread->pc == vm->handlers.units[opcode];
    memcpy(operands, thread->pc + first, bytes);
    port_unlock(&vm->class_lock);
    return unlinked;
}

void site_rewrite(struct thread *thread, enum opcode from, enum opcode to, uint32_t first,
                  const void *operands, size_t bytes)
{
    struct takt_vm *vm = thread->vm;
    uint16_t *pc = (uint16_t *)thread->pc;
    port_lock(&vm->class_lock);
    if (*pc == vm->handlers.units[from]) {
        memcpy(pc + first, operands, bytes);
        __atomic_store_n(pc, vm->handlers.units[to], __ATOMIC_RELEASE);
    }
    port_unlock(&vm->class_lock);
}

/* The operands that linking changes: a 32-bit one, and perhaps a 16-bit one after it. */
struct site {
    enum opcode opcode;
    uint32_t wide;
    uint16_t narrow;
};

static bool link_constant(struct thread *thread, struct site *site)
{
    struct class *owner = current_class(thread);
    uint32_t tag = owner->pool[site->wide].tag;
    if (tag == CONSTANT_STRING && (thread->vm->variant & VARIANT_SHARED)) {
        site->opcode = OP_LITERAL;
        return true;
    }
    if (tag == CONSTANT_STRING) {
        /* A handle never moves and a literal never dies, so the reference is a plain constant. */
        site->opcode = OP_CONST;
        site->wide = string_literal(thread, pool_text(owner, site->wide));
        return site->wide;
    }
    if (tag != CONSTANT_CLASS)
        return throw_new(thread, "java/lang/BootstrapMethodError",
                         "%s loads a method handle, method type or dynamic constant; takt has none",
                         java_name(owner).text);
    struct class *cls = resolve_class(thread, owner, site->wide);
    if (!cls || !class_mirror(thread, cls))
        return false;
    *site = (struct site){.opcode = OP_MIRROR, .wide = cls->id};
    return true;
}

static struct class *resolve_concrete(struct thread *thread, uint32_t index)
{
    struct class *cls = resolve_class(thread, current_class(thread), index);
    if (!cls || !(cls->flags & (ACC_ABSTRACT | ACC_INTERFACE)))
        return cls;
    throw_new(thread, "java/lang/InstantiationError", "%s", java_name(cls).text);
    return NULL;
}

static bool link_new(struct thread *thread, struct site *site)
{
    struct class *cls = resolve_concrete(thread, site->narrow);
    if (!cls)
        return false;
    uint32_t words = cls->layout.bytes / GC_ALIGNMENT;
    *site = (struct site){OP_NEW, cls->id,
                          words <= UINT16_MAX && !cls->finalisable ? (uint16_t)words : 0};
    return true;
}

static bool link_new_array(struct thread *thread, struct site *site)
{
    enum { FIRST_PRIMITIVE_CODE = 4 };
    struct class *element = site->wide
                                ? thread->vm->known.primitives[site->narrow - FIRST_PRIMITIVE_CODE]
                                : resolve_class(thread, current_class(thread), site->narrow);
    struct class *cls = element ? array_class_of(thread, element) : NULL;
    if (cls)
        *site = (struct site){OP_NEW_ARRAY, cls->id, cls->layout.element_shift};
    return cls;
}

static bool link_type_test(struct thread *thread, struct site *site)
{
    struct class *cls = resolve_class(thread, current_class(thread), site->wide);
    if (cls)
        *site = (struct site){.opcode = site->opcode + 1, .wide = cls->id};
    return cls;
}

static bool link_region(struct thread *thread, struct site *site)
{
    struct class *cls = resolve_concrete(thread, site->wide);
    if (!cls || !region_denial(thread, cls))
        return false;
    *site = (struct site){.opcode = OP_ENTER_REGION, .wide = cls->id};
    return true;
}

static const struct site_form {
    uint16_t opcode;
    uint8_t first; /* The unit where the changing operands start. */
    bool has_narrow;
    bool (*link)(struct thread *thread, struct site *site);
} forms[] = {
    {OP_LINK_CONSTANT, 2, false, link_constant},     {OP_LINK_NEW, 2, true, link_new},
    {OP_LINK_NEW_ARRAY, 3, true, link_new_array},    {OP_LINK_CAST, 2, false, link_type_test},
    {OP_LINK_INSTANCE_OF, 3, false, link_type_test}, {OP_LINK_REGION, 2, false, link_region},
};

bool link_site(struct thread *thread, enum opcode opcode)
{
    const struct site_form *form = forms;
    while (form->opcode != opcode)
        form++;
    struct site site = {.opcode = opcode};
    void *operands = (uint8_t *)&site + offsetof(struct site, wide);
    size_t bytes = sizeof site.wide + form->has_narrow * sizeof site.narrow;
    if (!site_read(thread, opcode, form->first, operands, bytes))
        return true;

    uint32_t mark = keep_mark(thread);
    uint32_t region = thread_swap_region(thread, 0);
    bool linked = form->link(thread, &site);
    thread_swap_region(thread, region);
    keep_release(thread, mark);
    if (linked)
        site_rewrite(thread, opcode, site.opcode, form->first, operands, bytes);
    return linked;
}
