/* Calling Java from C. */
#ifndef VM_INTERP_CALL_H
#define VM_INTERP_CALL_H

#include "vm/thread/thread.h"

/* Runs exactly this method, whose class must have begun its initialisation, with one slot for each
 * argument and the receiver first. A reference result is kept. `result` may be NULL. */
bool call_method(struct thread *thread, struct method *method, const slot *args, slot *result);

/* Initialises a class of the library and calls its method; virtually if it is not static. */
bool call_library(struct thread *thread, const char *class_name, const char *name,
                  const char *descriptor, const slot *args, slot *result);

#endif
