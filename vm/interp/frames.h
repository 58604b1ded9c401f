/* Walking a thread's frames. The thread must be the caller's own, or be kept from running. */
#ifndef VM_INTERP_FRAMES_H
#define VM_INTERP_FRAMES_H

#include "vm/interp/code.h"
#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

struct frame {
    slot *fp;           /* NULL past the outermost. */
    const uint16_t *pc; /* Within the instruction that it is running. */
};

/* These pass over the frames that mark calls from C. */
struct frame frame_innermost(const struct thread *thread);
struct frame frame_caller(struct frame frame);

/* Hidden classes and the library's internals are the VM's business, not the program's. */
static inline bool frame_is_shown(struct frame frame)
{
    const struct method *method = frame_code(frame.fp)->method;
    const struct class *owner = method->owner;
    if (owner->host)
        return false;
    return owner->loader->id != 0 || !(symbol_is(method->name, "runThread") ||
                                       symbol_is(owner->name, "takt/internal/Threads"));
}

static inline uint32_t frame_offset(struct frame frame)
{
    return (uint32_t)(frame.pc - frame_code(frame.fp)->units);
}

/* Every reference that a thread holds, in its frames and beside them; some may be null. Returns the
 * number of frames. */
uint32_t thread_visit_roots(const struct thread *thread, void (*visit)(void *context, gc_ref ref),
                            void *context);

/* The bytecode offset that an instruction which can throw was translated from. */
uint32_t code_origin(const struct code *code, uint32_t offset);

#endif
