/** IEEE arithmetic: signed zeros, NaN, overflow, subnormals, and no fused multiply-add. */
public class FloatArithmetic {
    static final Digest digest = new Digest();

    static void floatVariables() {
        for (float a : Edges.FLOATS) {
            for (float b : Edges.FLOATS) {
                digest.add(a + b).add(a - b).add(a * b).add(a / b).add(a % b).add(-a).add(a - a);
                digest.add(a / a).add(-(a - b)).add(-a * b);
            }
        }
        digest.print("float variables");
        for (float a : Edges.FLOATS) {
            for (float b : Edges.FLOATS) {
                digest.add(a * b + 1).add(a * b - a).add(b - a * a).add(a * a - b * b);
                digest.add(a + b - a).add(a * b / b);
            }
        }
        digest.print("float products rounded before sums");
        for (float a : Edges.FLOATS) {
            for (float b : Edges.FLOATS) {
                digest.add(Math.min(a, b)).add(Math.max(a, b)).add(Math.abs(a)).add(Math.sqrt(a));
                digest.add(Math.floor(a)).add(Math.ceil(a)).add(Math.round(a));
            }
        }
        digest.print("float library");
    }

    static void floatConstants() {
        for (float a : Edges.FLOATS) {
            digest.add(a + 0f).add(0f + a).add(a - 0f).add(0f - a).add(a + -0f).add(-0f + a);
            digest.add(a - -0f).add(-0f - a).add(a + 1f).add(1f + a).add(a - 1f).add(1f - a);
            digest.add(a + 2f).add(2f + a).add(a - 2f).add(2f - a).add(a + 0.1f).add(0.1f + a);
            digest.add(a - 0.1f).add(0.1f - a).add(a + Float.NaN).add(Float.NaN + a);
            digest.add(a - Float.NaN).add(Float.NaN - a);
        }
        digest.print("float sums");
        for (float a : Edges.FLOATS) {
            digest.add(a * 0f).add(0f * a).add(a * -0f).add(-0f * a).add(a * 1f).add(1f * a);
            digest.add(a * 2f).add(2f * a).add(a * 0.1f).add(0.1f * a).add(a * Float.NaN);
            digest.add(Float.NaN * a);
        }
        digest.print("float products");
        for (float a : Edges.FLOATS) {
            digest.add(a / 0f).add(0f / a).add(a % 0f).add(0f % a).add(a / -0f).add(-0f / a);
            digest.add(a % -0f).add(-0f % a).add(a / 1f).add(1f / a).add(a % 1f).add(1f % a);
            digest.add(a / 2f).add(2f / a).add(a % 2f).add(2f % a).add(a / 0.1f).add(0.1f / a);
            digest.add(a % 0.1f).add(0.1f % a).add(a / Float.NaN).add(Float.NaN / a);
            digest.add(a % Float.NaN).add(Float.NaN % a).add(a / 3f).add(3f / a).add(a % 3f);
            digest.add(3f % a);
        }
        digest.print("float quotients");
    }

    static void doubleVariables() {
        for (double a : Edges.DOUBLES) {
            for (double b : Edges.DOUBLES) {
                digest.add(a + b).add(a - b).add(a * b).add(a / b).add(a % b).add(-a).add(a - a);
                digest.add(a / a).add(-(a - b)).add(-a * b);
            }
        }
        digest.print("double variables");
        for (double a : Edges.DOUBLES) {
            for (double b : Edges.DOUBLES) {
                digest.add(a * b + 1).add(a * b - a).add(b - a * a).add(a * a - b * b);
                digest.add(a + b - a).add(a * b / b);
            }
        }
        digest.print("double products rounded before sums");
        for (double a : Edges.DOUBLES) {
            for (double b : Edges.DOUBLES) {
                digest.add(Math.min(a, b)).add(Math.max(a, b)).add(Math.abs(a)).add(Math.sqrt(a));
                digest.add(Math.floor(a)).add(Math.ceil(a)).add(Math.round(a));
            }
        }
        digest.print("double library");
    }

    static void doubleConstants() {
        for (double a : Edges.DOUBLES) {
            digest.add(a + 0d).add(0d + a).add(a - 0d).add(0d - a).add(a + -0d).add(-0d + a);
            digest.add(a - -0d).add(-0d - a).add(a + 1d).add(1d + a).add(a - 1d).add(1d - a);
            digest.add(a + 2d).add(2d + a).add(a - 2d).add(2d - a).add(a + 0.1d).add(0.1d + a);
            digest.add(a - 0.1d).add(0.1d - a).add(a + Double.NaN).add(Double.NaN + a);
            digest.add(a - Double.NaN).add(Double.NaN - a);
        }
        digest.print("double sums");
        for (double a : Edges.DOUBLES) {
            digest.add(a * 0d).add(0d * a).add(a * -0d).add(-0d * a).add(a * 1d).add(1d * a);
            digest.add(a * 2d).add(2d * a).add(a * 0.1d).add(0.1d * a).add(a * Double.NaN);
            digest.add(Double.NaN * a);
        }
        digest.print("double products");
        for (double a : Edges.DOUBLES) {
            digest.add(a / 0d).add(0d / a).add(a % 0d).add(0d % a).add(a / -0d).add(-0d / a);
            digest.add(a % -0d).add(-0d % a).add(a / 1d).add(1d / a).add(a % 1d).add(1d % a);
            digest.add(a / 2d).add(2d / a).add(a % 2d).add(2d % a).add(a / 0.1d).add(0.1d / a);
            digest.add(a % 0.1d).add(0.1d % a).add(a / Double.NaN).add(Double.NaN / a);
            digest.add(a % Double.NaN).add(Double.NaN % a).add(a / 3d).add(3d / a).add(a % 3d);
            digest.add(3d % a);
        }
        digest.print("double quotients");
    }

    public static void main(String[] args) {
        floatVariables();
        floatConstants();
        doubleVariables();
        doubleConstants();
    }
}
