// takt: -Xmx1m
// java: -Xmx8m
// stress: no

/** A thread that dies of a heap that stays full still ends, and wakes those who joined it. */
public class FullHeapEnding {
    static Object[] hoard;

    static void fill() {
        for (int size = 1024; size > 1; size /= 4) {
            try {
                while (true) {
                    Object[] link = new Object[size];
                    link[0] = hoard;
                    hoard = link;
                }
            } catch (OutOfMemoryError full) {
                continue;
            }
        }
        while (true) {
            hoard = new Object[] {hoard};
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println("start");
        Thread warmUp = new Thread();
        warmUp.start();
        warmUp.join();
        Thread thread = new Thread(FullHeapEnding::fill);
        thread.start();
        thread.join();
        hoard = null;
        System.out.println(thread.getState());
    }
}
