/* Calling methods and constructors from native code. */
#include "vm/class/descriptor.h"
#include "vm/interp/call.h"
#include "vm/interp/code.h"
#include "vm/jni/functions.h"

enum { MOST_ARGUMENTS = 256 };

enum call_kind { CALL_USUAL, CALL_EXACT, CALL_CONSTRUCT };

gc_ref jni_instantiate(struct thread *thread, struct class *cls)
{
    if (cls->element || cls->primitive || (cls->flags & (ACC_ABSTRACT | ACC_INTERFACE)) ||
        cls == thread->vm->known.class_class)
        return throw_new(thread, "java/lang/InstantiationException", "%s", java_name(cls).text);
    return class_initialise(thread, cls) ? object_new(thread, cls) : 0;
}

gc_ref jni_construct(struct thread *thread, struct class *cls, const char *descriptor, slot first,
                     slot second)
{
    if (!cls)
        return 0;
    struct method *constructor = class_method(cls, "<init>", descriptor);
    if (!constructor)
        return throw_new(thread, "java/lang/NoSuchMethodError", "%s.<init>%s", java_name(cls).text,
                         descriptor);
    gc_ref object = jni_instantiate(thread, cls);
    const slot args[] = {object, first, second};
    return object && call_method(thread, constructor, args, NULL) ? object : 0;
}

static slot slot_of(struct thread *thread, char type, const jvalue *value)
{
    switch (type) {
    case 'Z':
        return value->z != 0;
    case 'B':
        return int_slot(value->b);
    case 'C':
        return value->c;
    case 'S':
        return int_slot(value->s);
    case 'I':
    case 'F':
        return int_slot(value->i);
    case 'J':
    case 'D':
        return long_slot(value->j);
    default:
        return jni_object(thread, value->l);
    }
}

static gc_ref find_receiver(struct thread *thread, enum call_kind kind, jobject object)
{
    if (kind != CALL_CONSTRUCT)
        return jni_non_null(thread, object);
    struct class *cls = jni_class(thread, object);
    return cls ? jni_instantiate(thread, cls) : 0;
}

static slot invoke(struct thread *thread, enum call_kind kind, jobject object,
                   struct method *method, const jvalue *values)
{
    slot args[MOST_ARGUMENTS], *next = args, result = 0;
    if (!(method->flags & ACC_STATIC)) {
        gc_ref receiver = find_receiver(thread, kind, object);
        if (!receiver)
            return 0;
        if (!class_is_assignable(class_of(thread, receiver), method->owner))
            return throw_new(thread, "java/lang/IllegalArgumentException",
                             "a %s has no method '%s'", java_name(class_of(thread, receiver)).text,
                             java_signature(method).text);
        if (kind == CALL_USUAL)
            method = method_select(thread, class_of(thread, receiver), method);
        if (!method)
            return 0;
        *next++ = receiver;
    }
    const char *type = method->descriptor->text + 1;
    for (; *type != ')'; type = descriptor_skip(type))
        *next++ = slot_of(thread, *type, values++);
    if (!call_method(thread, method, args, &result))
        return 0;
    if (kind == CALL_CONSTRUCT)
        return pointer_slot(jni_local(thread->jni, slot_ref(args[0])));
    return descriptor_is_reference(type[1]) ? pointer_slot(jni_local(thread->jni, slot_ref(result)))
                                            : result;
}

/* A reference comes back as a jobject in the slot. */
static slot call_with_array(struct jni_env *env, enum call_kind kind, jobject object,
                            struct method *method, const jvalue *values)
{
    struct jni_scope scope = jni_enter(env);
    slot result = method ? invoke(scope.thread, kind, object, method, values)
                         : throw_new(scope.thread, "java/lang/NoSuchMethodError", "null jmethodID");
    jni_leave(scope);
    return result;
}

/* C has promoted whatever is narrower than an int or a double. */
static slot call_with_list(struct jni_env *env, enum call_kind kind, jobject object,
                           struct method *method, va_list list)
{
    jvalue values[MOST_ARGUMENTS], *next = values;
    for (const char *type = method ? method->descriptor->text + 1 : ")"; *type != ')';
         type = descriptor_skip(type), next++) {
        if (descriptor_is_reference(*type))
            next->l = va_arg(list, jobject);
        else if (*type == 'J')
            next->j = va_arg(list, int64_t);
        else if (*type == 'D')
            next->d = va_arg(list, double);
        else if (*type == 'F')
            next->f = (float)va_arg(list, double);
        else if (*type == 'I')
            next->i = va_arg(list, int32_t);
        else if (*type == 'C' || *type == 'S')
            next->c = (uint16_t)va_arg(list, int32_t);
        else
            next->z = (uint8_t)va_arg(list, int32_t);
    }
    return call_with_array(env, kind, object, method, values);
}

/* The last parameters are the ones before the method. */
#define THREE_FORMS(function, type, convert, kind, ...)                                            \
    type function(struct jni_env *env, __VA_ARGS__, struct method *method, ...)                    \
    {                                                                                              \
        va_list list;                                                                              \
        va_start(list, method);                                                                    \
        slot result = call_with_list(env, kind, object, method, list);                             \
        va_end(list);                                                                              \
        return convert(result);                                                                    \
    }                                                                                              \
    type function##_v(struct jni_env *env, __VA_ARGS__, struct method *method, va_list list)       \
    {                                                                                              \
        return convert(call_with_list(env, kind, object, method, list));                           \
    }                                                                                              \
    type function##_a(struct jni_env *env, __VA_ARGS__, struct method *method,                     \
                      const jvalue *values)                                                        \
    {                                                                                              \
        return convert(call_with_array(env, kind, object, method, values));                        \
    }

#define DEFINE_CALLS(name, type, convert)                                                          \
    THREE_FORMS(jni_call_##name, type, convert, CALL_USUAL, jobject object)                        \
    THREE_FORMS(jni_call_exact_##name, type, convert, CALL_EXACT, jobject object,                  \
                __attribute__((unused)) jobject mirror)

JNI_VALUE_TYPES(DEFINE_CALLS)
THREE_FORMS(jni_new_object, jobject, slot_pointer, CALL_CONSTRUCT, jobject object)
