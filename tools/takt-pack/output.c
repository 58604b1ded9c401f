/* The image, and the C source that holds it. */
#include "tools/takt-pack/pack.h"
#include "vm/source/image.h"

#include <stdlib.h>

enum { BYTES_PER_LINE = 24 };

void add_bytes(struct buffer *out, const void *bytes, size_t count)
{
    if (count == 0)
        return;
    if (out->size + count > out->capacity) {
        out->capacity = 2 * (out->size + count);
        out->bytes = needed(realloc(out->bytes, out->capacity));
    }
    memcpy(out->bytes + out->size, bytes, count);
    out->size += count;
}

static void set_number(const struct buffer *image, size_t at, size_t value)
{
    if (value > UINT32_MAX)
        give_up("an image cannot hold more than 4 GB");
    for (uint32_t i = 0; i < 4; i++)
        image->bytes[at + i] = (uint8_t)(value >> 8 * i);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(((const struct packed_class *)a)->name, ((const struct packed_class *)b)->name);
}

struct buffer build_image(struct packed_class *classes, size_t count)
{
    size_t index_end = IMAGE_HEADER_BYTES + count * IMAGE_ENTRY;
    struct buffer image = {needed(calloc(index_end, 1)), index_end, index_end};
    qsort(classes, count, sizeof *classes, compare_names);
    for (size_t i = 0; i < count; i++) {
        size_t entry = IMAGE_HEADER_BYTES + i * IMAGE_ENTRY;
        set_number(&image, entry + IMAGE_NAME, image.size);
        add_bytes(&image, classes[i].name, strlen(classes[i].name) + 1);
        set_number(&image, entry + IMAGE_FILE, image.size);
        add_bytes(&image, classes[i].file.bytes, classes[i].file.size);
        set_number(&image, entry + IMAGE_LENGTH, classes[i].file.size);
        set_number(&image, entry + IMAGE_IN_LIBRARY, classes[i].in_library);
    }
    memcpy(image.bytes, IMAGE_MAGIC, sizeof IMAGE_MAGIC);
    memcpy(image.bytes + IMAGE_AT_VERSION, TAKT_VERSION, sizeof TAKT_VERSION);
    set_number(&image, IMAGE_AT_FORMAT, IMAGE_FORMAT);
    set_number(&image, IMAGE_AT_SIZE, image.size);
    set_number(&image, IMAGE_AT_COUNT, count);
    set_number(&image, IMAGE_AT_CHECKSUM, image_checksum(image.bytes, (uint32_t)image.size));
    return image;
}

/* A class's name may hold any character, so all but the plainest are escaped. */
static void write_string(FILE *out, const char *text)
{
    fputc('"', out);
    for (const uint8_t *next = (const uint8_t *)text; *next; next++) {
        bool is_letter = (*next | 0x20) >= 'a' && (*next | 0x20) <= 'z';
        fprintf(out, is_letter || strchr("0123456789._", *next) ? "%c" : "\\%03o", *next);
    }
    fputc('"', out);
}

static void write_main(FILE *out, const char *name, const char *main_class)
{
    fprintf(out,
            "\nint main(int argc, char **argv)\n"
            "{\n"
            "    takt_config config;\n"
            "    takt_error error;\n"
            "    takt_vm *vm;\n"
            "    int32_t status = 1;\n"
            "    takt_config_init_packed(&config, (takt_image){%s, %s_size});\n"
            "    if (takt_open(&config, &vm, &error) != TAKT_OK ||\n"
            "        takt_run_main(vm, ",
            name, name);
    write_string(out, main_class);
    fputs(", argc > 0 ? (size_t)argc - 1 : 0,\n"
          "                      (const char *const *)argv + 1, &status, &error) != TAKT_OK)\n"
          "        fprintf(stderr, \"%s\\n\", error.message);\n"
          "    return status;\n"
          "}\n",
          out);
}

void write_c(FILE *out, const struct buffer *image, const char *name, const char *main_class)
{
    fprintf(out, "/* Written by takt-pack %s, in image format %d. */\n#include <stddef.h>\n%s\n",
            TAKT_VERSION, IMAGE_FORMAT,
            main_class ? "#include <stdio.h>\n#include <takt.h>\n" : "");
    fprintf(out, "extern const unsigned char %s[];\nextern const size_t %s_size;\n\n", name, name);
    fprintf(out, "const size_t %s_size = %zu;\nconst unsigned char %s[] = {", name, image->size,
            name);
    for (size_t i = 0; i < image->size; i++)
        fprintf(out, "%s%u,", i % BYTES_PER_LINE == 0 ? "\n" : "", image->bytes[i]);
    fputs("\n};\n", out);
    if (main_class)
        write_main(out, name, main_class);
}
