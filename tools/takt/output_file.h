/* A file that is claimed before the program runs, so that a bad path is reported at once, but is
 * overwritten only when there is something to put in it. Each function quits on failure. */
#ifndef TOOLS_TAKT_OUTPUT_FILE_H
#define TOOLS_TAKT_OUTPUT_FILE_H

#include <stdbool.h>
#include <stdio.h>

struct output_file {
    const char *path;
    FILE *stream;
    bool created;
    bool replaces; /* False for a pipe, a device, or where the program's own output goes. */
};

struct output_file output_file_claim(const char *path);
/* Leaves things as they were before the claim. */
void output_file_abandon(const struct output_file *file);

/* Between these two, write to file->stream. */
void output_file_begin(const struct output_file *file);
void output_file_end(const struct output_file *file);

#endif
