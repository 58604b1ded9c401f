/** Double and float arithmetic: orbits under gravity, the Mandelbrot set and a filter. */
public class FloatingPoint {
    static class Body {
        double x;
        double y;
        double vx;
        double vy;
        double mass;
    }

    static void attract(Body a, Body b, double dt) {
        double dx = b.x - a.x;
        double dy = b.y - a.y;
        double squared = dx * dx + dy * dy + 0.01;
        double pull = dt / (squared * Math.sqrt(squared));
        a.vx += dx * b.mass * pull;
        a.vy += dy * b.mass * pull;
        b.vx -= dx * a.mass * pull;
        b.vy -= dy * a.mass * pull;
    }

    static double orbit(int steps, double dt) {
        Body[] bodies = new Body[6];
        for (int i = 0; i < bodies.length; i++) {
            bodies[i] = new Body();
            bodies[i].x = i;
            bodies[i].vy = i == 0 ? 0 : Math.sqrt(100.0 / i);
            bodies[i].mass = i == 0 ? 100 : 0.01 * i;
        }
        for (int step = 0; step < steps; step++) {
            for (int i = 0; i < bodies.length; i++) {
                Body body = bodies[i];
                for (int j = i + 1; j < bodies.length; j++) {
                    attract(body, bodies[j], dt);
                }
                body.x += dt * body.vx;
                body.y += dt * body.vy;
            }
        }
        return bodies[3].x;
    }

    static int mandelbrot(int side) {
        int iterations = 0;
        for (int pixel = 0; pixel < side * side; pixel++) {
            double real = 3.0 * (pixel % side) / side - 2;
            double imaginary = 2.0 * (pixel / side) / side - 1;
            double x = 0;
            double y = 0;
            for (int i = 0; i < 200 && x * x + y * y < 4; i++) {
                double nextX = x * x - y * y + real;
                y = 2 * x * y + imaginary;
                x = nextX;
                iterations++;
            }
        }
        return iterations;
    }

    static float lowPass(int samples) {
        float first = 0;
        float second = 0;
        float energy = 0;
        for (int i = 0; i < samples; i++) {
            float input = (i & 63) / 32f - 1;
            float output = 0.2f * input + first;
            first = 0.4f * input + 0.37f * output + second;
            second = 0.2f * input - 0.2f * output;
            energy = 0.999f * energy + output * output;
        }
        return energy;
    }

    static long run() {
        return Double.doubleToLongBits(orbit(120_000, 0.001)) + mandelbrot(330)
                + Float.floatToIntBits(lowPass(3_600_000));
    }

    public static void main(String[] args) throws Exception {
        Bench.time(FloatingPoint::run);
    }
}
