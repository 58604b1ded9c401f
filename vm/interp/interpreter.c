/* The interpreter's loop. Its handlers are in the three files that it includes.
 *
 * Only five values live across instructions, so that they stay in machine registers: the thread,
 * pc, fp, the heap's base and the handlers' origin. Anything rare is a call to a function. */
#include "vm/interp/interpreter.h"

#include "vm/dispatch/dispatch.h"
#include "vm/interp/region.h"
#include "vm/interp/steps_control.h"
#include "vm/interp/steps_memory.h"
#include "vm/native/native.h"
#include "vm/thread/monitor.h"
#include "vm/translate/translate.h"

/* Instrumented or unoptimised handlers outgrow 16-bit distances, so go through a table. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define TAKT_DISPATCH_TABLE
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) || !defined(__OPTIMIZE__) ||     \
    defined(TAKT_PROFILE)
#define TAKT_DISPATCH_TABLE
#endif

/* Acquiring the first unit makes the operands of a newly linked instruction visible. */
#define FIRST_UNIT() __atomic_load_n(m.pc, __ATOMIC_ACQUIRE)
#if defined(TAKT_PROFILE)
#define COUNT(code) ((code) ? (code)->counts[m.pc - (code)->units]++ : 0)
#define NEXT_HANDLER() (COUNT(frame_code(m.fp)), origin + distances[FIRST_UNIT()])
#elif defined(TAKT_DISPATCH_TABLE)
#define NEXT_HANDLER() (origin + distances[FIRST_UNIT()])
#else
#define NEXT_HANDLER() (origin + FIRST_UNIT())
#endif
#define DISPATCH() goto *NEXT_HANDLER() /* NOLINT(bugprone-macro-parentheses): a statement. */

/* clang-format off */
#define HANDLER(name) op_##name:
#define NEXT(units) do { m.pc += (units); DISPATCH(); } while (0)
#define SAVE() (thread->fp = m.fp, thread->pc = m.pc)
/* Calls out, and unwinds if that fails. */
#define TRY(call) do { SAVE(); if (UNLIKELY(!(call))) goto exception; } while (0)
#define THROW(call) do { SAVE(); call; goto exception; } while (0)
/* clang-format on */

/* The register that operand `i` names, as each type. */
#define SLOT(i) m.fp[m.pc[i]]
#define INT(i) slot_int(SLOT(i))
#define REF(i) slot_ref(SLOT(i))

static bool fill_handlers(struct handlers *handlers, const uint8_t *first, const int32_t *distances)
{
    int32_t lowest = 0, highest = 0;
    for (uint32_t i = 0; i < OPCODE_COUNT; i++) {
        lowest = distances[i] < lowest ? distances[i] : lowest;
        highest = distances[i] > highest ? distances[i] : highest;
    }
#ifdef TAKT_DISPATCH_TABLE
    handlers->origin = first;
    for (uint32_t i = 0; i < OPCODE_COUNT; i++)
        handlers->units[i] = (uint16_t)i;
    return highest > lowest;
#else
    handlers->origin = first + lowest;
    for (uint32_t i = 0; i < OPCODE_COUNT; i++)
        handlers->units[i] = (uint16_t)(distances[i] - lowest);
    return highest - lowest <= UINT16_MAX;
#endif
}

/* Labels are visible only inside their function, so without a thread it reports where they are. */
// NOLINTNEXTLINE(readability-function-size)
__attribute__((noinline)) static bool run(struct thread *thread, struct handlers *handlers)
{
#define DISTANCE(name) (int32_t)((const uint8_t *)&&op_##name - (const uint8_t *)&&op_MOVE),
#define STEP_DISTANCE(name, form) DISTANCE(name)
#define FUSED_DISTANCE(number, ...) DISTANCE(FUSED_##number)
    static const int32_t distances[OPCODE_COUNT] = {STEPS(STEP_DISTANCE) OTHER_OPCODES(DISTANCE)
                                                        SUPERINSTRUCTIONS(FUSED_DISTANCE)};
    if (!thread)
        return fill_handlers(handlers, &&op_MOVE, distances);

    const uint8_t *const origin = handlers->origin;
    struct machine m = {.thread = thread, .base = thread->base, .pc = thread->pc, .fp = thread->fp};
    DISPATCH();

#include "vm/interp/control.inc"
#include "vm/interp/objects.inc"
#include "vm/interp/steps.inc"

exception:
    if (!unwind(thread))
        return false;
    m.fp = thread->fp;
    m.pc = thread->pc;
    DISPATCH();
}

bool interpreter_prepare(struct handlers *handlers)
{
    fuse_prepare(handlers);
    return run(NULL, handlers);
}

void interpret(struct thread *thread)
{
    run(thread, &thread->vm->handlers);
}
