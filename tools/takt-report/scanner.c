#include "tools/takt-report/scanner.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { WORD_BYTES = 64, EXACT_DIGITS = 15 };

static bool refill(struct scanner *in)
{
    if (in->state != SCAN_GOOD)
        return false;
    uint64_t left = in->byte_limit - in->bytes_read;
    int32_t count =
        gzread(in->file, in->buffer, left < SCAN_BUFFER_BYTES ? (uint32_t)left : SCAN_BUFFER_BYTES);
    if (count < 0) {
        int cause = 0;
        int32_t system_error = errno;
        gzerror(in->file, &cause);
        in->read_error = cause == Z_ERRNO ? system_error : 0;
        in->state = SCAN_MALFORMED;
    }
    in->next = 0;
    in->filled = count > 0 ? (size_t)count : 0;
    in->bytes_read += in->filled;
    return count > 0;
}

static inline int32_t peek_byte(struct scanner *in)
{
    return in->next < in->filled || refill(in) ? in->buffer[in->next] : SCAN_END;
}

static inline int32_t take_byte(struct scanner *in)
{
    int32_t byte = peek_byte(in);
    in->next += byte != SCAN_END;
    return byte;
}

static void reject(struct scanner *in, int32_t byte)
{
    if (in->state == SCAN_GOOD)
        in->state = byte == SCAN_END ? SCAN_CUT_SHORT : SCAN_MALFORMED;
    in->next = in->filled;
}

void scan_begin(struct scanner *in, gzFile file, uint64_t byte_limit)
{
    *in = (struct scanner){.file = file, .byte_limit = byte_limit, .line = 1};
    gzrewind(file);
    if (refill(in) && in->filled >= 3 && memcmp(in->buffer, "\xef\xbb\xbf", 3) == 0)
        in->next = 3;
}

int32_t scan_peek(struct scanner *in)
{
    for (;; in->next++) {
        int32_t byte = peek_byte(in);
        if (byte == '\n')
            in->line++;
        else if (byte != ' ' && byte != '\r' && byte != '\t')
            return byte;
    }
}

static bool accept(struct scanner *in, char wanted)
{
    bool found = scan_peek(in) == wanted;
    in->next += found;
    return found;
}

static void expect(struct scanner *in, char wanted)
{
    if (!accept(in, wanted))
        reject(in, scan_peek(in));
}

/* After a backslash. Returns a UTF-16 unit. */
static uint32_t read_escape(struct scanner *in)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    static const char digits[] = "0123456789abcdef";
    int32_t byte = take_byte(in);
    const char *letter = byte > 0 ? strchr(letters, byte) : NULL;
    if (letter)
        return (uint32_t)meanings[letter - letters];
    if (byte != 'u')
        reject(in, byte);
    uint32_t unit = 0;
    for (uint32_t i = 0; i < 4; i++) {
        byte = take_byte(in);
        const char *digit = byte >= '0' ? strchr(digits, byte | 0x20) : NULL;
        if (!digit)
            reject(in, byte);
        unit = unit << 4 | (digit ? (uint32_t)(digit - digits) : 0);
    }
    return unit;
}

static size_t encode_unit(uint32_t unit, char *text)
{
    if (unit > 0 && unit < 0x80) {
        text[0] = (char)unit;
        return 1;
    }
    size_t length = unit < 0x800 ? 2 : 3;
    text[0] = (char)(length == 2 ? 0xc0 | unit >> 6 : 0xe0 | unit >> 12);
    text[1] = (char)(0x80 | (unit >> 6 & 0x3f));
    text[length - 1] = (char)(0x80 | (unit & 0x3f));
    return length;
}

static void read_text(struct scanner *in, char text[SCAN_TEXT_BYTES])
{
    enum { FULL = SCAN_TEXT_BYTES - 4 }; /* Room remains for one more unit, or for the NUL. */
    size_t length = 0;
    expect(in, '"');
    for (int32_t byte; (byte = take_byte(in)) != '"';) {
        if (byte < ' ') {
            reject(in, byte);
            break;
        }
        size_t added = 1;
        if (byte == '\\')
            added = encode_unit(read_escape(in), text + length);
        else
            text[length] = (char)byte;
        if (length + added <= FULL)
            length += added;
    }
    text[length] = '\0';
}

static bool is_digit(int32_t byte)
{
    return byte >= '0' && byte <= '9';
}

/* A number, true, false or null. At the end of the file it may be only the start of one. */
static void read_word(struct scanner *in, char word[WORD_BYTES])
{
    size_t length = 0;
    int32_t byte = scan_peek(in);
    while (is_digit(byte) || byte == '.' || byte == '-' || byte == '+' || byte == 'E' ||
           (byte >= 'a' && byte <= 'z')) {
        if (length == WORD_BYTES - 1)
            break;
        word[length++] = (char)byte;
        in->next++;
        byte = peek_byte(in);
    }
    word[length] = '\0';
    if (length == 0 || byte == SCAN_END)
        reject(in, byte);
}

/* Short decimals are nearly all of a trace, and one division converts them exactly. */
static double read_number(struct scanner *in)
{
    char word[WORD_BYTES] = "";
    read_word(in, word);
    uint64_t digits = 0, scale = 0;
    size_t at = 0;
    for (; at <= EXACT_DIGITS && (is_digit(word[at]) || (word[at] == '.' && !scale)); at++) {
        digits = word[at] == '.' ? digits : digits * 10 + (uint64_t)(word[at] - '0');
        scale = word[at] == '.' ? 1 : scale * 10;
    }
    if (word[at] == '\0')
        return (double)digits / (double)(scale ? scale : 1);
    char *rest = NULL;
    double value = strtod(word, &rest);
    if (*rest != '\0')
        reject(in, *rest);
    return value;
}

/* It counts brackets and does not recurse, so any depth will do. */
static void skip_value(struct scanner *in)
{
    char ignored[SCAN_TEXT_BYTES];
    uint64_t depth = 0;
    do {
        int32_t byte = scan_peek(in);
        if (byte == '"') {
            read_text(in, ignored);
        } else if (byte == '{' || byte == '[') {
            depth++;
            in->next++;
        } else if (depth > 0 && (byte == '}' || byte == ']' || byte == ',' || byte == ':')) {
            depth -= byte == '}' || byte == ']';
            in->next++;
        } else {
            read_word(in, ignored);
        }
    } while (depth > 0 && in->state == SCAN_GOOD);
}

static void read_array(struct scanner *in, const struct member *member, void *target)
{
    expect(in, '[');
    if (accept(in, ']'))
        return;
    do {
        if (scan_peek(in) == '{')
            member->element(in, target);
        else
            skip_value(in);
    } while (accept(in, ','));
    expect(in, ']');
}

static void read_member(struct scanner *in, const struct member *member, void *target)
{
    void *place = (char *)target + member->offset;
    int32_t first = scan_peek(in);
    if (member->type == MEMBER_NUMBER && (is_digit(first) || first == '-')) {
        *(double *)place = read_number(in);
    } else if (member->type == MEMBER_TEXT && first == '"') {
        read_text(in, place);
    } else if (member->type == MEMBER_OBJECT && first == '{') {
        scan_object(in, member->members, place);
    } else if (member->type == MEMBER_ARRAY && first == '[') {
        read_array(in, member, target);
    } else {
        if (member->type == MEMBER_FLAG)
            *(bool *)place = first == 't';
        skip_value(in);
    }
}

void scan_object(struct scanner *in, const struct member *members, void *target)
{
    expect(in, '{');
    if (accept(in, '}'))
        return;
    do {
        char key[SCAN_TEXT_BYTES];
        read_text(in, key);
        expect(in, ':');
        const struct member *member = members;
        while (member->key && (member->key[0] != key[0] || strcmp(member->key, key) != 0))
            member++;
        if (member->key)
            read_member(in, member, target);
        else
            skip_value(in);
    } while (accept(in, ','));
    expect(in, '}');
}
