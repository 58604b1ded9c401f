/* An application's roots, as `scan_mutator` and `scan_globals` of struct gc_host. */
#ifndef VM_RUNTIME_COLLECTION_ROOTS_H
#define VM_RUNTIME_COLLECTION_ROOTS_H

#include "vm/runtime/vm.h"

void roots_scan_thread(void *host, struct gc_mutator *mutator);
bool roots_scan_globals(void *host, uintptr_t cursor[2]);

#endif
