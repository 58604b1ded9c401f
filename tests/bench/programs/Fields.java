/** Instance and static fields, accessors and reference stores: particles bounce in a box. */
public class Fields {
    static final int SIDE = 10_000;
    static int bounces;

    static class Particle {
        int x;
        int y;
        int dx;
        int dy;
        long travelled;
        Particle next;
        private Particle nearest;

        Particle nearest() {
            return nearest;
        }

        void setNearest(Particle other) {
            nearest = other;
        }
    }

    static Particle makeRing(int count) {
        Particle first = new Particle();
        Particle last = first;
        for (int i = 1; i < count; i++) {
            last.next = new Particle();
            last = last.next;
            last.x = i * 37 % SIDE;
            last.y = i * 91 % SIDE;
            last.dx = i % 13 - 6;
            last.dy = i % 17 - 8;
        }
        last.next = first;
        return first;
    }

    static long run() {
        Particle p = makeRing(500);
        long sum = 0;
        for (int step = 0; step < 3_600_000; step++) {
            p.x += p.dx;
            p.y += p.dy;
            if (p.x < 0 || p.x >= SIDE) {
                p.dx = -p.dx;
                bounces++;
            }
            if (p.y < 0 || p.y >= SIDE) {
                p.dy = -p.dy;
                bounces++;
            }
            p.travelled += p.dx * p.dx + p.dy * p.dy;
            p.setNearest(p.next.x > p.x ? p.next : p.next.next);
            sum += p.nearest().travelled;
            p = p.next;
        }
        return sum + bounces;
    }

    public static void main(String[] args) throws Exception {
        Bench.time(Fields::run);
    }
}
