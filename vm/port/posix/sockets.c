/* Sockets on POSIX. Every descriptor is non-blocking, and none raises SIGPIPE. */
#include "vm/port/sockets.h"

#include "vm/port/port.h"
#include "vm/port/posix/errors.h"

#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

enum { IPV4_BYTES = 4, IPV6_BYTES = 16, NANOS_PER_MILLI = 1000000 };

struct system_address {
    union {
        struct sockaddr any;
        struct sockaddr_in ipv4;
        struct sockaddr_in6 ipv6;
    };
    socklen_t size;
};

static struct system_address room_for_address(void)
{
    return (struct system_address){.ipv6 = {0}, .size = sizeof(struct sockaddr_in6)};
}

static struct system_address to_system(const struct port_address *address, bool as_ipv6)
{
    struct system_address result = room_for_address();
    if (address->length == 0)
        return result;
    if (address->length == IPV4_BYTES && !as_ipv6) {
        result.ipv4.sin_family = AF_INET;
        memcpy(&result.ipv4.sin_port, address->port, sizeof address->port);
        memcpy(&result.ipv4.sin_addr, address->bytes, IPV4_BYTES);
        result.size = sizeof result.ipv4;
        return result;
    }
    result.ipv6.sin6_family = AF_INET6;
    memcpy(&result.ipv6.sin6_port, address->port, sizeof address->port);
    uint8_t *bytes = result.ipv6.sin6_addr.s6_addr;
    static const uint8_t wildcard[IPV4_BYTES] = {0};
    if (address->length == IPV6_BYTES) {
        uint32_t scope;
        memcpy(&scope, address->scope, sizeof scope);
        result.ipv6.sin6_scope_id = ntohl(scope);
        memcpy(bytes, address->bytes, IPV6_BYTES);
    } else if (memcmp(address->bytes, wildcard, IPV4_BYTES) != 0) {
        /* The mapped form, ::ffff:a.b.c.d. The wildcard stays ::, which covers both families. */
        memset(bytes + IPV6_BYTES - IPV4_BYTES - 2, 0xFF, 2);
        memcpy(bytes + IPV6_BYTES - IPV4_BYTES, address->bytes, IPV4_BYTES);
    }
    return result;
}

static struct port_address from_system(const struct system_address *address)
{
    struct port_address result = {0};
    if (address->any.sa_family == AF_INET) {
        result.length = IPV4_BYTES;
        memcpy(result.bytes, &address->ipv4.sin_addr, IPV4_BYTES);
        memcpy(result.port, &address->ipv4.sin_port, sizeof result.port);
    } else if (address->any.sa_family == AF_INET6) {
        uint32_t scope = htonl(address->ipv6.sin6_scope_id);
        result.length = IPV6_BYTES;
        memcpy(result.bytes, &address->ipv6.sin6_addr, IPV6_BYTES);
        memcpy(result.port, &address->ipv6.sin6_port, sizeof result.port);
        memcpy(result.scope, &scope, sizeof scope);
    }
    return result;
}

int32_t port_socket_open(struct port_socket *opened, bool stream)
{
    int32_t type = (stream ? SOCK_STREAM : SOCK_DGRAM) | SOCK_NONBLOCK | SOCK_CLOEXEC;
    opened->descriptor = socket(AF_INET6, type, 0);
    opened->has_ipv6 = opened->descriptor >= 0;
    if (opened->has_ipv6) {
        int32_t off = 0;
        (void)setsockopt(opened->descriptor, IPPROTO_IPV6, IPV6_V6ONLY, &off, sizeof off);
    } else {
        opened->descriptor = socket(AF_INET, type, 0);
    }
    return opened->descriptor < 0 ? posix_error(errno) : 0;
}

int32_t port_socket_close(struct port_socket socket)
{
    return port_file_close(socket.descriptor);
}

int32_t port_socket_shut(struct port_socket socket, bool input, bool output)
{
    int32_t how = input ? SHUT_RD : SHUT_WR;
    if (shutdown(socket.descriptor, input && output ? SHUT_RDWR : how) == 0 || errno == ENOTCONN)
        return 0;
    return posix_error(errno);
}

int32_t port_socket_bind(struct port_socket socket, const struct port_address *address)
{
    struct system_address local = to_system(address, socket.has_ipv6);
    return posix_result(bind(socket.descriptor, &local.any, local.size));
}

int32_t port_socket_listen(struct port_socket socket, int32_t backlog)
{
    return posix_result(listen(socket.descriptor, backlog));
}

int32_t port_socket_accept(struct port_socket socket, struct port_socket *accepted,
                           struct port_address *peer)
{
    struct system_address from = room_for_address();
    *accepted = socket;
    accepted->descriptor =
        accept4(socket.descriptor, &from.any, &from.size, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (accepted->descriptor < 0)
        return posix_error(errno == ECONNABORTED ? EAGAIN : errno);
    *peer = from_system(&from);
    return 0;
}

int32_t port_socket_connect(struct port_socket socket, const struct port_address *address)
{
    struct system_address peer = to_system(address, socket.has_ipv6);
    return posix_result(connect(socket.descriptor, &peer.any, peer.size));
}

int32_t port_socket_outcome(struct port_socket socket)
{
    int32_t error = 0;
    socklen_t size = sizeof error;
    if (getsockopt(socket.descriptor, SOL_SOCKET, SO_ERROR, &error, &size) != 0)
        error = errno;
    return error ? posix_error(error) : 0;
}

int32_t port_socket_local_address(struct port_socket socket, struct port_address *address)
{
    struct system_address local = room_for_address();
    int32_t result = posix_result(getsockname(socket.descriptor, &local.any, &local.size));
    *address = from_system(&local);
    return result;
}

int32_t port_socket_receive(struct port_socket socket, void *bytes, uint32_t count,
                            struct port_address *from)
{
    struct system_address peer = room_for_address();
    int32_t result =
        posix_result(recvfrom(socket.descriptor, bytes, count, 0, &peer.any, &peer.size));
    if (from)
        *from = from_system(&peer);
    return result;
}

int32_t port_socket_send(struct port_socket socket, const void *bytes, uint32_t count,
                         const struct port_address *to)
{
    if (!to)
        return posix_result(send(socket.descriptor, bytes, count, MSG_NOSIGNAL));
    struct system_address peer = to_system(to, socket.has_ipv6);
    return posix_result(
        sendto(socket.descriptor, bytes, count, MSG_NOSIGNAL, &peer.any, peer.size));
}

int32_t port_socket_send_urgent(struct port_socket socket, uint8_t byte)
{
    return posix_result(send(socket.descriptor, &byte, 1, MSG_NOSIGNAL | MSG_OOB));
}

int32_t port_socket_available(struct port_socket socket)
{
    int32_t waiting = 0;
    return ioctl(socket.descriptor, FIONREAD, &waiting) == 0 ? waiting : posix_error(errno);
}

int32_t port_socket_wait(struct port_socket socket, bool output, int32_t millis)
{
    struct pollfd request = {.fd = socket.descriptor, .events = output ? POLLOUT : POLLIN};
    int64_t deadline = port_now() + (int64_t)millis * NANOS_PER_MILLI;
    int32_t left = millis > 0 ? millis : -1;
    int32_t ready;
    while ((ready = poll(&request, 1, left)) < 0 && errno == EINTR) {
        int64_t nanos = deadline - port_now();
        if (millis > 0)
            left = nanos > 0 ? (int32_t)(nanos / NANOS_PER_MILLI) + 1 : 0;
    }
    return posix_result(ready);
}

static const struct {
    int32_t level, name;
} options[] = {
    [PORT_OPTION_NO_DELAY] = {IPPROTO_TCP, TCP_NODELAY},
    [PORT_OPTION_KEEP_ALIVE] = {SOL_SOCKET, SO_KEEPALIVE},
    [PORT_OPTION_REUSE_ADDRESS] = {SOL_SOCKET, SO_REUSEADDR},
    [PORT_OPTION_BROADCAST] = {SOL_SOCKET, SO_BROADCAST},
    [PORT_OPTION_INLINE_URGENT] = {SOL_SOCKET, SO_OOBINLINE},
    [PORT_OPTION_SEND_BUFFER] = {SOL_SOCKET, SO_SNDBUF},
    [PORT_OPTION_RECEIVE_BUFFER] = {SOL_SOCKET, SO_RCVBUF},
    [PORT_OPTION_TRAFFIC_CLASS] = {IPPROTO_IP, IP_TOS},
    [PORT_OPTION_LINGER] = {SOL_SOCKET, SO_LINGER},
};

int32_t port_socket_get(struct port_socket socket, enum port_socket_option option)
{
    union {
        int32_t number;
        struct linger linger;
    } value = {.linger = {0}};
    socklen_t size = option == PORT_OPTION_LINGER ? sizeof value.linger : sizeof value.number;
    if (getsockopt(socket.descriptor, options[option].level, options[option].name, &value, &size))
        return posix_error(errno);
    if (option == PORT_OPTION_LINGER)
        return value.linger.l_onoff ? value.linger.l_linger + 1 : 0;
#ifdef __linux__
    /* Linux reports twice the size that was set, counting its own bookkeeping. */
    if (option == PORT_OPTION_SEND_BUFFER || option == PORT_OPTION_RECEIVE_BUFFER)
        return value.number / 2;
#endif
    return value.number;
}

int32_t port_socket_set(struct port_socket socket, enum port_socket_option option, int32_t value)
{
    int32_t descriptor = socket.descriptor;
    if (option == PORT_OPTION_LINGER) {
        struct linger linger = {.l_onoff = value > 0, .l_linger = value > 0 ? value - 1 : 0};
        return posix_result(setsockopt(descriptor, SOL_SOCKET, SO_LINGER, &linger, sizeof linger));
    }
    if (option == PORT_OPTION_TRAFFIC_CLASS && socket.has_ipv6)
        (void)setsockopt(descriptor, IPPROTO_IPV6, IPV6_TCLASS, &value, sizeof value);
    return posix_result(
        setsockopt(descriptor, options[option].level, options[option].name, &value, sizeof value));
}

uint32_t port_host_addresses(const char *name, struct port_address *addresses, uint32_t capacity,
                             const char **reason)
{
    const struct addrinfo wanted = {.ai_socktype = SOCK_STREAM};
    struct addrinfo *list = NULL;
    int32_t error = getaddrinfo(name, NULL, &wanted, &list);
    *reason = gai_strerror(error ? error : EAI_NONAME);
    if (error)
        return 0;
    uint32_t count = 0;
    for (const struct addrinfo *found = list; found && count < capacity; found = found->ai_next) {
        struct system_address address = room_for_address();
        if (found->ai_addrlen <= address.size)
            memcpy(&address.ipv6, found->ai_addr, found->ai_addrlen);
        addresses[count] = from_system(&address);
        count += addresses[count].length > 0;
    }
    freeaddrinfo(list);
    return count;
}

bool port_host_name(const struct port_address *address, char *name)
{
    name[PORT_HOST_CAPACITY - 1] = '\0';
    if (address->length == 0)
        return gethostname(name, PORT_HOST_CAPACITY - 1) == 0;
    struct system_address host = to_system(address, false);
    return getnameinfo(&host.any, host.size, name, PORT_HOST_CAPACITY, NULL, 0, NI_NAMEREQD) == 0;
}

static struct port_address from_listed(const struct sockaddr *listed)
{
    struct system_address address = room_for_address();
    if (listed && listed->sa_family == AF_INET)
        memcpy(&address.ipv4, listed, sizeof address.ipv4);
    else if (listed && listed->sa_family == AF_INET6)
        memcpy(&address.ipv6, listed, sizeof address.ipv6);
    return from_system(&address);
}

static struct port_interface describe_interface(const struct ifaddrs *listed)
{
    uint32_t flags = listed->ifa_flags;
    struct port_interface result = {
        .address = from_listed(listed->ifa_addr),
        .mask = from_listed(listed->ifa_netmask),
        .broadcast = from_listed(flags & IFF_BROADCAST ? listed->ifa_broadaddr : NULL),
    };
    memcpy(result.name, listed->ifa_name, strnlen(listed->ifa_name, sizeof result.name - 1));
    uint32_t index = htonl(if_nametoindex(listed->ifa_name));
    memcpy(result.index, &index, sizeof index);
    result.flags |= (flags & IFF_UP) && (flags & IFF_RUNNING) ? PORT_INTERFACE_UP : 0;
    result.flags |= flags & IFF_LOOPBACK ? PORT_INTERFACE_LOOPBACK : 0;
    result.flags |= flags & IFF_POINTOPOINT ? PORT_INTERFACE_POINT_TO_POINT : 0;
    result.flags |= flags & IFF_MULTICAST ? PORT_INTERFACE_MULTICAST : 0;
    return result;
}

int32_t port_interfaces(struct port_interface *interfaces, uint32_t capacity)
{
    struct ifaddrs *list = NULL;
    if (getifaddrs(&list) != 0)
        return posix_error(errno);
    uint32_t count = 0;
    for (const struct ifaddrs *listed = list; listed; listed = listed->ifa_next) {
        if (from_listed(listed->ifa_addr).length == 0)
            continue;
        if (count < capacity)
            interfaces[count] = describe_interface(listed);
        count++;
    }
    freeifaddrs(list);
    return (int32_t)count;
}
