import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a class with one method, {@code static long run(int, long)}, from bytecodes. The class has
 * version 49, which needs no stack maps and allows subroutines.
 */
final class Assembler {
    static final int NOP = 0, ICONST_0 = 3, LCONST_0 = 9, FCONST_0 = 11, DCONST_0 = 14, SIPUSH = 17;
    static final int ILOAD = 21, LLOAD = 22, IALOAD = 46, ISTORE = 54, LSTORE = 55, ASTORE = 58;
    static final int IASTORE = 79, POP = 87, POP2 = 88, DUP = 89, DUP2 = 92, SWAP = 95, IADD = 96;
    static final int LADD = 97, LMUL = 105, IDIV = 108, ALOAD = 25, IAND = 126, IINC = 132;
    static final int I2L = 133, IFEQ = 153, IFGT = 157, IF_ICMPEQ = 159, GOTO = 167;
    static final int JSR = 168, RET = 169, LRETURN = 173, GETSTATIC = 178, PUTSTATIC = 179;
    static final int INVOKESTATIC = 184, NEWARRAY = 188, WIDE = 196, GOTO_W = 200, JSR_W = 201;

    static final int T_INT = 10;

    private static final int MAX_STACK = 64;
    private static final int MAX_LOCALS = 400;

    static final class Label {
        private int offset;
    }

    private record Jump(int from, int width, Label target) {}

    private static final class Bytes extends ByteArrayOutputStream {
        Bytes shorts(int... values) {
            for (int value : values) {
                write(value >> 8);
                write(value);
            }
            return this;
        }

        void patch(int at, int width, int value) {
            for (int i = 0; i < width; i++) {
                buf[at + i] = (byte) (value >> 8 * (width - 1 - i));
            }
        }
    }

    private final Bytes pool = new Bytes();
    private final Bytes code = new Bytes();
    private final Bytes handlers = new Bytes();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<Jump> jumps = new ArrayList<>();

    Assembler emit(int... bytes) {
        for (int value : bytes) {
            code.write(value);
        }
        return this;
    }

    Assembler push(int value) {
        return value >= -1 && value <= 5 ? emit(ICONST_0 + value) : emit(SIPUSH, value >> 8, value);
    }

    Assembler member(int opcode, String owner, String name, String descriptor) {
        int type = constant(12, text(name), text(descriptor));
        int index = constant(opcode == INVOKESTATIC ? 10 : 9, constant(7, text(owner)), type);
        return emit(opcode, index >> 8, index);
    }

    Assembler jump(int opcode, Label target) {
        int width = opcode >= GOTO_W ? 4 : 2;
        jumps.add(new Jump(code.size(), width, target));
        return emit(opcode).emit(new int[width]);
    }

    Assembler place(Label label) {
        label.offset = code.size();
        return this;
    }

    Label here() {
        Label label = new Label();
        place(label);
        return label;
    }

    /** The code that follows handles everything thrown between two labels already placed. */
    Assembler handle(Label start, Label end) {
        handlers.shorts(start.offset, end.offset, code.size(), 0);
        return this;
    }

    private int text(String ascii) {
        return indexes.computeIfAbsent(ascii, key -> {
            pool.write(1);
            pool.shorts(ascii.length()).writeBytes(ascii.getBytes());
            return indexes.size() + 1;
        });
    }

    private int constant(int tag, int... operands) {
        String key = tag + " " + operands[0] + " " + operands[operands.length - 1];
        return indexes.computeIfAbsent(key, absent -> {
            pool.write(tag);
            pool.shorts(operands);
            return indexes.size() + 1;
        });
    }

    Class<?> define() {
        jumps.forEach(j -> code.patch(j.from + 1, j.width, j.target.offset - j.from));
        Bytes body = new Bytes().shorts(0x21, constant(7, text("Assembled")));
        body.shorts(constant(7, text("java/lang/Object")), 0, 0);
        body.shorts(1, 0x09, text("run"), text("(IJ)J"), 1, text("Code"));
        int length = 12 + code.size() + handlers.size();
        body.shorts(length >> 16, length, MAX_STACK, MAX_LOCALS, 0, code.size());
        body.writeBytes(code.toByteArray());
        body.shorts(handlers.size() / 8).writeBytes(handlers.toByteArray());
        body.shorts(0, 0);

        Bytes file = new Bytes().shorts(0xCAFE, 0xBABE, 0, 49, indexes.size() + 1);
        file.writeBytes(pool.toByteArray());
        file.writeBytes(body.toByteArray());
        return new Definer().define(file.toByteArray());
    }

    static long run(Class<?> assembled, int a, long b) throws ReflectiveOperationException {
        return (long) assembled.getMethod("run", int.class, long.class).invoke(null, a, b);
    }
}
