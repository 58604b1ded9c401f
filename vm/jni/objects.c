/* An object's fields and its monitor. */
#include "vm/class/descriptor.h"
#include "vm/interp/code.h"
#include "vm/jni/functions.h"
#include "vm/thread/monitor.h"

jobject jni_alloc_object(struct jni_env *env, jobject mirror)
{
    struct jni_scope scope = jni_enter(env);
    struct class *cls = jni_class(scope.thread, mirror);
    return jni_return(scope, cls ? jni_instantiate(scope.thread, cls) : 0);
}

/* A static field may be an interface's, which its implementers do not initialise. */
static bool find_holder(struct thread *thread, jobject object, const struct field *field,
                        gc_ref *holder)
{
    if (!field)
        return throw_new(thread, "java/lang/NoSuchFieldError", "null jfieldID");
    if (field->flags & ACC_STATIC)
        return class_initialise(thread, field->owner);
    *holder = jni_non_null(thread, object);
    if (!*holder)
        return false;
    return class_extends(class_of(thread, *holder), field->owner) ||
           throw_new(thread, "java/lang/IllegalArgumentException", "a %s has no field %s",
                     java_name(class_of(thread, *holder)).text, field->name->text);
}

/* In these two, a reference is a jobject in the slot. */

static slot get(struct jni_env *env, jobject object, const struct field *field)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref holder = 0;
    slot value = 0;
    if (find_holder(scope.thread, object, field, &holder)) {
        value = field_get(scope.thread, field, holder);
        if (descriptor_is_reference(field->descriptor->text[0]))
            value = guard_load(scope.thread, slot_ref(value))
                        ? pointer_slot(jni_local(env, slot_ref(value)))
                        : 0;
    }
    jni_leave(scope);
    return value;
}

static void set(struct jni_env *env, jobject object, const struct field *field, slot value)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref holder = 0;
    if (find_holder(scope.thread, object, field, &holder)) {
        if (descriptor_is_reference(field->descriptor->text[0]))
            value = jni_object(scope.thread, slot_pointer(value));
        field_set(scope.thread, field, holder, value);
    }
    jni_leave(scope);
}

static slot object_slot(jobject value)
{
    return pointer_slot(value);
}

#define DEFINE_ACCESSORS(name, type, convert)                                                      \
    type jni_get_##name(struct jni_env *env, jobject object, const struct field *field)            \
    {                                                                                              \
        return convert(get(env, object, field));                                                   \
    }                                                                                              \
    void jni_set_##name(struct jni_env *env, jobject object, const struct field *field,            \
                        type value)                                                                \
    {                                                                                              \
        set(env, object, field, name##_slot(value));                                               \
    }

JNI_VALUE_TYPES(DEFINE_ACCESSORS)

int32_t jni_monitor_enter(struct jni_env *env, jobject object)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = jni_non_null(scope.thread, object);
    return jni_return_status(scope, ref && monitor_enter(scope.thread, ref));
}

int32_t jni_monitor_exit(struct jni_env *env, jobject object)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = jni_non_null(scope.thread, object);
    return jni_return_status(
        scope, ref && (monitor_exit(scope.thread, ref) || throw_not_owner(scope.thread)));
}
