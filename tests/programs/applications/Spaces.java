// oracle: none
// takt: --clock=virtual --common-heap=256k --common-immortal=64k
import java.util.List;
import javax.realtime.CommonHeap;
import javax.realtime.CommonImmortal;
import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.MemoryArea;
import javax.realtime.MemorySpace;
import javax.realtime.ProtectedMemory;
import javax.realtime.RealtimeThread;
import takt.Application;
import takt.CommonDirectory;

/** The memory spaces as memory areas, and the directory of what is shared. */
public class Spaces {
    static Object made;

    public static void main(String[] args) throws Exception {
        for (MemorySpace space : List.of(CommonHeap.instance(), CommonImmortal.instance())) {
            allocation(space);
        }
        Must.equal("the common heap's size", 256 * Apps.K, CommonHeap.instance().size());
        Must.equal("common immortal memory's size", 64 * Apps.K, CommonImmortal.instance().size());
        Apps.succeeds(Apps.plan(Own.class).immortalSize(128 * Apps.K).start());
        directory();
        Must.fail("too much", OutOfMemoryError.class, "",
                () -> CommonImmortal.instance().newArray(byte.class, 64 << 10));
    }

    static void allocation(MemorySpace space) throws Exception {
        Runnable make = () -> made = new Cell();
        space.enter(make);
        liesIn(space, made);
        space.executeInArea(make);
        liesIn(space, made);
        made = null;
        Thread realtime = new RealtimeThread(null, null, null, null, null, () -> space.enter(make));
        realtime.start();
        realtime.join();
        liesIn(space, made);
        liesIn(space, space.newInstance(Cell.class));
        liesIn(space, space.newArray(int.class, 3));
        for (String text : List.of("", "caf\u00e9")) {
            liesIn(space, space.copyOf(text));
            Must.equal("a copy", text, space.copyOf(text));
        }
        Must.fail("a factory's exception", ArithmeticException.class, "zero",
                () -> space.create(() -> 1 / (space.size() * 0)));
        Must.equal("the next area", HeapMemory.instance(), MemoryArea.getMemoryArea(new Cell()));
    }

    static void liesIn(MemorySpace space, Object object) {
        Must.equal("an object's area", space, MemoryArea.getMemoryArea(object));
        Must.hold("it is in one space",
                space.contains(object) && !ProtectedMemory.current().contains(object));
    }

    static class Own {
        static final Object CONSTANT = new Object();

        public static void main(String[] args) {
            ProtectedMemory own = ProtectedMemory.current();
            Must.equal("its size", Apps.M + 128 * Apps.K, own.size());
            Must.equal("its immortal area", ImmortalMemory.instance(), own.immortal());
            Must.equal("its area", own.heap(), MemoryArea.getMemoryArea(own.create(Cell::new)));
            Must.hold("it has both areas", own.contains(CONSTANT) && own.contains(args));
            long before = own.memoryConsumed();
            own.immortal().newArray(byte.class, 10_000);
            Must.lieIn("what an array takes", 10_000, 11_000, own.memoryConsumed() - before);
        }
    }

    static void directory() throws Exception {
        long start = System.nanoTime();
        Must.equal("a wait in vain", null, CommonDirectory.await("answer", 3 * Apps.MILLISECOND));
        Must.lieIn("its length", 3_000_000, 3_100_000, System.nanoTime() - start);

        Application answerer = Apps.start(Answerer.class);
        Thread.sleep(10);
        String question = CommonHeap.instance().copyOf("ping");
        Must.equal("an earlier entry", null, CommonDirectory.publish("question", question));
        Apps.succeeds(answerer);
        CommonHeap.instance().collect();
        Object answer = CommonDirectory.await("answer");
        Must.equal("what an ended application published", "ping pong", answer);
        Must.equal("the names", List.of("question", "answer"), CommonDirectory.names());
        Must.equal("what stays", answer, CommonDirectory.publishIfAbsent("answer", question));
        Must.equal("what is replaced", answer, CommonDirectory.publish("answer", question));
        Must.equal("what is withdrawn", question, CommonDirectory.withdraw("answer"));
        Must.equal("what is withdrawn again", null, CommonDirectory.withdraw("answer"));
        Must.equal("the names", List.of("question"), CommonDirectory.names());

        // Far more than the common heap holds at once.
        for (int i = 0; i < 5000; i++) {
            CommonDirectory.publish("entry " + i, question);
            CommonDirectory.withdraw("entry " + i);
        }
    }

    static class Answerer {
        public static void main(String[] args) throws Exception {
            String answer = CommonDirectory.await("question") + " pong";
            CommonDirectory.publish("answer", CommonHeap.instance().copyOf(answer));
        }
    }
}
