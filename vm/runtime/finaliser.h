/* The VM's side of java.lang.ref.Finalizer, which runs finalisers on a thread of its own. */
#ifndef VM_RUNTIME_FINALISER_H
#define VM_RUNTIME_FINALISER_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* For a new, kept object whose class has a finaliser. Scopes find theirs by themselves. */
bool finaliser_register(struct thread *thread, gc_ref object);
/* There is work for it. Needs threads.lock. */
void finaliser_wake(struct application *application);

#endif
