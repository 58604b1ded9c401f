/* Filling in a takt_error, which may be NULL. Each returns the status for its caller to return. */
#ifndef VM_API_ERROR_H
#define VM_API_ERROR_H

#include "vm/include/takt.h"
#include "vm/support/fault.h"

PRINTF_LIKE(3, 4)
takt_status api_fail(takt_error *error, takt_status status, const char *format, ...);
takt_status api_fail_no_memory(takt_error *error);
/* After a thread could not be started or attached. */
takt_status api_fail_no_thread(const takt_vm *vm, takt_error *error);
takt_status api_fail_with(takt_error *error, const struct fault *fault);

#endif
