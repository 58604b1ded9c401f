/* Preloaded into a host, this counts calls to glibc's allocator before and after the host's first
 * call to puts, and prints both counts at exit. */
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

void *real_malloc(size_t size) __asm__("__libc_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *real_realloc(void *block, size_t size) __asm__("__libc_realloc");

static _Atomic uint32_t running, calls[2];

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
void *malloc(size_t size)
{
    calls[running]++;
    return real_malloc(size);
}

void *calloc(size_t count, size_t size)
{
    calls[running]++;
    return real_calloc(count, size);
}

void *realloc(void *block, size_t size)
{
    calls[running]++;
    return real_realloc(block, size);
}

int puts(const char *line)
{
    int written = fputs(line, stdout) == EOF ? EOF : putchar('\n');
    running = 1;
    return written;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

__attribute__((destructor)) static void report(void)
{
    fprintf(stderr, "starting %u, running %u\n", calls[0], calls[1]);
}
