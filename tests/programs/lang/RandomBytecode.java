// stress: no
import java.util.Random;

/**
 * Seeded random methods that use the operand stack as javac never does: values are shuffled, and
 * stay on it across stores, calls, allocations, branches and loops.
 */
public class RandomBytecode {
    /** In the order of the typed opcodes. 'A' is an int[4]. */
    private static final String TYPES = "IJFDA";

    private static final String[] DESCRIPTORS = {"I", "J", "F", "D", "[I"};
    private static final int[][] LOCALS = {{0, 3, 4}, {1, 5}, {7, 8}, {9, 11}, {13, 14}};
    private static final int FIRST_COUNTER = 15;
    private static final int DEEPEST_STACK = 8;
    private static final int DEEPEST_NESTING = 3;

    /** The operands and result of each opcode from iadd to dcmpg; "-" for those not used here. */
    private static final String[] SIGNATURES = ("III JJJ FFF DDD III JJJ FFF DDD III JJJ FFF DDD "
            + "- - FFF DDD - - FFF DDD II JJ FF DD III JIJ III JIJ III JIJ III JJJ III JJJ III JJJ "
            + "- IJ IF ID JI JF JD FI FJ FD DI DJ DF II II II JJI FFI FFI DDI DDI").split(" ");

    public static int state;
    private static long hash;

    public static void fold(int value) {
        fold((long) value);
    }

    public static void fold(long value) {
        hash = (hash ^ value ^ hash >>> 31) * 0x9E3779B97F4A7C15L;
        state += (int) (hash >>> 60);
    }

    public static void fold(float value) {
        fold(Float.floatToIntBits(value));
    }

    public static void fold(double value) {
        fold(Double.doubleToLongBits(value));
    }

    public static void fold(int[] array) {
        fold(array[0]++ + 3 * array[1] + 5 * array[2] + 7 * array[3]);
    }

    public static int difference(int a, int b) {
        return a - b;
    }

    private final Assembler out = new Assembler();
    private final Random random;

    /** The types on the operand stack, topmost last. */
    private String stack = "";

    private int nesting;
    private boolean guarded;

    RandomBytecode(long seed) {
        random = new Random(seed);
    }

    private static int slots(String types) {
        return types.length() + (int) types.chars().filter(c -> c == 'J' || c == 'D').count();
    }

    private String top(int count) {
        return stack.substring(stack.length() - count);
    }

    private void effect(int popped, String pushed) {
        stack = stack.substring(0, stack.length() - popped) + pushed;
    }

    private int local(int type) {
        return LOCALS[type][random.nextInt(LOCALS[type].length)];
    }

    private void pushFresh(int type) {
        switch (TYPES.charAt(type)) {
            case 'I' -> out.push(random.nextInt(random.nextBoolean() ? 8 : 60_000) - 2);
            case 'J' -> out.emit(Assembler.LCONST_0 + random.nextInt(2));
            case 'F' -> out.emit(Assembler.FCONST_0 + random.nextInt(3));
            case 'D' -> out.emit(Assembler.DCONST_0 + random.nextInt(2));
            default -> out.push(4).emit(Assembler.NEWARRAY, Assembler.T_INT);
        }
    }

    private void push(char letter) {
        int type = TYPES.indexOf(letter);
        if (random.nextInt(4) == 0) {
            pushFresh(type);
        } else {
            out.emit(Assembler.ILOAD + type, local(type));
        }
        stack += letter;
    }

    /** Puts these types on top, using as many as possible of those that are there. */
    private void provide(String types) {
        int present = types.length();
        while (!stack.endsWith(types.substring(0, present))) {
            present--;
        }
        types.substring(present).chars().forEach(letter -> push((char) letter));
    }

    private void consume() {
        int type = TYPES.indexOf(top(1));
        if (random.nextBoolean()) {
            out.emit(Assembler.ISTORE + type, local(type));
        } else {
            call("fold", "(" + DESCRIPTORS[type] + ")V");
        }
        effect(1, "");
    }

    private void call(String name, String descriptor) {
        out.member(Assembler.INVOKESTATIC, "RandomBytecode", name, descriptor);
    }

    private void reshape(String wanted) {
        while (!wanted.startsWith(stack)) {
            consume();
        }
        wanted.substring(stack.length()).chars().forEach(letter -> push((char) letter));
    }

    private void arithmetic() {
        int index = random.nextInt(SIGNATURES.length);
        for (int tries = 0; tries < 6 && !stack.endsWith(operands(index)); tries++) {
            index = random.nextInt(SIGNATURES.length);
        }
        String operands = operands(index);
        if (!operands.isEmpty()) {
            provide(operands);
            out.emit(Assembler.IADD + index);
            effect(operands.length(), SIGNATURES[index].substring(operands.length()));
        }
    }

    private static String operands(int index) {
        return SIGNATURES[index].substring(0, SIGNATURES[index].length() - 1);
    }

    /** How many values fill exactly this many slots at the top, or -1. */
    private int valuesIn(int slotCount) {
        for (int count = 0; count <= stack.length() && count <= slotCount; count++) {
            if (slots(top(count)) == slotCount) {
                return count;
            }
        }
        return -1;
    }

    /** One of the six forms of dup. */
    private void duplicate() {
        int width = 1 + random.nextInt(2);
        int skipped = random.nextInt(3);
        int copied = valuesIn(width);
        int all = valuesIn(width + skipped);
        if (copied > 0 && all > 0) {
            out.emit((width == 1 ? Assembler.DUP : Assembler.DUP2) + skipped);
            effect(all, top(copied) + top(all));
        }
    }

    private void swapOrPop() {
        if (valuesIn(2) == 2 && random.nextInt(4) > 0) {
            out.emit(Assembler.SWAP);
            effect(2, top(1) + top(2).charAt(0));
        } else if (valuesIn(2) > 0) {
            out.emit(Assembler.POP2);
            effect(valuesIn(2), "");
        }
    }

    private void element() {
        provide("AI");
        out.push(3).emit(Assembler.IAND);
        if (random.nextBoolean()) {
            out.emit(Assembler.IALOAD);
            effect(2, "I");
        } else {
            push('I');
            out.emit(Assembler.IASTORE);
            effect(3, "");
        }
    }

    private void field() {
        boolean writes = stack.endsWith("I") && random.nextBoolean();
        int opcode = writes ? Assembler.PUTSTATIC : Assembler.GETSTATIC;
        out.member(opcode, "RandomBytecode", "state", "I");
        effect(writes ? 1 : 0, writes ? "" : "I");
    }

    private void divideOrCall() {
        provide("II");
        if (guarded) {
            out.push(1).emit(Assembler.IAND, Assembler.IDIV);
        } else {
            call("difference", "(II)I");
        }
        effect(2, "I");
    }

    private void branch() {
        Assembler.Label otherwise = new Assembler.Label();
        Assembler.Label end = new Assembler.Label();
        boolean pair = random.nextBoolean();
        provide(pair ? "II" : "I");
        out.jump((pair ? Assembler.IF_ICMPEQ : Assembler.IFEQ) + random.nextInt(6), otherwise);
        effect(pair ? 2 : 1, "");
        String before = stack;
        block();
        String after = stack;
        out.jump(Assembler.GOTO, end).place(otherwise);
        stack = before;
        if (random.nextBoolean()) {
            block();
        }
        reshape(after);
        out.place(end);
    }

    private void loop() {
        int counter = FIRST_COUNTER + nesting;
        String before = stack;
        Assembler.Label start = out.push(3).emit(Assembler.ISTORE, counter).here();
        block();
        reshape(before);
        out.emit(Assembler.IINC, counter, -1, Assembler.ILOAD, counter).jump(Assembler.IFGT, start);
    }

    private void tryAndCatch() {
        boolean outer = guarded;
        guarded = true;
        Assembler.Label start = out.here();
        block();
        divideOrCall();
        guarded = outer;
        String after = stack;
        Assembler.Label end = out.here();
        Assembler.Label done = new Assembler.Label();
        out.jump(Assembler.GOTO, done).handle(start, end).emit(Assembler.POP);
        stack = "";
        reshape(after);
        out.place(done);
    }

    private void step() {
        switch (random.nextInt(nesting < DEEPEST_NESTING ? 24 : 20)) {
            case 0, 1, 2 -> push(TYPES.charAt(random.nextInt(TYPES.length())));
            case 3, 4 -> push('I');
            case 5, 6, 7 -> reshape(stack.substring(0, Math.max(0, stack.length() - 1)));
            case 8, 9, 10, 11 -> arithmetic();
            case 12, 13, 14 -> duplicate();
            case 15 -> swapOrPop();
            case 16 -> out.emit(Assembler.IINC, local(0), random.nextInt(256));
            case 17 -> element();
            case 18 -> field();
            case 19 -> divideOrCall();
            case 20, 21 -> branch();
            case 22 -> loop();
            default -> tryAndCatch();
        }
        while (stack.length() > DEEPEST_STACK) {
            consume();
        }
    }

    private void block() {
        nesting++;
        for (int steps = nesting == 1 ? 40 : random.nextInt(9); steps > 0; steps--) {
            step();
        }
        nesting--;
    }

    private Class<?> generate() {
        for (int type = 0; type < LOCALS.length; type++) {
            for (int local : LOCALS[type]) {
                if (local > 1) {
                    pushFresh(type);
                    out.emit(Assembler.ISTORE + type, local);
                }
            }
        }
        block();
        reshape("");
        for (int type = 0; type < LOCALS.length; type++) {
            for (int local : LOCALS[type]) {
                out.emit(Assembler.ILOAD + type, local);
                call("fold", "(" + DESCRIPTORS[type] + ")V");
            }
        }
        return out.emit(Assembler.LLOAD, 1, Assembler.LRETURN).define();
    }

    /** An argument sets the number of methods, for a longer search. */
    public static void main(String[] args) throws ReflectiveOperationException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 150;
        for (int seed = 0; seed < count; seed++) {
            Class<?> generated = new RandomBytecode(seed * 0x9E3779B9L).generate();
            state = 0;
            hash = 0;
            fold(Assembler.run(generated, seed, -3));
            fold(Assembler.run(generated, -77, 0x123456789AL));
            System.out.println(seed + ": " + hash);
        }
    }
}
