/* Files and folders on POSIX. */
#define _FILE_OFFSET_BITS 64
#define _TIME_BITS 64

#include "vm/port/files.h"

#include "vm/port/posix/errors.h"

#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <termios.h>
#include <unistd.h>

_Static_assert(PORT_PATH_CAPACITY >= PATH_MAX, "realpath needs PATH_MAX bytes");

static int32_t open_flags(uint32_t flags)
{
    int32_t result = O_RDONLY;
    if (flags & PORT_OPEN_WRITE)
        result = flags & PORT_OPEN_READ ? O_RDWR : O_WRONLY;
    result |= flags & PORT_OPEN_APPEND ? O_APPEND : 0;
    result |= flags & PORT_OPEN_CREATE ? O_CREAT : 0;
    result |= flags & PORT_OPEN_EXCLUSIVE ? O_EXCL : 0;
    result |= flags & PORT_OPEN_TRUNCATE ? O_TRUNC : 0;
    result |= flags & PORT_OPEN_SYNC ? O_SYNC : 0;
    result |= flags & PORT_OPEN_NO_FOLLOW ? O_NOFOLLOW : 0;
    return result | O_CLOEXEC | O_NOCTTY;
}

int32_t port_file_open(const char *path, uint32_t flags, uint32_t permissions)
{
    int32_t file;
    do {
        file = open(path, open_flags(flags), (mode_t)permissions);
    } while (file < 0 && errno == EINTR);
    if (file < 0)
        return posix_error(errno);
    struct stat status;
    if ((flags & PORT_OPEN_NO_FOLDER) && fstat(file, &status) == 0 && S_ISDIR(status.st_mode)) {
        close(file);
        return posix_error(EISDIR);
    }
    return file;
}

bool port_file_is_ready(int32_t file)
{
    return poll(&(struct pollfd){.fd = file, .events = POLLIN}, 1, 0) != 0;
}

int32_t port_file_duplicate(int32_t file)
{
    int32_t copy = fcntl(file, F_DUPFD_CLOEXEC, 0);
    return copy < 0 ? posix_error(errno) : copy;
}

int32_t port_file_close(int32_t file)
{
    return close(file) == 0 || errno == EINTR ? 0 : posix_error(errno);
}

int32_t port_file_read(int32_t file, void *bytes, uint32_t count, int64_t position)
{
    ssize_t result;
    do {
        result = position < 0 ? read(file, bytes, count) : pread(file, bytes, count, position);
    } while (result < 0 && errno == EINTR);
    return posix_result(result);
}

int32_t port_file_write(int32_t file, const void *bytes, uint32_t count, int64_t position)
{
    for (uint32_t done = 0; done < count;) {
        const uint8_t *next = (const uint8_t *)bytes + done;
        ssize_t result = position < 0 ? write(file, next, count - done)
                                      : pwrite(file, next, count - done, position + done);
        if (result >= 0)
            done += (uint32_t)result;
        else if (errno != EINTR)
            return posix_error(errno);
    }
    return 0;
}

int64_t port_file_seek(int32_t file, int64_t offset, bool relative)
{
    int64_t position = lseek(file, offset, relative ? SEEK_CUR : SEEK_SET);
    return position < 0 ? posix_error(errno) : position;
}

int64_t port_file_size(int32_t file)
{
    struct stat status;
    return fstat(file, &status) == 0 ? status.st_size : posix_error(errno);
}

int64_t port_file_available(int32_t file)
{
    struct stat status;
    if (fstat(file, &status) != 0)
        return posix_error(errno);
    if (!S_ISREG(status.st_mode)) {
        int32_t waiting = 0;
        return ioctl(file, FIONREAD, &waiting) == 0 ? waiting : 0;
    }
    int64_t position = port_file_seek(file, 0, true);
    if (position < 0)
        return position;
    return status.st_size > position ? status.st_size - position : 0;
}

int32_t port_file_resize(int32_t file, int64_t size)
{
    return posix_result(ftruncate(file, size));
}

int32_t port_file_sync(int32_t file)
{
    return posix_result(fsync(file));
}

int32_t port_file_lock(int32_t file, int64_t position, int64_t size, enum port_lock_mode mode)
{
    static const int16_t types[] = {F_UNLCK, F_RDLCK, F_WRLCK};
    struct flock range = {
        .l_type = types[mode], .l_whence = SEEK_SET, .l_start = position, .l_len = size};
    if (fcntl(file, F_SETLK, &range) == 0)
        return 0;
    return posix_error(errno == EACCES ? EAGAIN : errno);
}

static enum port_file_type type_of(mode_t mode)
{
    if (S_ISREG(mode))
        return PORT_TYPE_FILE;
    if (S_ISDIR(mode))
        return PORT_TYPE_FOLDER;
    return S_ISLNK(mode) ? PORT_TYPE_LINK : PORT_TYPE_OTHER;
}

int32_t port_path_status(const char *path, bool follow, struct port_file_status *status)
{
    struct stat found;
    if (fstatat(AT_FDCWD, path, &found, follow ? 0 : AT_SYMLINK_NOFOLLOW) != 0)
        return posix_error(errno);
    *status = (struct port_file_status){
        .type = type_of(found.st_mode),
        .permissions = found.st_mode & 07777,
        .size = found.st_size,
        .device = (int64_t)found.st_dev,
        .identity = (int64_t)found.st_ino,
        .modified_seconds = found.st_mtim.tv_sec,
        .modified_nanos = found.st_mtim.tv_nsec,
        .accessed_seconds = found.st_atim.tv_sec,
        .accessed_nanos = found.st_atim.tv_nsec,
        .user = found.st_uid,
        .group = found.st_gid,
    };
    return 0;
}

int32_t port_path_space(const char *path, struct port_space *space)
{
    struct statvfs volume;
    if (statvfs(path, &volume) != 0)
        return posix_error(errno);
    int64_t unit = (int64_t)volume.f_frsize;
    space->total = unit * (int64_t)volume.f_blocks;
    space->free = unit * (int64_t)volume.f_bfree;
    space->usable = unit * (int64_t)volume.f_bavail;
    return 0;
}

int32_t port_path_access(const char *path, uint32_t rights)
{
    int32_t mode = (rights & 4 ? R_OK : 0) | (rights & 2 ? W_OK : 0) | (rights & 1 ? X_OK : 0);
    return posix_result(access(path, mode));
}

int32_t port_path_set_permissions(const char *path, uint32_t permissions)
{
    return posix_result(chmod(path, (mode_t)permissions));
}

int32_t port_path_set_owner(const char *path, bool follow, int32_t user, int32_t group)
{
    int32_t flags = follow ? 0 : AT_SYMLINK_NOFOLLOW;
    return posix_result(fchownat(AT_FDCWD, path, (uid_t)user, (gid_t)group, flags));
}

int32_t port_path_set_times(const char *path, bool follow, const struct port_file_status *status)
{
    struct timespec times[] = {
        {.tv_sec = status->accessed_seconds, .tv_nsec = status->accessed_nanos},
        {.tv_sec = status->modified_seconds, .tv_nsec = status->modified_nanos},
    };
    return posix_result(utimensat(AT_FDCWD, path, times, follow ? 0 : AT_SYMLINK_NOFOLLOW));
}

int32_t port_path_remove(const char *path)
{
    if (remove(path) == 0)
        return 0;
    return posix_error(errno == EEXIST ? ENOTEMPTY : errno);
}

int32_t port_path_rename(const char *from, const char *to)
{
    return posix_result(rename(from, to));
}

int32_t port_path_link(const char *target, const char *path, bool symbolic)
{
    return posix_result(symbolic ? symlink(target, path) : link(target, path));
}

int32_t port_path_read_link(const char *path, char *target)
{
    ssize_t length = readlink(path, target, PORT_PATH_CAPACITY - 1);
    if (length < 0)
        return posix_error(errno);
    target[length] = '\0';
    return 0;
}

int32_t port_path_resolve(const char *path, char *real)
{
    return realpath(path, real) ? 0 : posix_error(errno);
}

bool port_terminal_present(void)
{
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

int32_t port_terminal_set_echo(bool on)
{
    struct termios settings;
    if (tcgetattr(STDIN_FILENO, &settings) != 0)
        return posix_error(errno);
    bool was_on = settings.c_lflag & ECHO;
    settings.c_lflag = on ? settings.c_lflag | ECHO : settings.c_lflag & ~(tcflag_t)ECHO;
    return tcsetattr(STDIN_FILENO, TCSANOW, &settings) == 0 ? was_on : posix_error(errno);
}

int32_t port_folder_create(const char *path, uint32_t permissions)
{
    return posix_result(mkdir(path, (mode_t)permissions));
}

int32_t port_folder_open(const char *path, struct port_folder **folder)
{
    *folder = (struct port_folder *)opendir(path);
    return *folder ? 0 : posix_error(errno);
}

int32_t port_folder_next(struct port_folder *folder, const char **name)
{
    do {
        errno = 0;
        const struct dirent *entry = readdir((DIR *)folder);
        *name = entry ? entry->d_name : NULL;
        if (!entry)
            return errno ? posix_error(errno) : 0;
    } while (strcmp(*name, ".") == 0 || strcmp(*name, "..") == 0);
    return 0;
}

void port_folder_close(struct port_folder *folder)
{
    closedir((DIR *)folder);
}
