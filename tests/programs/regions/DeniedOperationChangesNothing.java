// oracle: none
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;

/** A library operation that is denied leaves its object as it was. The area `denial` has more. */
public class DeniedOperationChangesNothing {
    public static void main(String[] args) throws Exception {
        List<Integer> many = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            many.add(1000 + i);
        }
        List<Collection<Integer>> collections = List.of(new ArrayList<>(), new LinkedList<>(),
                new ArrayDeque<>(), new HashSet<>(), new TreeSet<>(), new PriorityQueue<>(),
                new LinkedBlockingQueue<>());
        for (Collection<Integer> collection : collections) {
            collection.add(1);
            EachDenial.run(collection.getClass().getName(), () -> collection.addAll(many),
                    place -> Check.same("[1]", collection.toString(), place));
            Check.equal(41, collection.size(), "elements in the end");
        }
        List<Map<Integer, String>> maps =
                List.of(new HashMap<>(), new TreeMap<>(), new ConcurrentHashMap<>());
        for (Map<Integer, String> map : maps) {
            for (Integer key : many) {
                String before = map.toString();
                EachDenial.run(map.getClass().getName(), () -> map.put(key, "v"),
                        place -> Check.same(before, map.toString(), place));
            }
            Check.equal(40, map.size(), "entries in the end");
        }
        StringBuilder text = new StringBuilder("start");
        EachDenial.run("append", () -> text.append(many),
                place -> Check.same("start", text.toString(), place));
        Check.same("start" + many, text.toString(), "the text in the end");
    }
}
