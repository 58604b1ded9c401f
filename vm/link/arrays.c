/* The classes that have no file: arrays and primitive types. */
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

#include <stdio.h>

enum { MOST_DIMENSIONS = 255 };

static struct class *new_class(struct thread *thread, struct loader *loader, const char *prefix,
                               const char *name, const char *suffix)
{
    struct takt_vm *vm = thread->vm;
    struct arena arena = {.allocator = &vm->config.allocator};
    size_t capacity = strlen(prefix) + strlen(name) + strlen(suffix) + 1;
    struct class *cls = arena_take(&arena, sizeof *cls + capacity);
    if (cls) {
        char *text = (char *)(cls + 1);
        snprintf(text, capacity, "%s%s%s", prefix, name, suffix);
        cls->arena = arena;
        cls->name = symbol_intern(&vm->symbols, text, capacity - 1);
        cls->loader = loader;
        cls->flags = ACC_PUBLIC | ACC_FINAL | ACC_ABSTRACT;
        cls->verified = true;
        if (cls->name)
            return cls;
    }
    arena_free(&arena);
    throw_no_memory(thread);
    return NULL;
}

static uint8_t element_shift(char type)
{
    return type == 'Z' || type == 'B'   ? 0
           : type == 'C' || type == 'S' ? 1
           : type == 'J' || type == 'D' ? 3
                                        : 2;
}

static bool describe_array(struct thread *thread, struct class *cls, struct class *element)
{
    const struct known_classes *known = &thread->vm->known;
    cls->element = element;
    cls->host = element->host ? element : NULL;
    cls->flags = (element->flags & ACC_PUBLIC) | ACC_FINAL | ACC_ABSTRACT;
    cls->layout.shape = element->primitive ? GC_DATA_ARRAY : GC_REF_ARRAY;
    cls->layout.element_shift = element_shift(element->primitive);
    cls->super = known->object;
    cls->interfaces = arena_take_array(&cls->arena, 2, sizeof(void *));
    if (!cls->interfaces)
        return throw_no_memory(thread);
    cls->interfaces[cls->interface_count++] = known->cloneable;
    cls->interfaces[cls->interface_count++] = known->serializable;
    return class_build_tables(thread, cls);
}

struct class *array_class_of(struct thread *thread, struct class *element)
{
    struct class *cls = element->array;
    if (cls)
        return cls;
    if (element->primitive == 'V' || strspn(element->name->text, "[") >= MOST_DIMENSIONS) {
        throw_new(thread, "java/lang/IllegalArgumentException", NULL);
        return NULL;
    }
    char primitive[2] = {element->primitive, 0};
    bool plain = !element->primitive && !element->element;
    cls = new_class(thread, element->loader, plain ? "[L" : "[",
                    element->primitive ? primitive : element->name->text, plain ? ";" : "");
    if (!cls)
        return NULL;
    if (!describe_array(thread, cls, element)) {
        arena_free(&cls->arena);
        return NULL;
    }
    cls = class_publish(thread, cls, element->primitive == 'Z' ? BOOLEAN_ARRAY_ID : 0);
    struct class *earlier = NULL;
    return !cls || atomic_compare_exchange_strong(&element->array, &earlier, cls) ? cls : earlier;
}

/* The name may come from Class.forName, so it is not known to be well formed. */
struct class *array_class_load(struct thread *thread, struct loader *loader, struct symbol *name)
{
    struct takt_vm *vm = thread->vm;
    size_t dimensions = strspn(name->text, "[");
    const char *type = name->text + dimensions;
    size_t length = name->length - dimensions;
    struct class *cls = NULL;
    if (dimensions > MOST_DIMENSIONS)
        return NULL;
    if (length == 1 && *type != 'V' && strchr(PRIMITIVE_DESCRIPTORS, *type)) {
        cls = primitive_class(vm, *type);
    } else if (length > 2 && type[0] == 'L' && type[1] != '[' && type[length - 1] == ';') {
        struct symbol *element = symbol_intern(&vm->symbols, type + 1, length - 2);
        if (element)
            cls = class_try_load(thread, loader, element);
        else
            throw_no_memory(thread);
    }
    while (cls && dimensions-- > 0)
        cls = array_class_of(thread, cls);
    return cls;
}

bool primitives_create(struct thread *thread)
{
    struct takt_vm *vm = thread->vm;
    for (size_t i = 0; i < COUNT_OF(vm->known.primitives); i++) {
        struct class *cls = new_class(thread, &vm->library_loader, "",
                                      primitive_name(PRIMITIVE_DESCRIPTORS[i]), "");
        if (!cls)
            return false;
        cls->primitive = PRIMITIVE_DESCRIPTORS[i];
        if (!class_build_tables(thread, cls)) {
            arena_free(&cls->arena);
            return false;
        }
        vm->known.primitives[i] = class_publish(thread, cls, 0);
        if (!vm->known.primitives[i] ||
            (PRIMITIVE_DESCRIPTORS[i] != 'V' && !array_class_of(thread, vm->known.primitives[i])))
            return false;
    }
    return true;
}
