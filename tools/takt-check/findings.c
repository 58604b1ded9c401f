/* The report: what is missing, in Java's notation and in order, each with its users. */
#include "tools/takt-check/check.h"
#include "vm/class/descriptor.h"
#include "vm/class/syntax.h"
#include "vm/source/names.h"

#include <stdio.h>
#include <stdlib.h>

struct finding {
    struct finding *next;
    struct reference missing;
    const char *user, *user_method;
};

void add_finding(struct check *check, struct reference missing)
{
    struct finding *finding = needed(arena_take(&check->arena, sizeof *finding));
    *finding = (struct finding){check->findings, missing, check->user->name->text,
                                check->user_method ? check->user_method->name->text : NULL};
    check->findings = finding;
    check->finding_count++;
}

/* `order`, if that has already decided. */
static int then_compare(int order, const char *a, const char *b)
{
    return order != 0 ? order : strcmp(a ? a : "", b ? b : "");
}

static int compare_missing(const struct reference *a, const struct reference *b)
{
    int order = then_compare((int)a->kind - (int)b->kind, a->owner, b->owner);
    return then_compare(then_compare(order, a->name, b->name), a->descriptor, b->descriptor);
}

static int compare_findings(const void *first, const void *second)
{
    const struct finding *a = first;
    const struct finding *b = second;
    int order = then_compare(compare_missing(&a->missing, &b->missing), a->user, b->user);
    return then_compare(order, a->user_method, b->user_method);
}

/* A name may hold any character, so control characters are escaped. */
static void print_name(const char *name, size_t length)
{
    char modified[UINT16_MAX + 1];
    char utf8[sizeof modified];
    snprintf(modified, sizeof modified, "%.*s", (int)length, name);
    const char *text = class_name_to_source_name(modified, utf8, sizeof utf8) ? utf8 : modified;
    for (; *text; text++) {
        uint8_t byte = (uint8_t)*text;
        if (byte < ' ' || byte == 0x7f)
            printf("\\u%04x", byte);
        else
            putchar(byte == '/' ? '.' : byte);
    }
}

static void print_type(const char *type)
{
    const char *element = type + strspn(type, "[");
    if (*element == 'L')
        print_name(element + 1, strcspn(element + 1, ";"));
    else
        fputs(primitive_keyword(*element), stdout);
    for (; type < element; type++)
        fputs("[]", stdout);
}

static void print_member(const char *owner, const char *name)
{
    print_name(owner, strlen(owner));
    if (name) {
        putchar('.');
        print_name(name, strlen(name));
    }
}

static void print_missing(const struct reference *missing)
{
    static const char *const kinds[LACK_KINDS] = {"class", "field", "method", "bootstrap",
                                                  "constant"};
    printf("%s ", kinds[missing->kind]);
    print_member(missing->owner, missing->name);
    const char *type = missing->descriptor;
    if (missing->kind == LACK_METHOD) {
        putchar('(');
        for (type++; *type != ')'; type = descriptor_skip(type)) {
            print_type(type);
            fputs(*descriptor_skip(type) == ')' ? "" : ", ", stdout);
        }
        putchar(*type++);
    }
    if (type) {
        fputs(": ", stdout);
        print_type(type);
    }
    putchar('\n');
}

void print_findings(struct check *check)
{
    size_t count = check->finding_count;
    struct finding *sorted = needed(arena_take_array(&check->arena, count, sizeof *sorted));
    size_t filled = 0;
    for (const struct finding *finding = check->findings; finding; finding = finding->next)
        sorted[filled++] = *finding;
    qsort(sorted, count, sizeof *sorted, compare_findings);
    size_t missing_count = 0;
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || compare_missing(&sorted[i - 1].missing, &sorted[i].missing) != 0) {
            print_missing(&sorted[i].missing);
            missing_count++;
        }
        if (i == 0 || compare_findings(&sorted[i - 1], &sorted[i]) != 0) {
            fputs("    used by ", stdout);
            print_member(sorted[i].user, sorted[i].user_method);
            putchar('\n');
        }
    }
    if (!check->input_is_bad)
        printf("classes checked: %u, missing: %zu\n", check->scanned_count, missing_count);
}
