/* ObjectMethods: the toString, hashCode and equals of a record. The bootstrap arguments are the
 * record's class, its components' names with semicolons between, and a getter for each. */
#include "vm/class/descriptor.h"
#include "vm/dynamic/convert.h"
#include "vm/dynamic/joiner.h"
#include "vm/interp/call.h"
#include "vm/link/link.h"

#include <stdio.h>

enum { RECORD_CLASS, COMPONENT_NAMES, FIRST_GETTER };
enum { MAX_STACK = 4 }; /* Two wide values. */

/* The field constant behind a getter that check_getters has accepted. */
static uint32_t getter_field(const struct site *site, uint32_t position)
{
    return site->caller->pool[site->arguments[position]].second;
}

static const char *getter_type(const struct site *site, uint32_t position)
{
    return pool_member_descriptor(site->caller, getter_field(site, position))->text;
}

static bool check_getters(struct site *site, const struct class *record)
{
    for (uint32_t position = FIRST_GETTER; position < site->argument_count; position++) {
        uint16_t handle = site_argument(site, position, CONSTANT_METHOD_HANDLE);
        if (!handle)
            return false;
        if (site->caller->pool[handle].first != REF_GET_FIELD)
            return site_reject(site, "getter %u does not read a field", position - FIRST_GETTER);
        const struct field *field =
            resolve_field(site->thread, site->caller, getter_field(site, position));
        if (!field)
            return false;
        if (field->owner != record || (field->flags & ACC_STATIC))
            return site_reject(site, "%s is no instance field of the record", field->name->text);
    }
    return true;
}

static void emit_component(struct site *site, uint32_t local, uint32_t position)
{
    emit_load(&site->builder, "L", local);
    emit_with(&site->builder, BC_GETFIELD,
              add_host_member(&site->builder, getter_field(site, position)));
}

static bool is_int_like(char type)
{
    return strchr("BSCI", type) != NULL;
}

static void emit_hash(struct builder *builder, char type)
{
    const char descriptor[] = {'(', type, ')', 'I', '\0'};
    if (descriptor_is_reference(type))
        emit_call(builder, BC_INVOKESTATIC, "java/util/Objects", "hashCode",
                  "(Ljava/lang/Object;)I");
    else if (!is_int_like(type))
        emit_call(builder, BC_INVOKESTATIC, box_class_name(type), "hashCode", descriptor);
}

static void write_hash_code(struct site *site)
{
    struct builder *builder = &site->builder;
    if (site->argument_count == FIRST_GETTER)
        emit(builder, BC_ICONST_0);
    for (uint32_t position = FIRST_GETTER; position < site->argument_count; position++) {
        if (position > FIRST_GETTER) {
            emit_int(builder, 31);
            emit(builder, BC_IMUL);
        }
        emit_component(site, 0, position);
        emit_hash(builder, *getter_type(site, position));
        if (position > FIRST_GETTER)
            emit(builder, BC_IADD);
    }
    emit(builder, BC_IRETURN);
    site_add_entry(site, MAX_STACK);
}

static void emit_false_unless(struct builder *builder, enum bytecode condition)
{
    uint32_t jump = emit_jump(builder, condition);
    emit(builder, BC_ICONST_0);
    emit(builder, BC_IRETURN);
    land_jump(builder, jump);
}

/* Returns the jump that is taken if the two values are equal. */
static enum bytecode emit_comparison(struct builder *builder, char type)
{
    if (descriptor_is_reference(type)) {
        emit_call(builder, BC_INVOKESTATIC, "java/util/Objects", "equals",
                  "(Ljava/lang/Object;Ljava/lang/Object;)Z");
        return BC_IFNE;
    }
    if (is_int_like(type) || type == 'Z')
        return BC_IF_ICMPEQ;
    const char descriptor[] = {'(', type, type, ')', 'I', '\0'};
    if (type == 'J')
        emit(builder, BC_LCMP);
    else
        emit_call(builder, BC_INVOKESTATIC, box_class_name(type), "compare", descriptor);
    return BC_IFEQ;
}

static void write_equals(struct site *site, const struct class *record)
{
    struct builder *builder = &site->builder;
    uint16_t record_class = add_class(builder, record->name->text);
    emit(builder, BC_ALOAD_0);
    emit(builder, BC_ALOAD_1);
    uint32_t same = emit_jump(builder, BC_IF_ACMPEQ);
    emit(builder, BC_ALOAD_1);
    emit_with(builder, BC_INSTANCEOF, record_class);
    emit_false_unless(builder, BC_IFNE);
    emit(builder, BC_ALOAD_1);
    emit_with(builder, BC_CHECKCAST, record_class);
    emit(builder, BC_ASTORE_1);
    for (uint32_t position = FIRST_GETTER; position < site->argument_count; position++) {
        emit_component(site, 0, position);
        emit_component(site, 1, position);
        emit_false_unless(builder, emit_comparison(builder, *getter_type(site, position)));
    }
    land_jump(builder, same);
    emit(builder, BC_ICONST_1);
    emit(builder, BC_IRETURN);
    site_add_entry(site, MAX_STACK);
}

static const struct symbol *simple_name(struct thread *thread, struct class *cls)
{
    uint32_t mark = keep_mark(thread);
    slot mirror = ref_slot(class_mirror(thread, cls));
    slot name = 0;
    const struct symbol *symbol = NULL;
    if (mirror && call_library(thread, "java/lang/Class", "getSimpleName", "()Ljava/lang/String;",
                               &mirror, &name))
        symbol = string_symbol(thread, slot_ref(name), false, true);
    keep_release(thread, mark);
    return symbol;
}

/* The text before each value is one constant: "Point[x=", then ", y=". `label` has room for it. */
static bool join_components(struct site *site, const char *class_name, const char *names,
                            char *label, size_t capacity)
{
    struct joiner joiner = {.builder = &site->builder};
    for (uint32_t position = FIRST_GETTER; position < site->argument_count; position++) {
        size_t length = strcspn(names, ";");
        if (length == 0)
            return site_reject(site, "there are more getters than names");
        bool first = position == FIRST_GETTER;
        (void)snprintf(label, capacity, "%s%s%.*s=", first ? class_name : "", first ? "[" : ", ",
                       (int)length, names);
        join_text(&joiner, label, strlen(label));
        uint16_t field = add_host_member(&site->builder, getter_field(site, position));
        join_value(&joiner, (struct operand){.type = getter_type(site, position), .field = field});
        names += length + (names[length] == ';');
    }
    if (*names)
        return site_reject(site, "there are more names than getters");
    bool empty = site->argument_count == FIRST_GETTER;
    (void)snprintf(label, capacity, "%s%s", empty ? class_name : "", empty ? "[]" : "]");
    join_text(&joiner, label, strlen(label));
    join_end(&joiner);
    emit(&site->builder, BC_ARETURN);
    site_add_entry(site, JOINER_MAX_STACK);
    return true;
}

static bool write_to_string(struct site *site, struct class *record, const struct symbol *names)
{
    const struct symbol *class_name = simple_name(site->thread, record);
    if (!class_name)
        return false;
    size_t capacity = (size_t)class_name->length + names->length + sizeof ", =";
    char *label = vm_alloc(site->thread->vm, capacity);
    if (!label)
        return throw_no_memory(site->thread);
    bool written = join_components(site, class_name->text, names->text, label, capacity);
    vm_free(site->thread->vm, label);
    return written;
}

/* `rest` is what follows the record in the descriptor. */
static bool site_is(const struct site *site, const struct class *record, const char *name,
                    const char *rest)
{
    const char *text = site->descriptor;
    size_t length = record->name->length;
    return strcmp(site->name, name) == 0 && text[1] == 'L' &&
           strncmp(text + 2, record->name->text, length) == 0 && text[2 + length] == ';' &&
           strcmp(text + 3 + length, rest) == 0;
}

bool write_record_method(struct site *site)
{
    uint16_t class_index = site_argument(site, RECORD_CLASS, CONSTANT_CLASS);
    uint16_t names = class_index ? site_argument(site, COMPONENT_NAMES, CONSTANT_STRING) : 0;
    struct class *record = names ? resolve_class(site->thread, site->caller, class_index) : NULL;
    if (!record || !check_getters(site, record))
        return false;
    if (site_is(site, record, "toString", ")Ljava/lang/String;"))
        return write_to_string(site, record, pool_text(site->caller, names));
    if (site_is(site, record, "hashCode", ")I"))
        write_hash_code(site);
    else if (site_is(site, record, "equals", "Ljava/lang/Object;)Z"))
        write_equals(site, record);
    else
        return site_reject(site, "records have no such method with the type %s", site->descriptor);
    return true;
}
