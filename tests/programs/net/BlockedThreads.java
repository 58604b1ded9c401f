// takt: -Xmx1m
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;

/** Threads that wait in the system hold up no collection, and closing their socket wakes them. */
public class BlockedThreads {
    private static final InetAddress HOST = InetAddress.getLoopbackAddress();
    private static final Map<String, String> RESULTS = Collections.synchronizedMap(new TreeMap<>());
    private static final List<Thread> THREADS = new ArrayList<>();

    private static void start(String name, Callable<?> call) {
        Thread thread = new Thread(() -> RESULTS.put(name, Outcome.of(call, false)));
        THREADS.add(thread);
        thread.start();
    }

    public static void main(String[] args) throws Exception {
        ServerSocket server = new ServerSocket(0, 5, HOST);
        Socket woken = new Socket(HOST, server.getLocalPort());
        Socket silent = server.accept();
        Socket fed = new Socket(HOST, server.getLocalPort());
        Socket feeder = server.accept();
        DatagramSocket datagrams = new DatagramSocket(0, HOST);
        woken.setSendBufferSize(4096);
        start("accept", server::accept);
        start("read", woken.getInputStream()::read);
        start("receive",
                Outcome.asExpression(() -> datagrams.receive(new DatagramPacket(new byte[8], 8))));
        start("write", () -> {
            for (byte[] bytes = new byte[8192];;) {
                woken.getOutputStream().write(bytes);
            }
        });
        start("read into an array that may have moved", () -> fed.getInputStream().readNBytes(5));
        for (int round = 0; round < 5; round++) {
            Thread.sleep(20);
            Outcome.sample(50_000);
            System.gc();
        }
        System.out.println("collected while all were waiting: " + RESULTS.isEmpty());
        feeder.getOutputStream().write(new byte[] {1, 2, 3, 4, 5});
        server.close();
        woken.close();
        datagrams.close();
        for (Thread thread : THREADS) {
            thread.join();
        }
        silent.close();
        System.out.println(RESULTS);
    }
}
