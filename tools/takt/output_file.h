/* A file that is claimed before the program runs, so that a bad path is reported at once, but is
 * overwritten only when there is something to put in it. Claiming and beginning quit on
 * failure. A later failure is reported once, when it happens, and the program goes on. */
#ifndef TOOLS_TAKT_OUTPUT_FILE_H
#define TOOLS_TAKT_OUTPUT_FILE_H

#include <stdbool.h>
#include <stdio.h>

struct output_file {
    const char *path;
    FILE *stream;
    bool created;
    bool replaces; /* False for a pipe, a device, or where the program's own output goes. */
    bool failed;
};

struct output_file output_file_claim(const char *path);
/* Leaves things as they were before the claim. */
void output_file_abandon(const struct output_file *file);

void output_file_begin(const struct output_file *file);
/* These return false if anything has been lost. */
bool output_file_write(struct output_file *file, const char *text, size_t count, bool at_once);
bool output_file_end(struct output_file *file);

#endif
