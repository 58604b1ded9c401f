package java.lang.reflect;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import takt.internal.Classes;
import takt.internal.Primitives;

/**
 * Writes the class file of a proxy, in a version that needs no stack maps. Its only field is the
 * table of methods, which Proxy fills in. Each method is, in effect:
 *
 * <pre>
 * try {
 *     return (Result) h.invoke(this, methods[i], new Object[] {a, b});
 * } catch (Error | RuntimeException | Declared e) {
 *     throw e;
 * } catch (Throwable e) {
 *     throw new UndeclaredThrowableException(e);
 * }
 * </pre>
 */
final class ProxyWriter {
    private static final int VERSION = 49;
    private static final int LIMIT = 0xffff;
    private static final int MAX_STACK = 8;
    private static final int SUPER = 0x20;

    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int NAME_AND_TYPE = 12;

    private static final int ACONST_NULL = 1;
    private static final int SIPUSH = 17;
    private static final int ILOAD = 21;
    private static final int ALOAD_0 = 42;
    private static final int ALOAD_1 = 43;
    private static final int AALOAD = 50;
    private static final int AASTORE = 83;
    private static final int DUP = 89;
    private static final int DUP_X1 = 90;
    private static final int SWAP = 95;
    private static final int IRETURN = 172;
    private static final int RETURN = 177;
    private static final int GETSTATIC = 178;
    private static final int GETFIELD = 180;
    private static final int INVOKEVIRTUAL = 182;
    private static final int INVOKESPECIAL = 183;
    private static final int INVOKESTATIC = 184;
    private static final int INVOKEINTERFACE = 185;
    private static final int NEW = 187;
    private static final int ANEWARRAY = 189;
    private static final int ATHROW = 191;
    private static final int CHECKCAST = 192;

    private static final String TABLE = "methods";
    private static final String TABLE_TYPE = "[Ljava/lang/reflect/Method;";
    private static final String HANDLER_TYPE = "Ljava/lang/reflect/InvocationHandler;";
    private static final String INVOKE_TYPE =
            "(Ljava/lang/Object;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;";

    private final Bytes pool = new Bytes();
    private final Map<Object, Integer> constants = new HashMap<>();
    private final Bytes body = new Bytes();
    private final int thisClass;

    /** Big-endian output. */
    private static final class Bytes extends ByteArrayOutputStream {
        Bytes u1(int value) {
            write(value);
            return this;
        }

        Bytes u2(int value) {
            if (value > LIMIT) {
                throw new IllegalArgumentException("the proxy class would be too large");
            }
            return u1(value >> 8).u1(value);
        }

        Bytes u4(int value) {
            return u2(value >>> 16).u2(value & LIMIT);
        }

        Bytes add(Bytes other) {
            write(other.buf, 0, other.count);
            return this;
        }
    }

    ProxyWriter(String name) {
        thisClass = classNamed(name);
    }

    // Constants

    private int register(Object key, Bytes entry) {
        pool.add(entry);
        constants.put(key, constants.size() + 1);
        return constants.size();
    }

    private int text(String text) {
        Integer known = constants.get(text);
        if (known != null) {
            return known;
        }
        Bytes encoded = new Bytes();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 0 && c < 0x80) {
                encoded.u1(c);
            } else if (c < 0x800) {
                encoded.u1(0xc0 | c >> 6).u1(0x80 | c & 0x3f);
            } else {
                encoded.u1(0xe0 | c >> 12).u1(0x80 | c >> 6 & 0x3f).u1(0x80 | c & 0x3f);
            }
        }
        return register(text, new Bytes().u1(UTF8).u2(encoded.size()).add(encoded));
    }

    /** {@code second} is 0 in a constant that has one operand. */
    private int constant(int tag, int first, int second) {
        Long key = (long) tag << 48 | (long) first << 24 | second;
        Integer known = constants.get(key);
        if (known != null) {
            return known;
        }
        Bytes entry = new Bytes().u1(tag).u2(first);
        return register(key, second == 0 ? entry : entry.u2(second));
    }

    private int classNamed(String name) {
        return constant(CLASS, text(name.replace('.', '/')), 0);
    }

    private int type(Class<?> type) {
        return classNamed(type.getName());
    }

    private int member(int tag, int owner, String name, String descriptor) {
        return constant(tag, owner, constant(NAME_AND_TYPE, text(name), text(descriptor)));
    }

    // The class

    byte[] write(boolean isPublic, List<Class<?>> interfaces, List<ProxyMethod> methods) {
        body.u2((isPublic ? Modifier.PUBLIC : 0) | Modifier.FINAL | SUPER);
        body.u2(thisClass).u2(type(Proxy.class)).u2(interfaces.size());
        for (Class<?> implemented : interfaces) {
            body.u2(type(implemented));
        }
        body.u2(1)
                .u2(Modifier.PRIVATE | Modifier.STATIC)
                .u2(text(TABLE))
                .u2(text(TABLE_TYPE))
                .u2(0);
        body.u2(1 + methods.size());
        writeConstructor();
        for (int i = 0; i < methods.size(); i++) {
            writeMethod(methods.get(i), i);
        }
        body.u2(0); // Attributes.
        Bytes file = new Bytes().u4(0xcafebabe).u4(VERSION).u2(constants.size() + 1);
        return file.add(pool).add(body).toByteArray();
    }

    private void writeCode(Bytes code, int locals, Bytes handlers) {
        Bytes content = new Bytes().u2(MAX_STACK).u2(locals).u4(code.size()).add(code);
        content.add(handlers).u2(0);
        body.u2(text("Code")).u4(content.size()).add(content);
    }

    private void writeConstructor() {
        String descriptor = "(" + HANDLER_TYPE + ")V";
        Bytes code = new Bytes().u1(ALOAD_0).u1(ALOAD_1);
        code.u1(INVOKESPECIAL).u2(member(METHOD, type(Proxy.class), "<init>", descriptor));
        body.u2(Modifier.PUBLIC).u2(text("<init>")).u2(text(descriptor)).u2(1);
        writeCode(code.u1(RETURN), 2, new Bytes().u2(0));
    }

    private void writeMethod(ProxyMethod method, int index) {
        Bytes code = new Bytes().u1(ALOAD_0);
        code.u1(GETFIELD).u2(member(FIELD, type(Proxy.class), "h", HANDLER_TYPE)).u1(ALOAD_0);
        code.u1(GETSTATIC).u2(member(FIELD, thisClass, TABLE, TABLE_TYPE));
        code.u1(SIPUSH).u2(index).u1(AALOAD);
        int locals = packArguments(code, method.reported.getParameterTypes());
        int invoke = member(INTERFACE_METHOD, type(InvocationHandler.class), "invoke", INVOKE_TYPE);
        code.u1(INVOKEINTERFACE).u2(invoke).u1(4).u1(0);
        returnResult(code, method.result());
        Bytes handlers = addHandlers(code, method.allowed);

        body.u2(Modifier.PUBLIC | Modifier.FINAL);
        body.u2(text(method.reported.getName())).u2(text(method.descriptor)).u2(2);
        writeCode(code, locals, handlers);
        body.u2(text("Exceptions")).u4(2 + 2 * method.allowed.size()).u2(method.allowed.size());
        for (Class<?> exception : method.allowed) {
            body.u2(type(exception));
        }
    }

    /** Typed instructions come in the order int, long, float, double, reference. */
    private static int opcodeOffset(char kind) {
        return "JFD\0".indexOf(kind) + 1;
    }

    private static Class<?> boxOf(char kind) {
        return Primitives.box(kind, 0).getClass();
    }

    /** Returns the number of locals that the receiver and the parameters take. */
    private int packArguments(Bytes code, Class<?>[] parameters) {
        if (parameters.length == 0) {
            code.u1(ACONST_NULL);
        } else {
            code.u1(SIPUSH).u2(parameters.length).u1(ANEWARRAY).u2(type(Object.class));
        }
        int local = 1;
        for (int i = 0; i < parameters.length; i++) {
            char kind = Classes.primitiveKind(parameters[i]);
            code.u1(DUP).u1(SIPUSH).u2(i).u1(ILOAD + opcodeOffset(kind)).u1(local);
            if (kind != 0) {
                String descriptor = "(" + kind + ")" + boxOf(kind).descriptorString();
                code.u1(INVOKESTATIC).u2(member(METHOD, type(boxOf(kind)), "valueOf", descriptor));
            }
            code.u1(AASTORE);
            local += kind == 'J' || kind == 'D' ? 2 : 1;
        }
        return local;
    }

    private void returnResult(Bytes code, Class<?> result) {
        char kind = Classes.primitiveKind(result);
        if (kind == 'V') {
            code.u1(RETURN);
            return;
        }
        int cast = type(kind == 0 ? result : boxOf(kind));
        code.u1(CHECKCAST).u2(cast);
        if (kind != 0) {
            code.u1(INVOKEVIRTUAL)
                    .u2(member(METHOD, cast, result.getName() + "Value", "()" + kind));
        }
        code.u1(IRETURN + opcodeOffset(kind));
    }

    /** Returns the exception table. */
    private Bytes addHandlers(Bytes code, List<Class<?>> allowed) {
        // No unchecked class is named again: one of them would start a non-critical region.
        List<Class<?>> passed = new ArrayList<>(List.of(Error.class, RuntimeException.class));
        for (Class<?> exception : allowed) {
            if (!ProxyMethod.isCovered(exception, passed)) {
                passed.add(exception);
            }
        }
        int end = code.size();
        int wrapper = type(UndeclaredThrowableException.class);
        code.u1(NEW).u2(wrapper).u1(DUP_X1).u1(SWAP);
        code.u1(INVOKESPECIAL).u2(member(METHOD, wrapper, "<init>", "(Ljava/lang/Throwable;)V"));
        int rethrow = code.size();
        code.u1(ATHROW);

        Bytes table = new Bytes().u2(passed.size() + 1);
        for (Class<?> exception : passed) {
            table.u2(0).u2(end).u2(rethrow).u2(type(exception));
        }
        return table.u2(0).u2(end).u2(end).u2(type(Throwable.class));
    }
}
