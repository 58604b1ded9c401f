#include "vm/dynamic/joiner.h"

#include "vm/dynamic/convert.h"

#define STRING "Ljava/lang/String;"
#define THREE_STRINGS STRING STRING STRING

static void emit_operand(struct builder *builder, const struct operand *operand)
{
    if (operand->constant) {
        emit_with(builder, type_width(operand->type) == 2 ? BC_LDC2_W : BC_LDC_W,
                  operand->constant);
    } else if (operand->field) {
        emit(builder, BC_ALOAD_0);
        emit_with(builder, BC_GETFIELD, operand->field);
    } else {
        emit_load(builder, operand->type, operand->local);
    }
}

static const char *value_of_descriptor(char type)
{
    switch (type) {
    case 'Z':
        return "(Z)" STRING;
    case 'F':
        return "(F)" STRING;
    case 'D':
        return "(D)" STRING;
    default:
        return "(Ljava/lang/Object;)" STRING;
    }
}

static void emit_strings(const struct joiner *joiner, uint32_t total)
{
    struct builder *builder = joiner->builder;
    for (uint32_t i = joiner->continued; i < joiner->string_count; i++) {
        const struct operand *operand = &joiner->strings[i];
        emit_operand(builder, operand);
        if (!same_type(operand->type, STRING))
            emit_call(builder, BC_INVOKESTATIC, "java/lang/String", "valueOf",
                      value_of_descriptor(*operand->type));
    }
    for (uint32_t i = joiner->string_count; i < total; i++)
        emit(builder, BC_ACONST_NULL);
}

static void emit_numbers(const struct joiner *joiner, uint32_t total)
{
    for (uint32_t i = 0; i < joiner->number_count; i++) {
        emit_operand(joiner->builder, &joiner->numbers[i]);
        if (*joiner->numbers[i].type != 'J')
            emit(joiner->builder, BC_I2L);
    }
    for (uint32_t i = joiner->number_count; i < total; i++)
        emit(joiner->builder, BC_LCONST_0);
}

void join_end(struct joiner *joiner)
{
    struct builder *builder = joiner->builder;
    bool few =
        joiner->string_count <= CONCAT_FEW_STRINGS && joiner->number_count <= CONCAT_FEW_NUMBERS;
    emit_int(builder, (int32_t)joiner->shape);
    if (joiner->continued)
        emit(builder, BC_SWAP);
    emit_strings(joiner, few ? CONCAT_FEW_STRINGS : CONCAT_MANY_STRINGS);
    emit_numbers(joiner, few ? CONCAT_FEW_NUMBERS : CONCAT_MANY_NUMBERS);
    if (few)
        emit_call(builder, BC_INVOKESTATIC, CONCAT_CLASS, "joinFew",
                  "(I" THREE_STRINGS "JJ)" STRING);
    else
        emit_call(builder, BC_INVOKESTATIC, CONCAT_CLASS, "joinMany",
                  "(I" THREE_STRINGS THREE_STRINGS THREE_STRINGS STRING "JJJJJ)" STRING);
    *joiner = (struct joiner){
        .builder = builder, .continued = true, .shape = CONCAT_STRING, .string_count = 1};
}

void join_value(struct joiner *joiner, struct operand value)
{
    bool is_number = strchr("BSIJC", *value.type) != NULL;
    if (is_number ? joiner->number_count == CONCAT_MANY_NUMBERS
                  : joiner->string_count == CONCAT_MANY_STRINGS)
        join_end(joiner);
    uint32_t shift = CONCAT_PART_BITS * (joiner->string_count + joiner->number_count);
    if (is_number) {
        joiner->shape |= (uint32_t)(*value.type == 'C' ? CONCAT_CHAR : CONCAT_DECIMAL) << shift;
        joiner->numbers[joiner->number_count++] = value;
    } else {
        joiner->shape |= (uint32_t)CONCAT_STRING << shift;
        joiner->strings[joiner->string_count++] = value;
    }
}

void join_text(struct joiner *joiner, const char *text, size_t length)
{
    if (length > 0)
        join_value(joiner, (struct operand){.type = STRING,
                                            .constant = add_string(joiner->builder, text, length)});
}
