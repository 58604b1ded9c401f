/* Strings, as UTF-16 and as modified UTF-8. */
#include "vm/jni/functions.h"

enum { CHARS_BETWEEN_POLLS = 4096 };

static gc_ref chars_of(struct thread *thread, jobject string)
{
    gc_ref ref = jni_non_null(thread, string);
    if (ref && class_of(thread, ref) != thread->vm->known.string)
        return throw_new(thread, "java/lang/IllegalArgumentException", "a %s is not a String",
                         java_name(class_of(thread, ref)).text);
    return ref ? string_chars(thread, ref) : 0;
}

jobject jni_new_string(struct jni_env *env, const uint16_t *chars, int32_t length)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    gc_ref array = primitive_array_new(thread, 'C', length);
    gc_ref string = array ? object_new(thread, thread->vm->known.string) : 0;
    if (string) {
        jni_copy_in(thread, array, 0, chars, (size_t)length * sizeof *chars);
        object_set_ref(thread, string, thread->vm->offsets.string_value, array);
    }
    return jni_return(scope, string);
}

jobject jni_new_string_utf(struct jni_env *env, const char *text)
{
    struct jni_scope scope = jni_enter(env);
    return jni_return(scope, text ? string_new(scope.thread, text) : 0);
}

int32_t jni_get_string_length(struct jni_env *env, jobject string)
{
    struct jni_scope scope = jni_enter(env);
    uint32_t length = array_length(scope.thread, chars_of(scope.thread, string));
    jni_leave(scope);
    return (int32_t)length;
}

/* Returns the number of bytes. Unless `text` is NULL, writes them and a NUL. */
static uint64_t encode(struct thread *thread, gc_ref chars, uint32_t start, uint32_t count,
                       char *text)
{
    uint64_t length = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t code = ((const uint16_t *)array_elements(thread, chars))[start + i];
        uint32_t extra = code >= 0x800 ? 2 : code >= 0x80 || code == 0;
        if (text) {
            uint32_t lead = extra == 2 ? 0xe0 : extra * 0xc0;
            text[length] = (char)(lead | code >> 6 * extra);
            for (uint32_t k = 1; k <= extra; k++)
                text[length + k] = (char)(0x80 | (code >> 6 * (extra - k) & 0x3f));
        }
        length += 1 + extra;
        if (i % CHARS_BETWEEN_POLLS == 0)
            thread_poll(thread);
    }
    if (text)
        text[length] = '\0';
    return length;
}

int32_t jni_get_string_utf_length(struct jni_env *env, jobject string)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref chars = chars_of(scope.thread, string);
    uint64_t length = encode(scope.thread, chars, 0, array_length(scope.thread, chars), NULL);
    jni_leave(scope);
    return length > INT32_MAX ? INT32_MAX : (int32_t)length;
}

const uint16_t *jni_get_string_chars(struct jni_env *env, jobject string, jboolean *is_copy)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref chars = chars_of(scope.thread, string);
    size_t length = array_length(scope.thread, chars);
    uint16_t *copy =
        chars ? jni_take_copy(scope.thread, (length + 1) * sizeof *copy, is_copy) : NULL;
    if (copy) {
        jni_copy_out(scope.thread, chars, 0, copy, length * sizeof *copy);
        copy[length] = 0;
    }
    jni_leave(scope);
    return copy;
}

const char *jni_get_string_utf_chars(struct jni_env *env, jobject string, jboolean *is_copy)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    gc_ref chars = chars_of(thread, string);
    uint32_t count = array_length(thread, chars);
    uint64_t bytes = encode(thread, chars, 0, count, NULL) + 1;
    char *copy = chars ? jni_take_copy(thread, bytes, is_copy) : NULL;
    if (copy)
        encode(thread, chars, 0, count, copy);
    jni_leave(scope);
    return copy;
}

void jni_release_string(struct jni_env *env, jobject string, void *copy)
{
    (void)string;
    vm_free(env->thread->vm, copy);
}

static gc_ref chars_with_region(struct thread *thread, jobject string, int32_t start, int32_t count)
{
    gc_ref chars = chars_of(thread, string);
    uint32_t length = array_length(thread, chars);
    if (chars && (start < 0 || count < 0 || (int64_t)start + count > length))
        return throw_new(thread, "java/lang/StringIndexOutOfBoundsException",
                         "offset %d, count %d, length %u", start, count, length);
    return chars;
}

void jni_get_string_region(struct jni_env *env, jobject string, int32_t start, int32_t count,
                           uint16_t *buffer)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref chars = chars_with_region(scope.thread, string, start, count);
    if (chars)
        jni_copy_out(scope.thread, chars, (size_t)start * sizeof *buffer, buffer,
                     (size_t)count * sizeof *buffer);
    jni_leave(scope);
}

void jni_get_string_utf_region(struct jni_env *env, jobject string, int32_t start, int32_t count,
                               char *buffer)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref chars = chars_with_region(scope.thread, string, start, count);
    if (chars)
        encode(scope.thread, chars, (uint32_t)start, (uint32_t)count, buffer);
    jni_leave(scope);
}
