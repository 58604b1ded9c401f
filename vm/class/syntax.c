#include "vm/class/syntax.h"

#include "vm/class/version.h"

#include <string.h>

static bool is_continuation(uint8_t byte)
{
    return (byte & 0xc0) == 0x80;
}

bool is_modified_utf8(struct span text, uint16_t version)
{
    for (uint32_t i = 0; i < text.length;) {
        uint8_t lead = text.bytes[i++];
        if (lead >= 0x01 && lead <= 0x7f)
            continue;
        if (lead < 0xc0 || lead > 0xef)
            return false;
        bool three_bytes = lead >= 0xe0;
        uint32_t unit = lead & 0x1f;
        for (uint32_t more = three_bytes ? 2 : 1; more > 0; more--) {
            if (i == text.length || !is_continuation(text.bytes[i]))
                return false;
            unit = unit << 6 | (text.bytes[i++] & 0x3f);
        }
        /* Early compilers did not always write the shortest form. */
        bool shortest = three_bytes ? unit >= 0x800 : unit >= 0x80 || unit == 0;
        if (!shortest && version >= JAVA_4)
            return false;
    }
    return true;
}

/* Before Java 5 names were Java identifiers. Every character beyond ASCII passes for a letter. */
static bool is_name_byte(char byte, bool first, uint16_t version)
{
    if (version >= JAVA_5)
        return byte != '\0' && byte != '.' && byte != ';' && byte != '[' && byte != '/';
    if (byte >= '0' && byte <= '9')
        return !first;
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_' ||
           byte == '$' || (uint8_t)byte >= 0x80;
}

/* The skip functions return the end of what they stepped over, or NULL if it is not there. */

static const char *skip_name(const char *text, bool qualified, uint16_t version)
{
    for (const char *next = text;; next++) {
        const char *part = next;
        while (is_name_byte(*next, next == text, version))
            next++;
        if (next == part)
            return NULL;
        if (!qualified || *next != '/')
            return next;
    }
}

static const char *skip_type(const char *text, uint16_t version)
{
    const char *element = text;
    while (*element == '[')
        element++;
    if (element - text > MOST_DIMENSIONS || *element == '\0')
        return NULL;
    if (*element != 'L')
        return strchr("BCDFIJSZ", *element) ? element + 1 : NULL;
    const char *end = skip_name(element + 1, true, version);
    return end && *end == ';' ? end + 1 : NULL;
}

static const char *skip_method_descriptor(const char *text, uint16_t version)
{
    if (*text++ != '(')
        return NULL;
    while (text && *text != ')')
        text = skip_type(text, version);
    if (!text)
        return NULL;
    return text[1] == 'V' ? text + 2 : skip_type(text + 1, version);
}

bool text_has_form(const char *text, enum text_form form, uint16_t version)
{
    if (form == FORM_METHOD_NAME && strpbrk(text, "<>"))
        return strcmp(text, "<init>") == 0 || strcmp(text, "<clinit>") == 0;
    const char *end;
    if (form == FORM_METHOD_DESCRIPTOR)
        end = skip_method_descriptor(text, version);
    else if (form == FORM_FIELD_DESCRIPTOR || (form == FORM_CLASS_NAME && *text == '['))
        end = skip_type(text, version);
    else
        end = skip_name(text, form == FORM_CLASS_NAME, version);
    return end && *end == '\0';
}

const char *primitive_keyword(char descriptor)
{
    static const char letters[] = "BCDFIJSZV";
    static const char keywords[][8] = {"byte", "char",  "double",  "float", "int",
                                       "long", "short", "boolean", "void"};
    return keywords[strchr(letters, descriptor) - letters];
}
