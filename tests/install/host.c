/* The least host, built against an installed takt: host CLASS-PATH CLASS ARGUMENT... */
#include <stdio.h>
#include <takt.h>

int main(int argc, char **argv)
{
    if (argc < 3)
        return 2;
    takt_config config;
    takt_config_init(&config);
    config.class_path = argv[1];
    takt_vm *vm = NULL;
    takt_error error;
    int32_t status = 1;
    if (takt_open(&config, &vm, &error) != TAKT_OK ||
        takt_run_main(vm, argv[2], (size_t)argc - 3, (const char *const *)argv + 3, &status,
                      &error) != TAKT_OK)
        fprintf(stderr, "%s\n", error.message);
    takt_close(vm);
    return status;
}
