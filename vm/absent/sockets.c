/* Takes the place of the socket natives in a build with WITH_SOCKETS=no. The others need a socket.
 */
#include "vm/native/native.h"

static slot refuse(struct thread *thread, const slot *args)
{
    (void)args;
    return throw_new(thread, "java/lang/UnsupportedOperationException",
                     "this takt was built without sockets (WITH_SOCKETS=no)");
}

#define SOCKET_CALLS "takt/internal/SocketCalls"

const struct native socket_natives[] = {
    {SOCKET_CALLS, "open", NULL, refuse},
    {SOCKET_CALLS, "hostAddresses", NULL, refuse},
    {SOCKET_CALLS, "hostName", NULL, refuse},
    {SOCKET_CALLS, "listInterfaces", NULL, refuse},
    {0},
};
