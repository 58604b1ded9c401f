#include "vm/dynamic/dynamic.h"

#include "vm/dynamic/site.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

#include <stdarg.h>
#include <stdio.h>

#define ENTRY_NAME "site$entry"

static const struct known_bootstrap {
    const char *class_name, *name;
    const char *kind; /* For the name of the class. */
    site_writer *write;
} known_bootstraps[] = {
    {"java/lang/invoke/LambdaMetafactory", "metafactory", "Lambda", write_lambda},
    {"java/lang/invoke/LambdaMetafactory", "altMetafactory", "Lambda", write_flagged_lambda},
    {"java/lang/invoke/StringConcatFactory", "makeConcat", "Concat", write_concat},
    {"java/lang/invoke/StringConcatFactory", "makeConcatWithConstants", "Concat",
     write_recipe_concat},
    {"java/lang/runtime/ObjectMethods", "bootstrap", "Record", write_record_method},
    {"java/lang/runtime/SwitchBootstraps", "typeSwitch", "Switch", write_type_switch},
    {"java/lang/runtime/SwitchBootstraps", "enumSwitch", "Switch", write_enum_switch},
};

void site_add_entry(struct site *site, uint32_t max_stack)
{
    add_method(&site->builder, ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, ENTRY_NAME,
               site->descriptor, max_stack);
}

bool site_reject(struct site *site, const char *format, ...)
{
    char reason[200];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    return throw_new(site->thread, "java/lang/BootstrapMethodError", "%s for %s in %s: %s",
                     site->bootstrap_name, site->name, java_name(site->caller).text, reason);
}

uint16_t site_argument(struct site *site, uint32_t position, enum constant_tag tag)
{
    if (position >= site->argument_count)
        return site_reject(site, "bootstrap argument %u is missing", position);
    if (site->caller->pool[site->arguments[position]].tag != tag)
        return site_reject(site, "bootstrap argument %u is of the wrong kind", position);
    return site->arguments[position];
}

bool handle_is(const struct class *cls, uint32_t handle, const char *class_name, const char *name)
{
    const struct constant *constant = &cls->pool[handle];
    return constant->tag == CONSTANT_METHOD_HANDLE && constant->first == REF_INVOKE_STATIC &&
           symbol_is(pool_text(cls, cls->pool[constant->second].first), class_name) &&
           symbol_is(pool_member_name(cls, constant->second), name);
}

static const struct known_bootstrap *find_bootstrap(const struct class *cls, uint32_t handle)
{
    for (size_t i = 0; i < COUNT_OF(known_bootstraps); i++) {
        if (handle_is(cls, handle, known_bootstraps[i].class_name, known_bootstraps[i].name))
            return &known_bootstraps[i];
    }
    return NULL;
}

bool dynamic_is_known(const struct class *cls, uint32_t method_handle)
{
    return find_bootstrap(cls, method_handle) != NULL;
}

static struct method *reject_unknown(struct thread *thread, const struct class *caller,
                                     uint32_t handle)
{
    uint32_t member = caller->pool[handle].second;
    throw_new(thread, "java/lang/BootstrapMethodError",
              "%s uses the bootstrap method %s.%s, but takt has no method handles",
              java_name(caller).text, pool_text(caller, caller->pool[member].first)->text,
              pool_member_name(caller, member)->text);
    return NULL;
}

struct method *dynamic_link(struct thread *thread, struct class *caller, uint32_t index)
{
    const struct bootstrap *bootstrap = &caller->bootstraps[caller->pool[index].first];
    const struct known_bootstrap *known = find_bootstrap(caller, bootstrap->method_handle);
    if (!known)
        return reject_unknown(thread, caller, bootstrap->method_handle);
    struct site site = {
        .thread = thread,
        .caller = caller,
        .name = pool_member_name(caller, index)->text,
        .descriptor = pool_member_descriptor(caller, index)->text,
        .bootstrap_name = known->name,
        .arguments = bootstrap->arguments,
        .argument_count = bootstrap->argument_count,
    };
    builder_open(&site.builder, thread, caller, known->kind);
    struct class *cls = known->write(&site) ? builder_define(&site.builder) : NULL;
    builder_close(&site.builder);
    /* An interface's initialiser may reach this same site. It must then find it unlinked, not
     * linked to a class whose cached instance is still null. */
    if (!cls || !class_initialise(thread, cls))
        return NULL;
    return class_method(cls, ENTRY_NAME, site.descriptor);
}
