/* Loading, linking and initialising classes (JVMS chapter 5). Classes are never unloaded, and none
 * of this is ever denied memory by a non-critical region. */
#ifndef VM_LINK_LINK_H
#define VM_LINK_LINK_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* Loading */

/* The class or array class that a loader gives for a name; throws NoClassDefFoundError. */
struct class *class_load(struct thread *thread, struct loader *loader, struct symbol *name);
/* The same, but NULL without an exception when the built-in loaders have no such class. A user's
 * loader leaves whatever it threw. */
struct class *class_try_load(struct thread *thread, struct loader *loader, struct symbol *name);
struct class *library_class(struct thread *thread, const char *name);
/* The class for the first type in a descriptor; primitives and void too. */
struct class *class_for_descriptor(struct thread *thread, struct loader *loader, const char *type);
struct class *array_class_of(struct thread *thread, struct class *element);
/* What a loader has already given for a name, or NULL. Never throws. */
struct class *class_find_loaded(struct takt_vm *vm, struct loader *loader, struct symbol *name);

/* ClassLoader.defineClass. `name` may be NULL, and `file` must not lie in the Java heap. */
struct class *class_define(struct thread *thread, struct loader *loader, struct symbol *name,
                           struct span file);
/* Defines a class that no name finds, with its host's loader and access rights. It is verified
 * unless the host is the library's, and is left out of stack traces. */
struct class *class_define_hidden(struct thread *thread, struct class *host, struct span file);

/* The loader behind a ClassLoader object, made at first use; the library's for null. */
struct loader *loader_of_object(struct thread *thread, gc_ref object);
/* Makes `object` the ClassLoader of the thread's application. */
void loader_bind_class_path(struct thread *thread, gc_ref object);
/* The ClassLoader that the thread's application knows a loader by; null if it has none. */
gc_ref loader_object(const struct thread *thread, const struct loader *loader);
/* The loader that searches the VM's class path and then this one. Applications share it. */
struct loader *loader_of_path(struct thread *thread, const char *path);

/* These two need class_lock. For a new application, false if there is no memory; and an ended. */
bool class_states_create(struct application *application);
void loaders_disown(const struct application *application);

/* Linking and initialising */

bool class_verify(struct thread *thread, struct class *cls);
bool class_initialise(struct thread *thread, struct class *cls);

/* Whether class_initialise would have nothing to do. */
static inline bool class_is_ready(struct class_state *state, const struct thread *thread)
{
    return __builtin_expect(atomic_load_explicit(&state->init, memory_order_acquire) == INIT_DONE,
                            1) ||
           atomic_load_explicit(&state->initialiser, memory_order_relaxed) == thread;
}

/* The java.lang.Class object, which is never collected. */
gc_ref class_mirror(struct thread *thread, struct class *cls);
struct class *class_of_mirror(struct thread *thread, gc_ref mirror);

/* Resolving constants, with access checks */

struct class *resolve_class(struct thread *thread, struct class *from, uint32_t index);
struct field *resolve_field(struct thread *thread, struct class *from, uint32_t index);
struct method *resolve_method(struct thread *thread, struct class *from, uint32_t index);

/* Members. These two look in one class only, and do not throw; a NULL descriptor matches any. */
struct field *class_field(const struct class *cls, const char *name, const char *descriptor);
struct method *class_method(const struct class *cls, const char *name, const char *descriptor);
/* The field that a constant names, if the class declares it itself; that needs no loading. */
const struct field *class_own_field(const struct class *cls, uint32_t index);
/* The method that a virtual or interface call runs for this receiver (JVMS 5.4.6). */
struct method *method_select(struct thread *thread, struct class *receiver,
                             struct method *resolved);

/* The method that invokespecial runs; `named` is the class that the instruction names. */
struct method *method_select_special(struct thread *thread, struct class *from, struct class *named,
                                     struct method *resolved);

/* Makes the classes of the primitive types and their arrays, once Object and its kin are loaded. */
bool primitives_create(struct thread *thread);

/* Types and access */

static inline bool class_extends(const struct class *cls, const struct class *ancestor)
{
    return ancestor->depth <= cls->depth && cls->ancestors[ancestor->depth] == ancestor;
}

static inline struct implementation *class_implementation(const struct class *cls,
                                                          const struct class *interface)
{
    for (uint32_t i = 0; i < cls->implementation_count; i++)
        if (cls->implementations[i].interface == interface)
            return &cls->implementations[i];
    return NULL;
}

bool class_is_assignable(const struct class *from, const struct class *to);
bool same_package(const struct class *a, const struct class *b);
bool class_is_accessible(const struct class *cls, const struct class *from);
/* Never throws: a class whose claim to a nest is false is its own host. */
struct class *class_nest_host(struct thread *thread, struct class *cls);

#endif
