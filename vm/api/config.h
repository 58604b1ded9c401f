/* A takt_config: its defaults, what it may hold, and what its names stand for. */
#ifndef VM_API_CONFIG_H
#define VM_API_CONFIG_H

#include "gc/gc.h"
#include "vm/include/takt.h"

/* Adds the defaults for what a host that was built with an earlier takt.h does not have. */
void config_complete(takt_config *whole, const takt_config *config);
takt_status check_config(const takt_config *config, takt_error *error);

const struct gc_collector *chosen_collector(const takt_config *config);
const struct gc_schedule *chosen_schedule(const takt_config *config);

#endif
