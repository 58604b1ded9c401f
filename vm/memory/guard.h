/* The rules on which references may be stored where, and which a no-heap thread may load.
 *
 * A VM with one application and no memory areas needs none of this. From the moment that it has
 * more, every store of a reference takes the barrier's slow path, and ends up here:
 *
 *     the value lies in       it may be stored
 *     the common heap         anywhere, but not by a no-heap thread; it is counted   (treatment A)
 *     common immortal memory  anywhere                                               (treatment B)
 *     an application          in that application only, under the RTSJ's rules       (treatment C)
 *
 * The treatments are those of Higuera-Toledano, section 4.3. */
#ifndef VM_MEMORY_GUARD_H
#define VM_MEMORY_GUARD_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* Guards the stores of all threads, from now on. */
void guard_all_stores(struct takt_vm *vm);

/* Like area_of, but an object that has been tenured counts as immortal. */
struct area *area_for_rules(const struct thread *thread, gc_ref object);

/* Why the thread may not store this in that area, or NULL. */
const char *guard_objection(const struct thread *thread, const struct area *holder, gc_ref value);

/* In these a null `holder` stands for a static field or another root. They return false, with an
 * exception and nothing changed, if the rules forbid it. Only then are they safepoints. */

bool guard_check(struct thread *thread, gc_ref holder, gc_ref old, gc_ref value);
/* Given `expected`, it stores only in place of that, and leaves there what it found. */
bool guard_store(struct thread *thread, gc_ref holder, gc_slot *place, gc_ref *expected,
                 gc_ref value);
bool guard_load(struct thread *thread, gc_ref value);

/* Whether a no-heap thread's stack holds nothing that its application's collector could free. */
bool guard_is_rootless(const struct thread *thread);

#endif
