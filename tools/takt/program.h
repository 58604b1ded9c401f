/* Which class to run, and on what class path. */
#ifndef TOOLS_TAKT_PROGRAM_H
#define TOOLS_TAKT_PROGRAM_H

#include "tools/takt/options.h"

enum { CLASS_NAME_CAPACITY = 4096 };

/* Fills in `main_class` and options->config.class_path, or quits. */
void program_locate(struct options *options, char main_class[CLASS_NAME_CAPACITY]);

#endif
