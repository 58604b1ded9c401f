/* invokedynamic without method handles. The VM knows the bootstrap methods that javac uses, and for
 * each call site writes a small hidden class that does what the bootstrap would have arranged. */
#ifndef VM_DYNAMIC_DYNAMIC_H
#define VM_DYNAMIC_DYNAMIC_H

#include "vm/thread/thread.h"

/* For an invokedynamic constant: a static method with the constant's descriptor, which the site
 * then calls like any other. Throws BootstrapMethodError for a bootstrap that takt does not know,
 * and the usual linkage errors. The caller has left any non-critical region. */
struct method *dynamic_link(struct thread *thread, struct class *caller, uint32_t index);

/* Whether takt links call sites whose bootstrap is this method-handle constant. */
bool dynamic_is_known(const struct class *cls, uint32_t method_handle);

#endif
