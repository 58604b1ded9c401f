/* SwitchBootstraps. The site takes a value and the label to start at, which is not the first after
 * a guard has failed. It returns the first label from there that matches: -1 for null, and the
 * number of labels if none does. */
#include "vm/class/descriptor.h"
#include "vm/dynamic/site.h"
#include "vm/link/link.h"

#define LABELS "takt/internal/SwitchLabels"

/* The arguments after the handle, if this constant is the result of calling a factory `of`. */
static const uint16_t *factory_arguments(const struct class *cls, uint32_t index,
                                         const char *class_name, uint32_t count)
{
    if (cls->pool[index].tag != CONSTANT_DYNAMIC)
        return NULL;
    const struct bootstrap *bootstrap = &cls->bootstraps[cls->pool[index].first];
    if (!handle_is(cls, bootstrap->method_handle, "java/lang/invoke/ConstantBootstraps",
                   "invoke") ||
        bootstrap->argument_count != count + 1 ||
        !handle_is(cls, bootstrap->arguments[0], class_name, "of") ||
        cls->pool[bootstrap->arguments[count]].tag != CONSTANT_STRING)
        return NULL;
    return bootstrap->arguments + 1;
}

static void emit_string(struct site *site, uint32_t index)
{
    const struct symbol *text = pool_text(site->caller, index);
    emit_with(&site->builder, BC_LDC_W, add_string(&site->builder, text->text, text->length));
}

/* javac writes such a label as EnumDesc.of(ClassDesc.of("Colour"), "RED"). */
static bool emit_enum_test(struct site *site, uint32_t label)
{
    const uint16_t *constant = factory_arguments(site->caller, label, "java/lang/Enum$EnumDesc", 2);
    const uint16_t *type =
        constant ? factory_arguments(site->caller, constant[0], "java/lang/constant/ClassDesc", 1)
                 : NULL;
    if (!type)
        return site_reject(site, "a dynamic label is no enum constant");
    emit_string(site, type[0]);
    emit_string(site, constant[1]);
    emit_call(&site->builder, BC_INVOKESTATIC, LABELS, "isConstantOf",
              "(Ljava/lang/Object;Ljava/lang/String;Ljava/lang/String;)Z");
    return true;
}

/* Leaves on the stack whether the value matches. */
static bool emit_test(struct site *site, uint32_t label, bool over_enum)
{
    struct builder *builder = &site->builder;
    const struct constant *constant = &site->caller->pool[label];
    emit(builder, BC_ALOAD_0);
    if (constant->tag == CONSTANT_CLASS) {
        const struct class *type = resolve_class(site->thread, site->caller, label);
        if (type)
            emit_with(builder, BC_INSTANCEOF, add_class(builder, type->name->text));
        return type != NULL;
    }
    if (constant->tag == CONSTANT_STRING) {
        emit_string(site, label);
        emit_call(builder, BC_INVOKESTATIC, LABELS, over_enum ? "isConstant" : "isString",
                  "(Ljava/lang/Object;Ljava/lang/String;)Z");
        return true;
    }
    if (constant->tag == CONSTANT_INTEGER && !over_enum) {
        emit_int(builder, (int32_t)(uint32_t)constant->bits);
        emit_call(builder, BC_INVOKESTATIC, LABELS, "isInteger", "(Ljava/lang/Object;I)Z");
        return true;
    }
    if (constant->tag == CONSTANT_DYNAMIC && !over_enum)
        return emit_enum_test(site, label);
    return site_reject(site, "a label is of the wrong kind");
}

static void emit_return_int(struct builder *builder, int32_t value)
{
    emit_int(builder, value);
    emit(builder, BC_IRETURN);
}

static void emit_prologue(struct builder *builder, int32_t label_count)
{
    emit(builder, BC_ILOAD_1);
    uint32_t from_first = emit_jump(builder, BC_IFEQ);
    emit(builder, BC_ILOAD_1);
    emit_int(builder, label_count + 1);
    emit_call(builder, BC_INVOKESTATIC, "java/util/Objects", "checkIndex", "(II)I");
    emit(builder, BC_POP);
    land_jump(builder, from_first);

    emit(builder, BC_ALOAD_0);
    uint32_t present = emit_jump(builder, BC_IFNONNULL);
    emit_return_int(builder, -1);
    land_jump(builder, present);
}

static bool write_switch(struct site *site, bool over_enum)
{
    struct builder *builder = &site->builder;
    const char *selector = site->descriptor + 1;
    if (!descriptor_is_reference(*selector) || strcmp(descriptor_skip(selector), "I)I") != 0)
        return site_reject(site, "a switch cannot have the type %s", site->descriptor);
    int32_t count = (int32_t)site->argument_count;
    emit_prologue(builder, count);
    for (int32_t i = 0; i < count; i++) {
        if (!emit_test(site, site->arguments[i], over_enum))
            return false;
        uint32_t different = emit_jump(builder, BC_IFEQ);
        emit(builder, BC_ILOAD_1);
        emit_int(builder, i);
        uint32_t already_tried = emit_jump(builder, BC_IF_ICMPGT);
        emit_return_int(builder, i);
        land_jump(builder, different);
        land_jump(builder, already_tried);
    }
    emit_return_int(builder, count);
    site_add_entry(site, 3);
    return true;
}

bool write_type_switch(struct site *site)
{
    return write_switch(site, false);
}

bool write_enum_switch(struct site *site)
{
    return write_switch(site, true);
}
