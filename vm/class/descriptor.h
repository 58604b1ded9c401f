/* Walking descriptors that the parser has already found well formed. */
#ifndef VM_CLASS_DESCRIPTOR_H
#define VM_CLASS_DESCRIPTOR_H

#include <stdbool.h>
#include <string.h>

/* The end of the type that starts at `type`. */
static inline const char *descriptor_skip(const char *type)
{
    while (*type == '[')
        type++;
    return *type == 'L' ? strchr(type, ';') + 1 : type + 1;
}

static inline const char *descriptor_result(const char *method_descriptor)
{
    const char *type = method_descriptor + 1;
    while (*type != ')')
        type = descriptor_skip(type);
    return type + 1;
}

static inline bool descriptor_is_reference(char first)
{
    return first == 'L' || first == '[';
}

static inline bool descriptor_is_wide(char first)
{
    return first == 'J' || first == 'D';
}

#endif
