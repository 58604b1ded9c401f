/* What a fuzz target is, and what it may use. */
#ifndef TESTS_FUZZ_SUPPORT_FUZZ_H
#define TESTS_FUZZ_SUPPORT_FUZZ_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A target defines this. It gives one input to a reader, and returns 0. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);

/* Aborts, and so makes the input a finding, unless the promise is kept. */
#define FUZZ_REQUIRE(promise) ((promise) ? (void)0 : fuzz_fail(#promise, __FILE__, __LINE__))
_Noreturn void fuzz_fail(const char *promise, const char *file, int32_t line);

/* The path of a file in a private folder. It stays valid, and the file is removed at exit. */
const char *fuzz_path(const char *name);
/* The same, and the file now holds these bytes. */
const char *fuzz_file(const char *name, const uint8_t *bytes, size_t count);

/* Runs code that was written for a process of its own. A call of exit() ends only `body`, and what
 * it leaves allocated or open is released. Returns the exit status. */
int32_t fuzz_as_process(int (*body)(int argc, char **argv), const char *const *arguments);

/* The main of the tool that the target's "// tool:" line names. */
int tool_main(int argc, char **argv);

#endif
