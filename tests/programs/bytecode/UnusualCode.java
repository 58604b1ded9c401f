/** Valid code that javac never writes. RandomCode mixes such things; these are the extremes. */
public class UnusualCode {
    private static final String STACK = """
            == a loaded value outlives a store to its local
            ()I { iconst_1 istore_0 iload_0 iconst_5 istore_0 iload_0 isub ireturn }
            == a loaded value outlives an iinc
            ()I { iconst_1 istore_0 iload_0 iinc 0 5 iload_0 iinc 0 5 iload_0 imul isub ireturn }
            == two locals swap through the stack
            ()I { iconst_1 istore_0 iconst_5 istore_1 iload_0 iload_1 istore_0 istore_1
                iload_0 iload_1 isub ireturn }
            == a loaded long outlives a store to its second half
            ()J { ldc2_w 81985529216486895 lstore_0 lload_0 iconst_0 istore_1 lreturn }
            == a loaded int outlives a long stored over it
            ()I { iconst_5 istore_1 iload_1 ldc2_w -1 lstore_0 ireturn }
            == a loaded reference outlives its local and a collection
            ()Ljava/lang/Object; { FRESH astore_0 aload_0 iconst_1 istore_0 COLLECT areturn }
            == a result stored in a local leaves earlier loads alone
            ()I { iconst_3 istore_0 iload_0 iload_0 iload_0 imul istore_0 iload_0 isub ireturn }
            == a division that throws leaves its destination alone
            ()I { .catch #0 a b b iconst_3 istore_0
                a: iconst_1 iconst_0 idiv istore_0 iconst_0 ireturn
                b: iload_0 ireturn }
            == a comparison's result is used twice
            ()I { lconst_0 lconst_1 lcmp dup iflt a ineg a: ireturn }
            == a branch lands between a comparison and its test
            ()I { iconst_1 iconst_1 ifne a pop lconst_0 lconst_1 lcmp a: iflt b iconst_2 ireturn
                b: iconst_3 ireturn }
            == a branch lands between an operation and its store
            ()I { iconst_5 iconst_1 ifne a iconst_1 iadd a: istore_0 iload_0 ireturn }
            == a loop keeps all its state on the stack
            ()J { lconst_1 bipush 20 a: dup_x2 i2l lmul dup2_x1 pop2 iconst_1 isub dup ifgt a
                pop lreturn }
            == a loop rotates the stack
            ()I { iconst_1 iconst_2 iconst_3 iconst_4 istore_0
                a: dup_x2 pop iinc 0 -1 iload_0 ifne a
                bipush 10 imul iadd bipush 10 imul iadd ireturn }
            == a loop starts at offset 0
            ()I { bipush 9 invokestatic T.m:(I)I ireturn }
            method static m (I)I { a: iinc 0 -2 iload_0 ifgt a iload_0 ireturn }
            == values are left on the stack at a return
            ()I { lconst_1 FRESH dconst_1 iconst_2 ireturn }
            == an uninitialised object moves through locals, branches and a collection
            ()Ljava/lang/Object; { new java/lang/String astore_0 iconst_1 ifeq a COLLECT
                a: aload_0 dup astore_1 ldc string:moved
                invokespecial java/lang/String.<init>:(Ljava/lang/String;)V COLLECT aload_1
                areturn }
            == a local is an int on one path and a reference on the other
            ()I { iconst_2 istore_1 a: iload_1 iconst_1 if_icmpeq b ldc 123456 istore_0 goto c
                b: FRESH astore_0 c: COLLECT iinc 1 -1 iload_1 ifne a iconst_1 ireturn }
            == switches at the ends of the range
            ()I { ldc 2147483647 tableswitch 2147483646 x { x a }
                a: ldc -2147483648 tableswitch -2147483648 x { b x }
                b: ldc -2147483648 tableswitch 2147483647 c { x }
                c: ldc -2147483648 lookupswitch x { -2147483648 d 0 x 2147483647 x }
                d: iconst_0 lookupswitch e { } e: iconst_1 ireturn x: iconst_0 ireturn }
            == unreachable code makes no sense
            ()I { goto a pop iadd aload 7 athrow a: iconst_1 ireturn lmul }
            """;

    private static final String HANDLERS = """
            == execution falls into a handler
            ()Ljava/lang/Object; { .catch #0 a b b a: FRESH b: areturn }
            == a handler covers itself
            ()I { .catch #0 a c b iconst_3 istore_0 a: aconst_null b: pop iinc 0 -1 iload_0 ifeq c
                aconst_null athrow c: iload_0 ireturn }
            == a handler lies before its range
            ()I { .catch #0 b c a goto b a: pop iconst_1 ireturn b: iconst_5 aconst_null athrow c: }
            == ranges overlap, and the first that matches wins
            ()I { .catch java/lang/Error a d x .catch #0 b d y .catch #0 a c x
                a: nop b: aconst_null athrow c: nop d: x: iconst_1 ireturn y: iconst_2 ireturn }
            == a range ends just before the instruction that throws
            ()I { .catch #0 a b c a: iconst_1 iconst_0 b: idiv ireturn c: iconst_2 ireturn }
            == a range holds only the instruction that throws
            ()I { .catch #0 a b c iconst_1 iconst_0 a: idiv b: ireturn c: iconst_2 ireturn }
            == a range ends between a load and the test that uses it
            ()I { .catch #0 a b c aconst_null iconst_0 a: iaload b: ifeq d d: iconst_1 ireturn
                c: iconst_2 ireturn }
            == a reference is live only in a handler
            ()Ljava/lang/Object; { .catch #0 a b b FRESH astore_0 a: COLLECT aconst_null athrow
                b: COLLECT aload_0 areturn }
            """;

    private static final String SUBROUTINES = """
            == callers keep different types in one local across a collection
            ()Ljava/lang/Object; { ldc 123456 istore_0 jsr s iload_0 pop FRESH astore_0 jsr_w s
                aload_0 areturn s: astore_1 COLLECT ret 1 }
            == nested subroutines keep a reference on the stack
            ()Ljava/lang/Object; { FRESH jsr s jsr s areturn
                s: astore_1 jsr t jsr t ret 1 t: astore_2 COLLECT ret 2 }
            == an inner subroutine returns from the outer one
            ()I { iconst_0 istore_0 jsr s jsr s iload_0 ireturn
                s: astore_1 jsr t iinc 0 100 ret 1 t: astore_2 iinc 0 1 ret 1 }
            == a subroutine is left by a jump and entered again
            ()I { iconst_0 istore_0 a: jsr s iload_0 ireturn
                s: astore_1 iinc 0 1 iload_0 iconst_5 if_icmplt a ret 1 }
            == a subroutine is left by an exception and entered again
            ()I { .catch #0 s e e iconst_0 istore_0 a: jsr s iload_0 ireturn
                s: astore_1 iconst_1 iload_0 idiv pop ret 1 e: pop iinc 0 7 goto a }
            == a subroutine catches its own exception
            ()I { .catch #0 a b b iconst_0 istore_0 jsr s jsr s iload_0 ireturn
                s: astore_1 a: aconst_null athrow b: COLLECT pop iinc 0 1 ret 1 }
            == a return address is shuffled on the stack during a collection
            ()I { iconst_2 jsr s jsr s ireturn
                s: swap dup imul swap COLLECT dup pop wide astore 300 wide ret 300 .locals 301 }
            == a subroutine never returns
            ()I { jsr s s: pop iconst_1 ireturn }
            """;

    private static final String MONITORS = """
            == monitors are released in the order taken
            ()Z { FRESH astore_0 FRESH astore_1 aload_0 monitorenter aload_1 monitorenter
                aload_0 monitorexit aload_1 HOLDS aload_1 monitorexit aload_0 HOLDS ixor ireturn }
            == a monitor is taken in one loop and released in another
            ()Z { FRESH astore_0 iconst_0 istore_1
                a: aload_0 monitorenter iinc 1 1 iload_1 sipush 600 if_icmplt a COLLECT
                b: aload_0 monitorexit iinc 1 -1 iload_1 ifgt b aload_0 HOLDS ireturn }
            == a monitor that is not held is released
            ()V { FRESH monitorexit return }
            == null is locked
            ()V { aconst_null monitorenter return }
            == null is released
            ()V { aconst_null monitorexit return }
            == a synchronized method releases its own monitor
            ()V { invokestatic T.m:()V return }
            method static synchronized m ()V { ldc class:T monitorexit return }
            == a synchronized method overwrites this
            ()Z { new T dup invokespecial T.<init>:()V dup invokevirtual T.m:()V HOLDS ireturn }
            constructor method synchronized m ()V { iconst_5 istore_0 COLLECT return }
            """;

    private static String narrowing() {
        StringBuilder cases = new StringBuilder();
        for (String type : new String[] {"Z boolean b", "B byte b", "C char c", "S short s"}) {
            cases.append("""
                    == $name result
                    ()I { invokestatic T.m:()$type ireturn }
                        method static m ()$type { ldc 131070 ireturn }
                    == $name static field
                    ()I { ldc 131070 putstatic T.x:$type getstatic T.x:$type ireturn } field
                        static x $type
                    == $name field, through a setter
                    ()I { new T dup invokespecial T.<init>:()V dup ldc 131070 invokevirtual
                        T.set:(I)V
                        getfield T.x:$type ireturn } constructor field x $type
                    method final set (I)V { aload_0 iload_1 putfield T.x:$type return }
                    == $name getter of an int field
                    ()I { new T dup invokespecial T.<init>:()V dup ldc 131070 putfield T.x:I
                        invokevirtual T.get:()$type ireturn } constructor field x I
                    method final get ()$type { aload_0 getfield T.x:I ireturn }
                    == $name element
                    ()I { iconst_1 newarray $name dup iconst_0 ldc 131070 $opastore iconst_0
                        $opaload ireturn }
                    == $name argument is not narrowed
                    ()I { ldc 131070 invokestatic T.m:($type)I ireturn }
                        method static m ($type)I { iload_0 ireturn }
                    """.replace("$type", type.split(" ")[0]).replace("$name", type.split(" ")[1])
                    .replace("$op", type.split(" ")[2]));
        }
        return cases.toString();
    }

    private static String manyLocals() {
        StringBuilder code = new StringBuilder("== thousands of locals\n()I { .locals 3000 ");
        for (int i = 0; i < 3000; i += 3) {
            code.append("sipush " + i + " wide istore " + i + " wide iinc " + i + " -1000 ");
            code.append(i % 60 == 0 ? "iconst_3 newarray int wide astore " + (i + 1) + " " : "");
        }
        code.append("COLLECT iconst_0 ");
        for (int i = 0; i < 3000; i += 3) {
            code.append("wide iload " + i + " iadd ");
            code.append(i % 60 == 0 ? "wide aload " + (i + 1) + " arraylength imul " : "");
        }
        return code.append("ireturn }\n").toString();
    }

    private static String extremes() {
        StringBuilder cases = new StringBuilder();
        for (int i = 0; i < 2000; i++) {
            cases.append(i == 1234 ? "b " : "a ");
        }
        return "== the last of 20000 locals\n()J { .locals 20000 ldc2_w 77 wide lstore 19998 "
                + "wide lload 19998 lreturn }\n"
                + "== a deep stack\n()I { .stack 3002 FRESH " + "iconst_3 ".repeat(3000)
                + "COLLECT " + "imul ".repeat(2999)
                + "swap invokevirtual java/lang/String.length:()I iadd ireturn }\n"
                + "== a loop of nearly 64 KB\n()I { iconst_3 istore_0 iconst_1 a: .bytes { "
                + "i:0x06680460 ".repeat(16370) // iconst_3 imul iconst_1 iadd
                + "} iinc 0 -1 iload_0 ifeq b goto_w a b: ireturn }\n"
                + "== a large switch\n()I { sipush 1234 tableswitch 0 a { " + cases
                + "} a: iconst_0 ireturn b: iconst_1 ireturn }\n"
                + "== 255 arguments\n()I { .stack 255 iconst_5 " + "iconst_1 ".repeat(253)
                + "iconst_2 invokestatic T.m:(" + "I".repeat(255) + ")I ireturn } method static m ("
                + "I".repeat(255) + ")I { .locals 255 iload_0 iload 254 isub ireturn }\n"
                + "== 255 dimensions\n()I { .stack 255 " + "iconst_1 ".repeat(255)
                + "multianewarray " + "[".repeat(255) + "I 255 " + "iconst_0 aaload ".repeat(254)
                + "arraylength ireturn }\n";
    }

    private static final String EVERY_VERSION = """
            == version
            ()I { getstatic T.x:I ireturn } field static x I
            method static <clinit> ()V { bipush 7 putstatic T.x:I return }
            """;

    private static final String OLD_INITIALISERS = """
            == an initialiser that is not marked static
            ()I { getstatic T.x:I ireturn } field static x I
            method <clinit> ()V { bipush 7 putstatic T.x:I return }
            == an initialiser with an argument does not run
            ()I { getstatic T.x:I ireturn } field static x I
            method static <clinit> (I)V { bipush 7 putstatic T.x:I return }
            """;

    private static final String STACK_MAPS = """
            == an int and a reference meet on the stack as top
            ()I { ldc 123456 iconst_1 ifne a pop FRESH a: .frame - top COLLECT iconst_1 ireturn }
            == dead code as ASM leaves it
            ()I { iconst_1 ireturn .frame - java/lang/Throwable nop nop athrow }
            == a stack map drops a reference that a later one does not bring back
            ()I { FRESH astore_0 .frame top - COLLECT iconst_4 istore_0 .frame int - iload_0
                ireturn }
            """;

    private static void run(String cases, int... versions) {
        String expanded = cases.replace("COLLECT", "invokestatic Probe.collect:()V")
                .replace("FRESH", "invokestatic Probe.fresh:()Ljava/lang/String;")
                .replace("HOLDS", "invokestatic java/lang/Thread.holdsLock:(Ljava/lang/Object;)Z");
        Scenario.runAll("class public T method public static run", expanded, versions);
    }

    public static void main(String[] args) {
        run(STACK + HANDLERS + SUBROUTINES + MONITORS + narrowing() + OLD_INITIALISERS, 49);
        run(STACK_MAPS, 61);
        run(EVERY_VERSION, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61);
        run(manyLocals() + extremes(), 49);
    }
}
