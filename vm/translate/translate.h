/* Translating verified bytecode into the register form of vm/interp/opcodes.h. */
#ifndef VM_TRANSLATE_TRANSLATE_H
#define VM_TRANSLATE_TRANSLATE_H

#include "vm/interp/code.h"
#include "vm/interp/opcodes.h"
#include "vm/thread/thread.h"

/* Once for each VM. */
void fuse_prepare(struct handlers *handlers);

/* Verifies the method's class if need be, and translates the method. NULL with an exception. */
struct code *translate_method(struct thread *thread, struct method *method);

static inline struct code *method_code(struct thread *thread, struct method *method)
{
    struct code *code = atomic_load_explicit(&method->code, memory_order_acquire);
    return code ? code : translate_method(thread, method);
}

#endif
