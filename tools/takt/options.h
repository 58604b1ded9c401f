/* The launcher's command line. */
#ifndef TOOLS_TAKT_OPTIONS_H
#define TOOLS_TAKT_OPTIONS_H

#include "tools/takt/words.h"
#include "vm/include/takt.h"

struct options {
    takt_config config;
    const char *class_path; /* NULL unless it was given. */
    const char *stats_path, *trace_path;
    bool is_jar;
    const char *program; /* A class, a class file or a jar. */
    struct word_list arguments;

    /* What is settled only once every option is known. */
    struct word_list properties;
    bool heap_given;
    uint64_t least_heap_bytes;
    double reserve_percent, threshold_percent; /* Negative unless it was given as one. */
};

/* Returns only if there is a program to run. */
void options_parse(struct options *options, struct words *words);

#endif
