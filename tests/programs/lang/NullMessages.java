import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What a NullPointerException says about the action that failed and the value that was null. */
public class NullMessages {
    static class Node {
        Node next;
        Node[] children;
        int count;
        long total;

        Node self() {
            return this;
        }

        Node none(String text, Object[][] grid, long wide, StringBuilder builder, Integer boxed) {
            return null;
        }

        int readThroughThis() {
            return next.count;
        }

        private void secret() {
        }
    }

    static Node absent;
    static int[] ints;
    static long[] longs;
    static float[] floats;
    static double[] doubles;
    static byte[] bytes;
    static boolean[] booleans;
    static char[] chars;
    static short[] shorts;
    static Object[] objects;
    static int zero;
    static double sink;

    static void show(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
    }

    static void actions() {
        show(() -> sink = ints[0]);
        show(() -> sink = longs[0]);
        show(() -> sink = floats[0]);
        show(() -> sink = doubles[0]);
        show(() -> sink = bytes[0]);
        show(() -> sink = booleans[0] ? 1 : 0);
        show(() -> sink = chars[0]);
        show(() -> sink = shorts[0]);
        show(() -> objects[0].hashCode());
        show(() -> ints[0] = 1);
        show(() -> longs[0] = 1);
        show(() -> floats[0] = 1);
        show(() -> doubles[0] = 1);
        show(() -> bytes[0] = 1);
        show(() -> chars[0] = 1);
        show(() -> shorts[0] = 1);
        show(() -> objects[0] = "");
        show(() -> longs[zero]++);
        show(() -> sink = ints.length);
        show(() -> ints.clone());
        show(() -> sink = absent.count);
        show(() -> absent.count = 1);
        show(() -> absent.total = 1);
        show(() -> absent.total += 2);
        show(() -> absent.secret());
        show(() -> absent.none("", null, 1, null, 2));
        show(() -> ((List<?>) null).size());
        show(() -> ((String) null).length());
        show(() -> ((StringBuilder) null).append('c'));
        show(() -> sink = Map.<String, Integer>of().get("key"));
        show(() -> {
            throw null;
        });
        show(() -> {
            synchronized (absent) {
                sink++;
            }
        });
    }

    static void sources(Node node, Node[][] grid, int[] indexes, int index) {
        Node ring = new Node();
        ring.next = ring;
        ring.children = new Node[400];
        show(() -> node.next.count++);
        show(() -> node.readThroughThis());
        show(() -> node.self().next.count++);
        show(() -> node.none("", null, 1, null, 2).count++);
        show(() -> new Node().next.count++);
        show(() -> ring.next.next.next.children[3].count++);
        show(() -> ring.next.next.next.next.next.next.children[100].count++);
        show(() -> ring.children[300].count++);
        show(() -> grid[index][zero].count++);
        show(() -> grid[index + 1][node.count].count++);
        show(() -> grid[indexes[indexes[indexes[indexes[indexes[indexes[0]]]]]]][0].count++);
        show(() -> grid["".length()][indexes.length].count++);
        show(() -> (new Node[1])[0].count++);
        show(() -> (new Node[1][1][1][1][1][1][1])[0][0][0][0][0][0][0].count++);
        show(() -> ((Node) (Object) node.next).count++);
        show(() -> (zero == 0 ? absent : node).count++);
        show(() -> (zero == 0 ? node : ring).next.count++);
        show(() -> absent.count = zero == 0 ? 1 : 2);
        show(() -> absent.count = switch (zero) {
            case 1 -> 2;
            case 1000 -> 3;
            default -> 4;
        });
    }

    static void parameter(long wide, Node node) {
        node.count++;
    }

    static void reassigned(Node node, boolean clear) {
        if (clear) {
            node = null;
        }
        node.count++;
    }

    static void walk(Node node) {
        for (int i = 0; i < 3; i++) {
            node = node.next;
        }
    }

    static void inHandler(Node node) {
        try {
            node = null;
            sink = 1 / zero;
        } catch (ArithmeticException e) {
            node.count++;
        }
    }

    static void withoutMessage() {
        show(() -> {
            throw new NullPointerException();
        });
        show(() -> {
            throw new NullPointerException("own text");
        });
        show(() -> System.arraycopy(ints, 0, ints, 0, 0));
        Supplier<NullPointerException> maker = NullPointerException::new;
        System.out.println(maker.get().getMessage());
    }

    public static void main(String[] args) {
        actions();
        sources(new Node(), new Node[2][2], new int[1], 0);
        show(() -> parameter(1, null));
        show(() -> reassigned(null, false));
        show(() -> walk(new Node()));
        show(() -> inHandler(null));
        withoutMessage();
    }
}
