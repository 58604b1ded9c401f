/* SIGINT, SIGTERM and SIGHUP end the program as System.exit would, with 128 plus the signal's
 * number as the status. A second signal does not wait for the shutdown hooks, and a third for
 * anything. SIGQUIT prints a thread dump on standard output, and the program goes on. */
#ifndef TOOLS_TAKT_SIGNALS_H
#define TOOLS_TAKT_SIGNALS_H

#include "vm/include/takt.h"

/* Before any thread starts, so that all of them inherit the mask. */
void signals_defer(void);
void signals_watch(takt_vm *vm);

#endif
