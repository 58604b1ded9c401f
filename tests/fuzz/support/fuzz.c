#include "tests/fuzz/support/fuzz.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_FILES = 8 };

static char folder[PATH_MAX];
static char paths[MOST_FILES][2 * PATH_MAX];

void fuzz_fail(const char *promise, const char *file, int32_t line)
{
    fprintf(stderr, "%s:%d: broken promise: %s\n", file, line, promise);
    abort();
}

static void remove_folder(void)
{
    for (size_t i = 0; i < MOST_FILES && paths[i][0]; i++)
        unlink(paths[i]);
    rmdir(folder);
}

static void make_folder(void)
{
    const char *parent = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/takt-fuzz.XXXXXX", parent ? parent : "/tmp");
    FUZZ_REQUIRE(mkdtemp(folder) && atexit(remove_folder) == 0);
}

const char *fuzz_path(const char *name)
{
    if (!folder[0])
        make_folder();
    size_t i = 0;
    while (i < MOST_FILES && paths[i][0] && strcmp(paths[i] + strlen(folder) + 1, name) != 0)
        i++;
    FUZZ_REQUIRE(i < MOST_FILES);
    snprintf(paths[i], sizeof paths[i], "%s/%s", folder, name);
    return paths[i];
}

const char *fuzz_file(const char *name, const uint8_t *bytes, size_t count)
{
    const char *path = fuzz_path(name);
    unlink(path); /* Some file systems write a file out at once when it is overwritten. */
    FILE *file = fopen(path, "wb");
    FUZZ_REQUIRE(file && fwrite(bytes, 1, count, file) == count && fclose(file) == 0);
    return path;
}
