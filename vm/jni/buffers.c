/* Direct buffers, and the natives by which java.nio.DirectMemory reaches outside the heap. Java
 * code has checked every range. */
#include "vm/interp/call.h"
#include "vm/interp/code.h"
#include "vm/jni/functions.h"

#define DIRECT_MEMORY "java/nio/DirectMemory"

jobject jni_new_direct_buffer(struct jni_env *env, void *address, int64_t capacity)
{
    struct jni_scope scope = jni_enter(env);
    const slot args[] = {pointer_slot(address), long_slot(capacity)};
    slot buffer = 0;
    call_library(scope.thread, DIRECT_MEMORY, "wrap", NULL, args, &buffer);
    return jni_return(scope, slot_ref(buffer));
}

static slot ask(struct jni_env *env, jobject buffer, const char *method)
{
    struct jni_scope scope = jni_enter(env);
    slot object = jni_object(scope.thread, buffer), answer = 0;
    call_library(scope.thread, DIRECT_MEMORY, method, NULL, &object, &answer);
    jni_leave(scope);
    return answer;
}

void *jni_get_buffer_address(struct jni_env *env, jobject buffer)
{
    return slot_pointer(ask(env, buffer, "addressOf"));
}

int64_t jni_get_buffer_capacity(struct jni_env *env, jobject buffer)
{
    return slot_int(ask(env, buffer, "capacityOf"));
}

struct outside_block {
    struct vm_resource resource;
    _Alignas(max_align_t) uint8_t bytes[];
};

static void release_block(struct takt_vm *vm, struct vm_resource *resource)
{
    vm_free(vm, resource);
}

static slot allocate(struct thread *thread, const slot *args)
{
    struct outside_block *block = jni_take_copy(thread, sizeof *block + (uint32_t)args[0], NULL);
    if (!block)
        return 0;
    block->resource.release = release_block;
    block->resource.owner = thread->application;
    vm_resource_add(thread->vm, &block->resource);
    return pointer_slot(block->bytes);
}

static slot release(struct thread *thread, const slot *args)
{
    struct outside_block *block = slot_pointer(args[0] - offsetof(struct outside_block, bytes));
    vm_resource_remove(thread->vm, &block->resource);
    vm_free(thread->vm, block);
    return 0;
}

/* The rest take a receiver, only to keep its memory from being freed, and then an address. */

static slot peek(struct thread *thread, const slot *args)
{
    (void)thread;
    const uint8_t *bytes = slot_pointer(args[1]);
    int32_t width = slot_int(args[2]);
    slot value = 0;
    for (int32_t i = 0; i < width; i++)
        value = value << 8 | bytes[slot_int(args[3]) ? width - 1 - i : i];
    return value;
}

static slot poke(struct thread *thread, const slot *args)
{
    (void)thread;
    uint8_t *bytes = slot_pointer(args[1]);
    int32_t width = slot_int(args[2]);
    for (int32_t i = 0; i < width; i++)
        bytes[slot_int(args[3]) ? i : width - 1 - i] = (uint8_t)(args[4] >> 8 * i);
    return 0;
}

static slot read_bytes(struct thread *thread, const slot *args)
{
    jni_copy_in(thread, slot_ref(args[2]), (uint32_t)args[3], slot_pointer(args[1]),
                (uint32_t)args[4]);
    return 0;
}

static slot write_bytes(struct thread *thread, const slot *args)
{
    jni_copy_out(thread, slot_ref(args[2]), (uint32_t)args[3], slot_pointer(args[1]),
                 (uint32_t)args[4]);
    return 0;
}

static slot move_bytes(struct thread *thread, const slot *args)
{
    thread_block(thread);
    memmove(slot_pointer(args[1]), slot_pointer(args[3]), (uint32_t)args[4]);
    thread_resume(thread);
    return 0;
}

const struct native direct_memory_natives[] = {
    {DIRECT_MEMORY, "allocate", NULL, allocate}, {DIRECT_MEMORY, "release", NULL, release},
    {DIRECT_MEMORY, "peek", NULL, peek},         {DIRECT_MEMORY, "poke", NULL, poke},
    {DIRECT_MEMORY, "read", NULL, read_bytes},   {DIRECT_MEMORY, "write", NULL, write_bytes},
    {DIRECT_MEMORY, "move", NULL, move_bytes},   {0},
};
