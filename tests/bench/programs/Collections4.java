// jars: commons-collections4.jar
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.Bag;
import org.apache.commons.collections4.CollectionUtils;
import org.apache.commons.collections4.MultiValuedMap;
import org.apache.commons.collections4.bag.TreeBag;
import org.apache.commons.collections4.list.TreeList;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.apache.commons.collections4.trie.PatriciaTrie;

/** Commons Collections counts, indexes and caches words, largely on top of java.util. */
public class Collections4 {
    static long index(List<String> words) {
        Bag<String> counts = new TreeBag<>();
        MultiValuedMap<String, Integer> places = new ArrayListValuedHashMap<>();
        Map<String, Integer> recent = new LRUMap<>(200);
        PatriciaTrie<Integer> trie = new PatriciaTrie<>();
        List<String> shuffled = new TreeList<>();
        long sum = 0;
        for (int place = 0; place < words.size(); place++) {
            String word = words.get(place);
            counts.add(word);
            places.put(word, place);
            sum += recent.put(word, place) == null ? 0 : 1;
            trie.put(word, place);
            shuffled.add(place * 7919 % 1009 % (place + 1), word);
        }
        for (String word : CollectionUtils.intersection(words, shuffled.subList(0, 500))) {
            sum += counts.getCount(word) + places.get(word).hashCode();
            sum += trie.prefixMap(word.substring(0, 2)).size();
        }
        return sum + shuffled.hashCode();
    }

    static long run(Prose prose, int rounds) {
        long sum = 0;
        for (int round = 0; round < rounds; round++) {
            List<String> words = new ArrayList<>();
            while (words.size() < 2000) {
                words.add(prose.word());
            }
            sum += index(words);
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Prose prose = new Prose();
        Bench.time(() -> run(prose, 5));
    }
}
