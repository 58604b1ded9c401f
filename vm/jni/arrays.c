/* Arrays. Native code gets copies of their elements, since the arrays themselves may move. */
#include "vm/jni/functions.h"

static size_t step_of(size_t left)
{
    return left < JNI_COPY_STEP ? left : JNI_COPY_STEP;
}

void jni_copy_out(struct thread *thread, gc_ref array, size_t offset, void *to, size_t bytes)
{
    for (size_t done = 0; done < bytes; done += JNI_COPY_STEP) {
        const uint8_t *elements = array_elements(thread, array);
        memcpy((uint8_t *)to + done, elements + offset + done, step_of(bytes - done));
        thread_poll(thread);
    }
}

void jni_copy_in(struct thread *thread, gc_ref array, size_t offset, const void *from, size_t bytes)
{
    for (size_t done = 0; done < bytes; done += JNI_COPY_STEP) {
        uint8_t *elements = array_writable(thread, array);
        memcpy(elements + offset + done, (const uint8_t *)from + done, step_of(bytes - done));
        thread_poll(thread);
    }
}

void *jni_take_copy(struct thread *thread, uint64_t bytes, jboolean *is_copy)
{
    void *copy = bytes < SIZE_MAX ? vm_alloc(thread->vm, bytes ? (size_t)bytes : 1) : NULL;
    if (!copy)
        throw_no_memory(thread);
    if (is_copy)
        *is_copy = true;
    return copy;
}

enum { OF_PRIMITIVES = 1 << GC_DATA_ARRAY, OF_OBJECTS = 1 << GC_REF_ARRAY };

static gc_ref array_of(struct thread *thread, jobject array, uint32_t shapes)
{
    gc_ref ref = jni_non_null(thread, array);
    if (ref && !(shapes >> class_of(thread, ref)->layout.shape & 1))
        return throw_new(thread, "java/lang/IllegalArgumentException",
                         "a %s is not the kind of array that this JNI function takes",
                         java_name(class_of(thread, ref)).text);
    return ref;
}

gc_ref jni_primitive_array(struct thread *thread, jobject array)
{
    return array_of(thread, array, OF_PRIMITIVES);
}

static size_t bytes_in(const struct thread *thread, gc_ref array, uint32_t count)
{
    return (size_t)count << class_of(thread, array)->layout.element_shift;
}

size_t jni_array_bytes(const struct thread *thread, gc_ref array)
{
    return bytes_in(thread, array, array_length(thread, array));
}

int32_t jni_get_array_length(struct jni_env *env, jobject array)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = array_of(scope.thread, array, OF_PRIMITIVES | OF_OBJECTS);
    uint32_t length = array_length(scope.thread, ref);
    jni_leave(scope);
    return (int32_t)length;
}

static bool may_store(struct thread *thread, gc_ref array, gc_ref value)
{
    return !value ||
           class_is_assignable(class_of(thread, value), class_of(thread, array)->element) ||
           throw_new(thread, "java/lang/ArrayStoreException", "%s",
                     java_name(class_of(thread, value)).text);
}

jobject jni_new_object_array(struct jni_env *env, int32_t length, jobject element, jobject initial)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    struct class *cls = jni_class(thread, element);
    cls = cls ? array_class_of(thread, cls) : NULL;
    gc_ref array = cls ? array_new(thread, cls, length) : 0;
    gc_ref value = jni_object(thread, initial);
    if (array && value && may_store(thread, array, value)) {
        for (uint32_t i = 0; i < (uint32_t)length && array_set_ref(thread, array, i, value); i++)
            thread_poll(thread);
    }
    return jni_return(scope, array);
}

static gc_ref array_with_index(struct thread *thread, jobject array, int32_t index)
{
    gc_ref ref = array_of(thread, array, OF_OBJECTS);
    if (ref && (uint32_t)index >= array_length(thread, ref))
        return throw_bad_index(thread, index, array_length(thread, ref));
    return ref;
}

jobject jni_get_array_element(struct jni_env *env, jobject array, int32_t index)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = array_with_index(scope.thread, array, index);
    gc_ref element = ref ? array_ref(scope.thread, ref, (uint32_t)index) : 0;
    return jni_return(scope, guard_load(scope.thread, element) ? element : 0);
}

void jni_set_array_element(struct jni_env *env, jobject array, int32_t index, jobject value)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = array_with_index(scope.thread, array, index);
    gc_ref element = jni_object(scope.thread, value);
    if (ref && may_store(scope.thread, ref, element))
        array_set_ref(scope.thread, ref, (uint32_t)index, element);
    jni_leave(scope);
}

static jobject new_array(struct jni_env *env, int32_t length, char type)
{
    struct jni_scope scope = jni_enter(env);
    return jni_return(scope, primitive_array_new(scope.thread, type, length));
}

#define DEFINE_NEW_ARRAY(name, type)                                                               \
    jobject jni_new_##name##_array(struct jni_env *env, int32_t length)                            \
    {                                                                                              \
        return new_array(env, length, type);                                                       \
    }

DEFINE_NEW_ARRAY(boolean, 'Z')
DEFINE_NEW_ARRAY(byte, 'B')
DEFINE_NEW_ARRAY(char, 'C')
DEFINE_NEW_ARRAY(short, 'S')
DEFINE_NEW_ARRAY(int, 'I')
DEFINE_NEW_ARRAY(long, 'J')
DEFINE_NEW_ARRAY(float, 'F')
DEFINE_NEW_ARRAY(double, 'D')

void *jni_get_elements(struct jni_env *env, jobject array, jboolean *is_copy)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    gc_ref ref = jni_primitive_array(thread, array);
    void *copy = ref ? jni_take_copy(thread, jni_array_bytes(thread, ref), is_copy) : NULL;
    if (copy)
        jni_copy_out(thread, ref, 0, copy, jni_array_bytes(thread, ref));
    jni_leave(scope);
    return copy;
}

void jni_release_elements(struct jni_env *env, jobject array, void *elements, int32_t mode)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = mode == JNI_ABORT || !elements ? 0 : jni_primitive_array(scope.thread, array);
    if (ref)
        jni_copy_in(scope.thread, ref, 0, elements, jni_array_bytes(scope.thread, ref));
    jni_leave(scope);
    if (mode != JNI_COMMIT)
        vm_free(scope.thread->vm, elements);
}

static gc_ref array_with_region(struct thread *thread, jobject array, int32_t start, int32_t count)
{
    gc_ref ref = jni_primitive_array(thread, array);
    uint32_t length = array_length(thread, ref);
    if (ref && (start < 0 || count < 0 || (int64_t)start + count > length))
        return throw_new(thread, "java/lang/ArrayIndexOutOfBoundsException",
                         "offset %d, count %d, length %u", start, count, length);
    return ref;
}

void jni_get_region(struct jni_env *env, jobject array, int32_t start, int32_t count, void *buffer)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    gc_ref ref = array_with_region(thread, array, start, count);
    if (ref)
        jni_copy_out(thread, ref, bytes_in(thread, ref, (uint32_t)start), buffer,
                     bytes_in(thread, ref, (uint32_t)count));
    jni_leave(scope);
}

void jni_set_region(struct jni_env *env, jobject array, int32_t start, int32_t count,
                    const void *buffer)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    gc_ref ref = array_with_region(thread, array, start, count);
    if (ref)
        jni_copy_in(thread, ref, bytes_in(thread, ref, (uint32_t)start), buffer,
                    bytes_in(thread, ref, (uint32_t)count));
    jni_leave(scope);
}
