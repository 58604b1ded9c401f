/* The port's objects on POSIX. Only this folder looks inside them. */
#ifndef VM_PORT_POSIX_TYPES_H
#define VM_PORT_POSIX_TYPES_H

#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>

struct port_mutex {
    pthread_mutex_t mutex;
};

struct port_event {
    sem_t semaphore;
    atomic_bool signalled;
};

struct port_thread {
    _Atomic pthread_t id;
    atomic_bool has_id;
    int32_t kernel_id;
    void (*run)(void *);
    void *argument;
    void *stack;
};

#endif
