#include "tests/unit/support/guest.h"

#include "tests/unit/support/suite.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool keep_output(void *context, int32_t stream, const void *bytes, size_t count)
{
    struct guest *guest = context;
    size_t length = strlen(guest->output);
    if (stream == 1)
        snprintf(guest->output + length, sizeof guest->output - length, "%.*s", (int)count,
                 (const char *)bytes);
    return true;
}

static void count_event(void *context, takt_event event)
{
    ((struct guest *)context)->events[event]++;
}

static void adjust(struct guest *guest)
{
    guest->config.heap_bytes = UINT64_C(256) * 1024;
    guest->config.stack_bytes = UINT64_C(64) * 1024;
    guest->config.output = keep_output;
    guest->config.notify = count_event;
    guest->config.context = guest;
}

void guest_configure(struct guest *guest)
{
    const char *build = getenv("BUILD");
    memset(guest, 0, sizeof *guest);
    snprintf(guest->folder, sizeof guest->folder, "%s/tests/embed", build ? build : "build");
    takt_config_init(&guest->config);
    guest->config.class_path = guest->folder;
    adjust(guest);
}

void guest_configure_packed(struct guest *guest)
{
    takt_image image;
    guest_configure(guest);
    image.bytes = guest_read(guest, "guest.bin", &image.size);
    takt_config_init_packed(&guest->config, image);
    adjust(guest);
}

void guest_open(struct guest *guest)
{
    takt_error error;
    ck_assert_msg(takt_open(&guest->config, &guest->vm, &error) == TAKT_OK, "%s", error.message);
    ck_assert_int_eq(takt_attach(guest->vm, "tester", &guest->thread, &error), TAKT_OK);
}

void guest_close(struct guest *guest)
{
    ck_assert(takt_close(guest->vm));
}

void *guest_read(const struct guest *guest, const char *name, size_t *size)
{
    enum { CAPACITY = 1024 * 1024 };
    char path[2 * PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", guest->folder, name);
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot read %s", path);
    void *bytes = malloc(CAPACITY);
    *size = fread(bytes, 1, CAPACITY, file);
    fclose(file);
    return bytes;
}

takt_status guest_try(takt_thread *thread, const char *name, size_t count,
                      const takt_value *arguments, takt_value *result)
{
    takt_method *method = NULL;
    takt_status status = takt_find_method(thread, "Guest", name, NULL, &method);
    return status == TAKT_OK ? takt_call(thread, method, count, arguments, result) : status;
}

takt_value guest_call(takt_thread *thread, const char *name, size_t count,
                      const takt_value *arguments)
{
    takt_value result = {0};
    if (guest_try(thread, name, count, arguments, &result) != TAKT_OK) {
        char text[1024];
        takt_describe(thread, takt_catch(thread), text, sizeof text);
        ck_abort_msg("%s failed: %s", name, text);
    }
    return result;
}

const char *guest_text(struct guest *guest, takt_object *object)
{
    takt_describe(guest->thread, object, guest->text, sizeof guest->text);
    takt_release(guest->thread, object);
    return guest->text;
}

void guest_expect_exception(struct guest *guest, takt_status status, const char *part)
{
    ck_assert_msg(status == TAKT_EXCEPTION, "status %d in place of %s", status, part);
    const char *text = guest_text(guest, takt_catch(guest->thread));
    ck_assert_msg(strstr(text, part), "'%s' is not in: %s", part, text);
    ck_assert_ptr_null(takt_catch(guest->thread));
}

int32_t guest_run_suite(const char *name, TCase *tests)
{
    tcase_set_timeout(tests, 120);
    return run_suite(name, tests);
}
