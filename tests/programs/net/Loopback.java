// takt:
// takt: -Xmx1m --gc-stress
import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.util.Arrays;

/** TCP and UDP between this program's own sockets. */
public class Loopback {
    private static final InetAddress HOST = InetAddress.getLoopbackAddress();

    public static void main(String[] args) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 5, HOST)) {
            echo(server);
            failures(server);
        }
        datagrams();
    }

    private static void echo(ServerSocket server) throws Exception {
        Socket client = new Socket("localhost", server.getLocalPort());
        Socket served = server.accept();
        Outcome.show("ends", () -> Outcome.all(client.getInetAddress(), served.getLocalAddress(),
                served.getPort() == client.getLocalPort(),
                client.getLocalSocketAddress().equals(served.getRemoteSocketAddress())));
        client.setTcpNoDelay(true);
        client.setSoLinger(true, 3);
        client.setOption(StandardSocketOptions.SO_KEEPALIVE, true).setSendBufferSize(8192);
        Outcome.show("options", () -> Outcome.all(client.getTcpNoDelay(),
                client.getOption(StandardSocketOptions.SO_LINGER), served.getSoLinger(),
                client.getKeepAlive(), client.getSendBufferSize()));
        client.setSoTimeout(10);
        Outcome.show("timeout", client.getInputStream()::read);
        client.setSoTimeout(0);
        byte[] sample = Outcome.sample(100_000);
        Thread sender = new Thread(() -> Outcome.of(Outcome.asExpression(() -> {
            client.getOutputStream().write(sample);
            client.shutdownOutput();
        }), true));
        sender.start();
        Outcome.show("received", served.getInputStream()::readAllBytes);
        sender.join();
        served.getOutputStream().write(200);
        served.close();
        InputStream in = client.getInputStream();
        Outcome.show("answer", () -> Outcome.all(in.read(), in.read()));
        Outcome.show("shut", client::getOutputStream);
        in.close();
        Outcome.show("closed", () -> Outcome.all(client.isClosed(), client.isConnected(),
                Outcome.of(in::read, true), Outcome.of(client::getSoTimeout, true)));
    }

    private static void failures(ServerSocket server) throws IOException {
        server.setSoTimeout(10);
        Outcome.show("accept", server::accept);
        server.setSoTimeout(0);
        Outcome.show("in use", () -> new ServerSocket(server.getLocalPort(), 5, HOST));
        try (Socket deaf = new Socket()) {
            Outcome.show("unconnected", () ->
                    Outcome.all(deaf, deaf.getLocalPort(), Outcome.of(deaf::getInputStream, true)));
            deaf.bind(new InetSocketAddress(HOST, 0));
            Outcome.show("refused", () -> new Socket(HOST, deaf.getLocalPort()));
        }
        try (Socket client = new Socket(HOST, server.getLocalPort())) {
            Socket served = server.accept();
            served.setSoLinger(true, 0);
            served.close();
            Outcome.show("reset", client.getInputStream()::read);
            Outcome.attempt("no signal", () -> client.getOutputStream().write(1));
        }
    }

    private static void datagrams() throws IOException {
        try (DatagramSocket first = new DatagramSocket(0, HOST);
                DatagramSocket second = new DatagramSocket(0, HOST)) {
            DatagramPacket received = new DatagramPacket(new byte[20_000], 2, 10_000);
            for (int length : new int[] {0, 5, 9000, 15_000}) {
                first.send(new DatagramPacket(Outcome.sample(length), length,
                        second.getLocalSocketAddress()));
                second.receive(received);
                Outcome.show("datagram", () -> Outcome.all(received.getLength(),
                        Arrays.hashCode(received.getData()), received.getAddress(),
                        received.getPort() == first.getLocalPort()));
            }
            Outcome.attempt("no address", () -> second.send(new DatagramPacket(new byte[1], 1)));
            second.connect(first.getLocalSocketAddress());
            second.send(new DatagramPacket(new byte[] {1, 2, 3}, 3));
            DatagramPacket small = new DatagramPacket(new byte[2], 2);
            first.receive(small);
            second.disconnect();
            first.send(small);
            second.receive(received);
            Outcome.show("reply",
                    () -> Outcome.all(small.getData(), received.getLength(), second.isConnected()));
            first.setSoTimeout(10);
            Outcome.attempt("timeout", () -> first.receive(small));
        }
    }
}
