/* Files and folders, as the class library needs them. Every call may block.
 *
 * A negative result is an error. The low byte of its magnitude is a port_error_kind, and the other
 * bits are the port's own. The class library mirrors the numbers in this file. */
#ifndef VM_PORT_FILES_H
#define VM_PORT_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum port_error_kind {
    PORT_ERROR_OTHER = 1,
    PORT_ERROR_NOT_FOUND,
    PORT_ERROR_EXISTS,
    PORT_ERROR_DENIED,
    PORT_ERROR_NOT_FOLDER,
    PORT_ERROR_NOT_EMPTY,
    PORT_ERROR_OTHER_DEVICE,
    PORT_ERROR_INVALID,
    PORT_ERROR_NAME_TOO_LONG,
    PORT_ERROR_WOULD_BLOCK,
    PORT_ERROR_REFUSED,
    PORT_ERROR_NO_ROUTE,
    PORT_ERROR_BAD_ADDRESS,
    PORT_ERROR_RESET,
};

/* The system's own words for an error. */
void port_error_text(int32_t error, char *text, size_t capacity);

enum { PORT_PATH_CAPACITY = 4096 };

enum port_open_flag {
    PORT_OPEN_READ = 1,
    PORT_OPEN_WRITE = 2,
    PORT_OPEN_APPEND = 4,
    PORT_OPEN_CREATE = 8,
    PORT_OPEN_EXCLUSIVE = 16,
    PORT_OPEN_TRUNCATE = 32,
    PORT_OPEN_SYNC = 64,
    PORT_OPEN_NO_FOLLOW = 128,
    PORT_OPEN_NO_FOLDER = 256,
};

enum port_file_type { PORT_TYPE_OTHER, PORT_TYPE_FILE, PORT_TYPE_FOLDER, PORT_TYPE_LINK };

/* The class library sees this and the next structure as a long[]. */
struct port_file_status {
    int64_t type, permissions, size, device, identity;
    int64_t modified_seconds, modified_nanos, accessed_seconds, accessed_nanos;
    int64_t user, group;
};

struct port_space {
    int64_t total, free, usable;
};

/* Files 0, 1 and 2 are the standard streams. Permissions are the usual nine bits. */
int32_t port_file_open(const char *path, uint32_t flags, uint32_t permissions);
/* The same open file under a second number, which is closed separately. */
int32_t port_file_duplicate(int32_t file);
int32_t port_file_close(int32_t file);
/* Whether a read would return without waiting for another process or a person. */
bool port_file_is_ready(int32_t file);
/* A negative position means the file's own, which then advances. A read gives 0 at the end; a write
 * writes everything and gives 0. */
int32_t port_file_read(int32_t file, void *bytes, uint32_t count, int64_t position);
int32_t port_file_write(int32_t file, const void *bytes, uint32_t count, int64_t position);
int64_t port_file_seek(int32_t file, int64_t offset, bool relative);
int64_t port_file_size(int32_t file);
/* How much can be read without waiting. */
int64_t port_file_available(int32_t file);
int32_t port_file_resize(int32_t file, int64_t size);
int32_t port_file_sync(int32_t file);

enum port_lock_mode { PORT_FILE_UNLOCK, PORT_FILE_SHARED, PORT_FILE_EXCLUSIVE };
/* Never waits: fails with PORT_ERROR_WOULD_BLOCK. A size of 0 reaches to any future end. */
int32_t port_file_lock(int32_t file, int64_t position, int64_t size, enum port_lock_mode mode);

int32_t port_path_status(const char *path, bool follow, struct port_file_status *status);
int32_t port_path_space(const char *path, struct port_space *space);
/* `rights` is a sum of 4 (read), 2 (write) and 1 (execute). */
int32_t port_path_access(const char *path, uint32_t rights);
int32_t port_path_set_permissions(const char *path, uint32_t permissions);
/* A user or group of -1 stays as it is. */
int32_t port_path_set_owner(const char *path, bool follow, int32_t user, int32_t group);
/* Sets the two times of `status`. */
int32_t port_path_set_times(const char *path, bool follow, const struct port_file_status *status);
/* A file, a link or an empty folder. */
int32_t port_path_remove(const char *path);
int32_t port_path_rename(const char *from, const char *to);
int32_t port_path_link(const char *target, const char *path, bool symbolic);
/* Both fill a buffer of PORT_PATH_CAPACITY bytes. */
int32_t port_path_read_link(const char *path, char *target);
int32_t port_path_resolve(const char *path, char *real);

/* Whether standard input and output are both a terminal. */
bool port_terminal_present(void);
/* Says whether typing is shown, and returns 1 if it was, or else 0. */
int32_t port_terminal_set_echo(bool on);

struct port_folder;
int32_t port_folder_create(const char *path, uint32_t permissions);
int32_t port_folder_open(const char *path, struct port_folder **folder);
/* Sets `name`, good until the next call, or NULL at the end. Leaves out "." and "..". */
int32_t port_folder_next(struct port_folder *folder, const char **name);
void port_folder_close(struct port_folder *folder);

#endif
