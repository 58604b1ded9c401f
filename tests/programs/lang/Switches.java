/** Dense, sparse, string and enum switches, and labelled jumps. */
public class Switches {
    enum Colour { RED, GREEN, BLUE }

    @SuppressWarnings("fallthrough")
    static int dense(int key) {
        int result = 0;
        switch (key) {
            case -2:
                result += 1;
            case -1:
                result += 2;
                break;
            default:
                result += 4;
            case 0:
            case 1:
                key += 100;
            case 3:
                result += key;
        }
        return result;
    }

    static int sparse(int key) {
        return switch (key) {
            case Integer.MIN_VALUE -> 1;
            case -32769, -129 -> 2;
            case 0 -> 3;
            case 33, 255 -> 4;
            case 65536 -> 5;
            case Integer.MAX_VALUE -> 6;
            default -> 7;
        };
    }

    /** Subtracting the lowest key overflows in these two. */
    static int highest(int key) {
        return switch (key) {
            case Integer.MAX_VALUE - 2 -> 1;
            case Integer.MAX_VALUE - 1 -> 2;
            case Integer.MAX_VALUE -> 3;
            default -> 0;
        };
    }

    static int lowest(int key) {
        return switch (key) {
            case Integer.MIN_VALUE -> 1;
            case Integer.MIN_VALUE + 1 -> 2;
            case Integer.MIN_VALUE + 2 -> 3;
            default -> 0;
        };
    }

    static int onlyDefault(int key) {
        switch (key++) {
            default:
                return key;
        }
    }

    static int narrow(byte b, Character c) {
        int first = switch (b) {
            case -128, -1 -> 10;
            case 127 -> 20;
            default -> 30;
        };
        return first + switch (c) {
            case '\0' -> 1;
            case '\uffff', '\u8000' -> 2;
            default -> 3;
        };
    }

    /** "Aa" and "BB" have one hash code, and so have "" and "\0". */
    static int word(String key) {
        return switch (key) {
            case "Aa" -> 1;
            case "BB" -> 2;
            case "" -> 3;
            case "\0", "\u00e5\ud83d\ude00" -> 4;
            default -> 5;
        };
    }

    static String colour(Colour colour) {
        return switch (colour) {
            case BLUE -> "cold";
            case RED, GREEN -> {
                String name = colour.name();
                yield name.substring(1);
            }
        };
    }

    static String machine(String program) {
        StringBuilder trace = new StringBuilder();
        int counter = 0;
        outer:
        for (int pass = 0; ; pass++) {
            int at = 0;
            while (at < program.length()) {
                switch (program.charAt(at++)) {
                    case 'a':
                        counter++;
                        continue;
                    case 'b':
                        if (counter < 4) {
                            continue outer;
                        }
                        break;
                    case 'c':
                        block: {
                            if (pass % 2 == 0) {
                                break block;
                            }
                            counter *= 3;
                        }
                        break;
                    default:
                        if (counter > 40) {
                            break outer;
                        }
                }
                trace.append(counter).append(' ');
            }
        }
        return trace.toString();
    }

    public static void main(String[] args) {
        for (int key : Edges.INTS) {
            Show.values("key " + key, dense(key), sparse(key), highest(key), lowest(key),
                    onlyDefault(key), narrow((byte) key, (char) key));
        }
        for (String key : new String[] {"Aa", "BB", "C#", "", "\0", "\u00e5\ud83d\ude00", null}) {
            Show.result("word", () -> word(key));
        }
        for (Colour key : new Colour[] {Colour.RED, Colour.GREEN, Colour.BLUE, null}) {
            Show.result("colour", () -> colour(key));
        }
        Show.result("null box", () -> narrow((byte) 0, null));
        System.out.println(machine("acbacz"));
    }
}
