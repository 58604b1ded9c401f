/* The verifier's entry, its reports and its limits. */
#include "vm/verify/verifier.h"

#include <stdarg.h>
#include <stdio.h>

static void report(struct verifier *v, const char *error, const char *cause)
{
    if (v->failed)
        return;
    v->failed = true;
    if (!v->method) {
        fail(v->fault, error, "%.150s: %s", v->cls->name->text, cause);
        return;
    }
    fail(v->fault, error, "%.100s.%.50s%.70s at offset %u: %s", v->cls->name->text,
         v->method->name->text, v->method->descriptor->text, v->offset, cause);
}

void reject(struct verifier *v, const char *format, ...)
{
    char cause[sizeof v->fault->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    report(v, "java/lang/VerifyError", cause);
}

void reject_format(struct verifier *v, const char *cause)
{
    report(v, "java/lang/ClassFormatError", cause);
}

void reject_kind(struct verifier *v, const char *place, vtype found, const char *wanted)
{
    char text[TYPE_TEXT_BYTES];
    reject(v, "%s holds %s where %s is needed", place, type_text(v, found, text), wanted);
}

void reject_type(struct verifier *v, const char *place, vtype found, vtype wanted)
{
    char text[TYPE_TEXT_BYTES];
    reject_kind(v, place, found, type_text(v, wanted, text));
}

void verifier_no_memory(struct verifier *v)
{
    if (!v->failed)
        fail_no_memory(v->fault);
    v->failed = true;
}

void verifier_spend(struct verifier *v, uint32_t steps)
{
    v->steps += steps;
    if (v->steps > MOST_STEPS)
        reject(v, "too complex: verifying the class takes more than %d steps", MOST_STEPS);
}

void *verifier_take(struct verifier *v, struct arena *arena, size_t bytes)
{
    if (v->class_memory.taken + v->method_memory.taken + bytes > MOST_BYTES)
        reject(v, "too complex: verifying it takes more than %d MB", MOST_BYTES >> 20);
    verifier_spend(v, (uint32_t)(bytes / sizeof(vtype)));
    void *block = v->failed ? NULL : arena_take(arena, bytes);
    if (!block)
        verifier_no_memory(v);
    return block;
}

static void verify_with(struct verifier *v, void (*driver)(struct verifier *v))
{
    check_static_constraints(v);
    v->offset = 0;
    frame_enter_method(v);
    if (!v->failed)
        driver(v);
    arena_free(&v->method_memory);
}

static bool code_is_at_fault(const struct verifier *v)
{
    return v->failed && v->fault->error &&
           strcmp(v->fault->error, "java/lang/OutOfMemoryError") != 0;
}

static void verify_method(struct verifier *v)
{
    uint16_t version = v->cls->major_version;
    verify_with(v, version >= JAVA_6 ? check_types : infer_types);
    /* Stack maps were optional in the version that brought them. */
    if (version == JAVA_6 && code_is_at_fault(v)) {
        v->failed = false;
        v->fault->error = NULL;
        verify_with(v, infer_types);
    }
}

bool verify_class(const struct verify_host *host, struct class *cls, struct fault *fault)
{
    struct verifier v = {
        .host = host,
        .cls = cls,
        .fault = fault,
        .class_memory = {.allocator = host->allocator},
        .method_memory = {.allocator = host->allocator},
    };
    fault->error = NULL;
    types_open(&v);
    for (uint32_t i = 0; i < cls->method_count && !v.failed; i++) {
        v.method = &cls->methods[i];
        v.offset = 0;
        if (v.method->bytecode.length > 0)
            verify_method(&v);
    }
    arena_free(&v.class_memory);
    return !v.failed;
}
