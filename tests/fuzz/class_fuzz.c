/* Class files in a real VM: parsed, linked, verified, resolved and translated, but never run. An
 * input is one class file or several in a row, which get a class loader of their own. */
#include "tests/fuzz/support/fuzz.h"
#include "vm/api/visit.h"
#include "vm/dynamic/dynamic.h"
#include "vm/link/link.h"
#include "vm/translate/translate.h"

/* A VM never unloads a class, so it serves only so many inputs. */
enum { INPUTS_FOR_ONE_VM = 2000, MOST_CLASSES = 8 };

static const uint8_t MAGIC[] = {0xca, 0xfe, 0xba, 0xbe};

static takt_vm *vm;
static takt_thread *host;
static takt_method *loader_constructor;
static uint32_t inputs;

/* Each VM has other settings, because they make the translator emit other instructions. */
static void renew_vm(uint32_t generation)
{
    takt_detach(host);
    FUZZ_REQUIRE(takt_close(vm));
    takt_config config;
    takt_config_init(&config);
    config.class_path = NULL;
    config.heap_bytes = 16 << 20;
    config.virtual_clock = generation % 2 == 1;
    config.roots = generation % 4 >= 2 ? TAKT_ROOTS_CACHE : TAKT_ROOTS_SCAN;
    FUZZ_REQUIRE(takt_open(&config, &vm, NULL) == TAKT_OK);
    FUZZ_REQUIRE(takt_attach(vm, "fuzzer", &host, NULL) == TAKT_OK);
    FUZZ_REQUIRE(takt_find_method(host, "java.security.SecureClassLoader", "<init>",
                                  "(Ljava/lang/ClassLoader;)V", &loader_constructor) == TAKT_OK);
}

/* A step succeeds, or fails with an error that a program would expect of a bad class. */
static bool settle(struct thread *thread, bool succeeded)
{
    FUZZ_REQUIRE(succeeded ? !thread->exception
                           : exception_is(thread, "java/lang/LinkageError") ||
                                 exception_is(thread, "java/lang/SecurityException"));
    thread->exception = 0;
    return succeeded;
}

static void resolve(struct thread *thread, struct class *cls, uint32_t index, bool call_sites)
{
    uint32_t mark = keep_mark(thread);
    uint8_t tag = cls->pool[index].tag;
    if (tag == CONSTANT_CLASS)
        settle(thread, resolve_class(thread, cls, index));
    else if (tag == CONSTANT_FIELD)
        settle(thread, resolve_field(thread, cls, index));
    else if (tag == CONSTANT_METHOD || tag == CONSTANT_INTERFACE_METHOD)
        settle(thread, resolve_method(thread, cls, index));
    else if (tag == CONSTANT_INVOKE_DYNAMIC && call_sites)
        settle(thread, dynamic_link(thread, cls, index));
    keep_release(thread, mark);
}

static void prepare(struct thread *thread, struct class *cls, bool call_sites)
{
    if (!settle(thread, class_verify(thread, cls)))
        return;
    for (uint32_t i = 0; i < cls->method_count; i++)
        if (!(cls->methods[i].flags & ACC_ABSTRACT))
            settle(thread, method_code(thread, &cls->methods[i]));
    for (uint32_t i = 1; i < cls->pool_count; i++)
        resolve(thread, cls, i, call_sites);
}

static struct span take_class_file(struct span *rest)
{
    const uint8_t *next = memmem(rest->bytes + 1, rest->length - 1, MAGIC, sizeof MAGIC);
    struct span file = {rest->bytes, next ? (uint32_t)(next - rest->bytes) : rest->length};
    *rest = (struct span){rest->bytes + file.length, rest->length - file.length};
    return file;
}

static void load_all(struct thread *thread, struct loader *loader, struct span input)
{
    struct class *classes[MOST_CLASSES];
    size_t count = 0;
    bool has_initialiser = false;
    while (input.length > 0 && count < MOST_CLASSES) {
        struct class *cls = class_define(thread, loader, NULL, take_class_file(&input));
        if (settle(thread, cls)) {
            classes[count++] = cls;
            has_initialiser |= class_method(cls, "<clinit>", NULL) != NULL;
        }
    }
    /* Linking a call site may initialise an interface, and the input's code must not run. */
    for (size_t i = 0; i < count; i++)
        prepare(thread, classes[i], !has_initialiser);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    if (inputs % INPUTS_FOR_ONE_VM == 0)
        renew_vm(inputs / INPUTS_FOR_ONE_VM);
    inputs++;
    takt_value loader;
    FUZZ_REQUIRE(takt_call(host, loader_constructor, 1, &TAKT_OBJECT(NULL), &loader) == TAKT_OK);
    struct visit visit = visit_begin_afresh(host);
    struct thread *thread = visit.thread;
    load_all(thread, loader_of_object(thread, handle_object(thread, loader.object)),
             (struct span){bytes, (uint32_t)count});
    FUZZ_REQUIRE(visit_end(visit) == TAKT_OK);
    takt_release(host, loader.object);
    return 0;
}
