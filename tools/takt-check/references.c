/* What a class needs at run time. The code is read rather than the constant pool, which also names
 * classes that are never linked, such as those in the signatures of bootstrap methods. */
#include "tools/takt-check/check.h"
#include "vm/class/bytecode.h"
#include "vm/class/descriptor.h"
#include "vm/dynamic/dynamic.h"

static uint8_t tag_of(const struct class *cls, uint32_t index)
{
    return index < cls->pool_count ? cls->pool[index].tag : CONSTANT_UNUSABLE;
}

static void lack_bootstrap(struct check *check, const struct bootstrap *bootstrap)
{
    const struct class *cls = check->user;
    uint32_t method = cls->pool[bootstrap->method_handle].second;
    add_finding(check, (struct reference){.kind = LACK_BOOTSTRAP,
                                          .owner = pool_text(cls, cls->pool[method].first)->text,
                                          .name = pool_member_name(cls, method)->text});
}

static void scan_call_site(struct check *check, uint32_t index)
{
    const struct class *cls = check->user;
    const struct bootstrap *bootstrap = &cls->bootstraps[cls->pool[index].first];
    if (!dynamic_is_known(cls, bootstrap->method_handle)) {
        lack_bootstrap(check, bootstrap);
        return;
    }
    const char *result = descriptor_result(pool_member_descriptor(cls, index)->text);
    if (result[0] == 'L') {
        const struct symbol *name =
            needed(symbol_intern(&check->symbols, result + 1, strlen(result) - 2));
        require_class(check, name->text);
    }
    for (uint32_t i = 0; i < bootstrap->argument_count; i++) {
        const struct constant *argument = &cls->pool[bootstrap->arguments[i]];
        if (argument->tag == CONSTANT_METHOD_HANDLE)
            require_member(check, argument->second);
        else if (argument->tag == CONSTANT_CLASS)
            require_class(check, pool_utf8(cls, argument->first)->text);
    }
}

static void scan_constant(struct check *check, uint32_t index)
{
    const struct class *cls = check->user;
    uint8_t tag = tag_of(cls, index);
    switch (tag) {
    case CONSTANT_CLASS:
        require_class(check, pool_text(cls, index)->text);
        break;
    case CONSTANT_FIELD:
    case CONSTANT_METHOD:
    case CONSTANT_INTERFACE_METHOD:
        require_member(check, index);
        break;
    case CONSTANT_INVOKE_DYNAMIC:
        scan_call_site(check, index);
        break;
    case CONSTANT_DYNAMIC:
        lack_bootstrap(check, &cls->bootstraps[cls->pool[index].first]);
        break;
    case CONSTANT_METHOD_HANDLE:
        add_finding(check, (struct reference){.kind = LACK_CONSTANT, .owner = "MethodHandle"});
        break;
    case CONSTANT_METHOD_TYPE:
        add_finding(check, (struct reference){.kind = LACK_CONSTANT, .owner = "MethodType"});
        break;
    default:
        break;
    }
}

static void scan_method(struct check *check, const struct method *method)
{
    check->user_method = method;
    for (uint32_t i = 0; i < method->handler_count; i++)
        scan_constant(check, method->handlers[i].catch_type);
    for (uint32_t offset = 0; offset < method->bytecode.length;) {
        uint32_t length = bytecode_length(method->bytecode, offset);
        if (length == 0) {
            struct fault fault;
            fail(&fault, NULL, "%s.%s has no valid instruction at offset %u",
                 method->owner->name->text, method->name->text, offset);
            complain(check, &fault);
            return;
        }
        scan_constant(check, bytecode_constant(method->bytecode.bytes + offset));
        offset += length;
    }
}

void scan_class(struct check *check, const struct class *cls)
{
    check->user = cls;
    check->user_method = NULL;
    scan_constant(check, cls->super_index);
    for (uint32_t i = 0; i < cls->interface_count; i++)
        scan_constant(check, cls->interface_indexes[i]);
    for (uint32_t i = 0; i < cls->method_count; i++)
        scan_method(check, &cls->methods[i]);
}
