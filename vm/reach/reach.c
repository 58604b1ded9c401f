#include "vm/reach/reach.h"

#include "vm/class/bytecode.h"
#include "vm/class/descriptor.h"
#include "vm/class/parse.h"
#include "vm/reach/roots.h"

enum {
    BUCKET_COUNT = 256,
    REF_NEW_INVOKE_SPECIAL = 8,
    LONGEST_MENTION = 240, /* So that no text can ask for a file name that is too long. */
    /* A deeper hierarchy is cut short, to spare the C stack. */
    DEEPEST_HIERARCHY = 64,
};

/* An entry in a list of classes, or of methods with their owners. */
struct reach_link {
    struct reach_link *next;
    struct reached_class *cls;
    const struct method *method;
};

static void *take(struct reach *reach, size_t bytes)
{
    void *block = arena_take(&reach->arena, bytes);
    reach->out_of_memory |= !block;
    return block;
}

static void push(struct reach *reach, struct reach_link **list, struct reached_class *cls,
                 const struct method *method)
{
    struct reach_link *link = take(reach, sizeof *link);
    if (!link)
        return;
    *link = (struct reach_link){*list, cls, method};
    *list = link;
}

static bool contains(const struct reach_link *list, const struct reached_class *cls,
                     const struct method *method)
{
    while (list && (list->cls != cls || list->method != method))
        list = list->next;
    return list;
}

/* Classes */

static struct reached_class *entry_for(const struct reach *reach, const struct symbol *name)
{
    struct reached_class *entry = reach->buckets ? reach->buckets[name->hash % BUCKET_COUNT] : NULL;
    while (entry && entry->name != name)
        entry = entry->next_in_bucket;
    return entry;
}

bool reach_has(const struct reach *reach, const struct symbol *class_name)
{
    return entry_for(reach, class_name);
}

static struct reached_class *add_entry(struct reach *reach, struct symbol *name)
{
    if (!reach->buckets)
        reach->buckets = take(reach, BUCKET_COUNT * sizeof(void *));
    struct reached_class *entry = reach->buckets ? take(reach, sizeof *entry) : NULL;
    if (!entry)
        return NULL;
    entry->name = name;
    entry->next_in_bucket = reach->buckets[name->hash % BUCKET_COUNT];
    reach->buckets[name->hash % BUCKET_COUNT] = entry;
    entry->next = reach->classes;
    reach->classes = entry;

    struct class *cls = reach->find(reach->context, name, &entry->in_library);
    entry->methods =
        cls ? take(reach, (size_t)cls->method_count + cls->field_count + cls->pool_count) : NULL;
    if (entry->methods) {
        entry->cls = cls;
        entry->fields = entry->methods + cls->method_count;
        entry->constants = entry->fields + cls->field_count;
        push(reach, &reach->unscanned, entry, NULL);
    }
    return entry;
}

/* Supertypes are listed from the class itself upward, so a superclass comes after its subclass. */
static struct reached_class *reach_class(struct reach *reach, struct symbol *name, uint32_t depth)
{
    struct reached_class *entry = entry_for(reach, name);
    if (entry || depth > DEEPEST_HIERARCHY)
        return entry && entry->cls ? entry : NULL;
    entry = add_entry(reach, name);
    if (!entry || !entry->cls)
        return NULL;
    const struct class *cls = entry->cls;
    struct reach_link *first = NULL, **end = &first;
    push(reach, end, entry, NULL);
    for (uint32_t i = 0; i <= cls->interface_count; i++) {
        uint32_t index = i == 0 ? cls->super_index : cls->interface_indexes[i - 1];
        struct reached_class *super =
            index ? reach_class(reach, pool_text(cls, index), depth + 1) : NULL;
        for (struct reach_link *each = super ? super->supertypes : NULL; each; each = each->next) {
            while (*end)
                end = &(*end)->next;
            if (!contains(first, each->cls, NULL))
                push(reach, end, each->cls, NULL);
        }
    }
    entry->supertypes = first;
    return entry;
}

static struct reached_class *reach_text(struct reach *reach, const char *text, size_t length)
{
    struct symbol *name = symbol_intern(reach->symbols, text, length);
    reach->out_of_memory |= !name;
    return name ? reach_class(reach, name, 0) : NULL;
}

static struct reached_class *reach_name(struct reach *reach, const char *name)
{
    return reach_text(reach, name, strlen(name));
}

/* Returns the class of the last type, such as a method's result, unless that is an array. */
static struct reached_class *reach_types(struct reach *reach, const char *descriptor)
{
    struct reached_class *last = NULL;
    for (const char *type = descriptor; *type; type = descriptor_skip(type)) {
        const char *element = type + strspn(type, "[");
        last = *element == 'L' ? reach_text(reach, element + 1, strcspn(element + 1, ";")) : NULL;
        last = element == type ? last : NULL;
    }
    return last;
}

/* Members */

static void reach_method(struct reach *reach, struct reached_class *owner,
                         const struct method *method)
{
    bool *reached = &owner->methods[method - owner->cls->methods];
    if (!*reached)
        push(reach, &reach->unscanned, owner, method);
    *reached = true;
}

/* The VM finds an enum's constants through its `values`. */
static void initialise(struct reach *reach, struct reached_class *cls)
{
    for (struct reach_link *each = cls->supertypes; each; each = each->next) {
        struct reached_class *type = each->cls;
        for (uint32_t i = 0; i < type->cls->method_count && !type->initialised; i++) {
            const struct method *method = &type->cls->methods[i];
            if (symbol_is(method->name, "<clinit>") ||
                ((type->cls->flags & ACC_ENUM) && symbol_is(method->name, "values")))
                reach_method(reach, type, method);
        }
        type->initialised = true;
    }
}

static const struct method *declared(const struct class *cls, const struct symbol *name,
                                     const struct symbol *descriptor)
{
    for (uint32_t i = 0; i < cls->method_count; i++)
        if (cls->methods[i].name == name && cls->methods[i].descriptor == descriptor)
            return &cls->methods[i];
    return NULL;
}

/* Reaches every method that resolution or selection could choose from this class, and returns one.
 * A class's public method settles the matter; interfaces and packages need a closer look than this.
 */
static const struct method *reach_inherited(struct reach *reach, struct reached_class *cls,
                                            const struct symbol *name,
                                            const struct symbol *descriptor)
{
    const struct method *found = NULL;
    for (struct reach_link *each = cls->supertypes; each; each = each->next) {
        const struct method *method = declared(each->cls->cls, name, descriptor);
        if (!method)
            continue;
        reach_method(reach, each->cls, method);
        found = found ? found : method;
        if (name->text[0] == '<' || (method->flags & ACC_STATIC && each->cls == cls))
            break;
        if (method == found && (method->flags & ACC_PUBLIC) && !class_is_interface(method->owner))
            break;
    }
    return found;
}

static bool has_finaliser(const struct class *cls)
{
    for (uint32_t i = 0; i < cls->method_count; i++)
        if (symbol_is(cls->methods[i].name, "finalize") && cls->methods[i].bytecode.length != 1)
            return true;
    return false;
}

static void instantiate(struct reach *reach, struct reached_class *cls)
{
    if (cls->instantiated)
        return;
    cls->instantiated = true;
    initialise(reach, cls);
    for (struct reach_link *type = cls->supertypes; type; type = type->next) {
        push(reach, &type->cls->instances, cls, NULL);
        if (has_finaliser(type->cls->cls))
            reach_name(reach, FINALIZER_CLASS);
        for (struct reach_link *call = type->cls->calls; call; call = call->next)
            reach_inherited(reach, cls, call->method->name, call->method->descriptor);
    }
}

static void reach_call(struct reach *reach, struct reached_class *named, const struct symbol *name,
                       const struct symbol *descriptor, bool dispatched)
{
    const struct method *method = reach_inherited(reach, named, name, descriptor);
    if (method && (method->flags & ACC_STATIC))
        initialise(reach, named);
    if (!method || !dispatched || (method->flags & (ACC_STATIC | ACC_PRIVATE)) ||
        name->text[0] == '<' || contains(named->calls, NULL, method))
        return;
    push(reach, &named->calls, NULL, method);
    for (struct reach_link *each = named->instances; each; each = each->next)
        reach_inherited(reach, each->cls, name, descriptor);
}

static void reach_field(struct reach *reach, struct reached_class *named, const struct symbol *name)
{
    for (struct reach_link *each = named->supertypes; each; each = each->next) {
        const struct class *cls = each->cls->cls;
        for (uint32_t i = 0; i < cls->field_count; i++) {
            if (cls->fields[i].name != name)
                continue;
            each->cls->fields[i] = true;
            if (cls->fields[i].flags & ACC_STATIC)
                initialise(reach, each->cls);
        }
    }
}

/* Constants and code */

static struct reached_class *reach_class_constant(struct reach *reach, struct reached_class *user,
                                                  uint32_t index)
{
    struct symbol *name = pool_text(user->cls, index);
    user->constants[index] = true;
    if (name->text[0] != '[')
        return reach_class(reach, name, 0);
    reach_types(reach, name->text);
    return reach_name(reach, "java/lang/Object");
}

static void reach_member_constant(struct reach *reach, struct reached_class *user, uint32_t index,
                                  enum bytecode op)
{
    const struct class *cls = user->cls;
    struct reached_class *named = reach_class_constant(reach, user, cls->pool[index].first);
    const struct symbol *name = pool_member_name(cls, index);
    const struct symbol *descriptor = pool_member_descriptor(cls, index);
    if (named && cls->pool[index].tag == CONSTANT_FIELD)
        reach_field(reach, named, name);
    else if (named)
        reach_call(reach, named, name, descriptor, op != BC_INVOKESPECIAL);
    if (named && op == BC_NEW)
        instantiate(reach, named);
}

static void reach_constant(struct reach *reach, struct reached_class *user, uint32_t index,
                           enum bytecode op, uint32_t depth);

/* The VM does a bootstrap's work itself, so that class serves only as a condition in vm_uses. A
 * lambda is an instance of its interface, and of any that the arguments name. */
static void reach_call_site(struct reach *reach, struct reached_class *user, uint32_t index,
                            uint32_t depth)
{
    const struct class *cls = user->cls;
    const struct bootstrap *bootstrap = &cls->bootstraps[cls->pool[index].first];
    uint32_t method = cls->pool[bootstrap->method_handle].second;
    reach_class(reach, pool_text(cls, cls->pool[method].first), 0);
    struct reached_class *result = reach_types(reach, pool_member_descriptor(cls, index)->text);
    if (result && class_is_interface(result->cls))
        instantiate(reach, result);
    for (uint32_t i = 0; i < bootstrap->argument_count && depth < DEEPEST_HIERARCHY; i++)
        reach_constant(reach, user, bootstrap->arguments[i], BC_NEW, depth + 1);
}

/* `op` is the instruction that names it, and BC_NEW for whatever may make an instance. */
static void reach_constant(struct reach *reach, struct reached_class *user, uint32_t index,
                           enum bytecode op, uint32_t depth)
{
    if (index >= user->cls->pool_count)
        return;
    const struct constant *constant = &user->cls->pool[index];
    bool again = user->constants[index];
    user->constants[index] = true;
    struct reached_class *named = NULL;
    switch (constant->tag) {
    case CONSTANT_CLASS:
        named = reach_class_constant(reach, user, index);
        if (named && op == BC_NEW)
            instantiate(reach, named);
        break;
    case CONSTANT_FIELD:
    case CONSTANT_METHOD:
    case CONSTANT_INTERFACE_METHOD:
        reach_member_constant(reach, user, index, op);
        break;
    case CONSTANT_METHOD_HANDLE:
        reach_constant(reach, user, constant->second,
                       constant->first == REF_NEW_INVOKE_SPECIAL ? BC_NEW : BC_NOP, depth);
        reach_types(reach, pool_member_descriptor(user->cls, constant->second)->text);
        break;
    case CONSTANT_METHOD_TYPE:
        reach_types(reach, pool_text(user->cls, index)->text);
        break;
    case CONSTANT_DYNAMIC:
    case CONSTANT_INVOKE_DYNAMIC:
        if (!again)
            reach_call_site(reach, user, index, depth);
        break;
    default:
        break;
    }
}

static void scan_method(struct reach *reach, struct reached_class *owner,
                        const struct method *method)
{
    /* A proxy needs to know what its interfaces may throw. */
    struct span thrown = attribute_find(owner->cls, method->attributes, "Exceptions");
    for (uint32_t at = 2; at < thrown.length && class_is_interface(owner->cls); at += 2)
        reach_constant(reach, owner, read_u16(thrown.bytes + at), BC_NOP, 0);
    for (uint32_t i = 0; i < method->handler_count; i++)
        reach_constant(reach, owner, method->handlers[i].catch_type, BC_NOP, 0);
    for (uint32_t offset = 0, length; offset < method->bytecode.length; offset += length) {
        length = bytecode_length(method->bytecode, offset);
        if (length == 0)
            return;
        const uint8_t *instruction = method->bytecode.bytes + offset;
        reach_constant(reach, owner, bytecode_constant(instruction), instruction[0], 0);
    }
}

/* Any text may be a descriptor, a generic signature or the type of an annotation. */
static void reach_mentions(struct reach *reach, const char *text)
{
    for (const char *start = text; (start = strchr(start, 'L')) && !reach->out_of_memory;) {
        size_t length = strcspn(++start, ";<");
        if (!start[length])
            return;
        if (length <= LONGEST_MENTION && reach_text(reach, start, length))
            start += length;
    }
}

static void make_whole(struct reach *reach, struct reached_class *entry)
{
    const struct class *cls = entry->cls;
    entry->whole = true;
    instantiate(reach, entry);
    for (uint32_t i = 0; i < cls->method_count; i++)
        reach_call(reach, entry, cls->methods[i].name, cls->methods[i].descriptor, true);
    for (uint32_t i = 1; i < cls->pool_count && reach->follows_descriptors; i++) {
        if (cls->pool[i].tag == CONSTANT_CLASS)
            reach_class_constant(reach, entry, i);
        else if (cls->pool[i].tag == CONSTANT_UTF8)
            reach_mentions(reach, pool_utf8(cls, i)->text);
    }
}

/* Access checks look at a nest's host, and the library reads enums and annotations by reflection.
 */
static void scan_class(struct reach *reach, struct reached_class *entry)
{
    const struct class *cls = entry->cls;
    struct span host = attribute_find(cls, cls->attributes, "NestHost");
    if (host.length == 2 && read_u16(host.bytes) < cls->pool_count &&
        cls->pool[read_u16(host.bytes)].tag == CONSTANT_CLASS)
        reach_class_constant(reach, entry, read_u16(host.bytes));
    if (cls->flags & ACC_ENUM)
        initialise(reach, entry);
    if ((!entry->in_library || (cls->flags & ACC_ANNOTATION)) && !entry->whole)
        make_whole(reach, entry);
}

/* What the VM uses */

static bool starts_signature(const char *start, size_t length, const struct method *method)
{
    size_t in_name = length < method->name->length ? length : method->name->length;
    return strncmp(start, method->name->text, in_name) == 0 &&
           strncmp(start + in_name, method->descriptor->text, length - in_name) == 0;
}

static void reach_use(struct reach *reach, const struct vm_use *use)
{
    const struct symbol *condition =
        use->condition ? symbol_find(reach->symbols, use->condition, strlen(use->condition)) : NULL;
    if (use->condition && (!condition || !reach_has(reach, condition)))
        return;
    struct reached_class *entry = reach_name(reach, use->class_name);
    if (!entry)
        return;
    initialise(reach, entry);
    if (strchr(use->methods, '<'))
        instantiate(reach, entry);
    for (const char *word = use->methods; *word; word += strspn(word, " ")) {
        size_t length = strcspn(word, " ");
        for (uint32_t i = 0; i < entry->cls->method_count; i++) {
            const struct method *method = &entry->cls->methods[i];
            if (starts_signature(word, length, method))
                reach_call(reach, entry, method->name, method->descriptor, true);
        }
        word += length;
    }
}

struct reached_class *reach_whole(struct reach *reach, const char *name)
{
    struct reached_class *entry = reach_name(reach, name);
    if (entry && !entry->whole)
        make_whole(reach, entry);
    return entry;
}

bool reach_finish(struct reach *reach)
{
    for (;;) {
        for (const struct vm_use *use = vm_uses; use->class_name; use++)
            reach_use(reach, use);
        if (!reach->unscanned || reach->out_of_memory)
            return !reach->out_of_memory;
        while (reach->unscanned) {
            const struct reach_link *next = reach->unscanned;
            reach->unscanned = next->next;
            if (next->method)
                scan_method(reach, next->cls, next->method);
            else
                scan_class(reach, next->cls);
        }
    }
}
