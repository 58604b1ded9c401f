/** Classes with a main method that is not quite right, and one that inherits a good one. */
public class Mains {
    static class NotStatic {
        public void main(String[] args) {}
    }

    static class NotPublic {
        static void main(String[] args) {}
    }

    static class NoArguments {
        public static void main() {}
    }

    static class Parent {
        public static void main(String[] args) {
            System.out.println("inherited");
        }
    }

    static class Heir extends Parent {}
}
