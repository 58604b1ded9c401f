/* Symbols: text from class files, stored once, so that equal names are equal pointers. */
#ifndef VM_SUPPORT_SYMBOL_H
#define VM_SUPPORT_SYMBOL_H

#include "vm/port/port.h"
#include "vm/support/memory.h"

#include <string.h>

struct symbol {
    struct symbol *next;
    uint32_t hash;
    _Atomic uint32_t literal; /* Its number as a string constant, from 1, once it has been one. */
    uint32_t length;
    char text[]; /* Modified UTF-8, so the NUL that ends it is the only one. */
};

/* Thread-safe. Symbols live as long as their table. */
struct symbols {
    struct port_mutex lock;
    struct arena arena;
    struct symbol **buckets;
    uint32_t bucket_count; /* A power of two, which may be changed while the table is empty. */
    uint32_t count;
};

void symbols_init(struct symbols *symbols, const takt_allocator *allocator);
void symbols_destroy(struct symbols *symbols);

/* NULL when out of memory. */
struct symbol *symbol_intern(struct symbols *symbols, const char *text, size_t length);
/* NULL when there is no such symbol. */
struct symbol *symbol_find(struct symbols *symbols, const char *text, size_t length);

static inline bool symbol_is(const struct symbol *symbol, const char *text)
{
    return symbol->text[0] == text[0] && strcmp(symbol->text, text) == 0;
}

#endif
