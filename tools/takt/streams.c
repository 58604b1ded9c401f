#include "tools/takt/streams.h"

#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <unistd.h>

void streams_protect(void)
{
    /* A closed pipe or a file past its limit would otherwise end the process. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    /* The next file opened would take a closed stream's number, and get the program's output. What
     * holds the place is open the wrong way round, so that using it still fails. */
    for (int32_t stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}
