/* Linking calls. */
#include "vm/class/bytecode.h"
#include "vm/class/descriptor.h"
#include "vm/dynamic/dynamic.h"
#include "vm/interp/frames.h"
#include "vm/interp/interpreter.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"
#include "vm/translate/translate.h"
#include "vm/translate/variant.h"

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
    /* An object in common memory can lead an application into a class that it has not met. */
    bool known = class_extends(current_class(thread), method->owner) &&
                 !(thread->vm->variant & VARIANT_SHARED);
    *opcode = known ? OP_CALL_KNOWN_0 : OP_CALL_STATIC_0;
    return method;
}

static struct method *link_special(struct thread *thread, uint32_t index)
{
    struct method *method = resolve_callee(thread, index, false);
    return method ? method_select_special(thread, current_class(thread), named_class(thread, index),
                                          method)
                  : NULL;
}

/* OpenJDK reports conflicting defaults as the JVMS says, except at an invokeinterface, where it
 * throws AbstractMethodError. That is a subclass, so handlers for either error work. */
static struct method *select_at_site(struct thread *thread, struct class *receiver,
                                     struct method *resolved)
{
    struct method *method = method_select(thread, receiver, resolved);
    if (method || thread_is_halted(thread) || !class_implementation(receiver, resolved->owner) ||
        !symbol_is(class_of(thread, thread->exception)->name,
                   "java/lang/IncompatibleClassChangeError"))
        return method;
    struct frame frame = frame_innermost(thread);
    const struct code *code = frame_code(frame.fp);
    if (code->method->bytecode.bytes[code_origin(code, frame_offset(frame))] ==
        BC_INVOKEINTERFACE) {
        thread->exception = 0;
        throw_new(thread, "java/lang/AbstractMethodError",
                  "Conflicting default methods in %s for '%s'", java_name(receiver).text,
                  java_signature(resolved).text);
    }
    return NULL;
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
    return select_at_site(thread, cls, method);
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

/* The plain field of its own class that a method does nothing but return, or NULL. */
static const struct field *returned_field(const struct method *method)
{
    const struct class *cls = method->owner;
    const uint8_t *code = method->bytecode.bytes;
    if (method->bytecode.length != 5 || code[0] != BC_ALOAD_0 || code[1] != BC_GETFIELD ||
        code[4] < BC_IRETURN || code[4] > BC_ARETURN || method->argument_count != 1 ||
        (method->flags & ACC_SYNCHRONIZED))
        return NULL;
    const struct field *field = class_own_field(cls, read_u16(code + 2));
    return field && !(field->flags & (ACC_STATIC | ACC_VOLATILE)) &&
                   field->descriptor->text[0] == *descriptor_result(method->descriptor->text)
               ? field
               : NULL;
}

/* How far the call's instruction lies after the first of its kind. Counting time, caching roots and
 * checking loads all need the callee's own code. */
static uint32_t choose_form(const struct takt_vm *vm, const struct code *code,
                            struct call_site *site, bool is_virtual)
{
    enum { MANY = MOST_UNROLLED_ARGUMENTS + 1, GET_BYTE, GET_32, GET_64 };
    bool may_inline = is_virtual && !vm->dispatcher.is_virtual &&
                      vm->config.roots == TAKT_ROOTS_SCAN && !(vm->variant & VARIANT_CHECKS_LOADS);
    const struct field *field = may_inline ? returned_field(code->method) : NULL;
    char type = field ? field->descriptor->text[0] : 'V';
    if (type == 'V' || type == 'C' || type == 'S') {
        site->target = pointer_slot(code);
        return code->argument_count < MANY ? code->argument_count : MANY;
    }
    site->target = field->offset;
    return type == 'Z' || type == 'B' ? GET_BYTE : descriptor_is_wide(type) ? GET_64 : GET_32;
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
    linked += choose_form(thread->vm, code, &site, opcode == OP_LINK_VIRTUAL);
    site_rewrite(thread, opcode, linked, CALL_TARGET, &site, bytes);
    return true;
}

struct code *select_callee(struct thread *thread, gc_ref receiver)
{
    struct class *cls = class_of(thread, receiver);
    uint32_t interface = operand_32(thread->pc + CALL_INTERFACE);
    uint32_t index = thread->pc[CALL_INDEX];
    struct method *method = select_at_site(
        thread, cls,
        interface ? &class_by_id(thread->vm, interface)->methods[index] : cls->vtable[index]);
    return method ? method_code(thread, method) : NULL;
}
