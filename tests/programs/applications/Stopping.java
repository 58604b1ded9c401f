// oracle: none
// takt: --clock=virtual
// takt: --clock=real -Dsockets=true
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.locks.LockSupport;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;
import takt.Application;
import takt.BudgetPool;

/** An application ends when it is stopped, whatever it is doing, and lets go of what it held. */
public class Stopping {
    static final String[] STATES = {
        "spinning", "recursing", "allocating", "catching", "sleeping", "waiting", "parked",
        "deadlocked", "initialising", "scoped", "breeding"
    };

    public static void main(String[] args) throws Exception {
        for (String state : STATES) {
            Apps.stop(startIn(state));
        }
        Must.equal("handlers that ran", 0L, Counter.named("handled").get());
        starved();
        commonLocks();
        Must.equal("an initialiser's result elsewhere", 1, SlowClass.value);
        if (Boolean.getBoolean("sockets")) { // The virtual clock does not wait for the system.
            sockets();
        }
        Must.equal("what is free", BudgetPool.size(), BudgetPool.available());
    }

    static Application startIn(String... state) throws InterruptedException {
        Application victim = Apps.plan(Victim.class, state).priority(4).start();
        Counter.named("ready").take();
        Thread.sleep(5);
        return victim;
    }

    /** It never gets the processor again, but for its end. */
    static void starved() throws Exception {
        Application lowly = Apps.plan(Victim.class, "spinning").priority(2).start();
        Counter.named("ready").take();
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        Application hog = Apps.plan(Victim.class, "spinning").priority(8).start();
        Counter.named("ready").take();
        Apps.stop(lowly);
        Apps.stop(hog);
    }

    static void commonLocks() throws Exception {
        Counter lock = Counter.named("lock");
        Application holder = startIn("holding");
        Application blocked = startIn("blocked");
        Application heir = startIn("blocked");
        Apps.stop(blocked);
        Must.equal("entries while it is held", 0L, Counter.named("entered").get());
        Apps.stop(holder);
        Apps.succeeds(heir);
        Must.equal("entries", 1L, Counter.named("entered").get());

        // A thread that is stopped in wait() must not need the monitor back.
        Application waiter = startIn("awaiting");
        synchronized (lock) {
            Apps.stop(waiter);
            Must.hold("its holder keeps a monitor", Thread.holdsLock(lock));
        }
        Apps.run(Victim.class, "blocked");
    }

    static void sockets() throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket server = new ServerSocket(0, 1, loopback)) {
            Application reader = startIn("reading", "" + server.getLocalPort());
            try (Socket peer = server.accept()) {
                Apps.stop(reader);
                Must.equal("what its peer reads", -1, peer.getInputStream().read());
            }
        }
        Apps.stop(startIn("accepting"));
        new ServerSocket((int) Counter.named("port").get(), 1, loopback).close();
    }

    static class SlowClass {
        static int value = 1;

        static {
            if (Victim.isVictim) {
                new Thread(() -> value++).start();
                Victim.spin();
            }
        }
    }

    static class Victim {
        static boolean isVictim;
        static Object sink;

        public static void main(String[] args) throws Exception {
            isVictim = true;
            switch (args[0]) {
                case "spinning" -> spin();
                case "recursing" -> recurse(ready() + 200);
                case "allocating" -> allocate();
                case "catching" -> catchAll();
                case "sleeping" -> Thread.sleep(ready() + Long.MAX_VALUE);
                case "waiting" -> waitOn(new Object());
                case "awaiting" -> waitOn(Counter.named("lock"));
                case "parked" -> park();
                case "deadlocked" -> deadlock();
                case "initialising" -> sink = SlowClass.value;
                case "scoped" -> new RealtimeThread(
                        null, null, null, new LTMemory(64 << 10), null, Victim::park).start();
                case "breeding" -> breed(ready());
                case "holding" -> hold();
                case "blocked" -> enter();
                case "reading" -> read(Integer.parseInt(args[1]));
                case "accepting" -> accept();
                default -> throw new AssertionError(args[0]);
            }
        }

        static int ready() {
            Counter.named("ready").raise();
            return 0;
        }

        static void spin() {
            ready();
            while (true) {}
        }

        static int recurse(int depth) {
            return depth == 0 ? 1 : recurse(depth - 1) + recurse(depth - 1);
        }

        static void allocate() {
            for (ready(); ; sink = new int[100]) {}
        }

        static void catchAll() {
            while (true) {
                try {
                    spin();
                } catch (Throwable anything) {
                    Counter.named("handled").raise();
                } finally {
                    Counter.named("handled").raise();
                }
            }
        }

        static void waitOn(Object monitor) throws InterruptedException {
            synchronized (monitor) {
                for (ready(); ; monitor.wait()) {}
            }
        }

        static void park() {
            for (ready(); ; LockSupport.park()) {}
        }

        static synchronized void deadlock() throws InterruptedException {
            Thread other = new Thread(Victim::needClassMonitor);
            other.start();
            ready();
            other.join();
        }

        static synchronized void needClassMonitor() {}

        static void breed(int generation) {
            new Thread(() -> breed(generation + 1)).start();
        }

        static synchronized void hold() {
            Counter lock = Counter.named("lock");
            synchronized (lock) {
                synchronized (lock) {
                    spin();
                }
            }
        }

        static void enter() {
            Counter lock = Counter.named("lock");
            if (Counter.named("entered").get() == 0) {
                ready();
            }
            synchronized (lock) {
                Counter.named("entered").raise();
            }
        }

        static void read(int port) throws IOException {
            Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
            ready();
            socket.getInputStream().read();
        }

        static void accept() throws IOException {
            ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
            Counter.named("port").set(server.getLocalPort());
            ready();
            server.accept();
        }
    }
}
