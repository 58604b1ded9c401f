package java.lang;

import java.lang.ref.WeakReference;
import takt.internal.VM;

/**
 * The weak set behind String.intern.
 *
 * <p>The VM keeps string constants in a table of its own, so a program that never interns pays
 * nothing here. The two agree because intern asks the VM for constants that are older than this
 * table, and the VM offers every newer one to adoptLiteral. For that reason nothing that this class
 * runs may use a string constant.
 */
final class InternTable {
    private static final int MIN_BUCKETS = 16;

    private static Entry[] buckets = new Entry[MIN_BUCKETS];

    /** The number of linked entries, cleared ones included. */
    private static int count;

    static {
        // Initialises the reference classes while their constants cannot yet lead back here.
        new Entry(null, 0).get();
        VM.shareLiterals();
    }

    private static final class Entry extends WeakReference<String> {
        final int hash;
        Entry following;

        Entry(String text, int hash) {
            super(text);
            this.hash = hash;
        }
    }

    private InternTable() {}

    static String intern(String text) {
        String literal = VM.findLiteral(text);
        return adoptLiteral(literal != null ? literal : text);
    }

    /** The member that equals this text, which is added if there is none. */
    static synchronized String adoptLiteral(String text) {
        int hash = text.hashCode();
        for (Entry entry = buckets[slot(hash)]; entry != null; entry = entry.following) {
            String known = entry.hash == hash ? entry.get() : null;
            if (text.equals(known)) {
                return known;
            }
        }
        String member = VM.lasting(text);
        int area = VM.enterAreaOf(null);
        try {
            Entry added = new Entry(member, hash);
            if (count >= buckets.length) {
                rebuild();
            }
            link(added);
        } finally {
            VM.leaveArea(area);
        }
        return member;
    }

    private static int slot(int hash) {
        return (hash ^ hash >>> 16) & (buckets.length - 1);
    }

    private static void link(Entry entry) {
        int slot = slot(entry.hash);
        entry.following = buckets[slot];
        buckets[slot] = entry;
        count++;
    }

    /** Drops cleared entries and leaves the table at most half full, be that larger or smaller. */
    private static void rebuild() {
        Entry[] old = buckets;
        int live = 0;
        for (Entry head : old) {
            for (Entry entry = head; entry != null; entry = entry.following) {
                live += entry.refersTo(null) ? 0 : 1;
            }
        }
        int size = MIN_BUCKETS;
        while (size < 2 * live) {
            size *= 2;
        }
        buckets = new Entry[size];
        count = 0;
        for (Entry head : old) {
            while (head != null) {
                Entry entry = head;
                head = entry.following;
                if (!entry.refersTo(null)) {
                    link(entry);
                }
            }
        }
    }
}
