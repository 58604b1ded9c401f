/* The class-file parser on real, damaged and hostile files. The verdicts on each kind of malformed
 * file are compared with OpenJDK's in tests/programs/bytecode. */
#include "tests/unit/support/class_world.h"
#include "tests/unit/support/suite.h"
#include "vm/class/bytecode.h"
#include "vm/class/syntax.h"

#include <check.h>

#define SAMPLE "com/google/gson/JsonPrimitive"
#define FORMAT_ERROR "java/lang/ClassFormatError"

enum { MAJOR_VERSION_LOW_BYTE = 7 };

static struct source_file open_sample(struct class_world *world)
{
    struct source_file file;
    world_open(world, "/usr/share/java/gson.jar");
    ck_assert_int_eq(class_path_read(world->path, SAMPLE, &file, &world->fault), SOURCE_FOUND);
    return file;
}

static void close_sample(struct class_world *world, struct source_file file)
{
    memory_give(&world->plain, file.bytes);
    world_close(world);
}

static struct class *parse_start(struct class_world *world, struct source_file file, uint32_t size)
{
    return world_parse(world, (struct span){file.bytes, size});
}

static const struct method *method_named(const struct class *cls, const char *name)
{
    for (uint32_t i = 0; i < cls->method_count; i++) {
        if (symbol_is(cls->methods[i].name, name))
            return &cls->methods[i];
    }
    ck_abort_msg("no method %s", name);
}

START_TEST(a_real_class_is_read_whole)
{
    struct class_world world;
    struct source_file file = open_sample(&world);
    struct class *cls = parse_start(&world, file, file.length);
    ck_assert_ptr_nonnull(cls);
    ck_assert_str_eq(cls->name->text, SAMPLE);
    ck_assert_str_eq(cls->source_file->text, "JsonPrimitive.java");
    ck_assert_str_eq(pool_text(cls, cls->super_index)->text, "com/google/gson/JsonElement");
    ck_assert_str_eq(cls->fields[0].descriptor->text, "Ljava/lang/Object;");
    const struct method *equals = method_named(cls, "equals");
    ck_assert_ptr_eq(equals->owner, cls);
    ck_assert_uint_eq(equals->argument_count, 2);
    ck_assert_int_gt(method_line(equals, 0), 0);
    ck_assert_int_gt(method_line(equals, equals->bytecode.length - 1), method_line(equals, 0));
    ck_assert_ptr_nonnull(attribute_find(cls, equals->code_attributes, "StackMapTable").bytes);
    ck_assert_ptr_null(attribute_find(cls, equals->attributes, "StackMapTable").bytes);
    class_free(cls);
    close_sample(&world, file);
}
END_TEST

START_TEST(an_attribute_newer_than_its_class_is_never_found)
{
    struct class_world world;
    struct source_file file = open_sample(&world);
    file.bytes[MAJOR_VERSION_LOW_BYTE] = 49;
    struct class *cls = parse_start(&world, file, file.length);
    ck_assert_ptr_nonnull(cls);
    const struct method *equals = method_named(cls, "equals");
    ck_assert_ptr_null(attribute_find(cls, equals->code_attributes, "StackMapTable").bytes);
    ck_assert_int_gt(method_line(equals, 0), 0);
    class_free(cls);
    close_sample(&world, file);
}
END_TEST

START_TEST(a_newer_version_is_told_which_release_to_use)
{
    struct class_world world;
    struct source_file file = open_sample(&world);
    file.bytes[MAJOR_VERSION_LOW_BYTE] = NEWEST_CLASS_VERSION + 1;
    ck_assert_ptr_null(parse_start(&world, file, file.length));
    ck_assert_str_eq(world.fault.error, "java/lang/UnsupportedClassVersionError");
    ck_assert_ptr_nonnull(strstr(world.fault.message, "Test has version 66.0"));
    ck_assert_ptr_nonnull(strstr(world.fault.message, "javac --release 21"));
    close_sample(&world, file);
}
END_TEST

START_TEST(every_truncation_is_called_one)
{
    struct class_world world;
    struct source_file file = open_sample(&world);
    for (uint32_t length = 0; length < file.length; length++) {
        ck_assert_ptr_null(parse_start(&world, file, length));
        ck_assert_str_eq(world.fault.error, FORMAT_ERROR);
        ck_assert_msg(strstr(world.fault.message, "truncated"), "%s", world.fault.message);
    }
    close_sample(&world, file);
}
END_TEST

/* Whatever the parser lets through goes on to the verifier, which trusts it. */
START_TEST(mutated_files_are_refused_or_safe_to_use)
{
    enum { MUTANTS = 10000 };
    struct class_world world;
    struct source_file file = open_sample(&world);
    uint8_t *mutant = memory_take(&world.plain, file.length);
    uint64_t seed = 1;
    uint32_t refused = 0;
    for (uint32_t i = 0; i < MUTANTS; i++) {
        mutate_bytes(memcpy(mutant, file.bytes, file.length), file.length, &seed);
        world.fault = (struct fault){0};
        struct class *cls = world_parse(&world, (struct span){mutant, file.length});
        for (uint32_t m = 0; cls && m < cls->method_count; m++)
            method_line(&cls->methods[m], i % 16);
        if (!cls || !world_verify(&world, cls)) {
            ck_assert(world.fault.error && world.fault.message[0]);
            refused++;
        }
        class_free(cls);
    }
    ck_assert(refused > MUTANTS / 2 && refused < MUTANTS);
    memory_give(&world.plain, mutant);
    close_sample(&world, file);
}
END_TEST

START_TEST(nothing_leaks_when_any_allocation_fails)
{
    struct class_world world;
    struct source_file file = open_sample(&world);
    struct class *cls = NULL;
    size_t failing = 0;
    while (!cls) {
        ck_assert_uint_eq(world.live_blocks, 0);
        world.allocations_until_failure = ++failing;
        cls = parse_start(&world, file, file.length);
        ck_assert_str_eq(world.fault.error, "java/lang/OutOfMemoryError");
    }
    ck_assert_uint_gt(failing, 3);
    ck_assert_uint_gt(world.allocations_until_failure, 0);
    class_free(cls);
    close_sample(&world, file);
}
END_TEST

START_TEST(a_large_count_in_a_small_file_takes_no_memory)
{
    static const uint8_t header[] = {0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 52, 0xff, 0xff, 1, 0, 0};
    struct class_world world;
    struct source_file file = open_sample(&world);
    ck_assert_ptr_null(world_parse(&world, (struct span){header, sizeof header}));
    ck_assert_str_eq(world.fault.error, FORMAT_ERROR);
    ck_assert_uint_lt(world.bytes_taken, 2000);
    close_sample(&world, file);
}
END_TEST

static const struct {
    const char *text;
    uint16_t version;
    bool valid;
} encodings[] = {
    {"a\xc0\x80z", 61, true},    {"\xc3\xa9\xed\xa0\x80", 61, true}, /* A lone surrogate is fine. */
    {"\xc1\x81", 47, true},      {"\xc1\x81", 48, false},
    {"\xe0\x81\x81", 48, false}, {"\x80", 45, false},
    {"\xc3", 45, false},         {"\xe2\x82", 45, false},
    {"\xe2\x82z", 45, false},    {"\xf0\x9f\x98\x80", 61, false},
};

START_TEST(text_is_modified_utf8)
{
    struct span text = {(const uint8_t *)encodings[_i].text, (uint32_t)strlen(encodings[_i].text)};
    ck_assert_int_eq(is_modified_utf8(text, encodings[_i].version), encodings[_i].valid);
}
END_TEST

static const struct {
    uint8_t code[24];
    uint32_t offset, length;
} instructions[] = {
    {{BC_IINC}, 0, 3},
    {{BC_WIDE, BC_IINC}, 0, 6},
    {{BC_WIDE, BC_RET}, 0, 4},
    {{BC_WIDE, BC_IADD}, 0, 0},
    {{BC_INVOKEDYNAMIC}, 0, 5},
    {{BC_JSR_W + 1}, 0, 0},
    {{BC_LOOKUPSWITCH}, 0, 12},
    {{BC_LOOKUPSWITCH, [11] = 1}, 0, 20},
    {{BC_LOOKUPSWITCH, [8] = 0x80}, 0, 0},
    {{BC_LOOKUPSWITCH, [8] = 0x20}, 0, 0}, /* The length wraps in 32 bits. */
    {{[3] = BC_TABLESWITCH}, 3, 17},
    {{BC_TABLESWITCH, [11] = 1}, 0, 0},
    {{BC_TABLESWITCH, [8] = 0x80, [12] = 0x7f, 0xff, 0xff, 0xff}, 0, 0},
};

START_TEST(an_instruction_has_a_length_only_if_all_of_it_is_there)
{
    uint32_t offset = instructions[_i].offset;
    for (uint32_t size = 0; size <= sizeof instructions[_i].code; size++) {
        uint32_t expected = size >= offset + instructions[_i].length ? instructions[_i].length : 0;
        ck_assert_uint_eq(bytecode_length((struct span){instructions[_i].code, size}, offset),
                          expected);
    }
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("parser");
    tcase_set_timeout(tests, 120);
    tcase_add_test(tests, a_real_class_is_read_whole);
    tcase_add_test(tests, an_attribute_newer_than_its_class_is_never_found);
    tcase_add_test(tests, a_newer_version_is_told_which_release_to_use);
    tcase_add_test(tests, every_truncation_is_called_one);
    tcase_add_test(tests, mutated_files_are_refused_or_safe_to_use);
    tcase_add_test(tests, nothing_leaks_when_any_allocation_fails);
    tcase_add_test(tests, a_large_count_in_a_small_file_takes_no_memory);
    tcase_add_loop_test(tests, text_is_modified_utf8, 0, COUNT_OF(encodings));
    tcase_add_loop_test(tests, an_instruction_has_a_length_only_if_all_of_it_is_there, 0,
                        COUNT_OF(instructions));
    return run_suite("parse", tests);
}
