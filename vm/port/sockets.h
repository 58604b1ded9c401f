/* TCP and UDP sockets. Errors are those of vm/port/files.h.
 *
 * Only port_socket_wait, port_socket_close and the lookups at the end may block. The others fail
 * with PORT_ERROR_WOULD_BLOCK instead. */
#ifndef VM_PORT_SOCKETS_H
#define VM_PORT_SOCKETS_H

#include "vm/port/files.h"

/* The class library sees this as a byte[], so its numbers are big-endian. */
struct port_address {
    uint8_t length; /* 4 or 16; 0 stands for no address. */
    uint8_t bytes[16];
    uint8_t port[2];
    uint8_t scope[4];
};

/* One socket serves both IPv4 and, where the system has it, IPv6. */
struct port_socket {
    int32_t descriptor;
    bool has_ipv6;
};

/* The class library mirrors these. */
enum port_socket_option {
    PORT_OPTION_NO_DELAY,
    PORT_OPTION_KEEP_ALIVE,
    PORT_OPTION_REUSE_ADDRESS,
    PORT_OPTION_BROADCAST,
    PORT_OPTION_INLINE_URGENT,
    PORT_OPTION_SEND_BUFFER,
    PORT_OPTION_RECEIVE_BUFFER,
    PORT_OPTION_TRAFFIC_CLASS,
    PORT_OPTION_LINGER, /* 0 for off, or one more than the seconds. */
};

int32_t port_socket_open(struct port_socket *opened, bool stream);
int32_t port_socket_close(struct port_socket socket);
/* Shutting both directions also ends every wait on the socket. */
int32_t port_socket_shut(struct port_socket socket, bool input, bool output);
int32_t port_socket_bind(struct port_socket socket, const struct port_address *address);
int32_t port_socket_listen(struct port_socket socket, int32_t backlog);
int32_t port_socket_accept(struct port_socket socket, struct port_socket *accepted,
                           struct port_address *peer);
/* If this would block, wait for output and then ask port_socket_outcome. An empty address
 * disconnects a datagram socket. */
int32_t port_socket_connect(struct port_socket socket, const struct port_address *address);
int32_t port_socket_outcome(struct port_socket socket);
int32_t port_socket_local_address(struct port_socket socket, struct port_address *address);

/* Both return a count. The address may be NULL. */
int32_t port_socket_receive(struct port_socket socket, void *bytes, uint32_t count,
                            struct port_address *from);
int32_t port_socket_send(struct port_socket socket, const void *bytes, uint32_t count,
                         const struct port_address *to);
int32_t port_socket_send_urgent(struct port_socket socket, uint8_t byte);
int32_t port_socket_available(struct port_socket socket);

/* Returns 1 once input or output will not block, or 0 after `millis`, unless that is 0. */
int32_t port_socket_wait(struct port_socket socket, bool output, int32_t millis);

int32_t port_socket_get(struct port_socket socket, enum port_socket_option option);
int32_t port_socket_set(struct port_socket socket, enum port_socket_option option, int32_t value);

enum { PORT_HOST_CAPACITY = 256 };

/* Returns the number of addresses. If there are none, `reason` says why. */
uint32_t port_host_addresses(const char *name, struct port_address *addresses, uint32_t capacity,
                             const char **reason);
/* The name of an address, or of this machine if that is empty, in PORT_HOST_CAPACITY bytes. */
bool port_host_name(const struct port_address *address, char *name);

enum { PORT_INTERFACE_NAME_CAPACITY = 16 };

enum port_interface_flag {
    PORT_INTERFACE_UP = 1,
    PORT_INTERFACE_LOOPBACK = 2,
    PORT_INTERFACE_POINT_TO_POINT = 4,
    PORT_INTERFACE_MULTICAST = 8,
};

/* One address of a network interface. The class library sees this as a byte[] too. */
struct port_interface {
    char name[PORT_INTERFACE_NAME_CAPACITY];
    uint8_t index[4];
    uint8_t flags;
    struct port_address address, mask, broadcast;
};

/* Returns how many there are, even if that is more than `capacity`. */
int32_t port_interfaces(struct port_interface *interfaces, uint32_t capacity);

#endif
