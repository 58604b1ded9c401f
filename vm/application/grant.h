/* Holding an application to its budget of heap and of allocation rate. What each one is granted is
 * negotiated in the class library. */
#ifndef VM_APPLICATION_GRANT_H
#define VM_APPLICATION_GRANT_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* The heap shrinks only as far as its free pages allow. The caller is one of the application's
 * threads, unless it has none yet. */
void grant_set(struct application *application, uint64_t heap_bytes, uint64_t bytes_per_second);
/* Starts a thread in the application that lets it adapt, and then sets the budget. `rebudgeting` is
 * true until that ends, and a further call meanwhile replaces the offer. False if there is no
 * thread to be had. */
bool grant_change(struct application *application, uint64_t heap_bytes, uint64_t bytes_per_second);

/* Before a thread takes more of the heap: waits until the rate allows it. False if the request is
 * non-critical, and is to be denied instead. */
bool grant_await(struct thread *thread);
void grant_charge(struct thread *thread, uint64_t bytes);

#endif
