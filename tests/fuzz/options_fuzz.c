/* The launcher's options, read from an argument file, and the VM's check of what they set. No VM
 * is opened, so the files that the options name are never touched. */
// tool: takt
#include "tests/fuzz/support/fuzz.h"
#include "tools/takt/options.h"
#include "tools/takt/report.h"
#include "tools/takt/text_file.h"
#include "vm/api/config.h"

#include <string.h>

static int parse(int argc, char **argv)
{
    (void)argc;
    struct words words = {.command_line = (char *[]){format_text("@%s", argv[0]), "Main", NULL}};
    struct options options;
    options_parse(&options, &words);
    FUZZ_REQUIRE(options.program[0] != '\0' && options.program[0] != '-');
    for (size_t i = 0; i < options.config.property_count; i++) {
        const char *property = options.config.properties[i];
        FUZZ_REQUIRE(strchr(property, '=') && is_utf8(property));
    }
    takt_error error = {0};
    FUZZ_REQUIRE(check_config(&options.config, &error) == TAKT_OK || error.message[0] != '\0');
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    const char *path = fuzz_file("options", bytes, count);
    int32_t status = fuzz_as_process(parse, (const char *[]){path, NULL});
    FUZZ_REQUIRE(status == 0 || status == 1);
    return 0;
}
