/* The VM's side of gc/: its roots and layouts, and the collector's thread. */
#ifndef VM_RUNTIME_COLLECTION_H
#define VM_RUNTIME_COLLECTION_H

#include "vm/runtime/vm.h"

extern const struct gc_host vm_gc_host;

bool collector_start(struct takt_vm *vm);

#endif
