/** The least program, for starting many VMs. */
public class Greeter {
    public static void main(String[] args) {
        System.out.println("hello " + args.length);
    }

    static int twice(int value) {
        return 2 * value;
    }
}
