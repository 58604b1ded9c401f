// jars: gson.jar
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.annotations.SerializedName;
import com.google.gson.reflect.TypeToken;
import java.math.BigDecimal;
import java.net.URI;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/** Gson writes a graph of objects by reflection, reads it back, and reports bad input. */
public class GsonRoundTrip {
    enum Mode {
        IDLE,
        @SerializedName("run")
        RUNNING
    }

    record Point(int x, double y) {}

    static class Series<T> {
        private final List<T> samples = new ArrayList<>();
    }

    static class Device {
        String name;
        transient int cached = 7;
    }

    static class Controller extends Device {
        @SerializedName(value = "period", alternate = "interval")
        private long periodMicros;
        private float[] gains;
        private Set<Mode> modes;
        private Map<String, Series<Point>> traces;
        private BigDecimal price;
        private Currency currency;
        private Locale locale;
        private UUID serialNumber;
        private URI manual;
        private Date built;
        private BitSet pins;
        private AtomicInteger restarts;
        private Controller fallback;
    }

    /** Has no constructor that Gson could call. */
    static final class Limit {
        final int most;
        final String unit;
        int untouched = 7;

        Limit(int most, String unit) {
            this.most = most;
            this.unit = unit;
        }
    }

    public static void main(String[] args) {
        Limit limit = new Gson().fromJson("{most: 3, unit: mm}", Limit.class);
        System.out.println(limit.most + " " + limit.unit + " " + limit.untouched);
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        Locale.setDefault(Locale.US);
        Gson pretty =
                new GsonBuilder()
                        .setPrettyPrinting()
                        .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
                        .setDateFormat("yyyy-MM-dd'T'HH:mm:ssXXX")
                        .create();
        for (Gson gson : List.of(new Gson(), pretty)) {
            String json = gson.toJson(controller());
            Controller copy = gson.fromJson(json, Controller.class);
            System.out.println(json);
            System.out.println(gson.toJson(copy).equals(json) + " " + copy.built.getTime());
            System.out.println(copy.traces.get("beam").samples + " " + copy.modes);
        }
        Gson gson = new Gson();
        System.out.println(gson.fromJson("{interval: 5}", Controller.class).periodMicros);
        System.out.println(gson.fromJson("'2001-02-03T04:05:06+01:00'", Date.class).getTime());
        System.out.println(
                gson.fromJson("{'1':[2.5,null]}", new TypeToken<Map<Integer, List<Double>>>() {}));
        System.out.println(JsonParser.parseString("[1e3, {\"a\": [true, \"\\u0041\"]}]"));
        for (String bad : List.of("{\"gains\": [1, }", "{\"period\": \"soon\"}", "[]")) {
            try {
                System.out.println(gson.fromJson(bad, Controller.class));
            } catch (JsonParseException refused) {
                System.out.println(refused);
            }
        }
    }

    private static Controller controller() {
        Controller controller = new Controller();
        controller.name = "ball & \"beam\"\n";
        controller.periodMicros = 10000000000L;
        controller.gains = new float[] {1.5f, -0.1f, 3e-7f};
        controller.modes = EnumSet.allOf(Mode.class);
        controller.traces = new TreeMap<>(Map.of("beam", new Series<>()));
        controller.traces.get(
                "beam").samples.addAll(List.of(new Point(1, 0.25), new Point(2, 1e9)));
        controller.price = new BigDecimal("19.90");
        controller.currency = Currency.getInstance("SEK");
        controller.locale = Locale.UK;
        controller.serialNumber = new UUID(1, -2);
        controller.manual = URI.create("file:/manual#start");
        controller.built = new Date(1046476800000L);
        controller.pins = BitSet.valueOf(new long[] {5});
        controller.restarts = new AtomicInteger(3);
        controller.fallback = new Controller();
        return controller;
    }
}
