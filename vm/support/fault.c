#include "vm/support/fault.h"

#include <stdarg.h>
#include <stdio.h>

bool fail(struct fault *fault, const char *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault->message, sizeof fault->message, format, arguments);
    va_end(arguments);
    fault->error = error;
    return false;
}

bool fail_no_memory(struct fault *fault)
{
    return fail(fault, "java/lang/OutOfMemoryError", "no memory outside the Java heap");
}
