import java.util.Arrays;
import java.util.Random;

/**
 * Writes a random, valid method in CodeAssembler's language. It tracks types as the letters I, J,
 * F, D and A (an int[3] or null), and keeps values on the stack across everything that it can.
 */
final class CodeGenerator {
    private static final String TYPES = "IIIJFDA";
    private static final char UNUSABLE = '-';
    private static final int LOCALS = 7;
    private static final int DEEPEST_NESTING = 3;

    /** Each is the types that it pops, its instructions, and the types that it pushes. */
    private static final String[] OPERATIONS = """
            II iadd I,II isub I,II imul I,II iand I,II ior I,II ixor I,II ishl I,II ishr I,\
            II iushr I,I ineg I,I i2b I,I i2c I,I i2s I,I i2l J,I i2f F,I i2d D,\
            II iconst_1 ior idiv I,II iconst_1 ior irem I,I iconst_m1 idiv I,I iconst_4 irem I,\
            JJ ladd J,JJ lsub J,JJ lmul J,JJ land J,JJ lor J,JJ lxor J,JI lshl J,JI lshr J,\
            JI lushr J,J lneg J,J l2i I,J l2f F,J l2d D,JJ lcmp I,JJ lconst_1 lor ldiv J,\
            JJ lconst_1 lor lrem J,FF fadd F,FF fsub F,FF fmul F,FF fdiv F,FF frem F,F fneg F,\
            F f2i I,F f2l J,F f2d D,FF fcmpl I,FF fcmpg I,DD dadd D,DD dsub D,DD dmul D,\
            DD ddiv D,DD drem D,D dneg D,D d2i I,D d2l J,D d2f F,DD dcmpl I,DD dcmpg I,\
            A instanceof [I I,A checkcast [I A,- nop -,- iconst_3 newarray int A,\
            - getstatic Probe.intField:I I,I putstatic Probe.intField:I -,\
            - getstatic Probe.longField:J J,J putstatic Probe.longField:J -,\
            IJAD invokestatic Probe.take:(IJ[ID)I I,- invokestatic Probe.seldomCollect:()V -,\
            I iconst_1 newarray byte dup_x1 swap iconst_0 swap bastore iconst_0 baload I,\
            I iconst_1 newarray char dup_x1 swap iconst_0 swap castore iconst_0 caload I,\
            I iconst_1 newarray short dup_x1 swap iconst_0 swap sastore iconst_0 saload I,\
            F iconst_1 newarray float dup_x1 swap iconst_0 swap fastore iconst_0 faload F,\
            A iconst_1 anewarray [I dup_x1 swap iconst_0 swap aastore iconst_0 aaload A,\
            J iconst_1 newarray long dup_x2 iconst_0 dup2_x2 pop2 lastore iconst_0 laload J,\
            D iconst_1 newarray double dup_x2 iconst_0 dup2_x2 pop2 dastore iconst_0 daload D,\
            - iconst_2 iconst_3 multianewarray [[I 2 iconst_1 aaload A""".split(",");

    private static final String[] THROWING = """
            II iconst_3 iand idiv I,II iconst_1 iand irem I,JJ lconst_1 land ldiv J,\
            AI iconst_3 iand iaload I,AII swap iconst_3 iand swap iastore -,A arraylength I,\
            A dup monitorenter monitorexit -""".split(",");

    /** Each is the types that it pops, and its instructions up to the label. */
    private static final String[] TESTS = """
            I ifeq,I ifne,I iflt,I ifge,I ifgt,I ifle,II if_icmpeq,II if_icmpne,II if_icmplt,\
            II if_icmpge,II if_icmpgt,II if_icmple,AA if_acmpeq,AA if_acmpne,A ifnull,A ifnonnull,\
            JJ lcmp iflt,JJ lcmp ifne,FF fcmpl ifge,FF fcmpg ifle,FF fcmpg ifeq,DD dcmpl ifgt,\
            DD dcmpg iflt,DD dcmpl ifle,DD dcmpg ifge""".split(",");

    private static final String[][] CONSTANTS = {
        {"iconst_m1", "iconst_0", "iconst_1", "iconst_2", "iconst_5", "bipush -128", "bipush 33",
            "sipush -32768", "ldc_w -2147483648", "ldc_w 65536"},
        {"lconst_0", "lconst_1", "ldc2_w -1", "ldc2_w -9223372036854775808", "ldc2_w 4294967297"},
        {"fconst_0", "fconst_1", "fconst_2", "ldc_w float:NaN", "ldc_w float:-0"},
        {"dconst_0", "dconst_1", "ldc2_w double:NaN", "ldc2_w double:-1e300"},
        {"aconst_null"},
    };

    private final Random random;
    private final StringBuilder code = new StringBuilder();
    private String stack = "";
    private char[] locals = new char[LOCALS];
    /** The locals whose types have held since the innermost try began; null outside any. */
    private char[] steady;
    private int labelCount;
    private int nesting;

    CodeGenerator(long seed) {
        random = new Random(seed);
        Arrays.fill(locals, UNUSABLE);
    }

    String method() {
        emit("{ .stack 100 .locals " + (LOCALS + DEEPEST_NESTING + 1));
        block(30);
        for (int i = 0; i < LOCALS; i++) {
            if (locals[i] != UNUSABLE) {
                load(i);
            }
        }
        become("", new char[0]);
        return code + "return }";
    }

    private void block(int steps) {
        nesting++;
        for (int i = 0; i < steps; i++) {
            switch (random.nextInt(nesting > DEEPEST_NESTING ? 20 : 25)) {
                case 0, 1, 2, 3 -> push(randomType());
                case 4, 5, 6 -> store(random.nextInt(LOCALS - 1));
                case 7, 8, 9, 10 -> shuffle();
                case 11 -> increment(random.nextInt(LOCALS));
                case 12, 13 -> operate(pick(steady == null ? OPERATIONS : THROWING));
                case 20 -> choice();
                case 21 -> loop();
                case 22 -> attempt();
                case 23 -> subroutine();
                case 24 -> cases();
                default -> operate(pick(OPERATIONS));
            }
            while (stack.length() > 3 + 2 * nesting) {
                consume();
            }
        }
        nesting--;
    }

    private void push(char type) {
        int local = random.nextInt(LOCALS);
        for (int i = 0; i < LOCALS && locals[local] != type; i++) {
            local = (local + 1) % LOCALS;
        }
        int source = random.nextInt(5);
        if (source < 3 && locals[local] == type) {
            load(local);
            return;
        }
        emit(source == 3 ? pick(CONSTANTS["IJFDA".indexOf(type)])
                : "invokestatic Probe.next" + type + ":()" + descriptor(type));
        stack += type;
    }

    private void consume() {
        emit("invokestatic Probe.take:(" + descriptor(pop()) + ")V");
    }

    private void load(int local) {
        access(locals[local], "load", local);
        stack += locals[local];
    }

    private void store(int local) {
        if (stack.isEmpty()) {
            push(randomType());
        }
        char type = pop();
        access(type, "store", local);
        if (local > 0 && size(locals[local - 1]) == 2) {
            locals[local - 1] = UNUSABLE;
        }
        if (local > 0 && steady != null && size(steady[local - 1]) == 2) {
            steady[local - 1] = UNUSABLE;
        }
        if (size(type) == 2) {
            retype(local + 1, UNUSABLE);
        }
        retype(local, type);
    }

    private void retype(int local, char type) {
        locals[local] = type;
        if (steady != null && steady[local] != type) {
            steady[local] = UNUSABLE;
        }
    }

    private void access(char type, String action, int local) {
        String name = "ilfda".charAt("IJFDA".indexOf(type)) + action;
        int form = random.nextInt(6);
        emit((form == 0 ? "wide " : "") + name + (form > 1 && local < 4 ? "_" : " ") + local);
    }

    private void increment(int local) {
        if (locals[local] == 'I') {
            emit(random.nextBoolean() ? "iinc " + local + " -7" : "wide iinc " + local + " 300");
        }
    }

    private void shuffle() {
        int moved = 1 + random.nextInt(2);
        int passed = random.nextInt(3);
        int top = startOfSlots(moved);
        int bottom = startOfSlots(moved + passed);
        if (top < 0 || bottom < 0) {
            return;
        }
        String rest = stack.substring(0, bottom);
        String copied = stack.substring(top);
        if (passed == 0 && random.nextInt(4) == 0) {
            emit(moved == 1 ? "pop" : "pop2");
            stack = rest;
        } else if (moved == 1 && passed == 1 && random.nextBoolean()) {
            emit("swap");
            stack = rest + copied + stack.charAt(bottom);
        } else {
            emit((moved == 1 ? "dup" : "dup2") + (passed == 0 ? "" : "_x" + passed));
            stack = rest + copied + stack.substring(bottom);
        }
    }

    /** Where the values that fill the top slots start; -1 if no values fill exactly those. */
    private int startOfSlots(int slots) {
        int start = stack.length();
        while (slots > 0 && start > 0) {
            slots -= size(stack.charAt(--start));
        }
        return slots == 0 ? start : -1;
    }

    private void operate(String operation) {
        int results = operation.lastIndexOf(' ');
        apply(operation.substring(0, results));
        stack += operation.substring(results + 1).replace("-", "");
    }

    /** Takes "TYPES INSTRUCTIONS", and uses as many operands from the stack as suit. */
    private void apply(String operation) {
        int space = operation.indexOf(' ');
        String operands = operation.substring(0, space).replace("-", "");
        int present = operands.length();
        while (!stack.endsWith(operands.substring(0, present))) {
            present--;
        }
        for (char type : operands.substring(present).toCharArray()) {
            push(type);
        }
        emit(operation.substring(space + 1));
        stack = stack.substring(0, stack.length() - operands.length());
    }

    /** Makes the types those of another path, so that the two can meet. */
    private void become(String wantedStack, char[] wantedLocals) {
        for (int i = 0; i < wantedLocals.length; i++) {
            if (wantedLocals[i] != UNUSABLE && wantedLocals[i] != locals[i]) {
                push(wantedLocals[i]);
                store(i);
            }
        }
        while (!wantedStack.startsWith(stack)) {
            consume();
        }
        while (stack.length() < wantedStack.length()) {
            push(wantedStack.charAt(stack.length()));
        }
        locals = wantedLocals.clone();
    }

    /** Goes on from `label` with the given types, then meets the path that led here. */
    private void alternative(String label, String startStack, char[] startLocals) {
        String end = newLabel();
        emit((random.nextInt(4) == 0 ? "goto_w " : "goto ") + end + " " + label + ":");
        String endStack = stack;
        char[] endLocals = locals.clone();
        endLocals[random.nextInt(LOCALS)] = UNUSABLE;
        stack = startStack;
        locals = startLocals.clone();
        if (stack.endsWith("X")) {
            emit("invokevirtual java/lang/Object.getClass:()Ljava/lang/Class; pop");
            pop();
        }
        block(random.nextInt(4));
        become(endStack, endLocals);
        emit(end + ":");
    }

    private void choice() {
        String otherwise = newLabel();
        apply(pick(TESTS) + " " + otherwise);
        String startStack = stack;
        char[] startLocals = locals.clone();
        block(random.nextInt(5));
        alternative(otherwise, startStack, startLocals);
    }

    private void cases() {
        String first = newLabel();
        String second = newLabel();
        String third = newLabel();
        apply("I iconst_3 irem " + (random.nextBoolean()
                ? "tableswitch -1 " + first + " { " + second + " " + first + " " + third + " }"
                : "lookupswitch " + first + " { -2 " + second + " 0 " + third + " }"));
        String startStack = stack;
        char[] startLocals = locals.clone();
        emit(first + ":");
        block(random.nextInt(3));
        alternative(second, startStack, startLocals);
        alternative(third, startStack, startLocals);
    }

    private void loop() {
        String head = newLabel();
        int counter = LOCALS + nesting;
        String headStack = stack;
        char[] headLocals = locals.clone();
        emit("iconst_3 istore " + counter + " " + head + ":");
        block(1 + random.nextInt(6));
        become(headStack, headLocals);
        emit("iinc " + counter + " -1 iload " + counter + " ifgt " + head);
    }

    private void attempt() {
        String handler = newLabel();
        emit(".catch #0 " + handler + "start " + handler + "end " + handler);
        emit(handler + "start: nop");
        char[] enclosing = steady;
        steady = locals.clone();
        block(2 + random.nextInt(8));
        emit(handler + "end:");
        char[] held = steady;
        steady = enclosing;
        for (int i = 0; i < LOCALS && steady != null; i++) {
            steady[i] = steady[i] == held[i] ? held[i] : UNUSABLE;
        }
        alternative(handler, "X", held);
    }

    /** Writes a subroutine, jumps over it, and calls it twice. */
    private void subroutine() {
        String entry = newLabel();
        int address = LOCALS + nesting;
        String entryStack = stack;
        char[] entryLocals = locals.clone();
        emit("goto " + entry + "calls " + entry + ": astore " + address);
        block(1 + random.nextInt(5));
        emit("ret " + address + " " + entry + "calls: jsr " + entry);
        String exitStack = stack;
        char[] exitLocals = locals.clone();
        become(entryStack, entryLocals);
        emit("jsr_w " + entry);
        stack = exitStack;
        locals = exitLocals;
    }

    private char pop() {
        char type = stack.charAt(stack.length() - 1);
        stack = stack.substring(0, stack.length() - 1);
        return type;
    }

    private char randomType() {
        return TYPES.charAt(random.nextInt(TYPES.length()));
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String newLabel() {
        return "l" + labelCount++;
    }

    private void emit(String text) {
        code.append(text).append(' ');
    }

    private static int size(char type) {
        return type == 'J' || type == 'D' ? 2 : 1;
    }

    private static String descriptor(char type) {
        return type == 'A' ? "[I" : String.valueOf(type);
    }
}
