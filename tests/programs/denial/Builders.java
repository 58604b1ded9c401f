// oracle: none
import java.util.List;
import java.util.function.Consumer;
import takt.Denials;
import takt.NoNonCriticalMemoryException;

/** A denied operation leaves a builder's text and capacity as they were. */
public class Builders {
    private static final String FULL = "no room";
    private static final char[] CHARS = {'x', 'y', 'z'};

    /** Text that allocates while it is being read. */
    private static final CharSequence ALLOCATING = new CharSequence() {
        @Override
        public int length() {
            return 3;
        }

        @Override
        public char charAt(int index) {
            return Integer.toString(index).charAt(0);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return toString().substring(start, end);
        }

        @Override
        public String toString() {
            return new String("012");
        }
    };

    public static void main(String[] args) {
        List<Consumer<StringBuilder>> edits = List.of(
                b -> b.append('c'), b -> b.append("text"), b -> b.append(CHARS),
                b -> b.append(true), b -> b.append(-12), b -> b.append(Long.MAX_VALUE),
                b -> b.append(0.1f), b -> b.append(1e-300), b -> b.append(List.of(1000, 2000)),
                b -> b.append(b), b -> b.append(new StringBuffer("more")),
                b -> b.append(ALLOCATING), b -> b.append(ALLOCATING, 1, 3),
                b -> b.appendCodePoint(0x1f600), b -> b.insert(2, 'c'), b -> b.insert(2, "text"),
                b -> b.insert(2, CHARS, 1, 2), b -> b.insert(2, 12L), b -> b.insert(2, 2.5),
                b -> b.insert(2, ALLOCATING), b -> b.replace(1, 2, "longer"), b -> b.setLength(40),
                b -> b.ensureCapacity(40));
        for (int i = 0; i < edits.size(); i++) {
            String name = "StringBuilder edit " + i;
            requireDenials(name, Sweep.count(name, () -> new StringBuilder(0).append(FULL),
                    edits.get(i), b -> b + "/" + b.capacity()));
        }
        requireDenials("trimToSize", Sweep.count("trimToSize", () -> new StringBuilder(FULL),
                StringBuilder::trimToSize, b -> b + "/" + b.capacity()));

        List<Consumer<StringBuffer>> lockedEdits = List.of(
                b -> b.append("text"), b -> b.append(b), b -> b.append(ALLOCATING),
                b -> b.insert(1, 0.25), b -> b.replace(0, 1, "longer"));
        for (int i = 0; i < lockedEdits.size(); i++) {
            String name = "StringBuffer edit " + i;
            requireDenials(name, Sweep.count(name, () -> new StringBuffer(0).append(FULL),
                    lockedEdits.get(i), b -> b + "/" + b.capacity()));
        }
        internSurvivesDenial();
    }

    /** Enough strings are added for the table to be rebuilt several times. */
    private static void internSurvivesDenial() {
        String[] members = new String[100];
        for (int i = 0; i < members.length; i++) {
            members[i] = "member " + i;
            for (int nth = 1; isInternDenied(members[i], nth); nth++) {
                requireMembers(members, i);
            }
            requireMembers(members, i + 1);
        }
    }

    private static boolean isInternDenied(String text, int nth) {
        Denials.denyNth(nth);
        try {
            text.intern();
            return false;
        } catch (NoNonCriticalMemoryException denial) {
            return true;
        } finally {
            Denials.denyNth(0);
        }
    }

    private static void requireMembers(String[] members, int count) {
        for (int i = 0; i < count; i++) {
            if (new String(members[i]).intern() != members[i]) {
                throw new AssertionError(members[i] + " was lost");
            }
        }
    }

    private static void requireDenials(String name, int denials) {
        if (denials == 0) {
            throw new AssertionError(name + " allocated nothing, so it tests nothing");
        }
    }
}
