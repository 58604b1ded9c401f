// jars: guava.jar jsr305.jar error_prone_annotations.jar
import com.google.common.base.CaseFormat;
import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multisets;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import com.google.common.collect.Table;
import com.google.common.collect.TreeMultiset;
import com.google.common.collect.TreeRangeSet;
import com.google.common.eventbus.EventBus;
import com.google.common.eventbus.Subscribe;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import com.google.common.hash.BloomFilter;
import com.google.common.hash.Funnels;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import com.google.common.io.BaseEncoding;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.BigIntegerMath;
import com.google.common.math.Stats;
import com.google.common.net.InetAddresses;
import com.google.common.primitives.UnsignedBytes;
import com.google.common.reflect.TypeToken;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.ListeningExecutorService;
import com.google.common.util.concurrent.MoreExecutors;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;

/** Debian's Guava: collections, caches, futures, hashing, files and generic types. */
public class Guava {
    static final class Listener {
        @Subscribe
        void heard(Number number) {
            System.out.println("heard " + number);
        }
    }

    static void collections(List<String> words) {
        System.out.println(Multisets.copyHighestCountFirst(TreeMultiset.create(words))
                .entrySet().asList().subList(0, 6));
        System.out.println(Multimaps.index(words.subList(0, 12), String::length));
        Table<Character, Integer, String> table = HashBasedTable.create();
        words.subList(0, 12).forEach(word -> table.put(word.charAt(0), word.length(), word));
        System.out.println(table.columnMap());
        RangeSet<Integer> ranges = TreeRangeSet.create();
        ranges.add(Range.closed(1, 10));
        ranges.remove(Range.open(3, 5));
        System.out.println(ranges + " " + ranges.complement());
        System.out.println(Joiner.on(' ').join(Sets.powerSet(Sets.newHashSet("a", "b", "c"))));
        System.out.println(ImmutableSortedMap.of("b", 2, "a", 1, "c", 3).descendingMap());
        System.out.println(Streams.mapWithIndex(words.stream().limit(3), (word, i) -> i + word)
                .collect(ImmutableList.toImmutableList()));
        MutableGraph<String> graph = GraphBuilder.directed().allowsSelfLoops(true).build();
        for (int i = 0; i < 40; i++) {
            graph.putEdge(words.get(i), words.get(i + 1));
        }
        System.out.println(Graphs.hasCycle(graph) + " " + Graphs.reachableNodes(graph, "gnu"));
    }

    static void concurrency(List<String> words) throws Exception {
        LoadingCache<String, Integer> cache = CacheBuilder.newBuilder().maximumSize(50)
                .concurrencyLevel(1).recordStats().build(CacheLoader.from(String::length));
        words.forEach(cache::getUnchecked);
        System.out.println(cache.stats().hitCount() + " " + cache.stats().evictionCount());
        ListeningExecutorService pool =
                MoreExecutors.listeningDecorator(Executors.newFixedThreadPool(2));
        List<ListenableFuture<Integer>> parts = new ArrayList<>();
        for (String word : List.of("12", "x", "30")) {
            parts.add(pool.submit(() -> Integer.valueOf(word)));
        }
        System.out.println(Futures.successfulAsList(parts).get());
        pool.shutdown();
        EventBus bus = new EventBus();
        bus.register(new Listener());
        bus.post(2.5);
    }

    static void bytes(List<String> words) throws IOException {
        Path file = Path.of("a/b/words.txt");
        MoreFiles.createParentDirectories(file);
        MoreFiles.asCharSink(file, StandardCharsets.UTF_16).writeLines(words);
        for (HashFunction hash : List.of(Hashing.murmur3_128(), Hashing.sha256(), Hashing.crc32(),
                Hashing.farmHashFingerprint64(), Hashing.sipHash24())) {
            System.out.println(MoreFiles.asByteSource(file).hash(hash));
        }
        MoreFiles.deleteRecursively(Path.of("a"), RecursiveDeleteOption.ALLOW_INSECURE);
        System.out.println(Files.exists(file));
        BloomFilter<CharSequence> seen = BloomFilter.create(Funnels.unencodedCharsFunnel(), 500);
        words.forEach(seen::put);
        System.out.println(seen.approximateElementCount() + " " + seen.mightContain("zebra"));
        System.out.println(BaseEncoding.base32().encode(new byte[] {1, 2, -3}));
        System.out.println(UnsignedBytes.lexicographicalComparator()
                .compare(new byte[] {-1}, new byte[] {1}) > 0);
    }

    public static void main(String[] args) throws Exception {
        String text = Files.readString(Path.of("/usr/share/common-licenses/GPL-3"));
        List<String> words = Splitter.on(CharMatcher.inRange('a', 'z').negate()).omitEmptyStrings()
                .splitToList(text.substring(0, 6000).toLowerCase());
        collections(words);
        concurrency(words);
        bytes(words);
        System.out.println(CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_UNDERSCORE, "realTimeVm"));
        System.out.println(Stats.of(words.stream().mapToInt(String::length)));
        System.out.println(BigIntegerMath.sqrt(BigIntegerMath.factorial(60), RoundingMode.UP));
        System.out.println(InetAddresses.toAddrString(InetAddresses.forString("1:0:0:0:0:0:0:8")));
        TypeToken<Map<String, List<int[]>>> type = new TypeToken<>() {};
        Method entries = Map.class.getMethod("entrySet");
        System.out.println(type.resolveType(entries.getGenericReturnType()));
    }
}
