/* Loading the classes without which no Java code can run or fail. */
#ifndef VM_RUNTIME_BOOT_H
#define VM_RUNTIME_BOOT_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* Sets vm->booted, or else vm->boot_fault. */
void boot(struct thread *thread);

/* Gives a thread that Java did not start its java.lang.Thread. */
bool boot_thread_object(struct thread *thread, const char *name);

#endif
