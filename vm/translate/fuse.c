/* Giving each run of steps that has a superinstruction its handler. */
#include "vm/translate/translate.h"
#include "vm/translate/translator.h"

#define PATTERN(number, first, no_chain, second, chain_2, third, chain_3, fourth, chain_4)         \
    {{OP_##first, OP_##second, OP_##third, OP_##fourth}, {0, chain_2, chain_3, chain_4}},

/* Those that start with the same step are together, the longest first. */
static const struct pattern {
    uint8_t steps[MOST_FUSED_STEPS];
    uint16_t chains[MOST_FUSED_STEPS];
} patterns[] = {SUPERINSTRUCTIONS(PATTERN)};

#define HAS_RESULT(name, form) (form)[0] == 'd',

_Static_assert((int)STEP_COUNT <= (int)OP_NONE, "a step fits in a byte");

/* Which of the first `part` instructions last wrote a register, from 1; or 0. */
static uint32_t last_writer(const uint16_t *units, const struct emitted *run, uint32_t part,
                            uint16_t reg)
{
    static const bool has_result[] = {STEPS(HAS_RESULT)};
    while (part > 0 && !(has_result[run[part - 1].opcode] && units[run[part - 1].place + 1] == reg))
        part--;
    return part;
}

static bool matches(const struct pattern *pattern, const uint16_t *units, const struct emitted *run,
                    size_t left)
{
    for (uint32_t part = 1; part < MOST_FUSED_STEPS && pattern->steps[part] != OP_NONE; part++) {
        if (part == left || run[part].opcode != pattern->steps[part])
            return false;
        for (uint32_t operand = 1; operand <= 3; operand++) {
            uint32_t source = chained_from(pattern->chains[part], operand);
            if (source && source != last_writer(units, run, part, units[run[part].place + operand]))
                return false;
        }
    }
    return true;
}

void fuse_prepare(struct handlers *handlers)
{
    for (size_t k = COUNT_OF(patterns); k-- > 0;)
        handlers->first_pattern[patterns[k].steps[0]] = (uint16_t)k;
}

/* Runs may overlap: a jump into the middle of one finds the start of another. */
void fuse_steps(struct translator *t)
{
    uint16_t *units = (uint16_t *)t->units.bytes;
    const struct emitted *all = (const struct emitted *)t->emitted.bytes;
    size_t count = t->emitted.size / sizeof *all;
    for (size_t i = 0; i + 1 < count; i++) {
        if (all[i].opcode >= STEP_COUNT || all[i + 1].opcode >= STEP_COUNT)
            continue;
        for (size_t k = t->handlers->first_pattern[all[i].opcode];
             k < COUNT_OF(patterns) && patterns[k].steps[0] == all[i].opcode; k++) {
            if (matches(&patterns[k], units, all + i, count - i)) {
                units[all[i].place] = t->handlers->units[FIRST_FUSED + k];
                break;
            }
        }
    }
}
