/* A process within a process. The linker's --wrap sends calls of exit, and of what allocates or
 * opens, through here. */
#include "tests/fuzz/support/fuzz.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define WRAP(result, name, ...)                                                                    \
    result real_##name(__VA_ARGS__) __asm__("__real_" #name);                                      \
    result wrapped_##name(__VA_ARGS__) __asm__("__wrap_" #name)

WRAP(_Noreturn void, exit, int status);
WRAP(void *, malloc, size_t bytes);
WRAP(void *, calloc, size_t count, size_t each);
WRAP(void *, realloc, void *block, size_t bytes);
WRAP(void, free, void *block);
WRAP(char *, strdup, const char *text);
WRAP(char *, strndup, const char *text, size_t length);
WRAP(int, vasprintf, char **text, const char *format, va_list arguments);
WRAP(FILE *, fopen, const char *path, const char *mode);
WRAP(int, fclose, FILE *file);

enum { MOST_ARGUMENTS = 32 };

struct holdings {
    void **items;
    size_t count, capacity;
};

static _Thread_local bool inside;
static jmp_buf ending;
static int32_t exit_status;
static struct holdings blocks, files;

static void *hold(struct holdings *held, void *item)
{
    /* A sanitizer's strdup and its kin may have come through the wrapped malloc just now. */
    if (!inside || !item || (held->count > 0 && held->items[held->count - 1] == item))
        return item;
    if (held->count == held->capacity) {
        held->capacity = 2 * held->capacity + 64;
        held->items = real_realloc(held->items, held->capacity * sizeof item);
        FUZZ_REQUIRE(held->items);
    }
    held->items[held->count++] = item;
    return item;
}

static void forget(struct holdings *held, const void *item)
{
    for (size_t i = inside && item ? held->count : 0; i-- > 0;) {
        if (held->items[i] == item) {
            held->items[i] = held->items[--held->count];
            return;
        }
    }
}

void wrapped_exit(int status)
{
    if (!inside)
        real_exit(status);
    exit_status = status;
    longjmp(ending, 1);
}

void *wrapped_malloc(size_t bytes)
{
    return hold(&blocks, real_malloc(bytes));
}

void *wrapped_calloc(size_t count, size_t each)
{
    return hold(&blocks, real_calloc(count, each));
}

void *wrapped_realloc(void *block, size_t bytes)
{
    forget(&blocks, block);
    return hold(&blocks, real_realloc(block, bytes));
}

void wrapped_free(void *block)
{
    forget(&blocks, block);
    real_free(block);
}

char *wrapped_strdup(const char *text)
{
    return hold(&blocks, real_strdup(text));
}

char *wrapped_strndup(const char *text, size_t length)
{
    return hold(&blocks, real_strndup(text, length));
}

int wrapped_vasprintf(char **text, const char *format, va_list arguments)
{
    int32_t length = real_vasprintf(text, format, arguments);
    if (length >= 0)
        hold(&blocks, *text);
    return length;
}

FILE *wrapped_fopen(const char *path, const char *mode)
{
    return hold(&files, real_fopen(path, mode));
}

int wrapped_fclose(FILE *file)
{
    forget(&files, file);
    return real_fclose(file);
}

int32_t fuzz_as_process(int (*body)(int argc, char **argv), const char *const *arguments)
{
    static char *argv[MOST_ARGUMENTS + 1];
    static int32_t argc;
    inside = true;
    for (argc = 0; arguments[argc]; argc++) {
        FUZZ_REQUIRE(argc < MOST_ARGUMENTS);
        argv[argc] = wrapped_strdup(arguments[argc]);
    }
    argv[argc] = NULL;
    if (setjmp(ending) == 0)
        exit_status = body(argc, argv);
    inside = false;
    while (files.count > 0)
        real_fclose(files.items[--files.count]);
    while (blocks.count > 0)
        real_free(blocks.items[--blocks.count]);
    return exit_status;
}
