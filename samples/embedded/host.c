/* A super-loop that calls a Java controller in each turn, and then gives the collector a budget.
 * The whole VM lives in one static block, and its classes in the executable. With the argument
 * "virtual", a run repeats exactly. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <takt.h>

enum { BLOCK_BYTES = 256 * 1024, TURNS_PER_TARGET = 300, BUDGET_NS = 500000 };

/* takt-pack writes these. */
extern const unsigned char app_image[];
extern const size_t app_image_size;

/* The simulated hardware. It needs no lock, as Java runs only while the loop waits for it. */
static struct {
    double celsius, power;
} oven = {.celsius = 20};

static void advance_oven(void)
{
    oven.celsius += 8 * oven.power - 0.02 * (oven.celsius - 20);
}

static double read_celsius(void)
{
    return oven.celsius;
}

static void set_heater(double power)
{
    oven.power = power;
}

static const takt_native natives[] = {
    TAKT_NATIVE("Controller", "readCelsius", "()D", read_celsius),
    TAKT_NATIVE("Controller", "setHeater", "(D)V", set_heater),
};

static void check(takt_thread *thread, takt_status status)
{
    if (status == TAKT_OK)
        return;
    char text[1024];
    takt_describe(thread, takt_catch(thread), text, sizeof text);
    fprintf(stderr, "Java failed: %s\n", text);
    exit(EXIT_FAILURE);
}

static takt_method *find(takt_thread *thread, const char *name, const char *descriptor)
{
    takt_method *method;
    check(thread, takt_find_method(thread, "Controller", name, descriptor, &method));
    return method;
}

static void run_oven(takt_thread *thread)
{
    static const double targets[] = {120, 180, 90};
    takt_method *step = find(thread, "step", "()V");
    takt_method *set_target = find(thread, "setTarget", "(D)V");
    takt_method *recent_mean = find(thread, "recentMean", "()D");
    takt_value controller, mean;
    check(thread, takt_call(thread, find(thread, "<init>", "()V"), 0, NULL, &controller));
    puts("running");

    for (size_t i = 0; i < sizeof targets / sizeof targets[0]; i++) {
        const takt_value arguments[] = {controller, TAKT_DOUBLE(targets[i])};
        check(thread, takt_call(thread, set_target, 2, arguments, NULL));
        for (int32_t turn = 0; turn < TURNS_PER_TARGET; turn++) {
            advance_oven();
            check(thread, takt_call(thread, step, 1, &controller, NULL));
            check(thread, takt_run_for(thread, BUDGET_NS));
        }
        check(thread, takt_call(thread, recent_mean, 1, &controller, &mean));
        printf("target %.0f: the oven is at %.0f, and lately averaged %.0f\n", targets[i],
               oven.celsius, mean.d);
    }
    takt_release(thread, controller.object);
}

int main(int argc, char **argv)
{
    static uint8_t block[BLOCK_BYTES];
    takt_config config;
    takt_config_init_packed(&config, (takt_image){app_image, app_image_size});
    takt_config_use_block(&config, block, sizeof block);
    config.natives = natives;
    config.native_count = sizeof natives / sizeof natives[0];
    config.host_driven = true;
    config.gc_priority = 1; /* Below the loop, which then never works or waits for it. */
    config.virtual_clock = argc > 1 && strcmp(argv[1], "virtual") == 0;

    takt_vm *vm;
    takt_thread *thread;
    takt_error error;
    if (takt_open(&config, &vm, &error) != TAKT_OK ||
        takt_attach(vm, "loop", &thread, &error) != TAKT_OK) {
        fprintf(stderr, "takt failed: %s\n", error.message);
        return EXIT_FAILURE;
    }
    run_oven(thread);

    takt_stats stats;
    takt_read_stats(vm, &stats);
    printf("%" PRIu64 " readings kept, %" PRIu64 " denied; %" PRIu64 " collections, %" PRIu64
           " panics; at most %" PRIu64 " of %d KB in use\n",
           stats.granted, stats.denied, stats.gc_cycles, stats.gc_panics,
           stats.block_peak_bytes / 1024, BLOCK_BYTES / 1024);
    return takt_close(vm) ? EXIT_SUCCESS : EXIT_FAILURE;
}
