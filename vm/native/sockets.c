/* The natives of takt.internal.SocketCalls. As with files, errors are returned. Java code does the
 * waiting, by trying an operation and calling `await` for as long as it would block. */
#include "vm/port/sockets.h"

#include "vm/native/transfer.h"

struct open_socket {
    struct vm_resource resource;
    struct port_socket socket;
};

static struct port_socket socket_of(slot handle)
{
    return ((const struct open_socket *)slot_handle(handle))->socket;
}

static struct port_address address_from(struct thread *thread, slot array)
{
    struct port_address address = {0};
    if (slot_ref(array))
        memcpy(&address, array_elements(thread, slot_ref(array)), sizeof address);
    return address;
}

static void store_address(struct thread *thread, slot array, const struct port_address *address)
{
    if (slot_ref(array))
        memcpy(array_writable(thread, slot_ref(array)), address, sizeof *address);
}

static void release_socket(struct takt_vm *vm, struct vm_resource *resource)
{
    port_socket_close(((struct open_socket *)resource)->socket);
    vm_free(vm, resource);
}

/* Turns a socket that has just been opened into a handle. */
static slot adopt(struct thread *thread, struct port_socket socket)
{
    struct open_socket *opened = vm_alloc(thread->vm, sizeof *opened);
    if (!opened) {
        port_socket_close(socket);
        return throw_no_memory(thread);
    }
    *opened = (struct open_socket){.resource.release = release_socket, .socket = socket};
    opened->resource.owner = thread->application;
    vm_resource_add(thread->vm, &opened->resource);
    return handle_slot(opened);
}

static slot socket_open(struct thread *thread, const slot *args)
{
    struct port_socket socket;
    int32_t result = port_socket_open(&socket, slot_int(args[0]));
    return result < 0 ? long_slot(result) : adopt(thread, socket);
}

static slot socket_close(struct thread *thread, const slot *args)
{
    struct open_socket *opened = slot_handle(args[0]);
    struct port_socket socket = opened->socket;
    vm_resource_remove(thread->vm, &opened->resource);
    vm_free(thread->vm, opened);
    thread_block(thread);
    return resume_with_int(thread, port_socket_close(socket));
}

static slot socket_shut(struct thread *thread, const slot *args)
{
    (void)thread;
    return int_slot(port_socket_shut(socket_of(args[0]), slot_int(args[1]), slot_int(args[2])));
}

static slot socket_bind(struct thread *thread, const slot *args)
{
    struct port_address address = address_from(thread, args[1]);
    return int_slot(port_socket_bind(socket_of(args[0]), &address));
}

static slot socket_listen(struct thread *thread, const slot *args)
{
    (void)thread;
    return int_slot(port_socket_listen(socket_of(args[0]), slot_int(args[1])));
}

static slot socket_accept(struct thread *thread, const slot *args)
{
    struct port_socket accepted;
    struct port_address peer;
    int32_t result = port_socket_accept(socket_of(args[0]), &accepted, &peer);
    if (result < 0)
        return long_slot(result);
    store_address(thread, args[1], &peer);
    return adopt(thread, accepted);
}

static slot socket_connect(struct thread *thread, const slot *args)
{
    struct port_address address = address_from(thread, args[1]);
    thread_block(thread);
    return resume_with_int(thread, port_socket_connect(socket_of(args[0]), &address));
}

static slot socket_outcome(struct thread *thread, const slot *args)
{
    (void)thread;
    return int_slot(port_socket_outcome(socket_of(args[0])));
}

static slot socket_local_address(struct thread *thread, const slot *args)
{
    struct port_address address;
    int32_t result = port_socket_local_address(socket_of(args[0]), &address);
    store_address(thread, args[1], &address);
    return int_slot(result);
}

/* A datagram, which is the case when there is an address, cannot be cut into chunks. A large one
 * goes straight to or from the heap: that is safe, since the thread neither waits nor blocks, and
 * short, since no datagram exceeds 64 KB. */
static bool is_large_datagram(const struct byte_range *range, slot address)
{
    return slot_ref(address) && range->length > CHUNK_BYTES;
}

static slot socket_receive(struct thread *thread, const slot *args)
{
    struct port_socket socket = socket_of(args[0]);
    struct byte_range range;
    if (!range_from(thread, args + 1, &range))
        return 0;
    struct port_address from;
    int32_t count;
    if (is_large_datagram(&range, args[4])) {
        count = port_socket_receive(socket, range_writable(thread, &range), range.length, &from);
    } else {
        uint8_t chunk[CHUNK_BYTES];
        thread_block(thread);
        count = port_socket_receive(socket, chunk, range_chunk(&range), &from);
        thread_resume(thread);
        if (count > 0)
            range_fill(thread, &range, chunk, (uint32_t)count);
    }
    store_address(thread, args[4], &from);
    return int_slot(count);
}

static slot socket_send(struct thread *thread, const slot *args)
{
    struct port_socket socket = socket_of(args[0]);
    struct byte_range range;
    if (!range_from(thread, args + 1, &range))
        return 0;
    struct port_address address = address_from(thread, args[4]);
    const struct port_address *to = address.length > 0 ? &address : NULL;
    if (is_large_datagram(&range, args[4]))
        return int_slot(port_socket_send(socket, range_bytes(thread, &range), range.length, to));
    uint8_t chunk[CHUNK_BYTES];
    memcpy(chunk, range_bytes(thread, &range), range_chunk(&range));
    thread_block(thread);
    return resume_with_int(thread, port_socket_send(socket, chunk, range_chunk(&range), to));
}

static slot socket_send_urgent(struct thread *thread, const slot *args)
{
    (void)thread;
    return int_slot(port_socket_send_urgent(socket_of(args[0]), (uint8_t)args[1]));
}

static slot socket_available(struct thread *thread, const slot *args)
{
    (void)thread;
    return int_slot(port_socket_available(socket_of(args[0])));
}

/* A further application can be stopped at any time, so it waits in slices. 0 ms is for ever. */
static slot socket_await(struct thread *thread, const slot *args)
{
    enum { SLICE_MILLIS = 50 };
    int32_t left = slot_int(args[2]), ready;
    bool sliced;
    thread_block_for_input(thread);
    do {
        sliced = thread->application->number > 0 && (left <= 0 || left > SLICE_MILLIS);
        ready =
            port_socket_wait(socket_of(args[0]), slot_int(args[1]), sliced ? SLICE_MILLIS : left);
        left -= left > 0 ? SLICE_MILLIS : 0;
    } while (ready == 0 && sliced && !thread_is_halted(thread));
    slot result = resume_with_int(thread, ready);
    return thread_is_halted(thread) ? throw_halt(thread) : result;
}

static slot socket_get_option(struct thread *thread, const slot *args)
{
    (void)thread;
    return int_slot(port_socket_get(socket_of(args[0]), (enum port_socket_option)args[1]));
}

static slot socket_set_option(struct thread *thread, const slot *args)
{
    (void)thread;
    enum port_socket_option option = (enum port_socket_option)args[1];
    return int_slot(port_socket_set(socket_of(args[0]), option, slot_int(args[2])));
}

/* Fills a byte[] with as many addresses as fit, and returns their number. */
static slot host_addresses(struct thread *thread, const slot *args)
{
    enum { MOST_ADDRESSES = 32 };
    char name[PORT_HOST_CAPACITY];
    struct port_address addresses[MOST_ADDRESSES];
    uint32_t room = array_length(thread, slot_ref(args[1])) / (uint32_t)sizeof addresses[0];
    const char *reason = "Name too long";
    uint32_t count = 0;
    if (string_encode(thread, slot_ref(args[0]), UTF8, name, sizeof name) < sizeof name) {
        thread_block(thread);
        count = port_host_addresses(name, addresses, room < MOST_ADDRESSES ? room : MOST_ADDRESSES,
                                    &reason);
        thread_resume(thread);
    }
    if (count == 0)
        return throw_new(thread, "java/net/UnknownHostException", "%s: %s", name, reason);
    memcpy(array_writable(thread, slot_ref(args[1])), addresses, count * sizeof addresses[0]);
    return count;
}

static slot host_name(struct thread *thread, const slot *args)
{
    struct port_address address = address_from(thread, args[0]);
    char name[PORT_HOST_CAPACITY];
    thread_block(thread);
    bool found = port_host_name(&address, name);
    thread_resume(thread);
    return found ? ref_slot(string_new(thread, name)) : 0;
}

static slot list_interfaces(struct thread *thread, const slot *args)
{
    uint32_t size = array_length(thread, slot_ref(args[0]));
    uint32_t room = size / (uint32_t)sizeof(struct port_interface);
    struct port_interface *interfaces = vm_alloc(thread->vm, size);
    if (!interfaces)
        return throw_no_memory(thread);
    thread_block(thread);
    int32_t count = port_interfaces(interfaces, room);
    thread_resume(thread);
    if (count > 0 && (uint32_t)count <= room)
        memcpy(array_writable(thread, slot_ref(args[0])), interfaces,
               (uint32_t)count * sizeof *interfaces);
    vm_free(thread->vm, interfaces);
    return int_slot(count);
}

#define SOCKET_CALLS "takt/internal/SocketCalls"

const struct native socket_natives[] = {
    {SOCKET_CALLS, "open", NULL, socket_open},
    {SOCKET_CALLS, "close", NULL, socket_close},
    {SOCKET_CALLS, "shut", NULL, socket_shut},
    {SOCKET_CALLS, "bind", NULL, socket_bind},
    {SOCKET_CALLS, "listen", NULL, socket_listen},
    {SOCKET_CALLS, "accept", NULL, socket_accept},
    {SOCKET_CALLS, "connect", NULL, socket_connect},
    {SOCKET_CALLS, "outcome", NULL, socket_outcome},
    {SOCKET_CALLS, "localAddress", NULL, socket_local_address},
    {SOCKET_CALLS, "receive", NULL, socket_receive},
    {SOCKET_CALLS, "send", NULL, socket_send},
    {SOCKET_CALLS, "sendUrgent", NULL, socket_send_urgent},
    {SOCKET_CALLS, "available", NULL, socket_available},
    {SOCKET_CALLS, "await", NULL, socket_await},
    {SOCKET_CALLS, "getOption", NULL, socket_get_option},
    {SOCKET_CALLS, "setOption", NULL, socket_set_option},
    {SOCKET_CALLS, "hostAddresses", NULL, host_addresses},
    {SOCKET_CALLS, "hostName", NULL, host_name},
    {SOCKET_CALLS, "listInterfaces", NULL, list_interfaces},
    {0},
};
