/* Finding the handler for an exception. */
#include "vm/interp/interpreter.h"
#include "vm/interp/region.h"
#include "vm/link/link.h"
#include "vm/thread/monitor.h"

static bool catches(struct thread *thread, uint32_t catch_type)
{
    struct class *owner = current_class(thread);
    gc_ref exception = thread->exception;
    const struct class *thrown = class_of(thread, exception);
    const struct class *caught = owner->pool[catch_type].resolved;
    if (caught)
        return class_extends(thrown, caught);

    /* Names rule out most handlers without loading a class, which memory or stack may not allow. */
    const struct class *named = thrown;
    while (named && named->name != pool_text(owner, catch_type))
        named = named->super;
    if (!named)
        return false;
    uint32_t mark = keep_mark(thread);
    keep(thread, exception);
    thread->exception = 0;
    caught = resolve_class(thread, owner, catch_type);
    thread->exception = exception;
    keep_release(thread, mark);
    return caught && class_extends(thrown, caught);
}

static const struct catch_range *find_handler(struct thread *thread, const struct code *code,
                                              uint32_t offset)
{
    const struct catch_range *range =
        (const struct catch_range *)code_table(code, code->catches_at);
    for (; (const uint8_t *)range < code_table(code, code->maps_at); range++) {
        if (range->start <= offset && offset < range->end &&
            (!range->catch_type || catches(thread, range->catch_type)))
            return range;
    }
    return NULL;
}

bool unwind(struct thread *thread)
{
    /* A handler can close a loop that has no jump in it. */
    thread_poll(thread);
    bool halted = thread_is_halted(thread);

    for (const struct code *code; (code = frame_code(thread->fp));) {
        slot *fp = thread->fp;
        uint32_t offset = (uint32_t)(thread->pc - code->units);
        const struct catch_range *handler = halted ? NULL : find_handler(thread, code, offset);
        if (handler) {
            fp[code->first_operand] = ref_slot(thread->exception);
            thread->exception = 0;
            thread->pc = code->units + handler->target;
            return true;
        }
        if (code->monitor_register != NO_REGISTER && offset >= code->body_start)
            monitor_exit(thread, slot_ref(fp[code->monitor_register]));
        if (code->region_register != NO_REGISTER)
            region_leave(thread, &fp[code->region_register]);
        thread->pc = (const uint16_t *)slot_pointer(fp[FRAME_RETURN_PC]) - 1;
        thread->fp = slot_pointer(fp[FRAME_CALLER]);
    }
    return false;
}
