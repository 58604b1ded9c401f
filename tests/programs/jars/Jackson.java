// jars: jackson-core.jar jackson-databind.jar jackson-annotations.jar
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.File;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** Debian's Jackson: beans, records, subtypes, trees and the messages for bad input. */
public class Jackson {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({@JsonSubTypes.Type(Gauge.class), @JsonSubTypes.Type(Valve.class)})
    interface Part {}

    record Gauge(String name, double[] readings, TimeUnit unit) implements Part {}

    static final class Valve implements Part {
        private final BigDecimal opening;

        @JsonCreator
        Valve(@JsonProperty("opening") BigDecimal opening) {
            this.opening = opening;
        }

        public BigDecimal getOpening() {
            return opening;
        }
    }

    @JsonPropertyOrder(alphabetic = true)
    static final class Plant {
        public UUID id = new UUID(1, 2);
        public Date built = new Date(1_000_000_000_123L);
        public URI manual = URI.create("file:/manual%201.txt");
        public Path log = Path.of("/var/log/plant");
        public byte[] key = {1, 2, 3, -4};
        public Map<Integer, List<Part>> floors = new TreeMap<>();
    }

    public static void main(String[] args) throws Exception {
        ObjectMapper mapper = new ObjectMapper();
        mapper.disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
        Plant plant = new Plant();
        plant.floors.put(2, List.of(new Valve(new BigDecimal("0.250")),
                new Gauge("Druck \u00fc\n\ud83d\ude00", new double[] {0.1, 1e21}, TimeUnit.DAYS)));
        String json = mapper.writerWithDefaultPrettyPrinter().writeValueAsString(plant);
        System.out.println(json);

        File file = new File("plant.json");
        mapper.writeValue(file, mapper.readValue(json, Plant.class));
        JsonNode tree = mapper.readTree(file);
        System.out.println(tree.equals(mapper.readTree(json)) + " " + tree.at("/floors/2/1"));
        System.out.println(mapper.convertValue(tree, new TypeReference<Map<String, Object>>() {}));

        for (String bad : List.of("{\"id\": [1,", "{\"height\": 3}", "{\"built\": \"soon\"}",
                "{\"floors\": {\"1\": [{\"kind\": \"Pump\"}]}}")) {
            try {
                System.out.println("accepted " + mapper.readValue(bad, Plant.class).id);
            } catch (JsonProcessingException refused) {
                System.out.println(refused.getMessage());
            }
        }
    }
}
