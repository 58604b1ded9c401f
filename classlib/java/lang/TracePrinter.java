package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import takt.internal.Areas;

/**
 * Prints a throwable with its causes and suppressed throwables to a stream or a writer. They may
 * lie in a scope and this in the heap, which is safe as it is dropped when the printing ends.
 */
final class TracePrinter {
    private final PrintStream stream;
    private final PrintWriter writer;
    private Throwable[] printed = new Throwable[4];
    private int printedCount;

    /** One of the two is null. */
    TracePrinter(PrintStream stream, PrintWriter writer) {
        this.stream = stream;
        this.writer = writer;
    }

    void print(Throwable thrown) {
        printChain(thrown, "", "", new StackTraceElement[0]);
    }

    private void printChain(
            Throwable first, String indent, String firstCaption, StackTraceElement[] enclosing) {
        String caption = firstCaption;
        StackTraceElement[] outer = enclosing;
        for (Throwable thrown = first; thrown != null; thrown = thrown.getCause()) {
            if (!remember(thrown)) {
                line(indent + caption + "[CIRCULAR REFERENCE: " + thrown + "]");
                return;
            }
            line(indent + caption + thrown);
            StackTraceElement[] trace = thrown.decodedTrace();
            int common = commonFrames(trace, outer);
            for (int i = 0; i < trace.length - common; i++) {
                line(indent + "\tat " + trace[i]);
            }
            if (common > 0) {
                line(indent + "\t... " + common + " more");
            }
            for (Throwable suppressed : suppressedBy(thrown)) {
                printChain(suppressed, indent + "\t", "Suppressed: ", trace);
            }
            caption = "Caused by: ";
            outer = trace;
        }
    }

    private static int commonFrames(StackTraceElement[] inner, StackTraceElement[] outer) {
        int count = 0;
        while (count < inner.length
                && count < outer.length
                && inner[inner.length - 1 - count].equals(outer[outer.length - 1 - count])) {
            count++;
        }
        return count;
    }

    /** Returns false if the throwable has been printed before. */
    private boolean remember(Throwable thrown) {
        for (int i = 0; i < printedCount; i++) {
            if (printed[i] == thrown) {
                return false;
            }
        }
        boolean trusted = Areas.swapTrusted(true);
        try {
            add(thrown);
        } finally {
            Areas.swapTrusted(trusted);
        }
        return true;
    }

    private void add(Throwable thrown) {
        if (printedCount == printed.length) {
            Throwable[] larger = new Throwable[2 * printedCount];
            System.arraycopy(printed, 0, larger, 0, printedCount);
            printed = larger;
        }
        printed[printedCount++] = thrown;
    }

    private static Throwable[] suppressedBy(Throwable thrown) {
        boolean trusted = Areas.swapTrusted(true);
        try {
            return thrown.getSuppressed();
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    private void line(Object text) {
        if (stream != null) {
            stream.println(text);
        } else {
            writer.println(text);
        }
    }
}
