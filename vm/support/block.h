/* An allocator inside one block of the host's: two-level segregated fit (Masmano, Ripoll, Crespo
 * and Real). Taking and giving back each need a bounded number of steps. Thread-safe. */
#ifndef VM_SUPPORT_BLOCK_H
#define VM_SUPPORT_BLOCK_H

#include "vm/include/takt.h"

/* The block may have any alignment, and must be smaller than 4 GB. False if it is too small. */
bool block_open(void *memory, size_t bytes, takt_allocator *allocator);
void block_close(const takt_allocator *allocator);

/* Writes to all of a block from which nothing has been taken yet. */
void block_touch(const takt_allocator *allocator);
/* What is taken, and the most that ever was, bookkeeping included. */
void block_measure(const takt_allocator *allocator, uint64_t *used, uint64_t *peak);

#endif
