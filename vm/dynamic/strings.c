/* StringConcatFactory. */
#include "vm/class/descriptor.h"
#include "vm/dynamic/convert.h"
#include "vm/dynamic/joiner.h"

enum { TAKE_ARGUMENT = 1, TAKE_CONSTANT = 2 };

struct concatenation {
    struct site *site;
    struct joiner joiner;
    const char *parameter; /* The next one. */
    uint32_t local;
};

static struct concatenation begin(struct site *site)
{
    return (struct concatenation){site, {.builder = &site->builder}, site->descriptor + 1, 0};
}

static void join_argument(struct concatenation *concat)
{
    join_value(&concat->joiner,
               (struct operand){.type = concat->parameter, .local = (uint16_t)concat->local});
    concat->local += type_width(concat->parameter);
    concat->parameter = descriptor_skip(concat->parameter);
}

static bool join_constant(struct concatenation *concat, uint32_t position)
{
    struct site *site = concat->site;
    if (position >= site->argument_count)
        return site_reject(site, "the recipe needs more constants than are given");
    const struct constant *constant = &site->caller->pool[site->arguments[position]];
    if (constant->tag == CONSTANT_STRING) {
        const struct symbol *text = pool_utf8(site->caller, constant->first);
        join_text(&concat->joiner, text->text, text->length);
        return true;
    }
    if (constant->tag < CONSTANT_INTEGER || constant->tag > CONSTANT_DOUBLE)
        return site_reject(site, "constant %u is neither a string nor a number", position);
    static const char *const types[] = {"I", "F", "J", "D"};
    uint16_t copy = add_number(&site->builder, (enum constant_tag)constant->tag, constant->bits);
    join_value(&concat->joiner,
               (struct operand){.type = types[constant->tag - CONSTANT_INTEGER], .constant = copy});
    return true;
}

static bool finish(struct concatenation *concat)
{
    struct site *site = concat->site;
    const char *result = descriptor_result(site->descriptor);
    if (!descriptor_is_reference(*result))
        return site_reject(site, "the result cannot hold a string");
    join_end(&concat->joiner);
    if (!emit_conversion(site, "Ljava/lang/String;", result))
        return false;
    emit(&site->builder, BC_ARETURN);
    site_add_entry(site, JOINER_MAX_STACK);
    return true;
}

bool write_concat(struct site *site)
{
    if (site->argument_count > 0)
        return site_reject(site, "too many bootstrap arguments");
    struct concatenation concat = begin(site);
    while (*concat.parameter != ')')
        join_argument(&concat);
    return finish(&concat);
}

bool write_recipe_concat(struct site *site)
{
    uint16_t recipe_index = site_argument(site, 0, CONSTANT_STRING);
    if (!recipe_index)
        return false;
    struct concatenation concat = begin(site);
    uint32_t next_constant = 1;
    const char *recipe = pool_text(site->caller, recipe_index)->text;
    while (*recipe) {
        size_t length = 1;
        if (*recipe == TAKE_ARGUMENT) {
            if (*concat.parameter == ')')
                return site_reject(site, "the recipe needs more arguments than are given");
            join_argument(&concat);
        } else if (*recipe == TAKE_CONSTANT) {
            if (!join_constant(&concat, next_constant++))
                return false;
        } else {
            length = strcspn(recipe, "\1\2");
            join_text(&concat.joiner, recipe, length);
        }
        recipe += length;
    }
    if (*concat.parameter != ')' || next_constant != site->argument_count)
        return site_reject(site, "the recipe leaves arguments or constants unused");
    return finish(&concat);
}
