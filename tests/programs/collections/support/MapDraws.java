import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The random operations that every kind of map has. */
final class MapDraws {
    private MapDraws() {}

    static <K> void add(
            Operations ops, Draws draw, Supplier<? extends Map<K, Integer>> map, Supplier<K> key) {
        Supplier<Integer> maybe = () -> draw.index(5) < 1 ? null : draw.value();
        for (int weight = 0; weight < 4; weight++) {
            ops.get("put", () -> map.get().put(key.get(), draw.value()));
        }
        ops.get("putAll", () -> putAll(map.get(), key, draw.index(15)));
        ops.get("putIfAbsent", () -> map.get().putIfAbsent(key.get(), maybe.get()));
        ops.get("get", () -> map.get().get(key.get()));
        ops.get("getOrDefault", () -> map.get().getOrDefault(key.get(), -1));
        ops.get("containsKey", () -> map.get().containsKey(key.get()));
        ops.get("containsValue", () -> map.get().containsValue(draw.value()));
        ops.get("remove", () -> map.get().remove(key.get()));
        ops.get("remove pair", () -> map.get().remove(key.get(), draw.value()));
        ops.get("replace", () -> map.get().replace(key.get(), draw.value()));
        ops.get("replace pair", () -> map.get().replace(key.get(), draw.value(), draw.value()));
        ops.get("computeIfAbsent", () -> map.get().computeIfAbsent(key.get(), any -> maybe.get()));
        ops.get("computeIfPresent",
                () -> map.get().computeIfPresent(key.get(), (any, old) -> maybe.get()));
        ops.get("compute", () -> map.get().compute(key.get(), (any, old) -> maybe.get()));
        ops.get("merge",
                () -> map.get().merge(key.get(), draw.value(), (old, given) -> maybe.get()));
        ops.run("replaceAll",
                () -> map.get().replaceAll((any, old) -> old == null ? 0 : (old + 1) % 10));
        ops.get("remove key", () -> map.get().keySet().remove(key.get()));
        ops.get("remove value", () -> map.get().values().remove(draw.value()));
        ops.get("remove entry",
                () -> map.get().entrySet().remove(Map.entry(key.get(), draw.value())));
        ops.get("has entry",
                () -> map.get().entrySet().contains(Map.entry(key.get(), draw.value())));
        ops.get("remove keys",
                () -> map.get().keySet().removeAll(Arrays.asList(key.get(), key.get())));
        ops.get("removeIf", () -> map.get().entrySet().removeIf(draw.rare()));
        ops.get("prune keys", () -> draw.prune(map.get().keySet().iterator()));
        ops.get("setValue", () -> map.get().entrySet().iterator().next().setValue(draw.value()));
        ops.get("values", () -> map.get().values().toString());
        ops.get("size", () -> map.get().size() + " " + map.get().isEmpty());
        ops.get("equals", () -> map.get().equals(new LinkedHashMap<>(map.get())));
        ops.get("forEach", () -> {
            List<Object> seen = new ArrayList<>();
            map.get().forEach((each, value) -> seen.add(each));
            return seen;
        });
    }

    private static <K> int putAll(Map<K, Integer> map, Supplier<K> key, int count) {
        Map<K, Integer> batch = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            batch.put(key.get(), i);
        }
        map.putAll(batch);
        return map.size();
    }
}
