import java.util.function.IntBinaryOperator;

/** Enums with fields, bodies and interfaces. */
public class Enums {
    enum Operator implements IntBinaryOperator {
        ADD("+") {
            @Override
            public int applyAsInt(int a, int b) {
                return a + b;
            }
        },
        DIVIDE("/") {
            @Override
            public int applyAsInt(int a, int b) {
                return a / b;
            }

            @Override
            public String toString() {
                return "over";
            }
        };

        static {
            System.out.println("static block, after " + values().length + " constants");
        }

        final String symbol;

        Operator(String symbol) {
            System.out.println("making " + name() + " " + ordinal());
            this.symbol = symbol;
        }
    }

    enum Empty {}

    @SuppressWarnings("unchecked")
    public static void main(String[] args) {
        System.out.println("before " + Operator.class.getSimpleName());
        for (Operator operator : Operator.values()) {
            Show.values(operator + operator.symbol, operator.applyAsInt(17, 5),
                    operator.compareTo(Operator.DIVIDE), operator.getClass().getName(),
                    operator.getDeclaringClass().getName(), operator.getClass().isEnum());
        }
        Operator.values()[0] = null;
        Show.values("values are copied", Operator.values(), Empty.values());
        Show.values("by name", Operator.valueOf("DIVIDE"), Enum.valueOf(Operator.class, "ADD"));
        Show.message("unknown name", () -> Operator.valueOf("over"));
        Show.message("no name", () -> Operator.valueOf(null));

        enum Local { ONLY }
        Comparable<Object> erased = (Comparable<Object>) (Object) Local.ONLY;
        Show.result("other enum", () -> erased.compareTo(Operator.ADD));
    }
}
