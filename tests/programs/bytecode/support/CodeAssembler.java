import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Assembles { ... } into the body of a Code attribute, and checks nothing. Beside instructions and
 * "label:" it reads:
 *
 * <pre>
 * .stack N   .locals N             both are 20 unless given
 * .catch CLASS START END HANDLER   #0 catches everything
 * .frame LOCALS STACK              each "-" or a list such as int,top,newthis,new@label,a/B
 * .bytes { ITEM... }   .attribute NAME { ITEM... }
 * tableswitch LOW DEFAULT { LABEL... }   lookupswitch DEFAULT { KEY LABEL ... }
 * </pre>
 *
 * In place of a label, @7 is offset 7.
 */
final class CodeAssembler {
    private static final String MNEMONICS = """
            nop aconst_null iconst_m1 iconst_0 iconst_1 iconst_2 iconst_3 iconst_4 iconst_5
            lconst_0 lconst_1 fconst_0 fconst_1 fconst_2 dconst_0 dconst_1 bipush sipush
            ldc ldc_w ldc2_w iload lload fload dload aload iload_0 iload_1 iload_2 iload_3
            lload_0 lload_1 lload_2 lload_3 fload_0 fload_1 fload_2 fload_3
            dload_0 dload_1 dload_2 dload_3 aload_0 aload_1 aload_2 aload_3
            iaload laload faload daload aaload baload caload saload
            istore lstore fstore dstore astore istore_0 istore_1 istore_2 istore_3
            lstore_0 lstore_1 lstore_2 lstore_3 fstore_0 fstore_1 fstore_2 fstore_3
            dstore_0 dstore_1 dstore_2 dstore_3 astore_0 astore_1 astore_2 astore_3
            iastore lastore fastore dastore aastore bastore castore sastore
            pop pop2 dup dup_x1 dup_x2 dup2 dup2_x1 dup2_x2 swap
            iadd ladd fadd dadd isub lsub fsub dsub imul lmul fmul dmul idiv ldiv fdiv ddiv
            irem lrem frem drem ineg lneg fneg dneg ishl lshl ishr lshr iushr lushr
            iand land ior lor ixor lxor iinc i2l i2f i2d l2i l2f l2d f2i f2l f2d d2i d2l d2f
            i2b i2c i2s lcmp fcmpl fcmpg dcmpl dcmpg ifeq ifne iflt ifge ifgt ifle
            if_icmpeq if_icmpne if_icmplt if_icmpge if_icmpgt if_icmple if_acmpeq if_acmpne
            goto jsr ret tableswitch lookupswitch ireturn lreturn freturn dreturn areturn return
            getstatic putstatic getfield putfield invokevirtual invokespecial invokestatic
            invokeinterface invokedynamic new newarray anewarray arraylength athrow checkcast
            instanceof monitorenter monitorexit wide multianewarray ifnull ifnonnull goto_w jsr_w
            """;
    private static final Map<String, Integer> OPCODES = new HashMap<>();
    private static final List<String> FRAME_TYPES =
            List.of("top", "int", "float", "double", "long", "null", "newthis");
    private static final List<String> ARRAY_TYPES = List.of("void", "", "", "",
            "boolean", "char", "float", "double", "byte", "short", "int", "long");

    static {
        for (Words names = new Words(MNEMONICS); !names.peek().isEmpty();) {
            OPCODES.put(names.next(), OPCODES.size());
        }
    }

    private final Pool pool;
    private final Words words;
    private final Bytes code = new Bytes();
    private final Bytes.Table handlers = new Bytes.Table();
    private final Bytes.Table attributes = new Bytes.Table();
    private final Bytes.Table frames = new Bytes.Table();
    private final Map<String, Integer> labels = new HashMap<>();
    private final List<Runnable> onceLabelsAreKnown = new ArrayList<>();
    private int maxStack = 20;
    private int maxLocals = 20;
    private int lastFrame = -1;

    CodeAssembler(Pool pool, Words words) {
        this.pool = pool;
        this.words = words;
    }

    Bytes assemble() {
        words.expect("{");
        while (!words.accept("}")) {
            String word = words.next();
            if (OPCODES.containsKey(word)) {
                instruction(word);
            } else if (word.endsWith(":")) {
                labels.put(word.substring(0, word.length() - 1), code.length());
            } else {
                directive(word);
            }
        }
        onceLabelsAreKnown.forEach(Runnable::run);
        if (lastFrame >= 0) {
            pool.addAttribute(attributes, "StackMapTable", frames.toBytes());
        }
        return new Bytes().u2(maxStack).u2(maxLocals).u4(code.length()).add(code)
                .add(handlers.toBytes()).add(attributes.toBytes());
    }

    private void directive(String word) {
        switch (word) {
            case ".stack" -> maxStack = words.nextInt();
            case ".locals" -> maxLocals = words.nextInt();
            case ".bytes" -> code.add(pool.readItems(words));
            case ".attribute" -> pool.addAttribute(attributes, words.next(), pool.readItems(words));
            case ".catch" -> handler(pool.index("class", words.next()), words.next(), words.next(),
                    words.next());
            case ".frame" -> frame(words.next(), words.next());
            default -> throw new IllegalArgumentException("no instruction is called " + word);
        }
    }

    private void instruction(String name) {
        int start = code.length();
        code.u1(OPCODES.get(name));
        switch (name) {
            case "bipush", "iload", "lload", "fload", "dload", "aload", "istore", "lstore",
                    "fstore", "dstore", "astore", "ret" -> code.u1(words.nextInt());
            case "sipush" -> code.u2(words.nextInt());
            case "iinc" -> code.u1(words.nextInt()).u1(words.nextInt());
            case "wide" -> wide(words.next());
            case "ldc" -> code.u1(smallIndex(words.next()));
            case "ldc_w" -> constant("int");
            case "ldc2_w" -> constant("long");
            case "getstatic", "putstatic", "getfield", "putfield" -> constant("field");
            case "invokevirtual", "invokespecial", "invokestatic" -> constant("method");
            case "invokeinterface" -> constant("imethod").u1(words.nextInt()).u1(0);
            case "invokedynamic" -> constant("indy").u2(0);
            case "new", "anewarray", "checkcast", "instanceof" -> constant("class");
            case "multianewarray" -> constant("class").u1(words.nextInt());
            case "newarray" -> code.u1(ARRAY_TYPES.indexOf(words.next()));
            case "goto", "jsr" -> target(start, 2);
            case "goto_w", "jsr_w" -> target(start, 4);
            case "tableswitch" -> cases(start, true);
            case "lookupswitch" -> cases(start, false);
            default -> {
                if (name.startsWith("if")) {
                    target(start, 2);
                }
            }
        }
    }

    private int smallIndex(String constant) {
        int index = pool.index("int", constant);
        if (index > 255) {
            throw new IllegalArgumentException(constant + " needs ldc_w");
        }
        return index;
    }

    private Bytes constant(String usualKind) {
        return code.u2(pool.index(usualKind, words.next()));
    }

    private void wide(String name) {
        code.u1(OPCODES.get(name)).u2(words.nextInt());
        if (name.equals("iinc")) {
            code.u2(words.nextInt());
        }
    }

    private void target(int start, int width) {
        String label = words.next();
        int position = code.length();
        for (int i = 0; i < width; i++) {
            code.u1(0);
        }
        onceLabelsAreKnown.add(() -> code.patch(position, width, offset(label) - start));
    }

    private void cases(int start, boolean table) {
        while (code.length() % 4 != 0) {
            code.u1(0);
        }
        int low = table ? words.nextInt() : 0;
        target(start, 4);
        if (table) {
            code.u4(low);
        }
        int extent = code.length();
        code.u4(0);
        int count = 0;
        for (words.expect("{"); !words.accept("}"); count++) {
            if (!table) {
                code.u4(words.nextInt());
            }
            target(start, 4);
        }
        code.patch(extent, 4, table ? low + count - 1 : count);
    }

    private void handler(int type, String start, String end, String target) {
        onceLabelsAreKnown.add(() -> handlers.newEntry().u2(offset(start)).u2(offset(end))
                .u2(offset(target)).u2(type));
    }

    private void frame(String locals, String stack) {
        int delta = code.length() - lastFrame - 1;
        lastFrame = code.length();
        onceLabelsAreKnown.add(
                () -> frames.newEntry().u1(255).u2(delta).add(types(locals)).add(types(stack)));
    }

    private Bytes types(String list) {
        Bytes.Table types = new Bytes.Table();
        for (String type : list.equals("-") ? new String[0] : list.split(",")) {
            if (FRAME_TYPES.contains(type)) {
                types.newEntry().u1(FRAME_TYPES.indexOf(type));
            } else if (type.startsWith("new@")) {
                types.newEntry().u1(8).u2(offset(type.substring(4)));
            } else {
                types.newEntry().u1(7).u2(pool.index("class", type));
            }
        }
        return types.toBytes();
    }

    private int offset(String label) {
        return label.startsWith("@") ? Integer.parseInt(label.substring(1)) : labels.get(label);
    }
}
