/* Memory, standard output and facts about the process on POSIX. */
#include "vm/port/port.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/utsname.h>
#include <unistd.h>

void *port_allocate(size_t bytes)
{
    return malloc(bytes);
}

void *port_allocate_zeroed(size_t bytes)
{
    return calloc(1, bytes);
}

void port_release(void *block)
{
    free(block);
}

/* The system then maps none of it along with the pages on either side. */
void port_expect_scattered_reads(const void *start, size_t bytes)
{
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    size_t skipped = -(uintptr_t)start % page;
    if (bytes > skipped)
        posix_madvise((uint8_t *)start + skipped, (bytes - skipped) / page * page,
                      POSIX_MADV_RANDOM);
}

bool port_lock_memory(void)
{
    return mlockall(MCL_CURRENT | MCL_FUTURE) == 0;
}

bool port_write_standard(int32_t stream, const void *bytes, size_t count)
{
    const uint8_t *next = bytes;
    while (count > 0) {
        ssize_t written = write(stream, next, count);
        if (written < 0 && errno == EINTR)
            continue;
        if (written < 0)
            return false;
        next += written;
        count -= (size_t)written;
    }
    return true;
}

int32_t port_processor_count(void)
{
    int64_t count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 0 ? (int32_t)count : 1;
}

const char *const *port_environment(void)
{
    return (const char *const *)environ;
}

static const char *environment_or(const char *name, const char *fallback)
{
    const char *value = getenv(name);
    return value ? value : fallback;
}

#if defined(__x86_64__)
#define MULTIARCH "x86_64-linux-gnu"
#elif defined(__aarch64__)
#define MULTIARCH "aarch64-linux-gnu"
#elif defined(__arm__)
#define MULTIARCH "arm-linux-gnueabihf"
#else
#define MULTIARCH "."
#endif

/* Where Debian keeps JNI libraries, and then the system's own folders. */
#define LIBRARY_FOLDERS                                                                            \
    "/usr/java/packages/lib:/usr/lib/" MULTIARCH "/jni:/lib/" MULTIARCH ":/usr/lib/" MULTIARCH     \
    ":/usr/lib/jni:/lib:/usr/lib"

void port_properties(void (*put)(void *context, const char *name, const char *value), void *context)
{
    struct utsname system;
    if (uname(&system) == 0) {
        put(context, "os.name", system.sysname);
        put(context, "os.version", system.release);
        put(context, "os.arch", strcmp(system.machine, "x86_64") == 0 ? "amd64" : system.machine);
    }
    char folder[PATH_MAX];
    put(context, "user.dir", getcwd(folder, sizeof folder) ? folder : ".");
    const char *first = environment_or("LD_LIBRARY_PATH", "");
    int length = snprintf(folder, sizeof folder, "%s:%s", first, LIBRARY_FOLDERS);
    put(context, "java.library.path", first[0] && length < PATH_MAX ? folder : LIBRARY_FOLDERS);
    put(context, "user.home", environment_or("HOME", "?"));
    put(context, "user.name", environment_or("USER", environment_or("LOGNAME", "?")));
}
