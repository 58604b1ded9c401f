import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes classes that hold one invokedynamic instruction, of kinds that javac 17 does not write. */
final class Sites {
    private static final String START =
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/";
    private static final String METHOD_TYPE = "Ljava/lang/invoke/MethodType;";
    private static final String REST = "[Ljava/lang/Object;";

    static final Handle LAMBDA = bootstrap("invoke/LambdaMetafactory", "metafactory",
            METHOD_TYPE + "Ljava/lang/invoke/MethodHandle;" + METHOD_TYPE);
    static final Handle FLAGGED = bootstrap("invoke/LambdaMetafactory", "altMetafactory", REST);
    static final Handle CONCAT = bootstrap("invoke/StringConcatFactory", "makeConcat", "");
    static final Handle RECIPE = bootstrap("invoke/StringConcatFactory", "makeConcatWithConstants",
            "Ljava/lang/String;" + REST);
    static final Handle TYPE_SWITCH = bootstrap("runtime/SwitchBootstraps", "typeSwitch", REST);
    static final Handle ENUM_SWITCH = bootstrap("runtime/SwitchBootstraps", "enumSwitch", REST);
    static final Handle RECORD = staticMethod("java/lang/runtime/ObjectMethods", "bootstrap",
            START + "TypeDescriptor;Ljava/lang/Class;Ljava/lang/String;"
                    + "[Ljava/lang/invoke/MethodHandle;)Ljava/lang/Object;");

    private Sites() {}

    static Handle staticMethod(String owner, String name, String descriptor) {
        return new Handle(Opcodes.H_INVOKESTATIC, owner, name, descriptor, false);
    }

    static Handle bootstrap(String owner, String name, String parameters) {
        return staticMethod("java/lang/" + owner, name,
                START + "MethodType;" + parameters + ")Ljava/lang/invoke/CallSite;");
    }

    /** A static method that passes its arguments to the call site. */
    static Method of(String name, String descriptor, Handle bootstrap, Object... arguments) {
        ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        out.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Site", null, "java/lang/Object", null);
        MethodVisitor code = out.visitMethod(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "call", descriptor, null, null);
        int local = 0;
        for (Type type : Type.getArgumentTypes(descriptor)) {
            code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), local);
            local += type.getSize();
        }
        code.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
        code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
        return new Definer().define(out.toByteArray()).getDeclaredMethods()[0];
    }

    /** The result, or else the simple name of what the method threw. */
    static Object call(Method method, Object receiver, Object... arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException e) {
            return e.getCause().getClass().getSimpleName();
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
