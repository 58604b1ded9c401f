/* The zip reader, manifests, the class path and the built-in library. */
#include "tests/unit/support/suite.h"
#include "tests/unit/support/zip_writer.h"
#include "vm/source/jar.h"
#include "vm/source/names.h"

#include <check.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char TEXT[] = "tick tock tick tock tick tock tick tock";

/* An allocator that counts its blocks, and can refuse one request. */
static struct host {
    int32_t live, requests, refuse_at;
} host;

static void *host_allocate(void *context, size_t bytes)
{
    struct host *own = context;
    if (++own->requests == own->refuse_at)
        return NULL;
    own->live++;
    return malloc(bytes);
}

static void host_release(void *context, void *block)
{
    ((struct host *)context)->live--;
    free(block);
}

static const takt_allocator allocator = {host_allocate, host_release, &host};
static struct fault fault;
static char scratch[64];

static void enter_scratch(void)
{
    host = (struct host){0};
    snprintf(scratch, sizeof scratch, "/tmp/source_test.XXXXXX");
    ck_assert(mkdtemp(scratch) && chdir(scratch) == 0);
}

static int remove_path(const char *path, const struct stat *facts, int type, struct FTW *walk)
{
    (void)facts, (void)type, (void)walk;
    return remove(path);
}

static void leave_scratch(void)
{
    nftw(scratch, remove_path, 8, FTW_DEPTH | FTW_PHYS);
    ck_assert_int_eq(host.live, 0);
}

static void save(const char *path, const void *bytes, size_t length)
{
    remove(path);
    FILE *file = fopen(path, "wb");
    ck_assert(file && fwrite(bytes, 1, length, file) == length && fclose(file) == 0);
}

static void finish_and_save(struct zip_writer *writer, const char *path)
{
    zip_writer_finish(writer);
    save(path, writer->file.bytes, writer->file.length);
    free(writer->file.bytes);
}

/* Frees the file. */
static void assert_holds(struct source_file file, const char *text)
{
    ck_assert_uint_eq(file.length, strlen(text));
    ck_assert(memcmp(file.bytes, text, file.length) == 0);
    memory_give(&allocator, file.bytes);
}

/* An entry that is read at all must be right. */
static bool reads(const struct zip *zip, const char *name, const char *text)
{
    uint32_t entry = 0;
    struct source_file file;
    if (!zip || !zip_find(zip, name, &entry) || !zip_read(zip, entry, &file, &fault))
        return false;
    assert_holds(file, text);
    return true;
}

static const struct zip_writer forms[] = {
    {.stored = false},
    {.stored = true},
    {.descriptors = true},
    {.zip64 = true},
    {.prefix = "#!/bin/sh\nexit\n"},
    {.prefix = "#!/bin/sh\nexit\n", .zip64 = true, .comment = "both"},
    {.comment = "PK\5\6 starts an end record, but not this time."},
};

static struct zip_writer sample(size_t form)
{
    struct zip_writer writer = forms[form];
    zip_writer_add(&writer, "a/Text", TEXT);
    zip_writer_add(&writer, "empty", "");
    zip_writer_finish(&writer);
    return writer;
}

static struct zip *open_bytes(const uint8_t *bytes, size_t length)
{
    save("test.zip", bytes, length);
    return zip_open(&allocator, "test.zip", &fault);
}

START_TEST(every_form_of_zip_is_listed_and_read)
{
    struct zip_bytes file = sample(_i).file;
    struct zip *zip = open_bytes(file.bytes, file.length);
    ck_assert_msg(zip, "%s", fault.message);
    ck_assert_uint_eq(zip_count(zip), 2);
    ck_assert_uint_eq(zip_name(zip, 1).length, 5);
    ck_assert_mem_eq(zip_name(zip, 1).bytes, "empty", 5);
    ck_assert(reads(zip, "a/Text", TEXT) && reads(zip, "empty", ""));
    ck_assert(!reads(zip, "a/Tex", TEXT) && !reads(zip, "a/text", TEXT) && !reads(zip, "", ""));
    zip_close(zip);
    free(file.bytes);
}
END_TEST

START_TEST(a_zip_cut_anywhere_is_refused)
{
    struct zip_bytes file = sample(_i).file;
    for (size_t length = 0; length < file.length; length++) {
        ck_assert_ptr_null(open_bytes(file.bytes, length));
        ck_assert_ptr_nonnull(strstr(fault.message, "test.zip is not a valid jar"));
    }
    free(file.bytes);
}
END_TEST

START_TEST(no_changed_byte_gives_wrong_data)
{
    static const uint8_t changes[] = {0x01, 0x80, 0xFF};
    struct zip_bytes file = sample(_i).file;
    size_t refused = 0;
    for (size_t at = 0; at < file.length; at++) {
        for (size_t i = 0; i < COUNT_OF(changes); i++) {
            file.bytes[at] ^= changes[i];
            struct zip *zip = open_bytes(file.bytes, file.length);
            refused += !reads(zip, "a/Text", TEXT);
            zip_close(zip);
            file.bytes[at] ^= changes[i];
        }
    }
    ck_assert_uint_gt(refused, 100);
    free(file.bytes);
}
END_TEST

/* Changes to the first central header. */
static const struct {
    size_t offset;
    uint8_t value;
    const char *reason;
} damages[] = {
    {8, 1, "it is encrypted"},
    {10, 12, "it is neither stored nor deflated"},
    {16, 0, "its checksum is wrong"},
    {23, 1, "its data is not where the directory says"},
    {24, 5, "its data is damaged"},
    {24, 200, "its data is damaged"},
    {27, 0x7F, "it is larger than 64 MB"},
    {42, 1, "its data is not where the directory says"},
};

START_TEST(a_bad_entry_is_named_with_the_reason)
{
    struct zip_writer writer = sample(0);
    writer.file.bytes[writer.directory_start + damages[_i].offset] = damages[_i].value;
    struct zip *zip = open_bytes(writer.file.bytes, writer.file.length);
    ck_assert(zip && !reads(zip, "a/Text", TEXT));
    char expected[100];
    snprintf(expected, sizeof expected, "cannot read a/Text in test.zip: %s", damages[_i].reason);
    ck_assert_str_eq(fault.message, expected);
    ck_assert(reads(zip, "empty", ""));
    zip_close(zip);
    free(writer.file.bytes);
}
END_TEST

static const uint32_t entry_counts[] = {0, 1, 2, 3, 70000};

START_TEST(any_number_of_entries_is_found)
{
    struct zip_writer writer = {.stored = true};
    char name[16];
    for (uint32_t i = 0; i < entry_counts[_i]; i++) {
        snprintf(name, sizeof name, "%u", i);
        zip_writer_add(&writer, name, name);
    }
    finish_and_save(&writer, "test.zip");
    struct zip *zip = zip_open(&allocator, "test.zip", &fault);
    ck_assert_ptr_nonnull(zip);
    uint32_t found = 0;
    for (uint32_t i = 0; i <= entry_counts[_i]; i++) {
        uint32_t entry = 0;
        snprintf(name, sizeof name, "%u", i);
        found += zip_find(zip, name, &entry) && entry == i;
    }
    ck_assert_uint_eq(found, entry_counts[_i]);
    zip_close(zip);
}
END_TEST

static const struct {
    const char *text, *main_class;
} manifests[] = {
    {"Manifest-Version: 1.0\nMain-Class: a.B\n", "a.B"},
    {"Manifest-Version: 1.0\r\nMain-Class: a.B\r\n\r\n", "a.B"},
    {"Manifest-Version: 1.0\rMain-Class: a.B\r", "a.B"},
    {"\xEF\xBB\xBFMain-Class: a.B", "a.B"},
    {"MAIN-class:a.B \t\n", "a.B"},
    {"Main-Cl\r\n ass: a.\r\n \r\n B\r\nOther: c\r\n", "a.B"},
    {"Main-Class: a \n b\n  c\n", "a b c"},
    {"Main-Class: \xC3\n \xA5\n", "\xC3\xA5"},
    {"Main-Class: first\nMain-Class: last\n", "last"},
    {"Main-Class:\n", ""},
    {"Other: x\n\nName: section\nMain-Class: a.B\n", NULL},
    {"Other: x\n Main-Class: a.B\n", NULL},
    {"Main-Class-Name: a.B\nMain-Class\n", NULL},
    {" \n", NULL},
    {"", NULL},
};

START_TEST(a_manifest_gives_its_main_attributes)
{
    const char *text = manifests[_i].text;
    struct manifest manifest;
    ck_assert(
        manifest_parse(&allocator, (struct span){(const uint8_t *)text, strlen(text)}, &manifest));
    ck_assert_pstr_eq(manifest_value(&manifest, "Main-Class"), manifests[_i].main_class);
    manifest_free(&allocator, &manifest);
}
END_TEST

START_TEST(a_class_name_cannot_leave_its_folder)
{
    ck_assert(mkdir("inside", 0700) == 0);
    save("Secret.class", "secret", 6);
    save("inside/\xF0\x9F\x98\x80.class", "smile", 5);
    struct class_path *path = class_path_open(&allocator, "inside", &fault);
    struct source_file file;
    ck_assert_int_eq(class_path_read(path, "../Secret", &file, &fault), SOURCE_ABSENT);
    ck_assert_int_eq(class_path_read(path, "\xED\xA0\xBD\xED\xB8\x80", &file, &fault),
                     SOURCE_FOUND);
    ck_assert_str_eq(file.origin, class_path_entry(path, 0));
    assert_holds(file, "smile");
    class_path_close(path);

    static const char *const refused[] = {"",     "/a",        "a/../b", "./a",
                                          "a//b", "a\xC0\x80", "length7"};
    char name[13];
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        ck_assert(!class_name_to_file_name(refused[i], name, sizeof name));
    ck_assert(class_name_to_file_name("a/Just", name, sizeof name));
    ck_assert_str_eq(name, "a/Just.class");
}
END_TEST

static void save_jar(const char *path, const char *manifest, const char *entry)
{
    struct zip_writer writer = {.comment = "so that the end record must be searched for"};
    zip_writer_add(&writer, "meta-inf/manifest.mf", manifest);
    zip_writer_add(&writer, entry, TEXT);
    finish_and_save(&writer, path);
}

static void save_linked_jars(void)
{
    ck_assert(mkdir("lib", 0700) == 0 && mkdir("classes", 0700) == 0);
    save_jar("app.jar", "Class-Path: lib/z.jar absent.jar app.jar\n", "App.class");
    save_jar("lib/z.jar", "Class-Path: ../app.jar ../classes/\n", "Z.class");
    save_jar("lib/b.jar", "", "B.class");
    save_jar("lib/a.jar", "", "A.class");
    save("classes/C.class", TEXT, strlen(TEXT));
}

START_TEST(the_class_path_is_in_search_order_without_repeats)
{
    static const char *const order[] = {"app.jar", "lib/z.jar", "classes", "lib/a.jar",
                                        "lib/b.jar"};
    save_linked_jars();
    struct class_path *path = class_path_open(&allocator, "absent:app.jar:lib/*:./classes", &fault);
    ck_assert_ptr_nonnull(path);
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        char *expected = realpath(order[i], NULL);
        ck_assert_pstr_eq(class_path_entry(path, i), expected);
        free(expected);
    }
    ck_assert_ptr_null(class_path_entry(path, COUNT_OF(order)));
    class_path_close(path);
}
END_TEST

static bool found_and_freed(enum source_result result, const struct source_file *file)
{
    ck_assert_int_ne(result, SOURCE_ABSENT);
    if (result == SOURCE_FOUND)
        memory_give(&allocator, file->bytes);
    return result == SOURCE_FOUND;
}

START_TEST(nothing_leaks_when_any_allocation_fails)
{
    save_linked_jars();
    bool refused = true;
    for (int32_t n = 1; refused; n++) {
        host = (struct host){.refuse_at = n};
        struct source_file file;
        struct class_path *path = class_path_open(&allocator, "app.jar:lib/*:", &fault);
        bool done =
            path && found_and_freed(class_path_read(path, "B", &file, &fault), &file) &&
            found_and_freed(class_path_read(path, "C", &file, &fault), &file) &&
            found_and_freed(library_read(&allocator, "java/lang/Object", &file, &fault), &file);
        class_path_close(path);
        refused = host.requests >= n;
        ck_assert(done == !refused);
        ck_assert(done || strcmp(fault.error, "java/lang/OutOfMemoryError") == 0);
        ck_assert_int_eq(host.live, 0);
    }
}
END_TEST

START_TEST(the_library_has_its_classes_and_no_others)
{
    struct source_file file;
    ck_assert_int_eq(library_read(&allocator, "java/lang/String", &file, &fault), SOURCE_FOUND);
    ck_assert_mem_eq(file.bytes, "\xCA\xFE\xBA\xBE", 4);
    ck_assert_ptr_nonnull(memmem(file.bytes, file.length, "String.java", 11));
    memory_give(&allocator, file.bytes);
    static const char *const absent[] = {"", "java/lang/Strin", "module-info", "zzz",
                                         "java/lang/invoke/LambdaMetafactory"};
    for (size_t i = 0; i < COUNT_OF(absent); i++)
        ck_assert_int_eq(library_read(&allocator, absent[i], &file, &fault), SOURCE_ABSENT);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("source");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, enter_scratch, leave_scratch);
    tcase_add_loop_test(tests, every_form_of_zip_is_listed_and_read, 0, COUNT_OF(forms));
    tcase_add_loop_test(tests, a_zip_cut_anywhere_is_refused, 0, COUNT_OF(forms));
    tcase_add_loop_test(tests, no_changed_byte_gives_wrong_data, 0, COUNT_OF(forms));
    tcase_add_loop_test(tests, a_bad_entry_is_named_with_the_reason, 0, COUNT_OF(damages));
    tcase_add_loop_test(tests, any_number_of_entries_is_found, 0, COUNT_OF(entry_counts));
    tcase_add_loop_test(tests, a_manifest_gives_its_main_attributes, 0, COUNT_OF(manifests));
    tcase_add_test(tests, a_class_name_cannot_leave_its_folder);
    tcase_add_test(tests, the_class_path_is_in_search_order_without_repeats);
    tcase_add_test(tests, nothing_leaks_when_any_allocation_fails);
    tcase_add_test(tests, the_library_has_its_classes_and_no_others);

    return run_suite("source", tests);
}
