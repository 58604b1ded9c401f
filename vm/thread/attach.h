/* Threads of the host in the VM. An attached thread is blocked whenever it is outside, as is a
 * thread of the VM's own while it runs a foreign native, so neither ever delays the collector. */
#ifndef VM_THREAD_ATTACH_H
#define VM_THREAD_ATTACH_H

#include "vm/thread/lifecycle.h"

enum host_role {
    HOST_DAEMON,
    HOST_AWAITED, /* No daemon: the program does not end until it detaches. */
    HOST_VISITOR, /* No daemon to Java, but the end of the program does not wait for it. */
};

/* Gives the calling thread a struct thread and a java.lang.Thread, and leaves it outside. NULL if
 * there is no memory or the VM has halted. */
struct thread *host_attach(struct takt_vm *vm, const char *name, enum host_role role);
/* From outside. Leaves its monitors and frees it. */
void host_detach(struct thread *thread);
/* After a halt: detaches every attached thread that is outside. */
void hosts_dismiss(struct takt_vm *vm);

/* The calling thread, attached or the VM's own, or NULL. */
struct thread *host_current(struct takt_vm *vm);

/* Around every use of the VM from foreign code. In between, the thread is running. */
void host_enter(struct thread *thread);
void host_leave(struct thread *thread);

/* From outside: lets the other threads have the only processor for this long. */
void host_lend_time(struct thread *thread, int64_t nanos);

#endif
