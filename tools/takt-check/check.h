/* takt-check finds what a program refers to that neither takt nor its own class path has. */
#ifndef TOOLS_TAKT_CHECK_CHECK_H
#define TOOLS_TAKT_CHECK_CHECK_H

#include "vm/class/parse.h"
#include "vm/source/source.h"

enum { EXIT_COMPLETE = 0, EXIT_MISSING = 1, EXIT_BAD_INPUT = 2 };

/* In the order of the report. */
enum lack { LACK_CLASS, LACK_FIELD, LACK_METHOD, LACK_BOOTSTRAP, LACK_CONSTANT, LACK_KINDS };

/* Something that is referred to. `name` and `descriptor` are NULL where they do not apply. */
struct reference {
    enum lack kind;
    const char *owner, *name, *descriptor;
};

struct check {
    takt_allocator allocator;
    struct arena arena;
    struct symbols symbols;
    struct class_path *path;
    struct catalogue_entry *catalogue[4096];
    uint32_t search_count;

    const struct class *user;         /* The class that is being scanned... */
    const struct method *user_method; /* ...and its method, or NULL in its declaration. */
    uint32_t scanned_count;
    bool input_is_bad;

    struct finding *findings;
    size_t finding_count;
};

/* main.c */

/* Prints the fault. The check goes on, but will end with EXIT_BAD_INPUT. */
void complain(struct check *check, const struct fault *fault);
/* Ends the program if there is no memory. */
void *needed(void *block);

/* subjects.c */

/* Scans every class of a jar or folder. */
void scan_subject(struct check *check, const char *path);

/* references.c */

void scan_class(struct check *check, const struct class *cls);

/* catalogue.c: these add a finding if the reference does not resolve. */

/* Takes the name of a class or an array. */
void require_class(struct check *check, const char *name);
void require_member(struct check *check, uint32_t index);
void catalogue_close(struct check *check);

/* findings.c */

void add_finding(struct check *check, struct reference missing);
void print_findings(struct check *check);

#endif
