/* The bytecode verifier (JVMS 4.9 and 4.10). Everything after it trusts the code it has passed. */
#ifndef VM_VERIFY_VERIFY_H
#define VM_VERIFY_VERIFY_H

#include "vm/class/class.h"
#include "vm/support/fault.h"

/* What the verifier needs to know about other classes. Names are never those of arrays. */
struct verify_host {
    void *context;
    const takt_allocator *allocator;
    struct symbols *symbols;
    /* Sets *found to the class that the verified class's loader gives for `name`, with its super,
     * interfaces, ancestors and loader set; or to NULL if there is none. False: stop verifying. */
    bool (*find_class)(void *context, struct symbol *name, struct class **found);
    /* Code that mentions an absent class must fail only if it runs. So the verifier takes it on
     * trust that `from` is assignable to `to`, and the host holds the class named `absent`, which
     * is one of the two, to that if it ever appears. False: stop verifying. */
    bool (*assume)(void *context, struct symbol *absent, struct symbol *from, struct symbol *to);
};

/* Checks every method of a class whose superclasses are set. If the host stopped it, the result is
 * false and fault->error is NULL. */
bool verify_class(const struct verify_host *host, struct class *cls, struct fault *fault);

#endif
