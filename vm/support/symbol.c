#include "vm/support/symbol.h"

enum { FIRST_BUCKET_COUNT = 2048 };

void symbols_init(struct symbols *symbols, const takt_allocator *allocator)
{
    *symbols =
        (struct symbols){.arena = {.allocator = allocator}, .bucket_count = FIRST_BUCKET_COUNT};
    port_mutex_init(&symbols->lock);
}

void symbols_destroy(struct symbols *symbols)
{
    memory_give(symbols->arena.allocator, symbols->buckets);
    arena_free(&symbols->arena);
    port_mutex_destroy(&symbols->lock);
}

static uint32_t hash_text(const char *text, size_t length)
{
    const uint64_t odd = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t hash = length;
    for (; length >= 8; text += 8, length -= 8) {
        uint64_t word;
        memcpy(&word, text, 8);
        hash = (hash ^ word) * odd;
        hash ^= hash >> 32;
    }
    while (length > 0)
        hash = hash * 257 + (uint8_t)text[--length];
    return (uint32_t)((hash * odd) >> 32);
}

static struct symbol *look_up(struct symbols *symbols, const char *text, size_t length,
                              uint32_t hash)
{
    if (!symbols->buckets)
        return NULL;
    struct symbol *symbol = symbols->buckets[hash & (symbols->bucket_count - 1)];
    while (symbol && (symbol->hash != hash || symbol->length != length ||
                      memcmp(symbol->text, text, length) != 0))
        symbol = symbol->next;
    return symbol;
}

static void insert(struct symbol **buckets, uint32_t count, struct symbol *symbol)
{
    struct symbol **bucket = &buckets[symbol->hash & (count - 1)];
    symbol->next = *bucket;
    *bucket = symbol;
}

static bool grow(struct symbols *symbols)
{
    uint32_t count = symbols->bucket_count * (symbols->buckets ? 2 : 1);
    struct symbol **buckets =
        memory_take_zeroed(symbols->arena.allocator, count * sizeof(struct symbol *));
    if (!buckets)
        return false;
    for (uint32_t i = 0; symbols->buckets && i < symbols->bucket_count; i++) {
        for (struct symbol *symbol = symbols->buckets[i], *next; symbol; symbol = next) {
            next = symbol->next;
            insert(buckets, count, symbol);
        }
    }
    memory_give(symbols->arena.allocator, symbols->buckets);
    symbols->buckets = buckets;
    symbols->bucket_count = count;
    return true;
}

static struct symbol *add(struct symbols *symbols, const char *text, size_t length, uint32_t hash)
{
    if ((!symbols->buckets || symbols->count >= symbols->bucket_count * 2) && !grow(symbols))
        return NULL;
    struct symbol *symbol = arena_take(&symbols->arena, offsetof(struct symbol, text) + length + 1);
    if (!symbol)
        return NULL;
    symbol->hash = hash;
    symbol->length = (uint32_t)length;
    memcpy(symbol->text, text, length);
    insert(symbols->buckets, symbols->bucket_count, symbol);
    symbols->count++;
    return symbol;
}

struct symbol *symbol_intern(struct symbols *symbols, const char *text, size_t length)
{
    uint32_t hash = hash_text(text, length);
    port_lock(&symbols->lock);
    struct symbol *symbol = look_up(symbols, text, length, hash);
    if (!symbol)
        symbol = add(symbols, text, length, hash);
    port_unlock(&symbols->lock);
    return symbol;
}

struct symbol *symbol_find(struct symbols *symbols, const char *text, size_t length)
{
    uint32_t hash = hash_text(text, length);
    port_lock(&symbols->lock);
    struct symbol *symbol = look_up(symbols, text, length, hash);
    port_unlock(&symbols->lock);
    return symbol;
}
