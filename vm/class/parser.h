/* What the parts of the class-file parser share. A function that returns bool or a pointer has set
 * the fault when it gives false or NULL. */
#ifndef VM_CLASS_PARSER_H
#define VM_CLASS_PARSER_H

#include "vm/class/parse.h"
#include "vm/class/reader.h"
#include "vm/class/syntax.h"
#include "vm/class/version.h"

struct parser {
    struct reader in; /* Ends where the current attribute does. */
    struct class *cls;
    struct symbols *symbols;
    struct fault *fault;
    struct arena scratch;
    const char *origin;
    bool in_place; /* The file is read-only, and the class is to have no copy of it. */
    bool trusted;
    uint32_t bootstraps_needed; /* One more than the highest index in a dynamic constant. */

    /* What is being read, for attributes to fill in and messages to name. NULL outside one. */
    struct field *field;
    struct method *method;
    const char *attribute;
};

/* A set of pairs of words, for finding duplicates in linear time. */
struct pair_set {
    uintptr_t (*pairs)[2];
    uint32_t mask;
};

/* parser.c */

/* A ClassFormatError. If the reader has run out, that is reported as the cause instead. */
PRINTF_LIKE(2, 3) bool malformed(struct parser *parser, const char *format, ...);
/* Reads a count and makes a table for it, if that many entries of `least_bytes` can follow. */
void *read_table(struct parser *parser, uint16_t *count, uint32_t least_bytes, size_t each);
bool pair_set_open(struct parser *parser, struct pair_set *set, uint32_t capacity);
/* False, with no fault, if the pair was there already. `first` is never 0. */
bool pair_set_add(struct pair_set *set, uintptr_t first, uintptr_t second);

/* parse_pool.c */

bool parse_pool(struct parser *parser);
bool check_pool(struct parser *parser);
/* CONSTANT_UNUSABLE for an index outside the pool. */
uint8_t tag_at(const struct parser *parser, uint32_t index);
bool expect_constant(struct parser *parser, uint32_t index, enum constant_tag tag);
/* Reads the index of a constant with this tag; 0 after a fault. */
uint16_t read_index(struct parser *parser, enum constant_tag tag);
/* Reads the index of a text of this form. */
struct symbol *read_text(struct parser *parser, enum text_form form);
bool check_special_method(struct parser *parser, const struct symbol *name,
                          const struct symbol *descriptor);

/* parse_flags.c: these drop the flags that have no meaning, and check the others. */

bool settle_class_flags(struct parser *parser, uint16_t *flags);
bool settle_field_flags(struct parser *parser, struct field *field);
bool settle_method_flags(struct parser *parser, struct method *method);

/* parse_attributes.c */

enum attribute_place { IN_CLASS = 1, IN_FIELD = 2, IN_METHOD = 4, IN_CODE = 8, IN_COMPONENT = 16 };

bool parse_attributes(struct parser *parser, enum attribute_place place, struct span *table);

#endif
