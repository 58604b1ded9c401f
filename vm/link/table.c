/* The tables of classes: by name in each loader, and by id in the VM. */
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"

/* A frame in a stack trace has 24 bits for its class. */
enum { MOST_CLASSES = 1 << 24 };

static struct class **probe(struct class **table, uint32_t capacity, const struct symbol *name)
{
    uint32_t index = name->hash & (capacity - 1);
    while (table[index] && table[index]->name != name)
        index = (index + 1) & (capacity - 1);
    return &table[index];
}

struct class *loader_lookup(const struct loader *loader, const struct symbol *name)
{
    return loader->table ? *probe(loader->table, loader->capacity, name) : NULL;
}

struct class *class_find_loaded(struct takt_vm *vm, struct loader *loader, struct symbol *name)
{
    port_lock(&vm->class_lock);
    struct class *cls = loader_lookup(loader, name);
    port_unlock(&vm->class_lock);
    return cls;
}

static bool make_room_for_name(struct takt_vm *vm, struct loader *loader)
{
    if (loader->count < loader->capacity / 2)
        return true;
    uint32_t capacity = loader->capacity ? loader->capacity * 2 : 16;
    struct class **table = memory_take_zeroed(&vm->config.allocator, capacity * sizeof(void *));
    if (!table)
        return false;
    for (uint32_t i = 0; i < loader->capacity; i++)
        if (loader->table[i])
            *probe(table, capacity, loader->table[i]->name) = loader->table[i];
    vm_free(vm, loader->table);
    loader->table = table;
    loader->capacity = capacity;
    return true;
}

/* Other threads read the tables by id without the lock, so the old ones are left in place. */

static bool grow_states(struct application *application, uint32_t capacity)
{
    struct class_state **old = application->states;
    struct class_state **states = arena_take_array(&application->arena, capacity, sizeof(void *));
    if (!states)
        return false;
    for (uint32_t id = 0; old && id < application->vm->class_capacity; id++)
        states[id] = old[id];
    application->states = states;
    return true;
}

static bool make_room_for_id(struct takt_vm *vm)
{
    if (vm->class_count < vm->class_capacity)
        return true;
    uint32_t capacity = vm->class_capacity ? vm->class_capacity * 2 : 128;
    struct class **classes =
        capacity > MOST_CLASSES ? NULL : arena_take_array(&vm->permanent, capacity, sizeof(void *));
    for (uint32_t number = 0; classes && number < MOST_APPLICATIONS; number++)
        if (vm->applications[number] && !grow_states(vm->applications[number], capacity))
            return false;
    if (!classes)
        return false;
    for (uint32_t id = 0; id < vm->class_capacity; id++)
        classes[id] = class_by_id(vm, id);
    vm->classes = classes;
    vm->class_capacity = capacity;
    return true;
}

/* Every application has a state for every class, so that no instruction has to test for one. */
static bool add_state(struct application *application, const struct class *cls, uint32_t id)
{
    struct class_state *state = arena_take(&application->arena, sizeof *state + cls->static_bytes);
    if (!state)
        return false;
    state->init = cls->element || cls->primitive ? INIT_DONE : INIT_NOT_STARTED;
    state->roots.slots = &state->mirror;
    state->roots.count = CLASS_STATE_OWN_ROOTS + cls->static_ref_count;
    application_add_roots(application, &state->roots);
    application->states[id] = state;
    return true;
}

bool class_states_create(struct application *application)
{
    const struct takt_vm *vm = application->vm;
    bool created = grow_states(application, vm->class_capacity);
    for (uint32_t id = 0; created && id < vm->class_count; id++)
        created = !class_by_id(vm, id) || add_state(application, class_by_id(vm, id), id);
    return created;
}

static bool enter(struct takt_vm *vm, struct loader *loader, struct class *cls, struct fault *fault)
{
    if (!make_room_for_name(vm, loader))
        return fail_no_memory(fault);
    if (!constraints_admit(vm, loader, cls, fault))
        return false;
    *probe(loader->table, loader->capacity, cls->name) = cls;
    loader->count++;
    return true;
}

static bool publish(struct takt_vm *vm, struct class *cls, uint32_t fixed_id, struct fault *fault)
{
    uint32_t id = fixed_id ? fixed_id : vm->class_count;
    bool has_room = make_room_for_id(vm);
    for (uint32_t number = 0; has_room && number < MOST_APPLICATIONS; number++)
        has_room = !vm->applications[number] || add_state(vm->applications[number], cls, id);
    if (!has_room)
        return fail_no_memory(fault);
    if (!cls->host && !cls->primitive && !enter(vm, cls->loader, cls, fault))
        return false;
    cls->id = id;
    vm->class_count += !fixed_id;
    vm->classes[id] = cls;
    return true;
}

struct class *class_publish(struct thread *thread, struct class *cls, uint32_t fixed_id)
{
    struct takt_vm *vm = thread->vm;
    struct fault fault;
    port_lock(&vm->class_lock);
    struct class *winner = cls->host ? NULL : loader_lookup(cls->loader, cls->name);
    if (!winner && publish(vm, cls, fixed_id, &fault))
        winner = cls;
    port_unlock(&vm->class_lock);
    if (winner != cls)
        arena_free(&cls->arena);
    if (!winner)
        throw_fault(thread, &fault);
    return winner;
}

struct class *class_record(struct thread *thread, struct loader *loader, struct class *cls)
{
    struct takt_vm *vm = thread->vm;
    struct fault fault;
    port_lock(&vm->class_lock);
    struct class *winner = loader_lookup(loader, cls->name);
    if (!winner && enter(vm, loader, cls, &fault))
        winner = cls;
    port_unlock(&vm->class_lock);
    if (!winner)
        throw_fault(thread, &fault);
    return winner;
}
