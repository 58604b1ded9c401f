/* Address space on POSIX. */
#include "vm/port/port.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

static size_t page_bytes(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

void *port_reserve(size_t bytes)
{
    void *start = mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return start == MAP_FAILED ? NULL : start;
}

bool port_commit(void *start, size_t bytes)
{
    size_t before = (uintptr_t)start % page_bytes();
    return mprotect((uint8_t *)start - before, before + bytes, PROT_READ | PROT_WRITE) == 0;
}

bool port_discard(void *start, size_t bytes)
{
    size_t skipped = (page_bytes() - (uintptr_t)start % page_bytes()) % page_bytes();
    size_t whole = bytes > skipped ? (bytes - skipped) / page_bytes() * page_bytes() : 0;
    return whole > 0 && madvise((uint8_t *)start + skipped, whole, MADV_DONTNEED) == 0 &&
           whole == bytes;
}

void port_unreserve(void *start, size_t bytes)
{
    munmap(start, bytes);
}

bool port_has_ample_addresses(void)
{
    struct rlimit limit;
    return sizeof(void *) >= 8 && getrlimit(RLIMIT_AS, &limit) == 0 &&
           limit.rlim_cur == RLIM_INFINITY;
}
