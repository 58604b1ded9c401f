#include "vm/api/error.h"

#include "vm/runtime/vm.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

takt_status api_fail(takt_error *error, takt_status status, const char *format, ...)
{
    if (!error)
        return status;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    for (char *newline = error->message; (newline = strchr(newline, '\n'));)
        *newline = ' ';
    return status;
}

takt_status api_fail_no_memory(takt_error *error)
{
    return api_fail(error, TAKT_NO_MEMORY, "there is no memory or no thread to be had");
}

takt_status api_fail_no_thread(const takt_vm *vm, takt_error *error)
{
    return vm->threads.halted ? api_fail(error, TAKT_ENDED, "the program has ended")
                              : api_fail_no_memory(error);
}

takt_status api_fail_with(takt_error *error, const struct fault *fault)
{
    bool memory = fault->error && strcmp(fault->error, "java/lang/OutOfMemoryError") == 0;
    return api_fail(error, memory ? TAKT_NO_MEMORY : TAKT_BAD_INPUT, "%s", fault->message);
}
