/* The interpreter's loop. Its handlers are in the three files that it includes.
 *
 * Only five values live across instructions, so that they stay in machine registers: the thread,
 * pc, fp, the heap's base and the handlers' origin. Anything rare is a call to a function. */
#include "vm/interp/interpreter.h"

#include "vm/dispatch/dispatch.h"
#include "vm/interp/java_math.h"
#include "vm/interp/region.h"
#include "vm/link/link.h"
#include "vm/native/native.h"
#include "vm/thread/monitor.h"

/* Instrumented or unoptimised handlers outgrow 16-bit distances, so go through a table. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define TAKT_DISPATCH_TABLE
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) || !defined(__OPTIMIZE__)
#define TAKT_DISPATCH_TABLE
#endif

/* Acquiring the first unit makes the operands of a newly linked instruction visible. */
#define FIRST_UNIT() __atomic_load_n(pc, __ATOMIC_ACQUIRE)
#ifdef TAKT_DISPATCH_TABLE
#define DISPATCH() goto *(origin + distances[FIRST_UNIT()])
#else
#define DISPATCH() goto *(origin + FIRST_UNIT())
#endif

/* clang-format off */
#define HANDLER(name) op_##name:
#define NEXT(units) do { pc += (units); DISPATCH(); } while (0)
#define SAVE() (thread->fp = fp, thread->pc = pc)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
/* Calls out, and unwinds if that fails. */
#define TRY(call) do { SAVE(); if (UNLIKELY(!(call))) goto exception; } while (0)
#define POLL_WORD() atomic_load_explicit(&thread->poll, memory_order_relaxed)
/* clang-format on */

/* The register that operand `i` names, as each type. */
#define SLOT(i) fp[pc[i]]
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
__attribute__((noinline)) static bool run(struct thread *thread, struct handlers *handlers)
{
#define DISTANCE(name) (int32_t)((const uint8_t *)&&op_##name - (const uint8_t *)&&op_MOVE),
    static const int32_t distances[OPCODE_COUNT] = {OPCODES(DISTANCE)};
    if (!thread)
        return fill_handlers(handlers, &&op_MOVE, distances);

    const uint8_t *const origin = handlers->origin;
    uint8_t *const base = thread->base;
    const uint16_t *pc = thread->pc;
    slot *fp = thread->fp;
    DISPATCH();

#include "vm/interp/arithmetic.inc"
#include "vm/interp/control.inc"
#include "vm/interp/objects.inc"

null_pointer:
    SAVE();
    throw_null_pointer(thread);
exception:
    if (!unwind(thread))
        return false;
    fp = thread->fp;
    pc = thread->pc;
    DISPATCH();
}

bool interpreter_prepare(struct handlers *handlers)
{
    return run(NULL, handlers);
}

void interpret(struct thread *thread)
{
    run(thread, &thread->vm->handlers);
}
