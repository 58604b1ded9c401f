/* The text of --help, made from the table of options. */
#ifndef TOOLS_TAKT_HELP_H
#define TOOLS_TAKT_HELP_H

#include "tools/takt/option_table.h"

#include <stdio.h>

void print_help(FILE *out);
/* For an option whose values can be listed. */
void print_choices(FILE *out, const struct option *option);

#endif
