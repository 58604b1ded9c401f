/* Field instructions that are not linked yet, or never can be. */
#include "vm/interp/interpreter.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

static bool check_use(struct thread *thread, const struct field *field, bool is_static,
                      bool storing)
{
    const struct method *user = frame_code(thread->fp)->method;
    if (is_static != !!(field->flags & ACC_STATIC))
        return throw_new(thread, "java/lang/IncompatibleClassChangeError",
                         "Expected %sstatic field %s.%s", is_static ? "" : "non-",
                         java_name(field->owner).text, field->name->text);
    if (!storing || !(field->flags & ACC_FINAL))
        return true;
    bool in_initialiser = symbol_is(user->name, is_static ? "<clinit>" : "<init>");
    if (user->owner == field->owner && (in_initialiser || user->owner->major_version < 53))
        return true;
    return throw_new(thread, "java/lang/IllegalAccessError",
                     "Update to final field %s.%s attempted from '%s'",
                     java_name(field->owner).text, field->name->text, java_signature(user).text);
}

/* Only the operand changes, so the instruction may be part of a superinstruction. */
static void link_if_plain(struct thread *thread, const struct field *field, uint16_t *operand)
{
    struct takt_vm *vm = thread->vm;
    bool is_static = field->flags & ACC_STATIC;
    char type = field->descriptor->text[0];
    uint32_t place = field->offset << (!is_static && (type == 'B' || type == 'Z'));
    bool ordered =
        __atomic_load_n(thread->pc, __ATOMIC_RELAXED) == vm->handlers.units[OP_GET_VOLATILE_32];
    if (place > UINT16_MAX || ((field->flags & ACC_VOLATILE) && !ordered))
        return;
    port_lock(&vm->class_lock);
    if (is_static && (*operand & FIELD_UNLINKED))
        memcpy(operand - 2, &field->owner->id, sizeof field->owner->id);
    __atomic_store_n(operand, (uint16_t)place, __ATOMIC_RELEASE);
    port_unlock(&vm->class_lock);
}

static bool perform(struct thread *thread, const struct field *field, bool storing)
{
    const uint16_t *pc = thread->pc;
    gc_ref object = field->flags & ACC_STATIC ? 0 : slot_ref(thread->fp[pc[2]]);
    if (field->flags & ACC_STATIC ? !class_initialise(thread, field->owner) : !object)
        return thread->exception ? false : throw_null_pointer(thread);
    if (storing)
        return field_set(thread, field, object, thread->fp[pc[1]]);
    thread->fp[pc[1]] = field_get(thread, field, object);
    return true;
}

static const struct field *find(struct thread *thread, uint32_t index, bool is_static, bool storing)
{
    struct class *user = current_class(thread);
    const struct field *field = user->pool[index].resolved;
    if (!field)
        field = resolve_field(thread, user, index);
    return field && check_use(thread, field, is_static, storing) ? field : NULL;
}

bool access_any_field(struct thread *thread, bool is_static, bool storing)
{
    const struct field *field = find(thread, thread->pc[is_static ? 4 : 3], is_static, storing);
    return field && perform(thread, field, storing);
}

bool access_unlinked_field(struct thread *thread, bool is_static, bool storing)
{
    uint32_t units = is_static ? 5 : 4;
    uint16_t *operand = (uint16_t *)thread->pc + units - 1;
    uint32_t place = __atomic_load_n(operand, __ATOMIC_ACQUIRE);
    if (!(place & FIELD_UNLINKED))
        return true;
    const struct field *field = find(thread, place / 2, is_static, storing);
    if (!field)
        return false;
    link_if_plain(thread, field, operand);
    if (!perform(thread, field, storing))
        return false;
    thread->pc += units;
    return true;
}
