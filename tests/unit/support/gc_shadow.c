#include "tests/unit/support/gc_shadow.h"

#include <check.h>
#include <stdlib.h>

enum {
    OWN_GLOBALS = 8,
    FIRST_SHARED_GLOBAL = MOCK_THREADS * OWN_GLOBALS,
    PLACES = MOCK_ROOTS + OWN_GLOBALS,
    CHANGES_PER_COMPARISON = 128,
    MOST_LIVE_BYTES = 48 * 1024,
};

/* Objects are known by number; 0 is null. */
struct copy {
    gc_ref ref;
    uint32_t type, slot_count, bytes, seen_in;
    uint32_t *slots;
};

struct shadow {
    struct mock_thread *thread;
    gc_slot *globals;
    uint64_t random;
    uint32_t places[PLACES]; /* The thread's roots, then its globals. */
    struct copy *copies;
    uint32_t *reached;
    uint32_t count, changes, comparisons, reached_count, live_bytes;
};

static void *zeroed_array(size_t count, size_t each)
{
    void *block = calloc(count, each);
    if (!block)
        abort();
    return block;
}

struct shadow *shadow_open(struct mock_thread *thread, uint64_t seed, uint32_t most_changes)
{
    struct shadow *shadow = zeroed_array(1, sizeof *shadow);
    shadow->thread = thread;
    shadow->globals = thread->mock->globals + (thread - thread->mock->threads) * OWN_GLOBALS;
    shadow->random = seed;
    shadow->copies = zeroed_array(most_changes + 1, sizeof *shadow->copies);
    shadow->reached = zeroed_array(most_changes + 1, sizeof *shadow->reached);
    return shadow;
}

void shadow_close(struct shadow *shadow)
{
    for (uint32_t i = 1; i <= shadow->count; i++)
        free(shadow->copies[i].slots);
    free(shadow->copies);
    free(shadow->reached);
    free(shadow);
}

uint32_t shadow_random(struct shadow *shadow, uint32_t bound)
{
    shadow->random = shadow->random * UINT64_C(6364136223846793005) + 1;
    return (uint32_t)((shadow->random >> 32) * bound >> 32);
}

static void put(struct shadow *shadow, uint32_t place, uint32_t number)
{
    gc_ref ref = shadow->copies[number].ref;
    shadow->places[place] = number;
    if (place < MOCK_ROOTS)
        shadow->thread->roots[place] = ref;
    else
        gc_store(&shadow->thread->mutator, &shadow->globals[place - MOCK_ROOTS], ref);
}

static void set_slot(struct shadow *shadow, uint32_t holder, uint32_t index, uint32_t number)
{
    shadow->copies[holder].slots[index] = number;
    mock_set(shadow->thread, shadow->copies[holder].ref, index, shadow->copies[number].ref);
}

static uint32_t get_slot(struct shadow *shadow, uint32_t holder, uint32_t index)
{
    const struct copy *copy = &shadow->copies[holder];
    gc_ref ref = mock_get(shadow->thread, copy->ref, index);
    if (!ref && copy->type == MOCK_WEAK)
        return 0;
    if (ref != shadow->copies[copy->slots[index]].ref)
        ck_abort_msg("slot %u of object %u has changed", index, holder);
    return copy->slots[index];
}

/* Follows a random path, which may revive what is only weakly reachable. */
static uint32_t pick(struct shadow *shadow)
{
    uint32_t number = shadow->places[shadow_random(shadow, PLACES)];
    for (uint32_t left = shadow_random(shadow, 12); left > 0; left--) {
        uint32_t count = shadow->copies[number].slot_count;
        uint32_t next = count ? get_slot(shadow, number, shadow_random(shadow, count)) : 0;
        number = next ? next : number;
    }
    return number;
}

static bool has_strong_slots(const struct copy *copy)
{
    return copy->slot_count > 0 && copy->type != MOCK_WEAK;
}

static void store_somewhere(struct shadow *shadow, uint32_t number)
{
    uint32_t holder = pick(shadow);
    if (has_strong_slots(&shadow->copies[holder]) && shadow_random(shadow, 32))
        set_slot(shadow, holder, shadow_random(shadow, shadow->copies[holder].slot_count), number);
    else if (!holder || has_strong_slots(&shadow->copies[number]))
        put(shadow, shadow_random(shadow, PLACES), number);
}

/* What a collector without barriers loses: the only reference moves from a slot into a root. */
static void take_from_slot(struct shadow *shadow)
{
    uint32_t holder = pick(shadow);
    if (!has_strong_slots(&shadow->copies[holder]))
        return;
    uint32_t index = shadow_random(shadow, shadow->copies[holder].slot_count);
    uint32_t number = get_slot(shadow, holder, index);
    if (number) {
        set_slot(shadow, holder, index, 0);
        put(shadow, shadow_random(shadow, MOCK_ROOTS / 2), number);
    }
}

static gc_ref must_allocate(struct shadow *shadow, uint32_t type, uint32_t length, uint32_t number)
{
    gc_ref ref = mock_new(shadow->thread, type, length, number);
    if (!ref)
        ck_abort_msg("no room for type %u of length %u", type, length);
    return ref;
}

static void allocate(struct shadow *shadow)
{
    static const uint8_t types[] = {MOCK_PAIR, MOCK_PAIR, MOCK_WIDE,  MOCK_WIDE,
                                    MOCK_WEAK, MOCK_REFS, MOCK_BYTES, MOCK_BYTES};
    uint32_t type = types[shadow_random(shadow, sizeof types)];
    uint32_t longest = shadow_random(shadow, 8) ? 12 : 200;
    if (type == MOCK_BYTES)
        longest *= shadow_random(shadow, 8) ? 8 : 100;
    uint32_t length = type < MOCK_REFS ? 0 : shadow_random(shadow, longest);
    uint32_t number = ++shadow->count;
    struct copy *copy = &shadow->copies[number];
    copy->ref = must_allocate(shadow, type, length, number);
    copy->type = type;
    copy->slot_count = mock_slot_count(shadow->thread->mock, copy->ref);
    copy->bytes = 32 + (copy->slot_count ? copy->slot_count * 4 : length);
    copy->slots = zeroed_array(copy->slot_count + 1, sizeof *copy->slots);
    if (copy->slot_count)
        set_slot(shadow, number, 0, pick(shadow));
    store_somewhere(shadow, number);
}

static void trade(struct shadow *shadow)
{
    struct mock *mock = shadow->thread->mock;
    gc_slot *slot = &mock->globals[FIRST_SHARED_GLOBAL + shadow_random(shadow, 4)];
    gc_ref mine = must_allocate(shadow, MOCK_BYTES, shadow_random(shadow, 99), shadow->changes);
    gc_ref theirs = gc_load(slot);
    gc_store(&shadow->thread->mutator, slot, mine);
    if (theirs && !mock_bytes_are_intact(mock, theirs))
        ck_abort_msg("another thread's array is damaged");
}

static void reach(struct shadow *shadow, uint32_t number)
{
    if (number && shadow->copies[number].seen_in != shadow->comparisons) {
        shadow->copies[number].seen_in = shadow->comparisons;
        shadow->reached[shadow->reached_count++] = number;
    }
}

static void compare_object(struct shadow *shadow, uint32_t number)
{
    const struct mock *mock = shadow->thread->mock;
    const struct copy *copy = &shadow->copies[number];
    if (mock_number(mock, copy->ref) != number ||
        gc_handle_of(mock->base, copy->ref)->type != copy->type ||
        (copy->type == MOCK_BYTES && !mock_bytes_are_intact(mock, copy->ref)))
        ck_abort_msg("reachable object %u, of type %u, is lost", number, copy->type);
    shadow->live_bytes += copy->bytes;
    for (uint32_t i = 0; has_strong_slots(copy) && i < copy->slot_count; i++)
        reach(shadow, get_slot(shadow, number, i));
}

uint32_t shadow_compare(struct shadow *shadow)
{
    shadow->comparisons++;
    shadow->reached_count = shadow->live_bytes = 0;
    for (uint32_t place = 0; place < PLACES; place++)
        reach(shadow, shadow->places[place]);
    for (uint32_t i = 0; i < shadow->reached_count; i++)
        compare_object(shadow, shadow->reached[i]);
    for (uint32_t i = 0; i < shadow->reached_count; i++) {
        const struct copy *copy = &shadow->copies[shadow->reached[i]];
        if (copy->type == MOCK_WEAK &&
            shadow->copies[copy->slots[0]].seen_in == shadow->comparisons &&
            !gc_load(mock_slot(shadow->thread->mock, copy->ref, 0)))
            ck_abort_msg("a weak reference to reachable object %u was cleared", copy->slots[0]);
    }
    return shadow->reached_count;
}

void shadow_change(struct shadow *shadow)
{
    uint32_t choice = shadow_random(shadow, 16);
    if (choice < 10)
        allocate(shadow);
    else if (choice < 12)
        store_somewhere(shadow, pick(shadow));
    else if (choice < 15)
        take_from_slot(shadow);
    else
        trade(shadow);
    if (++shadow->changes % CHANGES_PER_COMPARISON != 0)
        return;
    for (shadow_compare(shadow); shadow->live_bytes > MOST_LIVE_BYTES; shadow_compare(shadow))
        put(shadow, shadow_random(shadow, PLACES), 0);
}
