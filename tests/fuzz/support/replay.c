/* Stands in for libFuzzer in an ordinary build: gives the target each file that is named. */
#include "tests/fuzz/support/fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

int main(int argc, char **argv)
{
    for (int32_t i = 1; i < argc; i++) {
        struct stat facts;
        FILE *file = fopen(argv[i], "rb");
        FUZZ_REQUIRE(file && fstat(fileno(file), &facts) == 0);
        size_t count = (size_t)facts.st_size;
        uint8_t *bytes = malloc(count ? count : 1);
        FUZZ_REQUIRE(bytes && fread(bytes, 1, count, file) == count && fclose(file) == 0);
        LLVMFuzzerTestOneInput(bytes, count);
        free(bytes);
    }
    return 0;
}
