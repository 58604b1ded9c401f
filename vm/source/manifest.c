#include "vm/source/manifest.h"

#include <string.h>
#include <strings.h>

static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";

/* Takes the first line off `text`. A line ends with CR, LF, both, or the text. */
static struct span take_line(struct span *text)
{
    struct span line = {text->bytes, 0};
    while (line.length < text->length && line.bytes[line.length] != '\r' &&
           line.bytes[line.length] != '\n')
        line.length++;
    uint32_t taken = line.length;
    if (taken < text->length && text->bytes[taken] == '\r')
        taken++;
    if (taken < text->length && text->bytes[taken] == '\n')
        taken++;
    text->bytes += taken;
    text->length -= taken;
    return line;
}

/* The main section ends at the first empty line, or with the text. */
static uint32_t main_section_length(struct span text)
{
    struct span rest = text;
    while (take_line(&rest).length > 0)
        continue;
    return text.length - rest.length;
}

static void append(struct manifest *manifest, const uint8_t *bytes, uint32_t length)
{
    memcpy(manifest->lines + manifest->length, bytes, length);
    manifest->length += length;
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

bool manifest_parse(const takt_allocator *allocator, struct span text, struct manifest *manifest)
{
    uint32_t mark = sizeof BYTE_ORDER_MARK - 1;
    if (text.length >= mark && memcmp(text.bytes, BYTE_ORDER_MARK, mark) == 0)
        text = (struct span){text.bytes + mark, text.length - mark};
    text.length = main_section_length(text);
    *manifest = (struct manifest){.lines = memory_take(allocator, (size_t)text.length + 1)};
    if (!manifest->lines)
        return false;

    while (text.length > 0) {
        struct span line = take_line(&text);
        append(manifest, line.bytes, line.length);
        while (text.length > 0 && text.bytes[0] == ' ') {
            struct span continuation = take_line(&text);
            append(manifest, continuation.bytes + 1, continuation.length - 1);
        }
        while (manifest->length > 0 && is_blank(manifest->lines[manifest->length - 1]))
            manifest->length--;
        manifest->lines[manifest->length++] = '\0';
    }
    return true;
}

void manifest_free(const takt_allocator *allocator, struct manifest *manifest)
{
    memory_give(allocator, manifest->lines);
    *manifest = (struct manifest){0};
}

/* As in `java`, the last of several attributes with one name counts. */
const char *manifest_value(const struct manifest *manifest, const char *name)
{
    size_t name_length = strlen(name);
    const char *value = NULL;
    for (size_t at = 0; at < manifest->length; at += strlen(manifest->lines + at) + 1) {
        const char *line = manifest->lines + at;
        if (strncasecmp(line, name, name_length) == 0 && line[name_length] == ':')
            value = line + name_length + 1;
    }
    while (value && is_blank(*value))
        value++;
    return value;
}
