/* For LD_PRELOAD: pthread_create fails as it does at a system's limit, for the calls from number
 * FIRST_REFUSED to LAST_REFUSED of the environment. The first call is number 1. */
#include <dlfcn.h>
#include <errno.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/types.h>

typedef int create_function(pthread_t *thread, const pthread_attr_t *attributes,
                            void *(*run)(void *), void *argument);
create_function pthread_create;

static int64_t setting(const char *name)
{
    const char *text = getenv(name);
    return text ? strtoll(text, NULL, 10) : INT64_MAX;
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                   void *argument)
{
    static _Atomic int64_t count;
    int64_t number = ++count;
    if (number >= setting("FIRST_REFUSED") && number <= setting("LAST_REFUSED"))
        return EAGAIN;
    return ((create_function *)dlsym(RTLD_NEXT, "pthread_create"))(thread, attributes, run,
                                                                   argument);
}
