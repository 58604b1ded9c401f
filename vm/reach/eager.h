/* Doing at start-up what a first call would otherwise pay for. */
#ifndef VM_REACH_EAGER_H
#define VM_REACH_EAGER_H

#include "vm/thread/thread.h"

/* Loads, verifies, links and translates what a class can reach, and runs no initialiser. What is
 * missing or broken fails later, when it is used, just as it would have. So this fails, with an
 * exception, only if memory runs out or the VM halts. */
bool prepare_eagerly(struct thread *thread, struct class *root);

#endif
