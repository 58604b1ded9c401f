/* Shared libraries on POSIX. */
#include "vm/port/libraries.h"

#include <dlfcn.h>
#include <stdlib.h>

void *port_library_open(const char *path, const char **reason)
{
    void *library = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
    *reason = library ? NULL : dlerror();
    return library;
}

void *port_library_find(void *library, const char *name)
{
    return dlsym(library, name);
}

void port_abort(void)
{
    abort();
}
