/* Classes and methods as Java programmers write them, for messages. */
#include "vm/class/descriptor.h"
#include "vm/runtime/text.h"

static void append(struct java_name *name, const char *text, size_t length)
{
    size_t end = strlen(name->text);
    for (size_t i = 0; i < length && text[i] && end + 1 < sizeof name->text; i++)
        name->text[end++] = text[i] == '/' ? (char)'.' : text[i];
    name->text[end] = 0;
}

static void append_all(struct java_name *name, const char *text)
{
    append(name, text, SIZE_MAX);
}

static void append_type(struct java_name *name, const char *type)
{
    size_t dimensions = strspn(type, "[");
    type += dimensions;
    if (*type == 'L')
        append(name, type + 1, strcspn(type + 1, ";"));
    else
        append_all(name, primitive_name(*type));
    while (dimensions-- > 0)
        append_all(name, "[]");
}

const char *primitive_name(char descriptor)
{
    static const char names[][8] = {"boolean", "char", "float", "double", "byte",
                                    "short",   "int",  "long",  "void"};
    const char *descriptors = PRIMITIVE_DESCRIPTORS;
    return names[strchr(descriptors, descriptor) - descriptors];
}

struct java_name java_class_name(const char *name)
{
    struct java_name result = {""};
    append_all(&result, name);
    return result;
}

struct java_name java_name(const struct class *cls)
{
    return java_class_name(cls->name->text);
}

struct java_name java_method_name(const char *owner, const char *name, const char *descriptor)
{
    struct java_name result = {""};
    append_type(&result, descriptor_result(descriptor));
    append_all(&result, " ");
    append_all(&result, owner);
    append_all(&result, ".");
    append_all(&result, name);
    append_all(&result, "(");
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type)) {
        append_all(&result, type == descriptor + 1 ? "" : ", ");
        append_type(&result, type);
    }
    append_all(&result, ")");
    return result;
}

struct java_name java_signature(const struct method *method)
{
    return java_method_name(method->owner->name->text, method->name->text,
                            method->descriptor->text);
}
