/* A jobject has its kind in its two low bits. Above them, a local reference has an index in its
 * thread's table, and the others the address of a global handle. That of a weak one holds a
 * WeakReference.
 *
 * An odd entry of the table is not an object, and the collector passes over it. It is a link in a
 * frame's list of holes, or a part of the frame that PushLocalFrame has saved. */
#include "vm/interp/code.h"
#include "vm/jni/functions.h"
#include "vm/runtime/global.h"

/* The same numbers as jobjectRefType. */
enum reference_kind { INVALID, LOCAL, GLOBAL, WEAK, KIND_BITS = 2, KIND_MASK = 3 };

enum { FIRST_CAPACITY = 32, MOST_LOCALS = 1 << 28, SAVED_FRAME_ENTRIES = 2 };

static enum reference_kind kind_of(jobject reference)
{
    return (enum reference_kind)((uintptr_t)reference & KIND_MASK);
}

static struct global *global_of(jobject reference)
{
    return slot_pointer((uintptr_t)reference & ~(uintptr_t)KIND_MASK);
}

static gc_ref number_entry(uint32_t number)
{
    return number << 1 | 1;
}

/* NULL if it has been deleted. */
static gc_ref *local_entry(const struct thread *thread, jobject reference)
{
    uintptr_t index = (uintptr_t)reference >> KIND_BITS;
    return index < thread->local_count && !(thread->locals[index] & 1) ? &thread->locals[index]
                                                                       : NULL;
}

gc_ref jni_object(struct thread *thread, jobject reference)
{
    if (kind_of(reference) == INVALID)
        return 0;
    if (kind_of(reference) == LOCAL) {
        const gc_ref *entry = local_entry(thread, reference);
        return entry ? *entry : 0;
    }
    gc_ref object = global_get(thread, global_of(reference));
    if (object && kind_of(reference) == WEAK) {
        const uint8_t *referent =
            object_body(thread, object) + thread->vm->offsets.reference_referent;
        object = gc_load_weak(&thread->mutator, (const gc_slot *)referent);
    }
    return keep(thread, object);
}

gc_ref jni_non_null(struct thread *thread, jobject reference)
{
    gc_ref object = jni_object(thread, reference);
    return object ? object : throw_null_pointer(thread);
}

struct class *jni_class(struct thread *thread, jobject reference)
{
    gc_ref mirror = jni_non_null(thread, reference);
    if (mirror && class_of(thread, mirror) == thread->vm->known.class_class)
        return class_of_mirror(thread, mirror);
    if (mirror)
        throw_new(thread, "java/lang/IllegalArgumentException", "a %s is not a Class",
                  java_name(class_of(thread, mirror)).text);
    return NULL;
}

static bool make_room(struct jni_env *env, uint64_t more)
{
    struct thread *thread = env->thread;
    uint64_t needed = thread->local_count + more;
    if (needed <= env->local_capacity)
        return true;
    uint64_t capacity = needed + needed / 2 + FIRST_CAPACITY;
    gc_ref *locals =
        needed <= MOST_LOCALS ? vm_alloc(thread->vm, (size_t)capacity * sizeof *locals) : NULL;
    if (!locals)
        return throw_no_memory(thread);
    if (thread->locals)
        memcpy(locals, thread->locals, thread->local_count * sizeof *locals);
    vm_free(thread->vm, thread->locals);
    thread->locals = locals;
    env->local_capacity = (uint32_t)capacity;
    return true;
}

jobject jni_local(struct jni_env *env, gc_ref object)
{
    struct thread *thread = env->thread;
    if (!object || (!env->frame.first_hole && !make_room(env, 1)))
        return NULL;
    uint32_t index = env->frame.first_hole ? env->frame.first_hole - 1 : thread->local_count++;
    if (env->frame.first_hole)
        env->frame.first_hole = thread->locals[index] >> 1;
    thread->locals[index] = object;
    root_cache_note(thread, object);
    return slot_pointer(index << KIND_BITS | LOCAL);
}

/* A hole in an outer frame is not used again. */
static void delete_local(struct jni_env *env, jobject reference)
{
    gc_ref *entry = local_entry(env->thread, reference);
    if (!entry)
        return;
    uint32_t index = (uint32_t)(entry - env->thread->locals);
    *entry = number_entry(env->frame.first_hole);
    if (index >= env->frame.base)
        env->frame.first_hole = index + 1;
}

int32_t jni_ensure_local_capacity(struct jni_env *env, int32_t capacity)
{
    struct jni_scope scope = jni_enter(env);
    return jni_return_status(scope, capacity >= 0 && make_room(env, (uint32_t)capacity));
}

int32_t jni_push_local_frame(struct jni_env *env, int32_t capacity)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    bool fits = capacity >= 0 && make_room(env, (uint64_t)capacity + SAVED_FRAME_ENTRIES);
    if (fits) {
        thread->locals[thread->local_count++] = number_entry(env->frame.base);
        thread->locals[thread->local_count++] = number_entry(env->frame.first_hole);
        env->frame = (struct local_frame){thread->local_count, 0, env->frame.pushes + 1};
    }
    return jni_return_status(scope, fits);
}

void jni_close_frame(struct jni_env *env)
{
    struct thread *thread = env->thread;
    thread->local_count = env->frame.base - SAVED_FRAME_ENTRIES;
    const gc_ref *saved = &thread->locals[thread->local_count];
    env->frame = (struct local_frame){saved[0] >> 1, saved[1] >> 1, env->frame.pushes - 1};
}

jobject jni_pop_local_frame(struct jni_env *env, jobject result)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref object = jni_object(scope.thread, result);
    if (env->frame.pushes > 0)
        jni_close_frame(env);
    return jni_return(scope, object);
}

jobject jni_new_local_ref(struct jni_env *env, jobject object)
{
    struct jni_scope scope = jni_enter(env);
    return jni_return(scope, jni_object(scope.thread, object));
}

static jobject new_lasting(struct jni_env *env, jobject reference, enum reference_kind kind)
{
    struct jni_scope scope = jni_enter(env);
    struct thread *thread = scope.thread;
    gc_ref object = jni_object(thread, reference);
    if (object && kind == WEAK) {
        uint32_t region = thread_swap_region(thread, 0);
        object = jni_construct(thread, library_class(thread, "java/lang/ref/WeakReference"),
                               "(Ljava/lang/Object;)V", object, 0);
        thread_swap_region(thread, region);
    }
    struct global *global = object ? global_new(thread, object) : NULL;
    jni_leave(scope);
    return global ? slot_pointer(pointer_slot(global) | kind) : NULL;
}

jobject jni_new_global_ref(struct jni_env *env, jobject object)
{
    return new_lasting(env, object, GLOBAL);
}

jobject jni_new_weak_ref(struct jni_env *env, jobject object)
{
    return new_lasting(env, object, WEAK);
}

void jni_delete_ref(struct jni_env *env, jobject reference)
{
    struct jni_scope scope = jni_enter(env);
    if (kind_of(reference) == LOCAL)
        delete_local(env, reference);
    else if (kind_of(reference) != INVALID)
        global_release(scope.thread, global_of(reference));
    jni_leave(scope);
}

jboolean jni_is_same_object(struct jni_env *env, jobject first, jobject second)
{
    struct jni_scope scope = jni_enter(env);
    gc_ref object = jni_object(scope.thread, first);
    bool same = object == jni_object(scope.thread, second);
    jni_leave(scope);
    return same;
}

int32_t jni_get_ref_type(struct jni_env *env, jobject reference)
{
    bool deleted = kind_of(reference) == LOCAL && !local_entry(env->thread, reference);
    return deleted ? INVALID : (int32_t)kind_of(reference);
}
