/* Classes, and the identifiers of their members. */
#include "vm/interp/call.h"
#include "vm/jni/functions.h"
#include "vm/link/internal.h"

static struct symbol *intern(struct thread *thread, const char *text)
{
    struct symbol *symbol = symbol_intern(&thread->vm->symbols, text, strlen(text));
    if (!symbol)
        throw_no_memory(thread);
    return symbol;
}

static jobject return_class(struct jni_scope scope, struct class *cls)
{
    return jni_return(scope, slot_ref(class_result(scope.thread, cls)));
}

jobject jni_define_class(struct jni_env *env, const char *name, jobject loader,
                         const uint8_t *bytes, int32_t length)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    struct loader *definer = loader_of_object(thread, jni_object(thread, loader));
    struct symbol *symbol = definer && name ? intern(thread, name) : NULL;
    struct span file = {bytes, bytes && length > 0 ? (uint32_t)length : 0};
    return return_class(scope,
                        thread->exception ? NULL : class_define(thread, definer, symbol, file));
}

/* A plain name goes straight to the file system. */
static bool could_name_class(const char *name)
{
    return name && name[0] && name[0] != '/' && !strchr(name, '.') && !strstr(name, "//") &&
           !strstr(name, "[L/");
}

jobject jni_find_class(struct jni_env *env, const char *name)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    struct symbol *symbol = could_name_class(name) ? intern(thread, name) : NULL;
    struct class *cls = symbol ? class_load(thread, env->loader, symbol) : NULL;
    if (cls && !cls->primitive)
        class_initialise(thread, cls);
    else if (!thread->exception)
        throw_new(thread, NO_CLASS, "%s", name ? name : "no class name given");
    return return_class(scope, thread->exception ? NULL : cls);
}

jobject jni_get_superclass(struct jni_env *env, jobject mirror)
{
    struct jni_scope scope = jni_enter(env);
    const struct class *cls = jni_class(scope.thread, mirror);
    return return_class(scope, cls && !class_is_interface(cls) ? cls->super : NULL);
}

jboolean jni_is_assignable_from(struct jni_env *env, jobject from, jobject to)
{
    struct jni_scope scope = jni_enter(env);
    const struct class *source = jni_class(scope.thread, from);
    const struct class *target = source ? jni_class(scope.thread, to) : NULL;
    jni_leave(scope);
    if (!target || source->primitive || target->primitive)
        return target && source == target;
    return class_is_assignable(source, target);
}

jobject jni_get_object_class(struct jni_env *env, jobject object)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = jni_non_null(scope.thread, object);
    return return_class(scope, ref ? class_of(scope.thread, ref) : NULL);
}

jboolean jni_is_instance_of(struct jni_env *env, jobject object, jobject mirror)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = jni_object(scope.thread, object);
    const struct class *cls = jni_class(scope.thread, mirror);
    bool is = cls && (!ref || class_is_assignable(class_of(scope.thread, ref), cls));
    jni_leave(scope);
    return is;
}

jobject jni_get_module(struct jni_env *env, jobject mirror)
{
    struct jni_scope scope = jni_enter(env);
    if (jni_class(scope.thread, mirror))
        throw_new(scope.thread, "java/lang/UnsupportedOperationException", "takt has no modules");
    return jni_return(scope, 0);
}

static struct method *find_method(const struct class *cls, const struct symbol *name,
                                  const struct symbol *descriptor)
{
    struct method *method = find_own_method(cls, name, descriptor);
    if (name->text[0] == '<')
        return method;
    for (const struct class *each = cls->super; each && !method; each = each->super)
        method = find_own_method(each, name, descriptor);
    bool conflict = false;
    return method ? method : find_default_method(cls, name, descriptor, &conflict);
}

static void *find_member(struct jni_env *env, jobject mirror, const char *name,
                         const char *descriptor, bool is_method, uint16_t static_flag)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    struct class *cls = jni_class(thread, mirror);
    void *member = NULL;
    if (cls && class_initialise(thread, cls)) {
        struct symbols *symbols = &thread->vm->symbols;
        const struct symbol *named = symbol_find(symbols, name, strlen(name));
        const struct symbol *typed = symbol_find(symbols, descriptor, strlen(descriptor));
        struct method *method = is_method && named ? find_method(cls, named, typed) : NULL;
        struct field *field = is_method ? NULL : find_field(cls, named, typed);
        if (method && (method->flags & ACC_STATIC) == static_flag)
            member = method;
        else if (field && (field->flags & ACC_STATIC) == static_flag)
            member = field;
        else
            throw_new(thread,
                      is_method ? "java/lang/NoSuchMethodError" : "java/lang/NoSuchFieldError",
                      "%s%s.%s%s%s", static_flag ? "static " : "", java_name(cls).text, name,
                      is_method ? "" : " ", descriptor);
    }
    jni_leave(scope);
    return member;
}

struct method *jni_get_method_id(struct jni_env *env, jobject mirror, const char *name,
                                 const char *descriptor)
{
    return find_member(env, mirror, name, descriptor, true, 0);
}

struct method *jni_get_static_method_id(struct jni_env *env, jobject mirror, const char *name,
                                        const char *descriptor)
{
    return find_member(env, mirror, name, descriptor, true, ACC_STATIC);
}

struct field *jni_get_field_id(struct jni_env *env, jobject mirror, const char *name,
                               const char *descriptor)
{
    return find_member(env, mirror, name, descriptor, false, 0);
}

struct field *jni_get_static_field_id(struct jni_env *env, jobject mirror, const char *name,
                                      const char *descriptor)
{
    return find_member(env, mirror, name, descriptor, false, ACC_STATIC);
}

/* Field, and the superclass of Method and Constructor, both have an owner and a place. */
static void *member_of(struct thread *thread, gc_ref reflected)
{
    const struct class *kind = class_of(thread, reflected);
    bool is_field = symbol_is(kind->name, "java/lang/reflect/Field");
    if (!is_field &&
        !(kind->super && symbol_is(kind->super->name, "java/lang/reflect/Executable"))) {
        throw_new(thread, "java/lang/IllegalArgumentException", "a %s is not a reflected member",
                  java_name(kind).text);
        return NULL;
    }
    if (!is_field)
        kind = kind->super;
    struct class *owner = class_of_mirror(
        thread, object_ref(thread, reflected, class_field(kind, "owner", NULL)->offset));
    int32_t place = object_int(thread, reflected, class_field(kind, "place", NULL)->offset);
    if (!class_initialise(thread, owner))
        return NULL;
    return is_field ? (void *)&owner->fields[place] : &owner->methods[place - PLACE_METHODS];
}

void *jni_from_reflected(struct jni_env *env, jobject member)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref reflected = jni_non_null(scope.thread, member);
    void *found = reflected ? member_of(scope.thread, reflected) : NULL;
    jni_leave(scope);
    return found;
}

static jobject reflect(struct jni_env *env, const char *kind, struct class *owner, ptrdiff_t place)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    gc_ref mirror = class_mirror(thread, owner);
    struct class *cls = mirror ? library_class(thread, kind) : NULL;
    return jni_return(scope, jni_construct(thread, cls, "(Ljava/lang/Class;I)V", mirror,
                                           int_slot((int32_t)place)));
}

jobject jni_to_reflected_method(struct jni_env *env, jobject mirror, const struct method *method,
                                jboolean is_static)
{
    (void)mirror;
    (void)is_static;
    const char *kind =
        method->name->text[0] == '<' ? "java/lang/reflect/Constructor" : "java/lang/reflect/Method";
    return reflect(env, kind, method->owner, PLACE_METHODS + (method - method->owner->methods));
}

jobject jni_to_reflected_field(struct jni_env *env, jobject mirror, const struct field *field,
                               jboolean is_static)
{
    (void)mirror;
    (void)is_static;
    return reflect(env, "java/lang/reflect/Field", field->owner, field - field->owner->fields);
}
