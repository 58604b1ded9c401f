/* Valid code is never refused: every class of every jar that a test or a benchmark names. */
#include "tests/unit/support/class_world.h"
#include "tests/unit/support/suite.h"
#include "vm/api/visit.h"
#include "vm/link/link.h"
#include "vm/source/zip.h"
#include "vm/translate/translate.h"

#include <check.h>
#include <stdio.h>

#define LIST_JARS                                                                                  \
    "find tests -name '*.java' | xargs tests/jar-path.sh | tr : '\\n' | sort -u | paste -s -d :"

struct survey {
    takt_thread *host;
    struct class_world world;
    uint32_t jars, linked, orphans, methods;
};

static void assert_no_exception(struct survey *survey, const char *name, takt_status status)
{
    char text[600] = "";
    if (status != TAKT_OK) {
        takt_describe(survey->host, takt_catch(survey->host), text, sizeof text);
        ck_abort_msg("%s: %s", name, text);
    }
}

/* False if a supertype is absent, as those from java.sql or from optional jars are. */
static bool verify_and_translate(struct survey *survey, const char *name)
{
    struct visit visit = visit_begin_afresh(survey->host);
    struct thread *thread = visit.thread;
    struct class *cls = class_named(thread, name);
    if (!cls && exception_is(thread, "java/lang/NoClassDefFoundError"))
        thread->exception = 0;
    bool sound = cls && class_verify(thread, cls);
    for (uint32_t i = 0; sound && i < cls->method_count; i++) {
        if (cls->methods[i].bytecode.bytes) {
            sound = method_code(thread, &cls->methods[i]);
            survey->methods++;
        }
    }
    assert_no_exception(survey, name, visit_end(visit));
    return cls;
}

/* No VM would come to verify such a class, but the verifier can do without its supertypes. */
static void verify_alone(struct survey *survey, const struct zip *zip, uint32_t entry)
{
    struct class_world *world = &survey->world;
    struct source_file file;
    ck_assert(zip_read(zip, entry, &file, &world->fault));
    struct class *cls = world_parse(world, (struct span){file.bytes, file.length});
    ck_assert_msg(cls && world_verify(world, cls), "%s", world->fault.message);
    class_free(cls);
    memory_give(&world->plain, file.bytes);
}

static void survey_jar(struct survey *survey, const char *path)
{
    struct zip *zip = zip_open(&survey->world.plain, path, &survey->world.fault);
    ck_assert_msg(zip, "%s", survey->world.fault.message);
    uint32_t linked_before = survey->linked;
    for (uint32_t entry = 0; entry < zip_count(zip); entry++) {
        char name[400];
        struct span file_name = zip_name(zip, entry);
        snprintf(name, sizeof name, "%.*s", (int)file_name.length, file_name.bytes);
        char *suffix = strrchr(name, '.');
        if (!suffix || strcmp(suffix, ".class") != 0 || strstr(name, "module-info"))
            continue;
        *suffix = '\0';
        if (verify_and_translate(survey, name)) {
            survey->linked++;
        } else {
            verify_alone(survey, zip, entry);
            survey->orphans++;
        }
    }
    ck_assert_msg(survey->linked > linked_before, "no class of %s was loaded", path);
    survey->jars++;
    zip_close(zip);
}

START_TEST(every_class_is_verified_and_every_method_translated)
{
    char jars[4096];
    FILE *list = popen(LIST_JARS, "r");
    ck_assert(list && fscanf(list, ":%4095s", jars) == 1 && pclose(list) == 0);

    struct survey survey = {0};
    takt_config config;
    takt_vm *vm = NULL;
    takt_config_init(&config);
    config.class_path = jars;
    ck_assert_int_eq(takt_open(&config, &vm, NULL), TAKT_OK);
    ck_assert_int_eq(takt_attach(vm, "survey", &survey.host, NULL), TAKT_OK);
    world_open(&survey.world, jars);

    char paths[sizeof jars];
    char *rest = memcpy(paths, jars, sizeof jars);
    while (rest)
        survey_jar(&survey, strsep(&rest, ":"));
    printf("%u jars: %u classes with %u methods, and %u that lack a supertype\n", survey.jars,
           survey.linked, survey.methods, survey.orphans);
    ck_assert_uint_ge(survey.jars, 25);
    ck_assert_uint_lt(survey.orphans, survey.linked / 20);

    world_close(&survey.world);
    takt_detach(survey.host);
    ck_assert(takt_close(vm));
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("jars");
    tcase_set_timeout(tests, 240);
    tcase_add_test(tests, every_class_is_verified_and_every_method_translated);
    return run_suite("Debian's jars", tests);
}
