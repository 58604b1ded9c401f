/* An input is a trace. takt-report must refuse it, or write a page whose data is one JSON array in
 * which nothing could be taken for markup. */
// tool: takt-report
#include "tests/fuzz/support/fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Outside strings, the data has only punctuation, numbers, true, false and null. */
static const char *check_data(const char *text)
{
    int64_t depth = 0;
    bool in_string = false;
    do {
        FUZZ_REQUIRE(*text != '\0' && *text != '<');
        if (in_string) {
            FUZZ_REQUIRE((uint8_t)*text >= ' ');
            in_string = *text != '"';
            text += *text == '\\';
        } else {
            FUZZ_REQUIRE(strchr("\"[]{}:,\n0123456789.+-truefalsn", *text));
            FUZZ_REQUIRE(*text != 'n' || strncmp(text, "null", 4) == 0);
            in_string = *text == '"';
            depth += (*text == '[' || *text == '{') - (*text == ']' || *text == '}');
        }
        text++;
    } while (depth > 0);
    return text;
}

static void check_page(const char *path)
{
    static const char opening[] = "type=\"application/json\">\n", closing[] = "\n</script>";
    FILE *file = fopen(path, "r");
    FUZZ_REQUIRE(file);
    char *page = NULL;
    size_t capacity = 0;
    FUZZ_REQUIRE(getdelim(&page, &capacity, '\0', file) > 0);
    fclose(file);
    const char *data = strstr(page, opening);
    FUZZ_REQUIRE(data);
    FUZZ_REQUIRE(strncmp(check_data(data + strlen(opening)), closing, strlen(closing)) == 0);
    free(page);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    const char *page = fuzz_path("report.html");
    const char *arguments[] = {"takt-report", fuzz_file("trace.json", bytes, count), "-o", page,
                               NULL};
    int32_t status = fuzz_as_process(tool_main, arguments);
    FUZZ_REQUIRE(status == 0 || status == 2);
    if (status == 0)
        check_page(page);
    return 0;
}
