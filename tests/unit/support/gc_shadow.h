/* A mock thread that changes a graph of objects at random, and keeps a copy of the graph outside
 * the heap. The test fails as soon as the two differ. Threads also pass arrays to one another. */
#ifndef TESTS_UNIT_SUPPORT_GC_SHADOW_H
#define TESTS_UNIT_SUPPORT_GC_SHADOW_H

#include "tests/unit/support/gc_mock.h"

struct shadow;

struct shadow *shadow_open(struct mock_thread *thread, uint64_t seed, uint32_t most_changes);
void shadow_close(struct shadow *shadow);

/* The thread must be running for these. Every so many changes, it also compares. */
void shadow_change(struct shadow *shadow);
/* Returns how many objects are reachable. */
uint32_t shadow_compare(struct shadow *shadow);

uint32_t shadow_random(struct shadow *shadow, uint32_t bound);

#endif
