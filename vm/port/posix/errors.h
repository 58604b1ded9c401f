/* From errno to the errors of vm/port/files.h. */
#ifndef VM_PORT_POSIX_ERRORS_H
#define VM_PORT_POSIX_ERRORS_H

#include <errno.h>
#include <stdint.h>

int32_t posix_error(int32_t number);

/* Passes on the result of a system call, or its error if it is negative. */
static inline int32_t posix_result(int64_t result)
{
    return result < 0 ? posix_error(errno) : (int32_t)result;
}

#endif
