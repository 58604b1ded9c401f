/* Native methods: finding their C functions, and calling those. */
#include "vm/class/descriptor.h"
#include "vm/interp/code.h"
#include "vm/jni/functions.h"
#include "vm/native/foreign.h"

#include <stdio.h>

enum {
    LEADING_POINTERS = 2,  /* The JNIEnv, and the receiver or the class. */
    LONGEST_ESCAPE = 6,    /* _0xxxx */
    NAME_PUNCTUATION = 16, /* "Java_", "_", "__" and the NUL. */
};

/* A result of the wrong type would break what the verifier has proved of the caller. */
static gc_ref checked_result(struct thread *thread, const struct method *method, gc_ref result)
{
    const char *type = descriptor_result(method->descriptor->text);
    const struct class *actual = class_of(thread, keep(thread, result));
    if (!result || strcmp(type, "Ljava/lang/Object;") == 0)
        return result;
    const struct class *wanted = class_for_descriptor(thread, method->owner->loader, type);
    if (wanted && !class_is_assignable(actual, wanted))
        throw_new(thread, "java/lang/ClassCastException", "'%s' returned a %s",
                  java_signature(method).text, java_name(actual).text);
    return result;
}

static slot convention(struct thread *thread, const struct foreign_binding *binding,
                       const slot *args)
{
    const struct method *method = binding->method;
    struct jni_env *env = jni_env_of(thread);
    if (!env)
        return 0;
    const slot *next = args;
    gc_ref self =
        method->flags & ACC_STATIC ? class_mirror(thread, method->owner) : slot_ref(*next++);
    if (!self)
        return 0;

    struct jni_activation outer = jni_activate(env, method->owner->loader);
    void *pointers[LEADING_POINTERS + method->argument_count];
    uint32_t count = 0;
    pointers[count++] = env;
    pointers[count++] = jni_local(env, self);
    const char *type = method->descriptor->text + 1;
    for (; *type != ')' && !thread->exception; type = descriptor_skip(type), next++)
        if (descriptor_is_reference(*type))
            pointers[count++] = jni_local(env, slot_ref(*next));

    slot result = thread->exception ? 0 : foreign_call(thread, binding, args, pointers);
    if (!thread->exception && descriptor_is_reference(type[1]))
        result = checked_result(thread, method, jni_object(thread, slot_pointer(result)));
    jni_deactivate(env, &outer);
    return result;
}

/* A binding is never freed, so one that would not change is kept. */
static bool bind_to(struct thread *thread, struct method *method, void *address)
{
    const struct foreign_binding *earlier = method->foreign;
    jni_function *function = (jni_function *)address;
    if (!function)
        method->foreign = NULL;
    return !function || (earlier && earlier->function == function) ||
           foreign_bind(thread, method, function, convention, LEADING_POINTERS);
}

/* Appends modified UTF-8, up to `end`, in the form that C names take. Returns where it stopped. */
static char *mangle(char *out, const char *text, const char *end)
{
    static const char numbered[] = "_;[";
    while (text < end) {
        uint32_t code = (uint8_t)*text++;
        uint32_t extra = code >= 0xe0 ? 2 : code >= 0xc0;
        for (code &= extra ? 0x3fU >> extra : 0x7f; extra > 0; extra--)
            code = code << 6 | (*text++ & 0x3fU);
        const char *special = code > 0 && code < 0x80 ? strchr(numbered, (int)code) : NULL;
        if (code == '/')
            *out++ = '_';
        else if (special)
            out += snprintf(out, LONGEST_ESCAPE, "_%c", (char)('1' + (special - numbered)));
        else if (code - '0' < 10 || (code | 0x20) - 'a' < 26)
            *out++ = (char)code;
        else
            out += snprintf(out, LONGEST_ESCAPE + 1, "_0%04x", (uint16_t)code);
    }
    *out = '\0';
    return out;
}

static char *mangle_symbol(char *out, const char *prefix, const struct symbol *symbol)
{
    size_t length = strlen(prefix);
    memcpy(out, prefix, length + 1);
    return mangle(out + length, symbol->text, symbol->text + symbol->length);
}

void jni_bind_by_name(struct thread *thread, struct method *method)
{
    const struct symbol *descriptor = method->descriptor;
    size_t length = (size_t)method->owner->name->length + method->name->length + descriptor->length;
    struct jni_env *env = jni_env_of(thread);
    char *name =
        env ? jni_take_copy(thread, length * LONGEST_ESCAPE + NAME_PUNCTUATION, NULL) : NULL;
    if (!name)
        return;
    char *end = mangle_symbol(mangle_symbol(name, "Java_", method->owner->name), "_", method->name);
    thread_block(thread);
    void *address = jni_find_export(env->java_vm, method->owner->loader, name);
    if (!address) {
        end[0] = end[1] = '_';
        mangle(end + 2, descriptor->text + 1, descriptor_result(descriptor->text) - 1);
        address = jni_find_export(env->java_vm, method->owner->loader, name);
    }
    thread_resume(thread);
    vm_free(thread->vm, name);
    if (address)
        bind_to(thread, method, address);
}

static bool register_one(struct thread *thread, const struct class *cls,
                         const struct jni_native_method *entry)
{
    struct method *method = NULL;
    for (const struct class *each = cls; each && !method; each = each->super)
        method = class_method(each, entry->name, entry->descriptor);
    if (!method || !(method->flags & ACC_NATIVE) ||
        method->owner->loader == &thread->vm->library_loader)
        return throw_new(thread, "java/lang/NoSuchMethodError",
                         "%s.%s%s is not a native method of the program's", java_name(cls).text,
                         entry->name, entry->descriptor);
    return bind_to(thread, method, entry->function);
}

int32_t jni_register_natives(struct jni_env *env, jobject mirror,
                             const struct jni_native_method *methods, int32_t count)
{
    struct jni_scope scope = jni_enter(env);
    const struct class *cls = jni_class(scope.thread, mirror);
    bool registered = cls;
    for (int32_t i = 0; registered && i < count; i++)
        registered = register_one(scope.thread, cls, &methods[i]);
    return jni_return_status(scope, registered);
}

int32_t jni_unregister_natives(struct jni_env *env, jobject mirror)
{
    struct jni_scope scope = jni_enter(env);
    const struct class *cls = jni_class(scope.thread, mirror);
    for (uint32_t i = 0; cls && i < cls->method_count; i++)
        cls->methods[i].foreign = NULL;
    return jni_return_status(scope, cls);
}
