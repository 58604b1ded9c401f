#include "tools/takt-plan/quantity.h"

#include "tools/takt-plan/encoding.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define LARGEST_QUANTITY 1e15 /* Doubles hold whole numbers exactly well beyond this. */

enum { LONGEST_NUMBER = 40 };

static const struct {
    enum dimension dimension;
    double factor;
    const char *names[11];
} UNITS[] = {
    {TIME, 1, {"ns", "nsec", "nanos", "nanosecond", "nanoseconds"}},
    /* The micro sign, the Greek letter, and the capital that both become in upper case. */
    {TIME,
     1e3,
     {"us", "µs", "μs", "Μs", "usec", "µsec", "μsec", "micros", "microsecond", "microseconds"}},
    {TIME, 1e6, {"ms", "msec", "msecs", "millis", "millisecond", "milliseconds"}},
    {TIME, 1e9, {"s", "sec", "secs", "second", "seconds"}},
    {TIME, 6e10, {"min", "minute", "minutes"}},
    {SIZE, 1, {"b", "byte", "bytes"}},
    {SIZE, 0x1p10, {"k", "kb", "ki", "kib", "kbyte", "kbytes", "kilobyte", "kilobytes"}},
    {SIZE, 0x1p20, {"m", "mb", "mi", "mib", "mbyte", "mbytes", "megabyte", "megabytes"}},
    {SIZE, 0x1p30, {"g", "gb", "gi", "gib", "gbyte", "gbytes", "gigabyte", "gigabytes"}},
};

double unit_named(enum dimension dimension, const char *name)
{
    for (size_t i = 0; i < sizeof UNITS / sizeof UNITS[0]; i++)
        for (const char *const *each = UNITS[i].names; *each; each++)
            if (UNITS[i].dimension == dimension && strcasecmp(name, *each) == 0)
                return UNITS[i].factor;
    return 0;
}

/* Digits and the marks among them. A space stands for any mark that can only group. */
struct numeral {
    char text[LONGEST_NUMBER + 1];
    const char *rest;
};

static bool scan_numeral(const char *text, struct numeral *numeral)
{
    size_t length = 0;
    text += *text == '+';
    for (; length < LONGEST_NUMBER; length++) {
        size_t gap = *text == '\'' || *text == '_'          ? 1
                     : strncmp(text, "’", strlen("’")) == 0 ? strlen("’")
                                                            : space_length(text);
        if (isdigit((uint8_t)*text) || *text == '.' || *text == ',') {
            numeral->text[length] = *text++;
        } else if (gap && length > 0 && isdigit((uint8_t)text[gap])) {
            numeral->text[length] = ' ';
            text += gap;
        } else {
            break;
        }
    }
    numeral->text[length] = '\0';
    numeral->rest = text;
    return length < LONGEST_NUMBER && strpbrk(numeral->text, "0123456789");
}

/* Whether the first `length` characters are plain digits, or thousands grouped by one mark. */
static bool is_whole_number(const char *text, size_t length)
{
    size_t lead = strspn(text, "0123456789");
    if (lead >= length)
        return true;
    if (lead == 0 || lead > 3 || text[0] == '0' || (length - lead) % 4 != 0)
        return false;
    for (size_t i = lead; i < length; i++)
        if ((i - lead) % 4 == 0 ? text[i] != text[lead] : !isdigit((uint8_t)text[i]))
            return false;
    return true;
}

/* The mark that can be read as the decimal one, or NULL. */
static const char *decimal_mark(const char *text)
{
    const char *mark = text + strlen(text);
    while (mark > text && isdigit((uint8_t)mark[-1]))
        mark--;
    if (mark-- == text || *mark == ' ' || strchr(text, *mark) != mark)
        return NULL;
    return is_whole_number(text, (size_t)(mark - text)) ? mark : NULL;
}

static bool has_exponent(const char *rest)
{
    return tolower((uint8_t)rest[0]) == 'e' &&
           isdigit((uint8_t)rest[1 + (rest[1] == '-' || rest[1] == '+')]);
}

static bool can_be_grouped(const struct numeral *numeral)
{
    return is_whole_number(numeral->text, strlen(numeral->text)) && !has_exponent(numeral->rest);
}

void notation_learn(struct notation *notation, const char *text)
{
    struct numeral numeral;
    const char *mark = scan_numeral(text, &numeral) ? decimal_mark(numeral.text) : NULL;
    if (!mark || can_be_grouped(&numeral))
        return;
    if (!notation->is_certain)
        *notation = (struct notation){.is_certain = true};
    *(*mark == '.' ? &notation->point_is_decimal : &notation->comma_is_decimal) = true;
}

enum reading { AS_DECIMAL, AS_THOUSANDS, IN_DOUBT };

/* For a mark with three digits after it. Bytes and counts have no fractions. */
static enum reading settle(const char *mark, const struct notation *notation, bool is_whole)
{
    if (is_whole && strcmp(mark + 1, "000") != 0)
        return AS_THOUSANDS;
    if (notation->point_is_decimal == notation->comma_is_decimal)
        return IN_DOUBT;
    if (notation->point_is_decimal != (*mark == '.'))
        return notation->is_certain || is_whole ? AS_THOUSANDS : IN_DOUBT;
    return notation->is_certain || !is_whole ? AS_DECIMAL : IN_DOUBT;
}

static double value_of(const char *text, const char *mark)
{
    char plain[LONGEST_NUMBER + 1], *out = plain;
    for (; *text; text++)
        if (text == mark || isdigit((uint8_t)*text))
            *out++ = text == mark ? '.' : *text;
    *out = '\0';
    return strtod(plain, NULL);
}

static const char *not_a(enum dimension dimension)
{
    return dimension == TIME   ? "is not a time, such as 250us, 2.5ms or 1s"
           : dimension == SIZE ? "is not a size, such as 512, 4k or 1.5 MB"
                               : "is not a whole number";
}

const char *read_quantity(const char *text, enum dimension dimension, double unit,
                          const struct notation *notation, double *value)
{
    struct numeral numeral;
    if (*text == '-' || strncmp(text, "−", strlen("−")) == 0)
        return "is negative";
    if (!scan_numeral(text, &numeral))
        return not_a(dimension);
    const char *mark = decimal_mark(numeral.text), *rest = numeral.rest;
    if (!mark && !is_whole_number(numeral.text, strlen(numeral.text)))
        return not_a(dimension);

    double scale = 1;
    if (has_exponent(rest)) {
        char *end;
        scale = pow(10, fmin(fmax((double)strtol(rest + 1, &end, 10), -99), 99));
        rest = end;
    }
    while (space_length(rest))
        rest += space_length(rest);
    if (*rest)
        unit = unit_named(dimension, rest);
    else if (unit == 0 && (dimension != TIME || value_of(numeral.text, mark) == 0))
        unit = 1;
    if (unit == 0)
        return *rest ? not_a(dimension) : "has no unit; add ns, us, ms or s";

    enum reading reading = mark && can_be_grouped(&numeral)
                               ? settle(mark, notation, dimension != TIME && unit == 1)
                               : AS_DECIMAL;
    if (reading == IN_DOUBT)
        return "is ambiguous, as its mark may be a decimal one or group thousands; leave the mark "
               "out, or write more or fewer than three decimals";
    double exact = value_of(numeral.text, reading == AS_DECIMAL ? mark : NULL) * scale * unit;
    *value = exact > 0 ? fmax(round(exact), 1) : 0;
    if (dimension != TIME && unit == 1 && fabs(exact - *value) > exact * 1e-12)
        return dimension == SIZE ? "is not a whole number of bytes; is its unit missing?"
                                 : not_a(dimension);
    return exact > LARGEST_QUANTITY ? "is too large" : NULL;
}
