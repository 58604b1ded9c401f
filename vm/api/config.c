#include "vm/api/config.h"

#include "vm/api/error.h"
#include "vm/runtime/application.h"
#include "vm/source/image.h"

#include <inttypes.h>
#include <stddef.h>
#include <string.h>

#define KB UINT64_C(1024)
#define SMALLEST_NATIVE_STACK (48 * KB)
#define LARGEST_NATIVE_STACK (KB * KB * KB)

#define SLOWEST_CPU UINT64_C(1000)
#define FASTEST_CPU UINT64_C(100000000000)

#define SHORTEST_MMU_WINDOW UINT64_C(100000)
#define LONGEST_MMU_WINDOW UINT64_C(10000000000)

#define LEAST_CAPACITY UINT64_C(1000)
#define LONGEST_SERVER_PERIOD UINT64_C(1000000000000)

enum { MOST_CPUS = 1024, FIRST_CONFIG_BYTES = offsetof(takt_config, gc_server) };

static void set_defaults(takt_config *config)
{
    *config = (takt_config){
        .heap_bytes = UINT64_C(64) * 1024 * 1024,
        .stack_bytes = UINT64_C(1024) * 1024,
        .native_stack_bytes = UINT64_C(1024) * 1024,
        .collector = takt_collector_name(0),
        .schedule = takt_schedule_name(0),
        .gc_priority = 5,
        .gc_threads = 1,
        .mmu = 0.7,
        .mmu_window_ns = GC_USUAL_WINDOW,
        .lock_deferral = true,
        .narrowing_period_ns = 1000000,
        .cpus = 1,
        .cpu_speed = 100000000,
        .reserve_bytes = TAKT_RESERVE_AUTO,
        .gc_capacity_ns = 1000000,
        .gc_period_ns = 4000000,
        .gc_threshold_bytes = TAKT_THRESHOLD_AUTO,
        .area_bytes = TAKT_AREAS_AUTO,
    };
}

/* A host's structure may be shorter than the library's, or longer. */
static void hand_over(takt_config *config, size_t size, takt_config *defaults)
{
    defaults->size = (uint16_t)(size < sizeof *defaults ? size : sizeof *defaults);
    memcpy(memset(config, 0, size), defaults, defaults->size);
}

void config_complete(takt_config *whole, const takt_config *config)
{
    bool is_known = config->size > FIRST_CONFIG_BYTES && config->size <= sizeof *whole;
    set_defaults(whole);
    memcpy(whole, config, is_known ? config->size : FIRST_CONFIG_BYTES);
}

/* Nothing else in the VM leads the linker to the built-in library. */
void takt_config_init_sized(takt_config *config, size_t size)
{
    static const struct takt_library built_in = {library_prepare, library_read};
    takt_config defaults;
    set_defaults(&defaults);
    defaults.library = &built_in;
    defaults.class_path = ".";
    hand_over(config, size, &defaults);
}

void takt_config_init_packed_sized(takt_config *config, size_t size, takt_image image)
{
    takt_config defaults;
    set_defaults(&defaults);
    defaults.image = image;
    hand_over(config, size, &defaults);
}

void(takt_config_init)(takt_config *config)
{
    takt_config_init_sized(config, FIRST_CONFIG_BYTES);
}

void(takt_config_init_packed)(takt_config *config, takt_image image)
{
    takt_config_init_packed_sized(config, FIRST_CONFIG_BYTES, image);
}

static uint64_t share(size_t bytes, uint64_t divisor, uint64_t least, uint64_t most)
{
    uint64_t part = bytes / divisor / KB * KB;
    return part < least ? least : part > most ? most : part;
}

/* Classes need much the same in any block, so the heap's share grows with it. */
void takt_config_use_block(takt_config *config, void *block, size_t bytes)
{
    config->block = block;
    config->block_bytes = bytes;
    config->heap_bytes = share(bytes, bytes < 2 * KB * KB ? 6 : 2, GC_SMALLEST_HEAP, UINT64_MAX);
    config->stack_bytes = share(bytes, 128, 4 * KB, 256 * KB);
    config->native_stack_bytes = share(bytes, 64, SMALLEST_NATIVE_STACK, 256 * KB);
}

const char *takt_collector_name(size_t index)
{
    return gc_collector_at(index) ? gc_collector_name(gc_collector_at(index)) : NULL;
}

const char *takt_schedule_name(size_t index)
{
    return gc_schedule_at(index) ? gc_schedule_name(gc_schedule_at(index)) : NULL;
}

/* One past the last if there is no such choice. */
static size_t find_choice(const char *(*name_at)(size_t), const char *name)
{
    size_t index = 0;
    while (name && name_at(index) && strcmp(name_at(index), name) != 0)
        index++;
    return index;
}

const struct gc_collector *chosen_collector(const takt_config *config)
{
    return gc_collector_at(find_choice(takt_collector_name, config->collector));
}

const struct gc_schedule *chosen_schedule(const takt_config *config)
{
    return gc_schedule_at(find_choice(takt_schedule_name, config->schedule));
}

static takt_status check_server(const takt_config *config, takt_error *error)
{
    if (config->gc_server != TAKT_SERVER_DEFERRABLE && config->gc_server != TAKT_SERVER_SPORADIC)
        return api_fail(error, TAKT_BAD_CONFIG, "a server is deferrable or sporadic");
    if (config->gc_capacity_ns < LEAST_CAPACITY || config->gc_capacity_ns > config->gc_period_ns ||
        config->gc_period_ns > LONGEST_SERVER_PERIOD)
        return api_fail(error, TAKT_BAD_CONFIG,
                        "a server's capacity must lie between 1us and its period, of up to 1000s");
    if (config->gc_threshold_bytes > config->heap_bytes &&
        config->gc_threshold_bytes != TAKT_THRESHOLD_AUTO)
        return api_fail(error, TAKT_BAD_CONFIG, "the GC threshold is larger than the heap");
    return TAKT_OK;
}

static takt_status check_collection(const takt_config *config, takt_error *error)
{
    if (config->gc_threads > MOST_COLLECTOR_THREADS)
        return api_fail(error, TAKT_BAD_CONFIG, "there can be at most %d collector threads",
                        MOST_COLLECTOR_THREADS);
    if (config->gc_threads == 0 && !gc_schedule_uses_slack(chosen_schedule(config)))
        return api_fail(error, TAKT_BAD_CONFIG,
                        "only tax-and-spend can do without a collector thread");
    if (!(config->mmu > 0 && config->mmu < 1) || config->mmu_window_ns < SHORTEST_MMU_WINDOW ||
        config->mmu_window_ns > LONGEST_MMU_WINDOW)
        return api_fail(error, TAKT_BAD_CONFIG,
                        "an MMU must lie between 0 and 100%%, over a window of 100us to 10s");
    if (config->narrowing_period_ns < 1000 || config->narrowing_period_ns > INT64_MAX / 4)
        return api_fail(error, TAKT_BAD_CONFIG, "the narrowing period is out of range");
    return check_server(config, error);
}

static takt_status check_embedding(const takt_config *config, takt_error *error)
{
    if (!config->allocator.allocate != !config->allocator.release)
        return api_fail(error, TAKT_BAD_CONFIG, "an allocator needs both its functions");
    if (config->allocator.allocate && config->block)
        return api_fail(error, TAKT_BAD_CONFIG, "a VM takes an allocator or a block, not both");
    if (config->block_bytes > UINT32_MAX || (config->block_bytes && !config->block))
        return api_fail(error, TAKT_BAD_CONFIG, "a block must exist, and be smaller than 4g");
    if (config->native_stack_bytes < SMALLEST_NATIVE_STACK ||
        config->native_stack_bytes > LARGEST_NATIVE_STACK)
        return api_fail(error, TAKT_BAD_CONFIG, "a native stack must be 48k to 1g");
    if (config->host_driven && config->cpus != 1)
        return api_fail(error, TAKT_BAD_CONFIG, "a host-driven VM has one processor");
    if (config->clock && config->virtual_clock)
        return api_fail(error, TAKT_BAD_CONFIG, "a VM takes the host's clock or the virtual one");
    for (size_t i = 0; i < config->native_count; i++) {
        const takt_native *each = config->natives ? &config->natives[i] : &(takt_native){0};
        if (!each->class_name || !each->name || !each->descriptor || !each->function)
            return api_fail(error, TAKT_BAD_CONFIG, "native %zu lacks a name or its function", i);
    }
    struct fault fault;
    if ((!config->library || config->image.bytes) && !image_check(config->image, &fault))
        return api_fail_with(error, &fault);
    return check_collection(config, error);
}

takt_status check_config(const takt_config *config, takt_error *error)
{
    if (!takt_collector_name(find_choice(takt_collector_name, config->collector)))
        return api_fail(error, TAKT_BAD_CONFIG, "no collector is named '%s'", config->collector);
    if (!takt_schedule_name(find_choice(takt_schedule_name, config->schedule)))
        return api_fail(error, TAKT_BAD_CONFIG, "no schedule is named '%s'", config->schedule);
    if (config->heap_bytes < GC_SMALLEST_HEAP)
        return api_fail(error, TAKT_NO_MEMORY,
                        "a heap of %" PRIu64 " bytes is too small to start; the least is %" PRIu64
                        "k",
                        config->heap_bytes, GC_SMALLEST_HEAP / 1024);
    if (config->heap_bytes > GC_LARGEST_HEAP || config->heap_bytes > SIZE_MAX)
        return api_fail(error, TAKT_BAD_CONFIG, "the heap is too large; the most is %" PRIu64 "m",
                        GC_LARGEST_HEAP / 1024 / 1024);
    if (config->cpus < 1 || config->cpus > MOST_CPUS)
        return api_fail(error, TAKT_BAD_CONFIG, "the number of processors must be 1 to %d",
                        MOST_CPUS);
    if (config->cpu_speed < SLOWEST_CPU || config->cpu_speed > FASTEST_CPU)
        return api_fail(error, TAKT_BAD_CONFIG, "the virtual processor's speed must be 1k to 100g");
    if (config->gc_cycle_ns > INT64_MAX / 4 && config->gc_cycle_ns != TAKT_CYCLE_DECLARED)
        return api_fail(error, TAKT_BAD_CONFIG, "the GC cycle time is too long");
    if ((config->deny == TAKT_DENY_NTH || config->deny == TAKT_DENY_EVERY) && !config->deny_count)
        return api_fail(error, TAKT_BAD_CONFIG, "requests to deny are counted from 1");
    return check_embedding(config, error);
}
