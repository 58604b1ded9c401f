#include "vm/interp/call.h"

#include "vm/class/descriptor.h"
#include "vm/interp/interpreter.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/translate/translate.h"

/* The first free slot of the stack. A frame without code has one register, for the result. */
static slot *stack_top(const struct thread *thread)
{
    if (!thread->fp)
        return thread->stack;
    const struct code *code = frame_code(thread->fp);
    return thread->fp + (code ? code->register_count : 1);
}

static slot *push_frame(slot *top, const struct code *code, const uint16_t *return_pc, slot *caller)
{
    slot *fp = top + FRAME_HEADER_SLOTS;
    fp[FRAME_CODE] = pointer_slot(code);
    fp[FRAME_RETURN_PC] = pointer_slot(return_pc);
    fp[FRAME_CALLER] = pointer_slot(caller);
    return fp;
}

static bool run_code(struct thread *thread, const struct code *code, const slot *args, slot *result)
{
    slot *outer_fp = thread->fp;
    const uint16_t *outer_pc = thread->pc;
    slot *top = stack_top(thread);
    if (top + 2 * FRAME_HEADER_SLOTS + 1 > thread->stack_limit)
        return throw_stack_overflow(thread);

    /* The end of a call whose result goes to register 0, and then the way out. */
    const uint16_t exit[2] = {0, thread->vm->handlers.units[OP_LEAVE]};
    slot *boundary = push_frame(top, NULL, outer_pc ? outer_pc + 1 : NULL, outer_fp);
    boundary[0] = 0;
    thread->fp = push_frame(boundary + 1, code, exit + 1, boundary);
    thread->pc = code->units;
    for (uint32_t i = 0; i < code->argument_count; i++)
        thread->fp[i] = args[i];
    interpret(thread);
    thread->fp = outer_fp;
    thread->pc = outer_pc;
    if (result)
        *result = thread->exception ? 0 : boundary[0];
    return !thread->exception;
}

/* C code may have loaded them from the heap. */
static void note_arguments(struct thread *thread, const struct method *method, const slot *args)
{
    if (!(method->flags & ACC_STATIC))
        root_cache_note(thread, slot_ref(*args++));
    for (const char *type = method->descriptor->text + 1; *type != ')';
         type = descriptor_skip(type), args++)
        if (descriptor_is_reference(*type))
            root_cache_note(thread, slot_ref(*args));
}

bool call_method(struct thread *thread, struct method *method, const slot *args, slot *result)
{
    if (thread_is_halted(thread))
        return throw_halt(thread);
    if (!thread_check_native_stack(thread))
        return false;
    const struct code *code = method_code(thread, method);
    if (code && thread->root_cache)
        note_arguments(thread, method, args);
    if (!code || !run_code(thread, code, args, result))
        return false;
    if (result && descriptor_is_reference(*descriptor_result(method->descriptor->text)))
        keep(thread, slot_ref(*result));
    return true;
}

bool call_library(struct thread *thread, const char *class_name, const char *name,
                  const char *descriptor, const slot *args, slot *result)
{
    struct class *cls = library_class(thread, class_name);
    if (!cls || !class_initialise(thread, cls))
        return false;
    struct method *method = class_method(cls, name, descriptor);
    if (!method)
        return throw_new(thread, "java/lang/NoSuchMethodError", "%s.%s%s", class_name, name,
                         descriptor);
    if (!(method->flags & ACC_STATIC))
        method = method_select(thread, class_of(thread, slot_ref(args[0])), method);
    return method && call_method(thread, method, args, result);
}
