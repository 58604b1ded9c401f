/* Turning an application into one that follows the RTSJ's memory model.
 *
 * Class objects, string constants and what static initialisers allocate are immortal there, but in
 * other programs they live in the heap. So when the first class that mentions javax.realtime is
 * initialised, all such objects so far are tenured: they stay where they are, become roots, and
 * count as immortal. Later ones are allocated in immortal memory. */
#ifndef VM_MEMORY_TENURE_H
#define VM_MEMORY_TENURE_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* Does nothing the second time, or in a VM that has no room for immortal memory. */
bool realtime_begin(struct thread *thread);

bool is_tenured(const struct application *application, gc_ref object);

#endif
