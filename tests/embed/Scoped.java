import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;

/** Needs what only the VM calls: finalisation, and an error that it raises. */
public class Scoped {
    static Object escaped;

    @Override
    @SuppressWarnings("deprecation")
    protected void finalize() {
        System.out.println("finalised");
    }

    static void tryToEscape() {
        try {
            escaped = new Scoped();
        } catch (IllegalAssignmentError refused) {
            System.out.println("refused");
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread thread = new RealtimeThread(() -> new LTMemory(8192).enter(Scoped::tryToEscape));
        thread.start();
        thread.join();
        new Scoped();
        System.gc();
        System.runFinalization();
    }
}
