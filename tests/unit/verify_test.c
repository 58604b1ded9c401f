/* The verifier's two methods on real code, its dealings with its host, and its limits. The verdicts
 * on each kind of unsafe code are compared with OpenJDK's in tests/programs/bytecode. */
#include "tests/unit/support/class_world.h"
#include "tests/unit/support/suite.h"
#include "vm/class/bytecode.h"
#include "vm/source/zip.h"

#include <check.h>
#include <stdio.h>

#define GSON "/usr/share/java/gson.jar"

enum { INFERRED = 49, CHECKED = 52 };

static const uint16_t versions[] = {INFERRED, CHECKED};

static const char *const jars[] = {GSON, "/usr/share/java/commons-math3.jar",
                                   "/usr/share/java/junit4.jar", "/usr/share/java/xz.jar"};

static void assert_verifies(struct class_world *world, struct class *cls)
{
    ck_assert_msg(world_verify(world, cls), "%s", world->fault.message);
}

static void assert_rejected(struct class_world *world, struct class *cls, const char *cause)
{
    ck_assert(!world_verify(world, cls));
    ck_assert_str_eq(world->fault.error, "java/lang/VerifyError");
    ck_assert_msg(strstr(world->fault.message, cause), "%s", world->fault.message);
}

START_TEST(every_class_of_a_real_jar_passes_checking_and_inference)
{
    struct class_world world;
    world_open(&world, jars[_i]);
    struct zip *zip = zip_open(&world.plain, jars[_i], &world.fault);
    uint32_t verified = 0;
    for (uint32_t entry = 0; entry < zip_count(zip); entry++) {
        char name[300];
        struct span file_name = zip_name(zip, entry);
        snprintf(name, sizeof name, "%.*s", (int)file_name.length, file_name.bytes);
        char *suffix = strstr(name, ".class");
        if (!suffix || strstr(name, "module-info"))
            continue;
        *suffix = '\0';
        struct class *cls = world_find(&world, name);
        if (!cls) /* Its superclass is absent, so no VM would come to verify it. */
            continue;
        assert_verifies(&world, cls);
        /* A hidden class may call interfaces in the newer ways at any version. */
        cls->major_version = INFERRED;
        cls->host = cls;
        assert_verifies(&world, cls);
        verified++;
    }
    ck_assert_uint_gt(verified, 100);
    zip_close(zip);
    world_close(&world);
}
END_TEST

static struct class *open_real_class(struct class_world *world, uint16_t version)
{
    world_open(world, GSON);
    struct class *cls = world_find(world, "com/google/gson/internal/LinkedTreeMap");
    ck_assert_ptr_nonnull(cls);
    cls->major_version = version;
    return cls;
}

START_TEST(mutated_code_and_stack_maps_get_a_verdict)
{
    enum { MUTANTS = 4000 };
    struct class_world world;
    struct class *cls = open_real_class(&world, versions[_i]);
    uint64_t seed = 1;
    uint32_t refused = 0;
    for (uint32_t i = 0; i < MUTANTS; i++) {
        const struct method *method = &cls->methods[i % cls->method_count];
        struct span maps = attribute_find(cls, method->code_attributes, "StackMapTable");
        struct span part = maps.bytes && i % 3 == 0 ? maps : method->bytecode;
        uint8_t *original = memcpy(memory_take(&world.plain, part.length), part.bytes, part.length);
        mutate_bytes((uint8_t *)part.bytes, part.length, &seed);
        if (!world_verify(&world, cls)) {
            ck_assert_ptr_nonnull(strstr(world.fault.message, method->name->text));
            refused++;
        }
        memcpy((uint8_t *)part.bytes, original, part.length);
        memory_give(&world.plain, original);
    }
    ck_assert(refused > MUTANTS / 2 && refused < MUTANTS);
    world_close(&world);
}
END_TEST

START_TEST(nothing_leaks_when_any_allocation_fails)
{
    struct class_world world;
    struct class *cls = open_real_class(&world, versions[_i]);
    size_t failing = 1;
    for (world.allocations_until_failure = 1; !world_verify(&world, cls);
         world.allocations_until_failure = ++failing) {
        ck_assert_str_eq(world.fault.error, "java/lang/OutOfMemoryError");
        ck_assert_uint_eq(world.live_blocks, 0);
    }
    ck_assert_uint_gt(failing, cls->method_count);
    ck_assert_uint_gt(world.allocations_until_failure, 0);
    world_close(&world);
}
END_TEST

/* A class "Test" with one static method, made without a file. */
struct sample {
    struct class_world world;
    struct class cls;
    struct method method;
    struct constant pool[16];
    uint8_t code[UINT16_MAX];
};

#define EMIT(sample, ...)                                                                          \
    emit(sample, (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))
#define U16(value) (uint8_t)((uint32_t)(value) >> 8), (uint8_t)(value)

static void emit(struct sample *sample, const uint8_t *bytes, uint32_t count)
{
    ck_assert_uint_le(sample->method.bytecode.length + count, sizeof sample->code);
    memcpy(sample->code + sample->method.bytecode.length, bytes, count);
    sample->method.bytecode.length += count;
}

static uint8_t add_pair(struct sample *sample, uint8_t tag, uint16_t first, uint16_t second)
{
    sample->pool[sample->cls.pool_count] =
        (struct constant){.tag = tag, .first = first, .second = second};
    return (uint8_t)sample->cls.pool_count++;
}

static uint8_t add_text(struct sample *sample, const char *text)
{
    uint8_t index = add_pair(sample, CONSTANT_UTF8, 0, 0);
    sample->pool[index].utf8 = symbol_intern(&sample->world.symbols, text, strlen(text));
    return index;
}

static uint8_t add_class(struct sample *sample, const char *name)
{
    return add_pair(sample, CONSTANT_CLASS, add_text(sample, name), 0);
}

static uint8_t add_method(struct sample *sample, uint8_t tag, const char *owner, const char *name,
                          const char *descriptor)
{
    uint8_t name_and_type = add_pair(sample, CONSTANT_NAME_AND_TYPE, add_text(sample, name),
                                     add_text(sample, descriptor));
    return add_pair(sample, tag, add_class(sample, owner), name_and_type);
}

static void open_sample(struct sample *sample, uint16_t version, const char *descriptor)
{
    world_open(&sample->world, GSON);
    struct class *cls = &sample->cls;
    *cls = (struct class){.pool = sample->pool, .pool_count = 1, .major_version = version};
    cls->this_index = add_class(sample, "Test");
    cls->super_index = add_class(sample, "java/lang/Object");
    cls->name = pool_text(cls, cls->this_index);
    cls->methods = &sample->method;
    cls->method_count = 1;
    sample->method = (struct method){.owner = cls, .flags = ACC_STATIC, .max_stack = 2};
    sample->method.name = pool_utf8(cls, add_text(sample, "run"));
    sample->method.descriptor = pool_utf8(cls, add_text(sample, descriptor));
    sample->method.bytecode.bytes = sample->code;
    sample->method.max_locals = 4;
}

static const struct {
    const char *descriptor, *requests;
} conversions[] = {
    {"(LAbsent;)LAbsent;", ""},
    {"([[LAbsent;)[Ljava/lang/Object;", ""},
    {"([I)Ljava/io/Serializable;", ""},
    {"(LAbsent;)Ljava/util/List;", "find java/util/List; "},
    {"(LTest;)LAbsent;", "find Absent; without Absent, Test is a Absent; "},
    {"([LAbsent;)[LTest;", "find Absent; without Absent, Absent is a Test; "},
    {"(Ljava/lang/Long;)Ljava/lang/Number;", "find java/lang/Number; find java/lang/Long; "},
};

START_TEST(only_the_classes_that_decide_are_asked_for)
{
    struct sample sample;
    open_sample(&sample, CHECKED, conversions[_i].descriptor);
    EMIT(&sample, BC_ALOAD_0, BC_ARETURN);
    assert_verifies(&sample.world, &sample.cls);
    ck_assert_str_eq(sample.world.requests, conversions[_i].requests);
    world_close(&sample.world);
}
END_TEST

static void emit_return_of_either_argument(struct sample *sample)
{
    EMIT(sample, BC_ALOAD_0, BC_ICONST_0, BC_IFEQ, U16(5), BC_POP, BC_ALOAD_1, BC_ARETURN);
}

START_TEST(absent_classes_merge_without_being_asked_for)
{
    struct sample sample;
    open_sample(&sample, INFERRED, "(LA;LB;)Ljava/lang/Object;");
    emit_return_of_either_argument(&sample);
    assert_verifies(&sample.world, &sample.cls);
    ck_assert_str_eq(sample.world.requests, "");
    world_close(&sample.world);
}
END_TEST

START_TEST(each_member_of_a_merged_type_is_assumed)
{
    struct sample sample;
    open_sample(&sample, INFERRED, "(LA;LB;)LTest;");
    emit_return_of_either_argument(&sample);
    assert_verifies(&sample.world, &sample.cls);
    ck_assert_str_eq(sample.world.requests,
                     "find B; without B, B is a Test; find A; without A, A is a Test; ");
    world_close(&sample.world);
}
END_TEST

/* In this version a failure would otherwise fall back on inference, and ask again. */
START_TEST(a_host_that_refuses_stops_it_without_a_fault)
{
    struct sample sample;
    open_sample(&sample, 50, "(Ljava/lang/Long;)Ljava/lang/Number;");
    EMIT(&sample, BC_ALOAD_0, BC_ARETURN);
    sample.world.refuses = true;
    ck_assert(!world_verify(&sample.world, &sample.cls));
    ck_assert_ptr_null(sample.world.fault.error);
    ck_assert_str_eq(sample.world.requests, "find java/lang/Number; ");
    world_close(&sample.world);
}
END_TEST

START_TEST(a_rejection_names_the_place_and_both_types)
{
    struct sample sample;
    open_sample(&sample, versions[_i], "([Ljava/lang/String;)I");
    EMIT(&sample, BC_ALOAD_0, BC_IRETURN);
    assert_rejected(&sample.world, &sample.cls,
                    "Test.run([Ljava/lang/String;)I at offset 1: the stack holds "
                    "java/lang/String[] where int is needed");
    world_close(&sample.world);
}
END_TEST

START_TEST(a_hidden_class_has_the_special_calls_of_its_host_only)
{
    struct sample sample;
    open_sample(&sample, INFERRED, "(Ljava/lang/String;Ljava/lang/Long;)I");
    uint8_t length = add_method(&sample, CONSTANT_METHOD, "java/lang/String", "length", "()I");
    EMIT(&sample, BC_ALOAD_0, BC_INVOKESPECIAL, U16(length), BC_IRETURN);
    assert_rejected(&sample.world, &sample.cls, "invokespecial names java/lang/String");
    sample.cls.host = world_find(&sample.world, "java/lang/Long");
    assert_rejected(&sample.world, &sample.cls, "invokespecial names java/lang/String");
    sample.cls.host = world_find(&sample.world, "java/lang/String");
    assert_verifies(&sample.world, &sample.cls);
    sample.code[0] = BC_ALOAD_1;
    assert_rejected(&sample.world, &sample.cls, "holds java/lang/Long where java/lang/String");
    world_close(&sample.world);
}
END_TEST

START_TEST(a_subroutine_has_at_most_256_callers)
{
    struct sample sample;
    open_sample(&sample, INFERRED, "()V");
    EMIT(&sample, BC_GOTO, U16(6), BC_ASTORE_0, BC_RET, 0);
    for (uint32_t i = 0; i < 256; i++)
        EMIT(&sample, BC_JSR, U16(3 - sample.method.bytecode.length));
    EMIT(&sample, BC_RETURN);
    assert_verifies(&sample.world, &sample.cls);
    sample.method.bytecode.length--;
    EMIT(&sample, BC_JSR, U16(3 - sample.method.bytecode.length), BC_RETURN);
    assert_rejected(&sample.world, &sample.cls, "offset 3 in more than 256 ways");
    world_close(&sample.world);
}
END_TEST

static void emit_chain_of_jumps(struct sample *sample, uint16_t last_local, uint32_t jumps)
{
    sample->method.max_locals = UINT16_MAX;
    EMIT(sample, BC_ICONST_0, BC_WIDE, BC_ISTORE, U16(last_local));
    for (uint32_t i = 0; i < jumps; i++)
        EMIT(sample, BC_GOTO, U16(3));
    EMIT(sample, BC_RETURN);
}

START_TEST(memory_follows_the_locals_in_use_up_to_a_limit)
{
    struct sample sample;
    open_sample(&sample, INFERRED, "()V");
    emit_chain_of_jumps(&sample, 1, 20000);
    assert_verifies(&sample.world, &sample.cls);
    ck_assert_uint_lt(sample.world.bytes_taken, 3 << 20);
    sample.method.bytecode.length = 0;
    emit_chain_of_jumps(&sample, UINT16_MAX - 1, 20000);
    assert_rejected(&sample.world, &sample.cls, "more than 64 MB");
    world_close(&sample.world);
}
END_TEST

START_TEST(time_has_a_limit)
{
    struct sample sample;
    open_sample(&sample, CHECKED, "()V");
    sample.method.max_locals = UINT16_MAX;
    EMIT(&sample, BC_ICONST_0, BC_WIDE, BC_ISTORE, U16(UINT16_MAX - 1));
    for (uint32_t i = 0; i < 10000; i++)
        EMIT(&sample, BC_NEW, U16(sample.cls.this_index), BC_POP);
    EMIT(&sample, BC_RETURN);
    assert_rejected(&sample.world, &sample.cls, "steps");
    world_close(&sample.world);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("verifier");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, every_class_of_a_real_jar_passes_checking_and_inference, 0,
                        COUNT_OF(jars));
    tcase_add_loop_test(tests, mutated_code_and_stack_maps_get_a_verdict, 0, COUNT_OF(versions));
    tcase_add_loop_test(tests, nothing_leaks_when_any_allocation_fails, 0, COUNT_OF(versions));
    tcase_add_loop_test(tests, only_the_classes_that_decide_are_asked_for, 0,
                        COUNT_OF(conversions));
    tcase_add_test(tests, absent_classes_merge_without_being_asked_for);
    tcase_add_test(tests, each_member_of_a_merged_type_is_assumed);
    tcase_add_test(tests, a_host_that_refuses_stops_it_without_a_fault);
    tcase_add_loop_test(tests, a_rejection_names_the_place_and_both_types, 0, COUNT_OF(versions));
    tcase_add_test(tests, a_hidden_class_has_the_special_calls_of_its_host_only);
    tcase_add_test(tests, a_subroutine_has_at_most_256_callers);
    tcase_add_test(tests, memory_follows_the_locals_in_use_up_to_a_limit);
    tcase_add_test(tests, time_has_a_limit);
    return run_suite("verify", tests);
}
