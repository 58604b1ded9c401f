/* Making, merging and printing types. Class names are numbered in a table of the verifier's own,
 * so that a name inside a descriptor becomes a symbol only if its class has to be found. */
#include "vm/verify/verifier.h"

#include <stdio.h>

enum { FIRST_NAME_CAPACITY = 32 };

_Static_assert(2 * sizeof(struct name) * PAYLOAD_LIMIT + sizeof(struct name) * PAYLOAD_LIMIT >
                   MOST_BYTES,
               "memory runs out before the table doubles past what a payload can number");

/* NAME_NONE after a failure. */
static uint32_t add_name(struct verifier *v, struct name name)
{
    if (v->name_count >= v->name_capacity) {
        struct name *names =
            verifier_take(v, &v->class_memory, 2 * sizeof *names * v->name_capacity);
        if (!names)
            return NAME_NONE;
        v->names = memcpy(names, v->names, v->name_count * sizeof *names);
        v->name_capacity *= 2;
    }
    v->names[v->name_count] = name;
    return v->name_count++;
}

static vtype class_type(struct verifier *v, const char *text, size_t length)
{
    uint32_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = hash * 31 + (uint8_t)text[i];
    uint32_t *bucket = &v->buckets[hash & v->bucket_mask];
    for (uint32_t id = *bucket; id != NAME_NONE && !v->failed; id = v->names[id].next_in_bucket) {
        verifier_spend(v, (uint32_t)length);
        if (v->names[id].length == length && memcmp(v->names[id].text, text, length) == 0)
            return type_make(TYPE_CLASS, id);
    }
    if (v->failed)
        return TYPE_OBJECT;
    struct name name = {.text = text, .length = (uint16_t)length, .member = v->name_count};
    name.next_in_bucket = *bucket;
    uint32_t id = add_name(v, name);
    if (id == NAME_NONE)
        return TYPE_OBJECT;
    *bucket = id;
    return type_make(TYPE_CLASS, id);
}

static vtype know_class(struct verifier *v, struct class *cls)
{
    vtype type = type_of_name(v, cls->name->text);
    v->names[type_payload(type)].cls = cls;
    v->names[type_payload(type)].sought = true;
    return type;
}

void types_open(struct verifier *v)
{
    uint32_t bucket_count = FIRST_NAME_CAPACITY;
    while (bucket_count < v->cls->pool_count / 2U)
        bucket_count *= 2;
    v->bucket_mask = bucket_count - 1;
    v->buckets = verifier_take(v, &v->class_memory, bucket_count * sizeof *v->buckets);
    v->names = verifier_take(v, &v->class_memory, FIRST_NAME_CAPACITY * sizeof *v->names);
    if (v->failed)
        return;
    v->name_capacity = FIRST_NAME_CAPACITY;
    v->name_count = NAME_OBJECT;
    type_of_name(v, "java/lang/Object");
    type_of_name(v, "java/lang/Cloneable");
    type_of_name(v, "java/io/Serializable");
    type_of_name(v, "java/lang/Throwable");
    if (v->cls->super)
        know_class(v, v->cls->super);
    if (v->cls->host)
        know_class(v, v->cls->host);
    v->this_type = know_class(v, v->cls);
}

vtype type_of_descriptor(struct verifier *v, const char *descriptor)
{
    static const char letters[] = "VIFDJ....ZBCS"; /* By kind. */
    const char *element = descriptor;
    while (*element == '[')
        element++;
    vtype dimensions = (vtype)(element - descriptor) * ONE_DIMENSION;
    if (*element == 'L')
        return class_type(v, element + 1, (size_t)(strchr(element, ';') - element - 1)) +
               dimensions;
    vtype type = (vtype)(strchr(letters, *element) - letters);
    return dimensions == 0 && type >= TYPE_BOOLEAN ? TYPE_INT : type + dimensions;
}

vtype type_of_name(struct verifier *v, const char *name)
{
    return name[0] == '[' ? type_of_descriptor(v, name) : class_type(v, name, strlen(name));
}

vtype type_of_constant(struct verifier *v, uint32_t class_index)
{
    return type_of_name(v, pool_text(v->cls, class_index)->text);
}

/* Marks a set's members as visited; returns how many were not yet. */
static uint32_t visit_members(struct verifier *v, uint32_t set)
{
    uint32_t fresh = 0;
    for (; set != NAME_NONE; set = v->names[set].rest) {
        struct name *member = &v->names[v->names[set].member];
        fresh += member->visit != v->merge_count;
        member->visit = v->merge_count;
        verifier_spend(v, 1);
    }
    return fresh;
}

/* Gives `known` itself if nothing is new to it, which is how inference sees that it has settled. */
static uint32_t unite(struct verifier *v, uint32_t known, uint32_t arriving)
{
    if (known == NAME_OBJECT || arriving == NAME_OBJECT)
        return NAME_OBJECT;
    v->merge_count++;
    uint32_t arriving_count = visit_members(v, arriving);
    bool arriving_has_all = visit_members(v, known) == 0;
    v->merge_count++;
    if (visit_members(v, known) < arriving_count && arriving_has_all)
        return arriving;
    for (; arriving != NAME_NONE && !v->failed; arriving = v->names[arriving].rest) {
        uint32_t member = v->names[arriving].member;
        if (v->names[member].visit != v->merge_count)
            known = add_name(v, (struct name){.member = member, .rest = known});
    }
    return v->failed ? NAME_OBJECT : known;
}

/* How many levels of an array type hold references. */
static uint32_t reference_dimensions(vtype type)
{
    return type_dimensions(type) - (type_kind(type) == TYPE_CLASS ? 0 : 1);
}

vtype type_merge(struct verifier *v, vtype known, vtype arriving)
{
    if (known == arriving)
        return known;
    if (!type_is_object(known) || !type_is_object(arriving))
        return TYPE_TOP;
    if (known == TYPE_NULL || arriving == TYPE_NULL)
        return known == TYPE_NULL ? arriving : known;
    if (type_kind(known) == TYPE_CLASS && type_kind(arriving) == TYPE_CLASS &&
        type_dimensions(known) == type_dimensions(arriving)) {
        uint32_t set = unite(v, type_payload(known), type_payload(arriving));
        return type_make(TYPE_CLASS, set) + type_dimensions(known) * ONE_DIMENSION;
    }
    uint32_t ours = reference_dimensions(known);
    uint32_t theirs = reference_dimensions(arriving);
    return TYPE_OBJECT + (ours < theirs ? ours : theirs) * ONE_DIMENSION;
}

const char *type_text(const struct verifier *v, vtype type, char text[TYPE_TEXT_BYTES])
{
    static const char kinds[][20] = {
        "no usable value",
        "int",
        "float",
        "double",
        "long",
        "null",
        "uninitialised this",
        "",
        "uninitialised",
        "boolean",
        "byte",
        "char",
        "short",
        "half of a value",
        "a return address",
    };
    if (type_kind(type) == TYPE_CLASS) {
        const struct name *set = &v->names[type_payload(type)];
        const struct name *name = &v->names[set->member];
        snprintf(text, TYPE_TEXT_BYTES, "%.*s%s", name->length, name->text,
                 set->rest == NAME_NONE ? "" : " or another class");
    } else {
        snprintf(text, TYPE_TEXT_BYTES, "%s%s", kinds[type_kind(type)],
                 type_kind(type) == TYPE_NEW ? " memory" : "");
    }
    size_t length = strlen(text);
    for (uint32_t i = 0; i < type_dimensions(type) && length + 2 < TYPE_TEXT_BYTES; i++) {
        memcpy(text + length, "[]", sizeof "[]");
        length += 2;
    }
    return text;
}
