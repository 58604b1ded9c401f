// jars: gson.jar
import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gson writes objects by reflection, reads them back, and parses the same text into a tree. */
public class GsonBinding {
    enum State { OPEN, PAID, SENT }

    static class Item {
        String name;
        int count;
        double price;
    }

    static class Order {
        long id;
        State state;
        boolean urgent;
        String note;
        List<Item> items = new ArrayList<>();
        Map<String, Integer> tags = new LinkedHashMap<>();
    }

    static Order order(Prose prose, int number) {
        Order order = new Order();
        order.id = number * 1_000_003L;
        order.state = State.values()[number % 3];
        order.urgent = number % 5 == 0;
        order.note = prose.text(40) + "\n\"" + prose.word() + "\"";
        for (int i = 0; i <= number % 6; i++) {
            Item item = new Item();
            item.name = prose.word();
            item.count = number * i % 40;
            item.price = (number * 37 + i * 501) % 10_000 / 100.0;
            order.items.add(item);
            order.tags.put(prose.word(), i);
        }
        return order;
    }

    static long run(Order[] orders, int rounds) {
        Gson gson = new Gson();
        long sum = 0;
        for (int round = 0; round < rounds; round++) {
            String json = gson.toJson(orders);
            orders = gson.fromJson(json, Order[].class);
            sum += json.hashCode() + JsonParser.parseString(json).getAsJsonArray().size();
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Prose prose = new Prose();
        Order[] orders = new Order[200];
        for (int i = 0; i < orders.length; i++) {
            orders[i] = order(prose, i);
        }
        Bench.time(() -> run(orders, 5));
    }
}
