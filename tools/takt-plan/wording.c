#include "tools/takt-plan/wording.h"

#include "tools/takt-plan/encoding.h"

#include <string.h>

struct scale {
    double step;
    const char *names[4];
};

static const struct scale TIMES = {1000, {"ns", "us", "ms", "s"}};
static const struct scale SIZES = {1024, {"B", "KB", "MB", "GB"}};
static const struct scale OPTION_SIZES = {1024, {"", "k", "m", "g"}};
static const struct scale SPEEDS = {1000, {"", "k", "m", "g"}};

static struct phrase rounded(double value, const struct scale *scale)
{
    struct phrase phrase = {"no bound"};
    uint32_t unit = 0;
    for (; unit < 3 && value >= scale->step; unit++)
        value /= scale->step;
    if (isfinite(value))
        snprintf(phrase.text, sizeof phrase.text, "%.*g %s", value < 1e4 ? 4 : 15,
                 value < 1e4 ? value : round(value), scale->names[unit]);
    return phrase;
}

/* A whole number in the largest unit that keeps it so. */
static struct phrase exact(double value, const struct scale *scale)
{
    struct phrase phrase;
    uint32_t unit = 0;
    for (; unit < 3 && value > 0 && fmod(value, scale->step) == 0; unit++)
        value /= scale->step;
    snprintf(phrase.text, sizeof phrase.text, "%.0f%s", value, scale->names[unit]);
    return phrase;
}

struct phrase as_time(double nanoseconds)
{
    return nanoseconds > 0 ? rounded(nanoseconds, &TIMES) : (struct phrase){"0"};
}

struct phrase as_size(double bytes)
{
    return rounded(bytes, &SIZES);
}

/* Near enough to line up a table: accents take no room, and East Asian scripts and emoji double. */
static uint32_t columns_of(uint32_t code)
{
    if (code >= 0x300 && code < 0x370)
        return 0;
    return (code >= 0x2e80 && code < 0xd7a4) || (code > 0xff00 && code <= 0xff60) || code >= 0x1f300
               ? 2
               : 1;
}

uint32_t write_visibly(FILE *out, const char *text)
{
    uint32_t width = 0;
    while (*text) {
        uint32_t code;
        size_t length = scan_utf8((const uint8_t *)text, strnlen(text, 4), &code);
        bool is_plain = length > 0 && code >= ' ' && (code < 0x7f || code >= 0xa0);
        if (out && is_plain)
            fwrite(text, 1, length, out);
        else if (out)
            fprintf(out, "\\x%02x", (uint8_t)*text);
        width += is_plain ? columns_of(code) : 4;
        text += is_plain ? length : 1;
    }
    return width;
}

void write_options(FILE *out, const struct trial *trial)
{
    const struct request *request = trial->system.request;
    fprintf(out, "-Xmx%s --gc=%s --sched=%s --gc-priority=%.0f",
            exact(trial->system.heap, &OPTION_SIZES).text, request->collector->name,
            SCHEDULER_NAMES[trial->scheduler], trial->gc_priority);
    if (request->use_server)
        fprintf(out, " --gc-schedule=server --gc-server=%s --gc-capacity=%s/%s --gc-threshold=%s",
                SERVER_NAMES[request->server], exact(trial->capacity, &TIMES).text,
                exact(request->server_period, &TIMES).text,
                exact(trial->threshold, &OPTION_SIZES).text);
    fprintf(out, " --gc-cycle=%s --reserve=%s", exact(trial->cycle, &TIMES).text,
            exact(trial->reserve, &OPTION_SIZES).text);
    if (request->cached_roots)
        fputs(" --roots=cache", out);
    if (request->narrowing_period > 0)
        fprintf(out, " --narrow=timer:%s", exact(request->narrowing_period, &TIMES).text);
    if (request->cpu_speed_given)
        fprintf(out, " --cpu-speed=%s", exact(request->cpu_speed, &SPEEDS).text);
}
