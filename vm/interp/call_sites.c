/* Linking calls. */
#include "vm/dynamic/dynamic.h"
#include "vm/interp/interpreter.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"
#include "vm/translate/translate.h"

/* A call's operands from CALL_TARGET on. */
struct call_site {
    uint64_t target;
    uint32_t type, interface;
    uint16_t index;
};

static struct method *resolve_callee(struct thread *thread, uint32_t index, bool is_static)
{
    struct method *method = resolve_method(thread, current_class(thread), index);
    if (!method || is_static == !!(method->flags & ACC_STATIC))
        return method;
    throw_new(thread, "java/lang/IncompatibleClassChangeError", "Expected %s method '%s'",
              is_static ? "static" : "instance not static", java_signature(method).text);
    return NULL;
}

static struct class *named_class(struct thread *thread, uint32_t index)
{
    struct class *caller = current_class(thread);
    return caller->pool[caller->pool[index].first].resolved;
}

static struct method *link_static(struct thread *thread, uint32_t index, enum opcode *opcode)
{
    struct method *method = resolve_callee(thread, index, true);
    if (!method || !class_initialise(thread, method->owner))
        return NULL;
    *opcode =
        class_extends(current_class(thread), method->owner) ? OP_CALL_KNOWN_0 : OP_CALL_STATIC_0;
    return method;
}

static struct method *link_special(struct thread *thread, uint32_t index)
{
    struct method *method = resolve_callee(thread, index, false);
    return method ? method_select_special(thread, current_class(thread), named_class(thread, index),
                                          method)
                  : NULL;
}

/* The first receiver's class is cached for good, so the cache never changes under a reader. */
static struct method *link_virtual(struct thread *thread, uint32_t index, enum opcode *opcode,
                                   struct call_site *site)
{
    struct method *method = resolve_callee(thread, index, false);
    gc_ref receiver = slot_ref(thread->fp[thread->pc[CALL_VIRTUAL_ARGUMENTS]]);
    if (!method || (!receiver && !throw_null_pointer(thread)))
        return NULL;
    struct class *cls = class_of(thread, receiver);
    struct class *named = named_class(thread, index);
    if (class_is_interface(named) && !class_implementation(cls, named)) {
        throw_new(thread, "java/lang/IncompatibleClassChangeError",
                  "Class %s does not implement the requested interface %s", java_name(cls).text,
                  java_name(named).text);
        return NULL;
    }
    bool in_interface = class_is_interface(method->owner);
    bool fixed = (method->flags & (ACC_PRIVATE | ACC_FINAL)) || (method->owner->flags & ACC_FINAL);
    *opcode = fixed && !in_interface ? OP_CALL_FINAL_0 : OP_CALL_CACHED_0;
    site->type = cls->id;
    site->interface = in_interface ? method->owner->id : 0;
    site->index = (uint16_t)(in_interface ? method - method->owner->methods : method->vtable_index);
    return method_select(thread, cls, method);
}

static struct method *find_callee(struct thread *thread, enum opcode *opcode,
                                  struct call_site *site)
{
    uint32_t index = (uint32_t)site->target;
    switch (*opcode) {
    case OP_LINK_STATIC:
        return link_static(thread, index, opcode);
    case OP_LINK_DYNAMIC:
        *opcode = OP_CALL_STATIC_0;
        return dynamic_link(thread, current_class(thread), index);
    case OP_LINK_SPECIAL:
        *opcode = OP_CALL_SPECIAL_0;
        return link_special(thread, index);
    default:
        return link_virtual(thread, index, opcode, site);
    }
}

bool link_call(struct thread *thread, enum opcode opcode)
{
    uint32_t end = opcode == OP_LINK_VIRTUAL ? CALL_VIRTUAL_ARGUMENTS : CALL_DIRECT_ARGUMENTS;
    size_t bytes = (end - CALL_TARGET) * sizeof(uint16_t);
    struct call_site site;
    if (!site_read(thread, opcode, CALL_TARGET, &site, bytes))
        return true;

    uint32_t mark = keep_mark(thread);
    uint32_t region = thread_swap_region(thread, 0);
    enum opcode linked = opcode;
    struct method *method = find_callee(thread, &linked, &site);
    struct code *code = method ? method_code(thread, method) : NULL;
    thread_swap_region(thread, region);
    keep_release(thread, mark);
    if (!code)
        return false;
    site.target = pointer_slot(code);
    linked += code->argument_count <= MOST_UNROLLED_ARGUMENTS ? code->argument_count
                                                              : MOST_UNROLLED_ARGUMENTS + 1;
    site_rewrite(thread, opcode, linked, CALL_TARGET, &site, bytes);
    return true;
}

struct code *select_callee(struct thread *thread, gc_ref receiver)
{
    struct class *cls = class_of(thread, receiver);
    uint32_t interface = operand_32(thread->pc + CALL_INTERFACE);
    uint32_t index = thread->pc[CALL_INDEX];
    struct method *method = method_select(
        thread, cls,
        interface ? &class_by_id(thread->vm, interface)->methods[index] : cls->vtable[index]);
    return method ? method_code(thread, method) : NULL;
}
