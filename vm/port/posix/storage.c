/* Read-only files and folders on POSIX. */
#define _FILE_OFFSET_BITS 64
#define _TIME_BITS 64

#include "vm/port/storage.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

_Static_assert(STORAGE_PATH_CAPACITY >= PATH_MAX, "realpath writes up to PATH_MAX bytes");

static enum storage_status last_failure(void)
{
    switch (errno) {
    case ENOENT:
    case ENOTDIR:
    case ENAMETOOLONG:
    case ELOOP:
        return STORAGE_ABSENT;
    case EACCES:
    case EPERM:
        return STORAGE_FORBIDDEN;
    case EMFILE:
    case ENFILE:
        return STORAGE_TOO_MANY;
    default:
        return STORAGE_FAILED;
    }
}

enum storage_status storage_open(const char *path, struct storage_file *file)
{
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    if (descriptor < 0)
        return last_failure();
    struct stat facts;
    enum storage_status status = STORAGE_OK;
    if (fstat(descriptor, &facts) != 0)
        status = STORAGE_FAILED;
    else if (S_ISDIR(facts.st_mode))
        status = STORAGE_FOLDER;
    else if (!S_ISREG(facts.st_mode))
        status = STORAGE_SPECIAL;

    if (status == STORAGE_OK)
        *file = (struct storage_file){descriptor, (uint64_t)facts.st_size};
    else
        close(descriptor);
    return status;
}

void storage_close(const struct storage_file *file)
{
    close((int)file->handle);
}

bool storage_read(const struct storage_file *file, uint64_t offset, void *bytes, size_t count)
{
    uint8_t *next = bytes;
    while (count > 0) {
        ssize_t got = pread((int)file->handle, next, count, (off_t)offset);
        if (got < 0 && errno == EINTR)
            continue;
        if (got <= 0)
            return false;
        next += got;
        offset += (uint64_t)got;
        count -= (size_t)got;
    }
    return true;
}

bool storage_is_folder(const char *path)
{
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISDIR(facts.st_mode);
}

enum storage_status storage_resolve(const char *path, char resolved[STORAGE_PATH_CAPACITY])
{
    return realpath(path, resolved) ? STORAGE_OK : last_failure();
}

void storage_list(const char *folder, bool (*visit)(void *context, const char *name), void *context)
{
    DIR *stream = opendir(folder);
    if (!stream)
        return;
    const struct dirent *entry = readdir(stream);
    while (entry && visit(context, entry->d_name))
        entry = readdir(stream);
    closedir(stream);
}
