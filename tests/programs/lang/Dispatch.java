import java.util.List;

/** Which method a call selects: classes, defaults, private and package methods, and bridges. */
public class Dispatch {
    interface Named {
        default String name() {
            return "Named" + secret();
        }

        private String secret() {
            return "!";
        }

        static String kind() {
            return "static";
        }
    }

    interface Specific extends Named {
        @Override
        default String name() {
            return "Specific";
        }
    }

    interface Silent extends Named {}

    interface Other {
        default String name() {
            return "Other";
        }
    }

    interface Abstracted extends Named {
        @Override
        String name();
    }

    static class Unrelated {
        public String name() {
            return "Unrelated";
        }
    }

    static class Inherits implements Silent {
        public String secret() {
            return "?";
        }
    }

    static class Diamond implements Silent, Named, Specific {}

    static class LaterDefault extends Inherits implements Specific {}

    static class ClassWins extends Unrelated implements Specific {}

    static class Chooses implements Silent, Other {
        @Override
        public String name() {
            return Silent.super.name() + Other.super.name();
        }
    }

    abstract static class Partial implements Abstracted {
        String twice() {
            return name() + name();
        }
    }

    static class Complete extends Partial {
        @Override
        public String name() {
            return "Complete";
        }
    }

    static class CallsSuperDefault extends Diamond {
        @Override
        public String name() {
            return "after " + super.name();
        }
    }

    static class Animal implements Comparable<Animal> {
        String field = "animal field";

        static String hidden() {
            return "animal static";
        }

        private String own() {
            return "animal private";
        }

        int legs() {
            return 0;
        }

        Animal self() {
            return this;
        }

        @Override
        public int compareTo(Animal other) {
            return legs() - other.legs();
        }
    }

    static class Mammal extends Animal {}

    static class Dog extends Mammal {
        String field = "dog field";

        static String hidden() {
            return "dog static";
        }

        String own() {
            return "dog";
        }

        @Override
        int legs() {
            return super.legs() + 4;
        }

        @Override
        Dog self() {
            return new Dog();
        }
    }

    /** Loaded only after Gauge.read has long had a single implementation. */
    static class Offset extends Gauge {
        @Override
        int read() {
            return value + 1000;
        }

        static Gauge make() {
            return new Offset();
        }
    }

    static class Gauge {
        int value = 1;

        int read() {
            return value;
        }
    }

    static void interfaces() {
        List<Named> all = List.of(new Inherits(), new Diamond(), new LaterDefault(),
                new ClassWins(), new Chooses(), new Complete(), new CallsSuperDefault(),
                (Abstracted) () -> "lambda", new Named() {});
        for (int round = 0; round < 2; round++) {
            for (Named named : all) {
                Show.values("name", named.name(), named.equals(named), named instanceof Specific);
            }
        }
        Show.values("through a class", new Diamond().name(), new Complete().twice(), Named.kind());
    }

    @SuppressWarnings("unchecked")
    static void classes() {
        Dog dog = new Dog();
        Animal animal = dog;
        Show.values("hidden", animal.field, dog.field, Mammal.hidden(), Dog.hidden());
        Show.values("private", animal.own(), dog.own());
        Show.values("bridged", animal.self() == dog, animal.compareTo(new Mammal()));
        Show.result("bridge checks", () -> ((Comparable<Object>) (Object) dog).compareTo("cat"));
        for (near.Base base : List.of(new near.Base(), new far.Stranger(), new near.Base.Opened(),
                new far.Heir(), new near.Base.Returned())) {
            Show.values("package", base.describe(),
                    base instanceof far.Stranger stranger ? stranger.ownLocal() : "-");
        }
    }

    static void receiverChanges() {
        Gauge gauge = new Gauge();
        int sum = 0;
        try {
            for (int i = 0; i < 3000; i++) {
                sum += gauge.read();
                if (i == 2000) {
                    gauge = Offset.make();
                } else if (i == 2500) {
                    gauge = null;
                }
            }
        } catch (NullPointerException expected) {
            sum = -sum;
        }
        Show.values("receiver changes", sum);
    }

    public static void main(String[] args) {
        interfaces();
        classes();
        receiverChanges();
    }
}
