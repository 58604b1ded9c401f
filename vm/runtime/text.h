/* Java strings from and to C text. */
#ifndef VM_RUNTIME_TEXT_H
#define VM_RUNTIME_TEXT_H

#include "vm/runtime/object.h"

/* A new, kept String from UTF-8 or modified UTF-8. Malformed bytes become U+FFFD. */
gc_ref string_new(struct thread *thread, const char *text);

/* A new, kept String[]. If `texts` is NULL, its elements are null. */
gc_ref string_array_new(struct thread *thread, const char *const *texts, size_t count);

/* The one String that stands for this constant. Never denied, and never collected. */
gc_ref string_literal(struct thread *thread, struct symbol *text);
/* The same, but 0 unless the application has needed it before. */
gc_ref string_find_literal(const struct application *application, const struct symbol *text);

/* The char[] of a String. */
static inline gc_ref string_chars(struct thread *thread, gc_ref string)
{
    return object_ref(thread, string, thread->vm->offsets.string_value);
}

enum encoding { UTF8, MODIFIED_UTF8 };

/* Works like snprintf: returns the length that the whole text needs, without its NUL. In UTF8 a
 * U+0000 is written as a zero byte, and a lone surrogate as '?'. */
size_t string_encode(struct thread *thread, gc_ref string, enum encoding encoding, char *buffer,
                     size_t capacity);

/* The symbol with a String's text, with each '.' turned into '/' if `as_class_name`. Unless
 * `create`, NULL without an exception means that no class has mentioned that text. */
struct symbol *string_symbol(struct thread *thread, gc_ref string, bool as_class_name, bool create);

/* A class's name as Java prints it ("java.lang.String"), cut to fit, for messages. Use it within
 * one expression: throw_new(..., "%s", java_name(cls).text). */
struct java_name {
    char text[200];
};
struct java_name java_name(const struct class *cls);
struct java_name java_class_name(const char *name);
/* The same for a method: "int java.lang.String.indexOf(char, int)". */
struct java_name java_method_name(const char *owner, const char *name, const char *descriptor);
struct java_name java_signature(const struct method *method);
/* "int" for 'I'. */
const char *primitive_name(char descriptor);

#endif
