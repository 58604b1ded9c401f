/* The end of every suite's main function. */
#ifndef TESTS_UNIT_SUPPORT_SUITE_H
#define TESTS_UNIT_SUPPORT_SUITE_H

#include <stdint.h>

/* Not <check.h>, whose macro `fail` must come after the VM's function of that name. */
struct TCase;

/* Runs the tests, and returns the process's exit status. */
int32_t run_suite(const char *name, struct TCase *tests);

#endif
