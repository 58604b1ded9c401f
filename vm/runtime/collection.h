/* The VM's side of gc/: its roots and layouts, and the collector's thread. */
#ifndef VM_RUNTIME_COLLECTION_H
#define VM_RUNTIME_COLLECTION_H

#include "vm/runtime/vm.h"

/* All but the place of the heap, and the host's context, which is the application. */
struct gc_config collection_config(const takt_config *config);

/* Between two steps of collector work, lets the dispatcher preempt the thread. */
void collection_checkpoint(void *host, struct gc_mutator *self);

bool collector_start(struct application *application);

#endif
