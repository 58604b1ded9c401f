/* The interpreter, and the work that it leaves to ordinary functions.
 *
 * Before calling one, it saves its place in thread->fp and thread->pc. Each returns false, or 0, if
 * it has left an exception pending. */
#ifndef VM_INTERP_INTERPRETER_H
#define VM_INTERP_INTERPRETER_H

#include "vm/interp/frames.h"
#include "vm/runtime/object.h"

/* Finds the handlers. False if this build has spread them too far apart for 16 bits. */
bool interpreter_prepare(struct handlers *handlers);

/* Runs from thread->fp and thread->pc until it returns, or unwinds, to a frame without code. */
void interpret(struct thread *thread);

static inline struct class *current_class(const struct thread *thread)
{
    return frame_code(thread->fp)->method->owner;
}

/* sites.c and call_sites.c: resolve the LINK instruction at thread->pc, and rewrite it. */
bool link_site(struct thread *thread, enum opcode opcode);
bool link_call(struct thread *thread, enum opcode opcode);

/* Reads operands of the LINK instruction. False if another thread has already rewritten it. */
bool site_read(struct thread *thread, enum opcode opcode, uint32_t first, void *operands,
               size_t bytes);
/* Writes operands, and then the opcode that makes other threads use them. */
void site_rewrite(struct thread *thread, enum opcode from, enum opcode to, uint32_t first,
                  const void *operands, size_t bytes);

/* The callee for a virtual call whose tables do not have it ready. */
struct code *select_callee(struct thread *thread, gc_ref receiver);

/* fields.c */

/* GET_ANY, PUT_ANY and their static forms. */
bool access_any_field(struct thread *thread, bool is_static, bool storing);
/* Links a field step if it can, does it, and moves thread->pc past it. If another thread has just
 * linked it, this does nothing. */
bool access_unlinked_field(struct thread *thread, bool is_static, bool storing);

/* profile.c: does nothing unless built with TAKT_PROFILE. */
void profile_log(struct takt_vm *vm);

/* slow_paths.c */

/* The poll word has stopped a frame that would reach up to `top`. */
bool pass_poll(struct thread *thread, const slot *top);
gc_ref allocate_for_site(struct thread *thread, uint32_t class_id, int32_t length);
gc_ref allocate_multi_array(struct thread *thread);
bool throw_bad_array_access(struct thread *thread, gc_ref array, int32_t index);
bool throw_bad_string_access(struct thread *thread, int32_t index);
bool throw_bad_cast(struct thread *thread, gc_ref object, uint32_t class_id);
bool store_static_ref(struct thread *thread, uint32_t class_id, uint32_t offset, gc_ref value);
bool deliver_interruption(struct thread *thread);
bool check_array_store(struct thread *thread, gc_ref array, gc_ref value);

/* unwind.c: moves thread->fp and thread->pc to the pending exception's handler. False if there is
 * none before the frame without code. */
bool unwind(struct thread *thread);

#endif
