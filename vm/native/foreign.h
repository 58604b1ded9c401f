/* Native methods of the program's own classes: C functions that know nothing of the VM's insides,
 * called through libffi.
 *
 * Such a function takes some pointers, which its convention chooses, and then the method's
 * parameters as C types, with a pointer for each reference. */
#ifndef VM_NATIVE_FOREIGN_H
#define VM_NATIVE_FOREIGN_H

#include "vm/native/native.h"

#include <ffi.h>

struct foreign_binding;

/* Makes the pointers, uses foreign_call, and turns a pointer that it returns into a reference.
 * `args` is as for any native. */
typedef slot foreign_convention(struct thread *thread, const struct foreign_binding *binding,
                                const slot *args);

/* Never changes, and lasts as long as the VM. */
struct foreign_binding {
    struct method *method;
    void (*function)(void);
    foreign_convention *convention;
    uint32_t leading_count; /* Pointers before the declared parameters; a receiver is one. */
    ffi_cif cif;
    ffi_type *types[];
};

/* What every such method is translated to. If the method has no binding when it is called, this
 * tries plain_bind, and then vm->bind_foreign. */
slot foreign_native(struct thread *thread, const slot *args);

/* Sets method->foreign, replacing any earlier binding. False with an exception. */
bool foreign_bind(struct thread *thread, struct method *method, void (*function)(void),
                  foreign_convention *convention, uint32_t leading_count);

/* Calls the function with the thread blocked. `pointers` has the leading ones, and then one for
 * each parameter that is a reference. A pointer result comes back as a pointer_slot. */
slot foreign_call(struct thread *thread, const struct foreign_binding *binding, const slot *args,
                  void *const *pointers);

/* Binds the method if it is among the natives of the VM's configuration. False with an exception.
 */
bool plain_bind(struct thread *thread, struct method *method);

#endif
