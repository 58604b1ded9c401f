/* What a program can reach, for takt-pack and for eager preparation: rapid type analysis (Bacon and
 * Sweeney). A virtual call reaches its method only in the classes that have instances.
 *
 * An application's class is reached whole, since its host or reflection may use any part of it. Of
 * the library's, only the members that are used are reached. This reads only what the parser fills
 * in, trusts no index in the code, and passes over whatever is missing. */
#ifndef VM_REACH_REACH_H
#define VM_REACH_REACH_H

#include "vm/class/class.h"

struct reached_class {
    struct reached_class *next, *next_in_bucket;
    struct symbol *name;
    struct class *cls; /* NULL if there is none. */
    bool in_library;
    bool whole, initialised, instantiated;
    bool *methods, *fields, *constants; /* Which of them are reached. */

    /* The analysis's own. */
    struct reach_link *supertypes; /* All of them, itself too. */
    struct reach_link *instances;  /* The instantiated classes that are of this type. */
    struct reach_link *calls;      /* The virtual methods that are called on this type. */
};

/* Set the first five members, and leave the rest zero. arena_free frees it. */
struct reach {
    struct arena arena;
    struct symbols *symbols;
    /* The class with this name, or NULL. It is asked once for each name. */
    struct class *(*find)(void *context, struct symbol *name, bool *in_library);
    void *context;
    bool follows_descriptors; /* Classes that only signatures name are reached, though empty. */

    bool out_of_memory;
    struct reached_class *classes;
    struct reached_class **buckets;
    struct reach_link *unscanned;
};

/* Reaches a class with all its members. Returns NULL if there is no such class. */
struct reached_class *reach_whole(struct reach *reach, const char *name);
/* Adds what the VM itself uses, and follows everything to its end. False if memory ran out. */
bool reach_finish(struct reach *reach);
bool reach_has(const struct reach *reach, const struct symbol *class_name);

#endif
