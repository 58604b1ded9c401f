/* Subtyping, and who may use what (JVMS 5.4.4). */
#include "vm/class/bytecode.h"
#include "vm/class/parse.h"
#include "vm/link/internal.h"

bool class_is_assignable(const struct class *from, const struct class *to)
{
    while (from->element && to->element) {
        from = from->element;
        to = to->element;
    }
    if (class_extends(from, to))
        return true;
    return class_is_interface(to) && class_implementation(from, to);
}

static size_t package_length(const struct class *cls)
{
    const char *slash = strrchr(cls->name->text, '/');
    return slash ? (size_t)(slash - cls->name->text) : 0;
}

bool same_package(const struct class *a, const struct class *b)
{
    size_t length = package_length(a);
    return a->loader == b->loader && length == package_length(b) &&
           memcmp(a->name->text, b->name->text, length) == 0;
}

static bool is_library(const struct class *cls)
{
    return cls->loader->id == 0;
}

bool class_is_accessible(const struct class *cls, const struct class *from)
{
    while (cls->element)
        cls = cls->element;
    /* These classes can break memory safety. Hidden classes are written by the VM itself. */
    if (is_library(cls) && !is_library(from) && !from->host && is_internal(cls->name))
        return false;
    return (cls->flags & ACC_PUBLIC) || same_package(cls, from);
}

bool class_lists(const struct class *cls, struct span list, const struct class *member)
{
    for (uint32_t at = 2; at + 2 <= list.length; at += 2)
        if (pool_text(cls, read_u16(list.bytes + at)) == member->name)
            return true;
    return false;
}

static struct class *find_nest_host(struct thread *thread, struct class *cls)
{
    if (cls->element || cls->primitive)
        return cls;
    if (cls->host)
        return class_nest_host(thread, cls->host);
    struct span claim = attribute_find(cls, cls->attributes, "NestHost");
    if (cls->major_version < 55 || !claim.bytes)
        return cls;
    struct class *host = resolve_class(thread, cls, read_u16(claim.bytes));
    if (!host || host->element || host->major_version < 55 || !same_package(cls, host))
        return cls;
    struct span members = attribute_find(host, host->attributes, "NestMembers");
    return class_lists(host, members, cls) ? host : cls;
}

struct class *class_nest_host(struct thread *thread, struct class *cls)
{
    struct class *host = cls->nest_host;
    if (host)
        return host;
    host = find_nest_host(thread, cls);
    /* The failure may be a passing one, such as a full stack, so it is not remembered. */
    if (!thread->exception)
        cls->nest_host = host;
    thread->exception = 0;
    return host;
}

bool member_is_accessible(struct thread *thread, struct class *from, struct class *named,
                          struct class *owner, uint16_t flags)
{
    if ((flags & ACC_PUBLIC) || from == owner)
        return true;
    if (from->host)
        return member_is_accessible(thread, from->host, named, owner, flags);
    if (flags & ACC_PRIVATE) /* The library is trusted, and its nests need not be loaded. */
        return is_library(from) || class_nest_host(thread, from) == class_nest_host(thread, owner);
    if (same_package(from, owner))
        return true;
    return (flags & ACC_PROTECTED) && class_extends(from, owner) &&
           ((flags & ACC_STATIC) || class_extends(named, from) || class_extends(from, named));
}
