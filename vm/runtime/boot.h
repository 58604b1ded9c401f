/* Loading the classes without which no Java code can run or fail. */
#ifndef VM_RUNTIME_BOOT_H
#define VM_RUNTIME_BOOT_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* Each of these sets the application's `booted`, or else its boot_fault. The first is for the VM's
 * first application, and does the second too. */
void boot(struct thread *thread);
bool boot_application(struct thread *thread);
/* Makes an OutOfMemoryError ahead of need, unless the root holds one. */
bool boot_spare_error(struct thread *thread, enum known_root root, const char *message);

/* Gives a thread that Java did not start its java.lang.Thread. */
bool boot_thread_object(struct thread *thread, const char *name);

#endif
