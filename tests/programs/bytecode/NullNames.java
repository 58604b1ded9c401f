import java.lang.reflect.InvocationTargetException;

/** NullPointerException's message where locals have names, or the code is not javac's. */
public class NullNames {
    private static final String[] METHODS = {
        """
        aconst_null astore_1 aload_1 arraylength return
        .attribute LocalVariableTable { 2 0 1 utf8:earlier utf8:[I 1 2 3 utf8:cells utf8:[I 1 }
        """,
        """
        iconst_1 anewarray [I astore_1 iconst_0 wide istore 300 aload_1 wide iload 300 aaload
        arraylength return .locals 301 .attribute LocalVariableTable { 1 10 8 utf8:row utf8:I 300 }
        """,
        "aconst_null astore_0 aload_0 monitorexit return",
        "aconst_null astore_1 aload_1 iconst_0 swap dup_x1 swap iaload return",
        "goto b a: arraylength return b: aconst_null goto a",
        "aconst_null astore_1 jsr s return s: astore_2 aload_1 athrow",
    };

    public static void main(String[] args) throws ReflectiveOperationException {
        for (String code : METHODS) {
            Class<?> type = Scenario
                    .of("class public T constructor method public m ()V { " + code + " }", 49)
                    .loadClass("T");
            try {
                type.getMethod("m").invoke(type.getConstructor().newInstance());
                throw new AssertionError("no exception from " + code);
            } catch (InvocationTargetException e) {
                System.out.println(e.getCause());
            }
        }
    }
}
