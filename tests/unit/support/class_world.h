/* Enough of a class loader to run the parser and the verifier outside a VM, with an allocator that
 * counts its blocks and can be told to fail. */
#ifndef TESTS_UNIT_SUPPORT_CLASS_WORLD_H
#define TESTS_UNIT_SUPPORT_CLASS_WORLD_H

#include "vm/class/parse.h"
#include "vm/source/source.h"

struct class_world {
    takt_allocator allocator; /* For the code under test. */
    size_t live_blocks;
    size_t bytes_taken;
    size_t allocations_until_failure; /* 0 for never. */

    takt_allocator plain;
    struct symbols symbols;
    struct class_path *path;
    struct known_class *known;
    struct fault fault;

    /* What the verifier has asked of its host, as far as there is room. */
    char requests[300];
    bool refuses; /* Stops the verifier at its first request. */
};

void world_open(struct class_world *world, const char *class_path);
/* Fails the test if the code under test has leaked. */
void world_close(struct class_world *world);

/* From the built-in library or the class path, with its superclasses. NULL if any is absent. */
struct class *world_find(struct class_world *world, const char *name);
/* Parses a copy of exactly the file's size, so that a sanitizer sees any read past its end. */
struct class *world_parse(struct class_world *world, struct span file);
/* Sets the class's superclass, if there is one to find, and verifies it. */
bool world_verify(struct class_world *world, struct class *cls);

/* Changes from one to three bytes, as decided by a generator whose state is *seed. */
void mutate_bytes(uint8_t *bytes, uint32_t length, uint64_t *seed);

#endif
