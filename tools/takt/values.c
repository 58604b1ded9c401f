#include "tools/takt/values.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

/* Returns what follows the digits, or NULL if there are none or too many. */
static const char *take_digits(const char *text, uint64_t *number)
{
    if (!isdigit((uint8_t)*text))
        return NULL;
    for (*number = 0; isdigit((uint8_t)*text); text++) {
        uint64_t digit = (uint64_t)(*text - '0');
        if (*number > (UINT64_MAX - digit) / 10)
            return NULL;
        *number = *number * 10 + digit;
    }
    return text;
}

bool parse_count(const char *text, uint64_t *count)
{
    const char *rest = take_digits(text, count);
    return rest && *rest == '\0';
}

bool parse_size(const char *text, uint64_t *bytes)
{
    static const char units[] = "kmg";
    const char *rest = take_digits(text, bytes);
    if (!rest)
        return false;
    uint32_t shift = 0;
    if (*rest != '\0') {
        const char *unit = strchr(units, tolower((uint8_t)*rest));
        if (!unit || rest[1] != '\0')
            return false;
        shift = 10 * (uint32_t)(unit - units + 1);
    }
    if (*bytes > (uint64_t)INT64_MAX >> shift)
        return false;
    *bytes <<= shift;
    return true;
}

bool parse_decimal(const char *text, const char *suffix, double *number)
{
    /* strtod alone would also take signs, exponents, hexadecimal and "nan". */
    size_t whole = strspn(text, DIGITS);
    size_t fraction = text[whole] == '.' ? strspn(text + whole + 1, DIGITS) : 0;
    size_t length = fraction > 0 ? whole + 1 + fraction : whole;
    if (length == 0 || strcmp(text + length, suffix) != 0)
        return false;
    *number = strtod(text, NULL);
    return true;
}

bool parse_time(const char *text, uint64_t *nanos)
{
    static const struct {
        const char *name;
        double nanos;
    } units[] = {{"ns", 1}, {"us", 1e3}, {"ms", 1e6}, {"s", 1e9}};
    for (size_t i = 0; i < sizeof units / sizeof units[0]; i++) {
        double number = 0;
        if (parse_decimal(text, units[i].name, &number) && number * units[i].nanos < 0x1p63) {
            *nanos = (uint64_t)llround(number * units[i].nanos);
            return true;
        }
    }
    return false;
}
