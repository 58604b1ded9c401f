/* A failure described without the Java heap, for stages that also run outside a VM. */
#ifndef VM_SUPPORT_FAULT_H
#define VM_SUPPORT_FAULT_H

#include <stdbool.h>

#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))

struct fault {
    const char *error; /* The Java error it stands for, such as "java/lang/VerifyError". */
    char message[400];
};

/* These return false, so that a caller can write `return fail(...)`. */
PRINTF_LIKE(3, 4) bool fail(struct fault *fault, const char *error, const char *format, ...);
bool fail_no_memory(struct fault *fault);

#endif
