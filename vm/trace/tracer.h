/* What recording and writing a trace share. */
#ifndef VM_TRACE_TRACER_H
#define VM_TRACE_TRACER_H

#include "vm/interp/code.h"
#include "vm/trace/trace.h"

enum { RING_EVENTS = 1 << 15, TEXT_BYTES = 8192 };

struct trace_event {
    enum trace_kind kind;
    uint32_t thread; /* Its serial; 0 for the heap as a whole. */
    int64_t start, end;
    const char *text;
    uint64_t values[3];
};

struct tracer {
    struct takt_vm *vm;
    _Atomic uint64_t claimed, written, lost;
    _Atomic int64_t sampled_at;
    const char *_Atomic sampled_phase;
    atomic_bool stopped, finishing;

    struct port_thread writer;
    struct port_event wake;
    bool writer_started;

    /* The writer's. */
    struct port_mutex writing;
    bool failed, finished;
    size_t text_length;
    char text[TEXT_BYTES];

    struct {
        _Atomic uint64_t filled; /* Its event's number plus one, once that is all there. */
        struct trace_event event;
    } ring[RING_EVENTS];
};

/* The source line of a place in a method's code, or -1. */
int32_t site_line(const struct method *method, uint32_t place);

/* writer.c */
void writer_begin(struct tracer *tracer);
void writer_drain(struct tracer *tracer);
void writer_end(struct tracer *tracer);

#endif
