/* For the tests of takt.h: a VM that runs the classes of tests/embed. */
#ifndef TESTS_UNIT_SUPPORT_GUEST_H
#define TESTS_UNIT_SUPPORT_GUEST_H

#include "vm/include/takt.h"

#include <check.h>
#include <limits.h>
#include <stdatomic.h>

#undef fail /* Check's macro has the name of a function of the VM's. */

/* It is its configuration's context. */
struct guest {
    takt_config config;
    takt_vm *vm;
    takt_thread *thread;
    char folder[PATH_MAX];
    char output[256];
    char text[2048];
    _Atomic int64_t now;
    _Atomic uint32_t events[TAKT_PANIC + 1];
};

/* A small heap, the classes on the class path, and output into `output`. */
void guest_configure(struct guest *guest);
/* The same with the packed image of Greeter, whose bytes the caller frees. */
void guest_configure_packed(struct guest *guest);
/* Opens the VM and attaches the calling thread. */
void guest_open(struct guest *guest);
void guest_close(struct guest *guest);

/* The bytes of a file among the classes, from malloc. */
void *guest_read(const struct guest *guest, const char *name, size_t *size);

/* These call a method of Guest. The second insists that it returns. */
takt_status guest_try(takt_thread *thread, const char *name, size_t count,
                      const takt_value *arguments, takt_value *result);
takt_value guest_call(takt_thread *thread, const char *name, size_t count,
                      const takt_value *arguments);

/* Describes an object, and releases it. The text is good until the next call. */
const char *guest_text(struct guest *guest, takt_object *object);
/* Checks that a call failed with an exception whose description has this in it. */
void guest_expect_exception(struct guest *guest, takt_status status, const char *part);

/* The body of a suite's main function. */
int32_t guest_run_suite(const char *name, TCase *tests);

#endif
