/* The end of the program: halting all threads, and the host's wait for them. */
#ifndef VM_THREAD_ENDING_H
#define VM_THREAD_ENDING_H

#include "vm/runtime/vm.h"

/* Makes every thread unwind at its next safepoint. Only the first call's status counts. */
void threads_halt(struct takt_vm *vm, int32_t exit_status);

/* For the host, which is no thread of the VM's. */
void threads_await_non_daemons(struct takt_vm *vm);
/* After a halt. False if some thread has still not ended at the deadline. */
bool threads_await_all(struct takt_vm *vm, int64_t deadline);
/* Counts a host's wait in (1) or out (-1). A host-driven program runs during one. */
void threads_count_awaiting(struct takt_vm *vm, int32_t change);

#endif
