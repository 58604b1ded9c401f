/* The grammar of the text in class files (JVMS 4.2, 4.3 and 4.4.7). */
#ifndef VM_CLASS_SYNTAX_H
#define VM_CLASS_SYNTAX_H

#include "vm/support/memory.h"

enum { MOST_DIMENSIONS = 255, MOST_ARGUMENT_SLOTS = 255 };

enum text_form {
    FORM_CLASS_NAME, /* Or the descriptor of an array. */
    FORM_FIELD_NAME,
    FORM_METHOD_NAME,
    FORM_FIELD_DESCRIPTOR,
    FORM_METHOD_DESCRIPTOR,
};

bool is_modified_utf8(struct span text, uint16_t version);
bool text_has_form(const char *text, enum text_form form, uint16_t version);

/* "int" for 'I'. */
const char *primitive_keyword(char descriptor);

#endif
