/** Bytecodes that javac 17 does not emit: subroutines, wide jumps and falling into a handler. */
public class OldBytecode {
    private static final int TOTAL = 1;

    /** total = total * 10 + value */
    static Assembler digit(Assembler out, int value) {
        out.emit(Assembler.LLOAD, TOTAL).push(10).emit(Assembler.I2L, Assembler.LMUL);
        return out.push(value).emit(Assembler.I2L, Assembler.LADD, Assembler.LSTORE, TOTAL);
    }

    static Assembler finish(Assembler out) {
        return out.emit(Assembler.LLOAD, TOTAL, Assembler.LRETURN);
    }

    /** try { 1 / a } finally { ... }, as compilers before Java 6 wrote it. */
    static Assembler finallyBlock() {
        Assembler out = new Assembler();
        Assembler.Label cleanup = new Assembler.Label();
        Assembler.Label start = out.here();
        out.push(1).emit(Assembler.ILOAD, 0, Assembler.IDIV, Assembler.ISTORE, 3);
        Assembler.Label end = out.here();
        out.jump(Assembler.JSR, cleanup).emit(Assembler.ILOAD, 3, Assembler.I2L);
        out.emit(Assembler.LLOAD, TOTAL, Assembler.LADD, Assembler.LRETURN);
        // Local 3 holds an int at one call of the subroutine, and a reference at the other.
        out.handle(start, end).emit(Assembler.ASTORE, 3).jump(Assembler.JSR, cleanup);
        finish(digit(out.emit(Assembler.ALOAD, 3, Assembler.POP), 9));
        out.place(cleanup).emit(Assembler.ASTORE, 4);
        out.push(4).emit(Assembler.NEWARRAY, Assembler.T_INT);
        return digit(out.emit(Assembler.POP), 2).emit(Assembler.RET, 4);
    }

    static Assembler nestedSubroutines() {
        Assembler out = new Assembler();
        Assembler.Label outer = new Assembler.Label();
        Assembler.Label inner = new Assembler.Label();
        Assembler.Label leave = new Assembler.Label();
        digit(out.jump(Assembler.JSR, outer), 1).jump(Assembler.JSR_W, outer);
        finish(digit(out, 2));
        finish(digit(out.place(leave), 3));
        out.place(outer).emit(Assembler.WIDE, Assembler.ASTORE, 1, 44).jump(Assembler.JSR, inner);
        out.emit(Assembler.IINC, 0, -1, Assembler.ILOAD, 0).jump(Assembler.IFEQ, leave);
        out.jump(Assembler.JSR, inner).emit(Assembler.WIDE, Assembler.RET, 1, 44);
        return digit(out.place(inner).emit(Assembler.ASTORE, 5), 7).emit(Assembler.RET, 5);
    }

    static Assembler operandUnderSubroutine() {
        Assembler out = new Assembler();
        Assembler.Label twice = new Assembler.Label();
        out.emit(Assembler.ILOAD, 0).jump(Assembler.JSR, twice).jump(Assembler.JSR, twice);
        out.emit(Assembler.I2L, Assembler.LRETURN).place(twice);
        out.emit(Assembler.SWAP, Assembler.DUP, Assembler.IADD, Assembler.SWAP);
        return out.emit(Assembler.ASTORE, 0, Assembler.RET, 0);
    }

    /** A loop with two entrances. */
    static Assembler wideJumps() {
        Assembler out = new Assembler();
        Assembler.Label middle = new Assembler.Label();
        Assembler.Label done = new Assembler.Label();
        Assembler.Label top = out.emit(Assembler.ILOAD, 0).jump(Assembler.IFEQ, middle).here();
        digit(out.emit(Assembler.NOP), 4).place(middle);
        digit(out, 5).emit(Assembler.WIDE, Assembler.IINC, 0, 0, 0, 1);
        out.emit(Assembler.ILOAD, 0).push(3).jump(Assembler.IF_ICMPEQ, done);
        return finish(out.jump(Assembler.GOTO_W, top).place(done));
    }

    static Assembler fallIntoHandler() {
        Assembler out = new Assembler();
        Assembler.Label start = out.here();
        out.push(6).emit(Assembler.ILOAD, 0, Assembler.IDIV, Assembler.NEWARRAY, Assembler.T_INT);
        digit(out, 8).handle(start, out.here()).emit(Assembler.POP);
        return finish(digit(out, 6));
    }

    static void run(String label, Assembler assembler) throws ReflectiveOperationException {
        Class<?> assembled = assembler.define();
        Show.values(label, Assembler.run(assembled, 0, 1), Assembler.run(assembled, 1, 1),
                Assembler.run(assembled, 2, 1));
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        run("finally", finallyBlock());
        run("nested subroutines", nestedSubroutines());
        run("operand under a subroutine", operandUnderSubroutine());
        run("wide jumps", wideJumps());
        run("falling into a handler", fallIntoHandler());
    }
}
