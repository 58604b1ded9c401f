#include "tools/takt/report.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_MESSAGE = 2048 };

__attribute__((format(printf, 1, 0))) static void print_line(const char *format, va_list arguments)
{
    char message[LONGEST_MESSAGE];
    vsnprintf(message, sizeof message, format, arguments);
    /* Names in the message come from the user, and must not break the line or drive a terminal. */
    for (char *c = message; *c; c++) {
        if (iscntrl((uint8_t)*c))
            *c = '?';
    }
    fprintf(stderr, "takt: %s\n", message);
}

void complain(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
}

void quit(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void *resize(void *block, size_t bytes)
{
    block = realloc(block, bytes);
    if (!block)
        quit("out of memory");
    return block;
}

char *format_text(const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int32_t length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        quit("out of memory");
    return text;
}
