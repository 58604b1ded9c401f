/* Asynchronous interruption, as the RTSJ has it. Only a method that declares the exception can be
 * interrupted, so only such a method gets checks: one before each statement that is not in a
 * synchronized block. */
#include "vm/class/parse.h"
#include "vm/class/reader.h"
#include "vm/translate/translator.h"

bool is_interruptible(const struct method *method)
{
    const struct class *cls = method->owner;
    if (!cls->mentions_realtime || (method->flags & ACC_SYNCHRONIZED))
        return false;
    struct span thrown = attribute_find(cls, method->attributes, "Exceptions");
    for (uint32_t at = 2; at + 2 <= thrown.length; at += 2)
        if (symbol_is(pool_text(cls, read_u16(thrown.bytes + at)),
                      "javax/realtime/AsynchronouslyInterruptedException"))
            return true;
    return false;
}

/* A synchronized block has a handler for everything, which starts by leaving the monitor. */
static bool leaves_monitor(const struct method *method, const struct handler *handler)
{
    enum { STORE_LOAD_AND_EXIT = 3 };
    uint32_t offset = handler->target;
    for (uint32_t i = 0; i < STORE_LOAD_AND_EXIT && offset < method->bytecode.length; i++) {
        struct instruction instruction = instruction_at(method, offset);
        if (instruction.op == BC_MONITOREXIT)
            return !handler->catch_type;
        offset = instruction.next;
    }
    return false;
}

void emit_interruption_check(struct translator *t)
{
    if (t->depth > 0)
        return;
    struct coverage coverage = flow_coverage(&t->flow, t->instruction.offset);
    for (uint32_t i = 0; i < coverage.count; i++)
        if (leaves_monitor(t->method, coverage.handlers[i]))
            return;
    mark_safepoint(t);
    emit_0(t, OP_CHECK_INTERRUPTION);
}
