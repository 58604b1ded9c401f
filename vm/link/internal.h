/* What the files of the linker share. */
#ifndef VM_LINK_INTERNAL_H
#define VM_LINK_INTERNAL_H

#include "vm/link/link.h"

#define LINKAGE_ERROR "java/lang/LinkageError"
#define INCOMPATIBLE_CHANGE "java/lang/IncompatibleClassChangeError"
#define ILLEGAL_ACCESS "java/lang/IllegalAccessError"
#define NO_CLASS "java/lang/NoClassDefFoundError"
#define ABSTRACT_METHOD "java/lang/AbstractMethodError"

/* Each class copies its supertypes' tables, so these must be bounded for time and memory to be. */
enum { DEEPEST_HIERARCHY = 1000, MOST_INTERFACES = 1000 };

/* Loading recurses once for each level of a hierarchy. This keeps a function's message buffers out
 * of the recursion, so that the deepest hierarchy fits the usual C stack. */
#define OWN_FRAME __attribute__((noinline))

/* table.c. These return the class that the loader now gives for the name, which is another's if
 * some thread was quicker; or NULL with an exception. */

/* Gives a new class its id and state, and enters it in its own loader unless it is hidden. */
struct class *class_publish(struct thread *thread, struct class *cls, uint32_t fixed_id);
/* Notes that a loader gives a class that another has defined. */
struct class *class_record(struct thread *thread, struct loader *loader, struct class *cls);
/* The caller holds class_lock. */
struct class *loader_lookup(const struct loader *loader, const struct symbol *name);

/* derive.c: makes a class from a file, loading its supertypes, but does not publish it. */
struct class *class_derive(struct thread *thread, struct loader *loader, struct class *host,
                           struct symbol *name, struct span file, const char *origin);

/* layout.c and vtable.c */
bool class_lay_out_fields(struct thread *thread, struct class *cls);
bool class_build_tables(struct thread *thread, struct class *cls);

/* arrays.c */
struct class *array_class_load(struct thread *thread, struct loader *loader, struct symbol *name);

/* constraints.c */

/* Requires two loaders to agree on every class that a descriptor names (JVMS 5.3.4). */
bool constrain_loaders(struct thread *thread, struct loader *a, struct loader *b,
                       const struct symbol *descriptor);
/* Whether a loader may give this class. The caller holds class_lock, and then enters it. */
bool constraints_admit(struct takt_vm *vm, struct loader *loader, struct class *cls,
                       struct fault *fault);

/* See verify_host.assume. */
bool assume_assignable(struct thread *thread, struct loader *loader, struct symbol *absent,
                       struct symbol *from, struct symbol *to);

/* member_index.c */
bool class_index_members(struct thread *thread, struct class *cls);
struct field *find_own_field(const struct class *cls, const struct symbol *name,
                             const struct symbol *descriptor);
struct method *find_own_method(const struct class *cls, const struct symbol *name,
                               const struct symbol *descriptor);

/* members.c */
struct field *find_field(const struct class *cls, const struct symbol *name,
                         const struct symbol *descriptor);
/* The one maximally specific method of the superinterfaces that has a body. Failing that, any such
 * method or NULL, and *conflict tells whether several had bodies. */
struct method *find_default_method(const struct class *cls, const struct symbol *name,
                                   const struct symbol *descriptor, bool *conflict);

/* access.c */

static inline bool is_internal(const struct symbol *class_name)
{
    return strncmp(class_name->text, "takt/internal/", strlen("takt/internal/")) == 0;
}

bool member_is_accessible(struct thread *thread, struct class *from, struct class *named,
                          struct class *owner, uint16_t flags);
/* Whether an attribute of `cls` that is a list of class constants names `member`. */
bool class_lists(const struct class *cls, struct span list, const struct class *member);

#endif
