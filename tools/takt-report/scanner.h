/* Reads JSON of any size, plain or gzipped, through one buffer. Tables say which members of an
 * object are wanted; all others, and values of an unexpected type, are passed over.
 *
 * The first fault sticks, and after it every function returns at once. */
#ifndef TOOLS_TAKT_REPORT_SCANNER_H
#define TOOLS_TAKT_REPORT_SCANNER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <zlib.h>

enum { SCAN_BUFFER_BYTES = 1 << 16, SCAN_TEXT_BYTES = 256, SCAN_END = -1 };

enum scan_state { SCAN_GOOD, SCAN_CUT_SHORT, SCAN_MALFORMED };

struct scanner {
    gzFile file;
    uint64_t bytes_read, byte_limit, line;
    enum scan_state state;
    int32_t read_error; /* An errno, or 0. */
    size_t next, filled;
    uint8_t buffer[SCAN_BUFFER_BYTES];
};

enum member_type {
    MEMBER_NUMBER, /* double */
    MEMBER_FLAG,   /* bool */
    MEMBER_TEXT,   /* char[SCAN_TEXT_BYTES], in modified UTF-8; a longer one is cut. */
    MEMBER_OBJECT, /* The offsets of its members count from its own. */
    MEMBER_ARRAY,  /* `element` reads each of the objects in it. */
};

/* A table of these ends with a NULL key. */
struct member {
    const char *key;
    enum member_type type;
    size_t offset;
    const struct member *members;
    void (*element)(struct scanner *in, void *target);
};

/* Starts at the top of the file, after a byte-order mark if there is one. */
void scan_begin(struct scanner *in, gzFile file, uint64_t byte_limit);
/* The next byte that is not white space, or SCAN_END. It is not consumed. */
int32_t scan_peek(struct scanner *in);
void scan_object(struct scanner *in, const struct member *members, void *target);

#endif
