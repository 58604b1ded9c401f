/* An error holds errno above its portable kind. */
#include "vm/port/posix/errors.h"

#include "vm/port/files.h"

#include <stdio.h>
#include <string.h>

enum { KIND_BITS = 8 };

static enum port_error_kind kind_of(int32_t number)
{
    switch (number) {
    case ENOENT:
        return PORT_ERROR_NOT_FOUND;
    case EEXIST:
        return PORT_ERROR_EXISTS;
    case EACCES:
        return PORT_ERROR_DENIED;
    case ENOTDIR:
        return PORT_ERROR_NOT_FOLDER;
    case ENOTEMPTY:
        return PORT_ERROR_NOT_EMPTY;
    case EXDEV:
        return PORT_ERROR_OTHER_DEVICE;
    case EINVAL:
        return PORT_ERROR_INVALID;
    case ENAMETOOLONG:
        return PORT_ERROR_NAME_TOO_LONG;
    case EAGAIN:
    case EINPROGRESS:
        return PORT_ERROR_WOULD_BLOCK;
    case ECONNREFUSED:
    case ETIMEDOUT:
        return PORT_ERROR_REFUSED;
    case EHOSTUNREACH:
        return PORT_ERROR_NO_ROUTE;
    case EADDRINUSE:
    case EADDRNOTAVAIL:
        return PORT_ERROR_BAD_ADDRESS;
    case ECONNRESET:
        return PORT_ERROR_RESET;
    default:
        return PORT_ERROR_OTHER;
    }
}

int32_t posix_error(int32_t number)
{
    return -(int32_t)((uint32_t)number << KIND_BITS | kind_of(number));
}

void port_error_text(int32_t error, char *text, size_t capacity)
{
    int32_t number = -error >> KIND_BITS;
    if (number == 0 && -error == PORT_ERROR_NAME_TOO_LONG)
        number = ENAMETOOLONG;
#if defined(__GLIBC__) && defined(_GNU_SOURCE)
    char scratch[64];
    (void)snprintf(text, capacity, "%s", strerror_r(number, scratch, sizeof scratch));
#else
    if (strerror_r(number, text, capacity) != 0)
        (void)snprintf(text, capacity, "System error %d", number);
#endif
}
