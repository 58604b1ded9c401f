/* Critical access to arrays, which copies too, so that it never holds up the collector.
 *
 * Most VMs give out the array itself here, and native code has come to count on two effects of
 * that. A thread that asks twice for one array gets one copy. And only the bytes that it changed
 * are written back, so threads can work on different parts of an array at once. */
#include "vm/jni/functions.h"

struct critical_copy {
    struct critical_copy *next;
    gc_ref array; /* The caller's own reference keeps it alive. */
    uint32_t holders;
    _Alignas(max_align_t) uint8_t bytes[]; /* The elements, and then the same as they were. */
};

static struct critical_copy *make_copy(struct jni_env *env, gc_ref array)
{
    size_t size = jni_array_bytes(env->thread, array);
    struct critical_copy *copy =
        jni_take_copy(env->thread, sizeof *copy + 2 * (uint64_t)size, NULL);
    if (!copy)
        return NULL;
    *copy = (struct critical_copy){.next = env->criticals, .array = array};
    env->criticals = copy;
    jni_copy_out(env->thread, array, 0, copy->bytes, size);
    return copy;
}

void *jni_get_critical(struct jni_env *env, jobject array, jboolean *is_copy)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref ref = jni_primitive_array(scope.thread, array);
    struct critical_copy *copy = env->criticals;
    while (copy && copy->array != ref)
        copy = copy->next;
    if (ref && !copy)
        copy = make_copy(env, ref);
    size_t size = copy ? jni_array_bytes(scope.thread, ref) : 0;
    jni_leave(scope);
    if (!copy)
        return NULL;
    if (copy->holders++ == 0)
        memcpy(copy->bytes + size, copy->bytes, size);
    if (is_copy)
        *is_copy = true;
    return copy->bytes;
}

static void write_changes(struct thread *thread, struct critical_copy *copy)
{
    size_t size = jni_array_bytes(thread, copy->array);
    for (size_t start = 0; start < size; start += JNI_COPY_STEP) {
        size_t count = size - start < JNI_COPY_STEP ? size - start : JNI_COPY_STEP;
        uint8_t *now = copy->bytes + start, *before = now + size;
        if (memcmp(now, before, count) != 0) {
            uint8_t *elements = (uint8_t *)array_writable(thread, copy->array) + start;
            for (size_t i = 0; i < count; i++)
                if (now[i] != before[i])
                    elements[i] = before[i] = now[i];
        }
        thread_poll(thread);
    }
}

void jni_release_critical(struct jni_env *env, jobject array, void *elements, int32_t mode)
{
    (void)array;
    struct critical_copy **link = &env->criticals;
    while (*link && (*link)->bytes != elements)
        link = &(*link)->next;
    struct critical_copy *copy = *link;
    if (!copy)
        return;
    if (mode != JNI_ABORT) {
        struct jni_scope scope = jni_enter(env);
        write_changes(scope.thread, copy);
        jni_leave(scope);
    }
    if (mode != JNI_COMMIT && --copy->holders == 0) {
        *link = copy->next;
        vm_free(env->thread->vm, copy);
    }
}
