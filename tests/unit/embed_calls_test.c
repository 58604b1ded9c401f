/* takt.h: calls in both directions, objects and exceptions. */
#include "tests/unit/support/guest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static double mix(bool z, int8_t b, uint16_t c, int16_t s, int32_t i, int64_t j, float f, double d)
{
    return (double)(z + b + c + s + i + j) + f + d;
}

static int8_t minus_one(void)
{
    return -1;
}

static float half(float value)
{
    return value / 2;
}

static takt_object *join(takt_thread *thread, takt_object *self, int64_t number, takt_object *text)
{
    char given[16], joined[64];
    takt_object *result = NULL;
    takt_describe(thread, text, given, sizeof given);
    takt_release(thread, text); /* Borrowed, so this must do nothing. */
    snprintf(joined, sizeof joined, "%d/%d/%s",
             guest_call(thread, "getAsInt", 1, &TAKT_OBJECT(self)).i, (int32_t)number, given);
    takt_new_string(thread, joined, TAKT_CRITICAL, &result);
    return result;
}

static takt_object *identity(takt_object *object)
{
    return object;
}

static void refuse(takt_thread *thread)
{
    takt_detach(thread);
    takt_throw(thread, "java.io.IOException", "no sensor");
}

static int32_t bounce(takt_thread *thread, int32_t depth)
{
    takt_value result = {0};
    guest_try(thread, "bounceBack", 1, &TAKT_INT(depth), &result);
    return result.i;
}

/* Under stress the collector never rests, unless this native holds it up. */
static void await_collections(takt_thread *thread)
{
    const struct guest *guest = takt_context(thread);
    takt_stats first, now;
    takt_read_stats(guest->vm, &first);
    do {
        usleep(100);
        takt_read_stats(guest->vm, &now);
    } while (now.gc_cycles < first.gc_cycles + 3);
}

static const takt_native natives[] = {
    TAKT_NATIVE("Guest", "mix", "(ZBCSIJFD)D", mix),
    TAKT_NATIVE("Guest", "minusOne", "()B", minus_one),
    TAKT_NATIVE("Guest", "half", "(F)F", half),
    TAKT_THREAD_NATIVE("Guest", "join", "(JLjava/lang/String;)Ljava/lang/String;", join),
    TAKT_NATIVE("Guest", "wrongResult", "(Ljava/lang/Object;)Ljava/lang/String;", identity),
    TAKT_THREAD_NATIVE("Guest", "refuse", "()V", refuse),
    TAKT_THREAD_NATIVE("Guest", "bounce", "(I)I", bounce),
    TAKT_THREAD_NATIVE("Guest", "awaitCollections", "()V", await_collections),
    TAKT_NATIVE("Guest", "unbound", "(I)V", minus_one),
};

enum setting { PLAIN, STRESSED, TREADMILL, CACHED_ROOTS, VIRTUAL, HOST_DRIVEN, EAGER, SETTINGS };

static takt_thread *open_in(struct guest *guest, int32_t setting)
{
    guest_configure(guest);
    guest->config.natives = natives;
    guest->config.native_count = sizeof natives / sizeof natives[0];
    guest->config.gc_stress = setting == STRESSED || setting == CACHED_ROOTS;
    guest->config.collector = setting == TREADMILL ? "treadmill" : guest->config.collector;
    guest->config.roots = setting == CACHED_ROOTS ? TAKT_ROOTS_CACHE : TAKT_ROOTS_SCAN;
    guest->config.virtual_clock = setting == VIRTUAL;
    guest->config.host_driven = setting == HOST_DRIVEN;
    guest->config.eager = setting == EAGER;
    guest_open(guest);
    return guest->thread;
}

static takt_value new_string(takt_thread *thread, const char *text)
{
    takt_object *string = NULL;
    ck_assert_int_eq(takt_new_string(thread, text, TAKT_CRITICAL, &string), TAKT_OK);
    return TAKT_OBJECT(string);
}

static takt_value call_in(takt_thread *thread, const char *class_name, const char *name,
                          const char *descriptor, takt_value argument)
{
    takt_method *method = NULL;
    takt_value result;
    ck_assert_int_eq(takt_find_method(thread, class_name, name, descriptor, &method), TAKT_OK);
    ck_assert_int_eq(takt_call(thread, method, 1, &argument, &result), TAKT_OK);
    return result;
}

START_TEST(every_type_crosses_in_both_directions)
{
    struct guest guest;
    takt_thread *thread = open_in(&guest, _i);
    const takt_value arguments[] = {TAKT_INT(true),   TAKT_INT(-128),     TAKT_INT('q'),
                                    TAKT_INT(-300),   TAKT_INT(70000),    TAKT_LONG(INT64_MIN),
                                    TAKT_FLOAT(1.5F), TAKT_DOUBLE(-2.25), new_string(thread, "é😀")};
    ck_assert_str_eq(guest_text(&guest, guest_call(thread, "list", 9, arguments).object),
                     "true -128 q -300 70000 -9223372036854775808 1.5 -2.25 é😀");
    ck_assert_str_eq(guest_text(&guest, guest_call(thread, "useNatives", 0, NULL).object),
                     "1.09951169331175E12 -1 1.5 7/8/x 7/9/null");
    ck_assert(guest_call(thread, "half", 1, &TAKT_FLOAT(5)).f == 2.5F);
    ck_assert(call_in(thread, "java.lang.Math", "sqrt", "(D)D", TAKT_DOUBLE(6.25)).d == 2.5);
    ck_assert_int_eq(guest_call(thread, "bounceBack", 1, &TAKT_INT(20)).i, 20);
    guest_close(&guest);
}
END_TEST

START_TEST(handles_outlive_collections_and_calls_are_virtual)
{
    enum { COUNT = 100 };
    struct guest guest;
    takt_thread *thread = open_in(&guest, _i);
    takt_object *held[COUNT];
    for (int32_t i = 0; i < COUNT; i++) {
        takt_value made = call_in(thread, "Guest$Doubled", "<init>", "(I)V", TAKT_INT(i));
        ck_assert_int_eq(takt_hold(thread, made.object, &held[i]), TAKT_OK);
        takt_release(thread, made.object);
    }
    guest_call(thread, "churn", 1, &TAKT_INT(1000));
    for (int32_t i = 0; i < COUNT; i++) {
        const char *type = i % 2 ? "Guest" : "java.util.function.IntSupplier";
        ck_assert_int_eq(call_in(thread, type, "getAsInt", "()I", TAKT_OBJECT(held[i])).i / 2, i);
    }
    takt_object *first = NULL;
    for (int32_t i = 0; i < 100; i++) { /* Far more than the heap holds. */
        takt_object *array = NULL;
        ck_assert_int_eq(takt_new_array(thread, 'J', 1000, TAKT_CRITICAL, &array), TAKT_OK);
        first = first ? first : array;
        ck_assert_ptr_eq(array, first);
        takt_release(thread, array);
    }
    guest_close(&guest);
}
END_TEST

START_TEST(arrays_are_copied_within_their_bounds)
{
    enum { LENGTH = 10000 };
    static int16_t values[LENGTH];
    struct guest guest;
    takt_thread *thread = open_in(&guest, _i);
    takt_object *array = NULL;
    int32_t length = 0;
    for (int32_t i = 0; i < LENGTH; i++)
        values[i] = (int16_t)i;
    ck_assert_int_eq(takt_new_array(thread, 'S', LENGTH + 1, TAKT_CRITICAL, &array), TAKT_OK);
    ck_assert_int_eq(takt_array_length(thread, array, &length), TAKT_OK);
    ck_assert_int_eq(length, LENGTH + 1);
    ck_assert_int_eq(takt_write_array(thread, array, 'S', 1, LENGTH, values), TAKT_OK);
    ck_assert_int_eq(guest_call(thread, "sum", 1, &TAKT_OBJECT(array)).i, 49995000);
    ck_assert_int_eq(takt_read_array(thread, array, 'S', 1, LENGTH, values), TAKT_OK);
    for (int32_t i = 0; i < LENGTH; i++)
        if (values[i] != i + 1)
            ck_abort_msg("element %d is %d", i, values[i]);

    guest_expect_exception(&guest, takt_read_array(thread, array, 'S', 2, LENGTH, values),
                           "bounds");
    guest_expect_exception(&guest, takt_write_array(thread, array, 'S', -1, 1, values), "bounds");
    guest_expect_exception(&guest, takt_read_array(thread, array, 'J', 0, 1, values), "type 'J'");
    guest_expect_exception(&guest, takt_array_length(thread, NULL, &length), "NullPointer");
    guest_expect_exception(
        &guest, takt_array_length(thread, new_string(thread, "").object, &length), "is no array");
    guest_expect_exception(&guest, takt_new_array(thread, 'V', 1, TAKT_CRITICAL, &array), "'V'");
    guest_expect_exception(&guest, takt_new_array(thread, 'B', -1, TAKT_CRITICAL, &array), "-1");
    guest_expect_exception(&guest, takt_new_array(thread, 'J', 1 << 20, TAKT_CRITICAL, &array),
                           "OutOfMemoryError");
    guest_close(&guest);
}
END_TEST

START_TEST(an_exception_has_its_trace_and_causes)
{
    struct guest guest;
    takt_thread *thread = open_in(&guest, _i);
    ck_assert_int_eq(guest_try(thread, "fail", 0, NULL, NULL), TAKT_EXCEPTION);
    takt_object *exception = takt_catch(thread);
    char cut[10];
    size_t length = takt_describe(thread, exception, cut, sizeof cut);
    ck_assert_str_eq(cut, "java.lang");
    ck_assert_uint_eq(takt_describe(thread, exception, NULL, 0), length);
    const char *text = guest_text(&guest, exception);
    ck_assert_uint_eq(strlen(text), length);
    ck_assert_ptr_eq(strstr(text, "java.lang.IllegalStateException: outer\n\tat Guest.fail(G"),
                     text);
    ck_assert(strstr(text, ")\nCaused by: java.lang.ArithmeticException: inner\n\tat Guest.fail"));

    guest_expect_exception(&guest, guest_try(thread, "refuse", 0, NULL, NULL),
                           "IOException: no sensor\n\tat Guest.refuse(Native Method)");
    guest_expect_exception(&guest, guest_try(thread, "recurse", 1, &TAKT_INT(0), NULL),
                           "StackOverflowError");
    guest_expect_exception(&guest, guest_try(thread, "bounceBack", 1, &TAKT_INT(1 << 30), NULL),
                           "StackOverflowError");
    takt_throw(thread, "java.lang.String", "x");
    guest_expect_exception(&guest, TAKT_EXCEPTION, "is no exception");
    guest_close(&guest);
}
END_TEST

START_TEST(a_wrong_call_is_an_exception)
{
    struct guest guest;
    takt_thread *thread = open_in(&guest, PLAIN);
    takt_method *method = NULL;
    takt_value text = new_string(thread, "text");
    takt_value object = call_in(thread, "Guest", "<init>", "(I)V", TAKT_INT(1));
    guest_expect_exception(&guest, takt_find_method(thread, "no.Such", "f", "()V", &method),
                           "NoClassDefFoundError: no/Such");
    guest_expect_exception(&guest, takt_find_method(thread, "Guest", "fail", "(I)V", &method),
                           "NoSuchMethodError: Guest.fail(I)V");
    guest_expect_exception(&guest, takt_call(thread, method, 0, NULL, NULL), "no method");
    guest_expect_exception(&guest, guest_try(thread, "churn", 0, NULL, NULL), "1 arguments, not 0");
    guest_expect_exception(&guest, guest_try(thread, "churn", 1, &TAKT_LONG(1), NULL),
                           "argument 1");
    guest_expect_exception(&guest, guest_try(thread, "sum", 1, &text, NULL), "argument 1");
    guest_expect_exception(&guest, guest_try(thread, "getAsInt", 1, &text, NULL), "argument 1");
    guest_expect_exception(&guest, guest_try(thread, "getAsInt", 1, &TAKT_OBJECT(NULL), NULL),
                           "NullPointerException");
    ck_assert_int_eq(takt_find_method(thread, "java.lang.Byte", "hashCode", "(B)I", &method), 0);
    guest_expect_exception(&guest, takt_call(thread, method, 1, &TAKT_INT(128), NULL),
                           "argument 1");
    ck_assert_int_eq(takt_find_method(thread, "java.lang.Number", "<init>", "()V", &method), 0);
    guest_expect_exception(&guest, takt_call(thread, method, 0, NULL, NULL), "InstantiationError");
    guest_expect_exception(&guest, guest_try(thread, "wrongResult", 1, &object, NULL),
                           "returned a Guest");
    guest_expect_exception(&guest, guest_try(thread, "unbound", 0, NULL, NULL),
                           "UnsatisfiedLinkError: 'void Guest.unbound()'");
    ck_assert_str_eq(guest_text(&guest, guest_call(thread, "wrongResult", 1, &text).object),
                     "text");
    guest_close(&guest);
}
END_TEST

START_TEST(a_native_does_not_delay_collection)
{
    struct guest guest;
    takt_thread *thread = open_in(&guest, STRESSED);
    takt_value text = new_string(thread, "kept");
    guest_call(thread, "awaitCollections", 0, NULL);
    await_collections(thread);
    ck_assert_str_eq(guest_text(&guest, text.object), "kept");
    guest_close(&guest);
}
END_TEST

START_TEST(a_denial_is_a_status)
{
    struct guest guest;
    takt_thread *thread = open_in(&guest, VIRTUAL);
    takt_object *object = NULL;
    takt_status status = TAKT_OK;
    uint32_t granted = 0;
    for (; status == TAKT_OK; granted += status == TAKT_OK)
        status = takt_new_array(thread, 'B', 1000, TAKT_NON_CRITICAL, &object);
    ck_assert_int_eq(status, TAKT_DENIED);
    ck_assert_ptr_null(object);
    ck_assert_ptr_null(takt_catch(thread));
    ck_assert_int_eq(takt_new_array(thread, 'B', 1000, TAKT_CRITICAL, &object), TAKT_OK);
    takt_stats stats;
    takt_read_stats(guest.vm, &stats);
    ck_assert_uint_gt(granted, 10);
    ck_assert_uint_eq(stats.granted, granted);
    ck_assert_uint_eq(stats.denied, 1);
    ck_assert_uint_eq(stats.gc_panics, 0);
    guest_close(&guest);

    guest.config.deny = TAKT_DENY_ALL;
    guest_open(&guest);
    ck_assert_int_eq(takt_new_string(guest.thread, "x", TAKT_NON_CRITICAL, &object), TAKT_DENIED);
    guest_close(&guest);
}
END_TEST

START_TEST(classes_come_from_memory_and_from_files)
{
    struct guest guest;
    char path[2 * PATH_MAX];
    size_t size = 0;
    guest_configure(&guest);
    guest.config.class_path = NULL;
    guest_open(&guest);
    takt_thread *thread = guest.thread;
    void *bytes = guest_read(&guest, "Greeter.class", &size);
    guest_expect_exception(&guest, takt_add_class(thread, bytes, size - 1), "ClassFormatError");
    ck_assert_int_eq(takt_add_class(thread, bytes, size), TAKT_OK);
    guest_expect_exception(&guest, takt_add_class(thread, bytes, size), "duplicate");
    free(bytes);
    ck_assert_int_eq(call_in(thread, "Greeter", "twice", "(I)I", TAKT_INT(21)).i, 42);

    guest_expect_exception(&guest, takt_add_class_file(thread, guest.folder), "it is a folder");
    snprintf(path, sizeof path, "%s/Guest.class", guest.folder);
    ck_assert_int_eq(takt_add_class_file(thread, path), TAKT_OK);
    ck_assert_str_eq(guest_text(&guest, guest_call(thread, "threadName", 0, NULL).object),
                     "tester");
    guest_close(&guest);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("calls");
    tcase_add_loop_test(tests, every_type_crosses_in_both_directions, 0, SETTINGS);
    tcase_add_loop_test(tests, handles_outlive_collections_and_calls_are_virtual, 0, SETTINGS);
    tcase_add_loop_test(tests, arrays_are_copied_within_their_bounds, 0, TREADMILL + 1);
    tcase_add_loop_test(tests, an_exception_has_its_trace_and_causes, 0, SETTINGS);
    tcase_add_test(tests, a_wrong_call_is_an_exception);
    tcase_add_test(tests, a_native_does_not_delay_collection);
    tcase_add_test(tests, a_denial_is_a_status);
    tcase_add_test(tests, classes_come_from_memory_and_from_files);
    return guest_run_suite("embedding: calls", tests);
}
