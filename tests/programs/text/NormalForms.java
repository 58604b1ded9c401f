import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Random;

/** The four normal forms of seeded random text, drawn from where Unicode composes and reorders. */
public class NormalForms {
    /** Pairs of first and last code point. */
    static final int[] RANGES = {
        'a', 'z', 0xa0, 0x24f, 0x300, 0x36f, 0x300, 0x30c, 0x386, 0x3ce, 0x591, 0x5c7, 0x915, 0x95f,
        0xbbe, 0xbd7, 0xf40, 0xf84, 0x1100, 0x1112, 0x1161, 0x1175, 0x11a7, 0x11c3, 0x1e00, 0x1fff,
        0x2100, 0x217f, 0x304b, 0x309a, 0x3300, 0x33ff, 0xac00, 0xac40, 0xd7ff, 0xd801, 0xf900,
        0xfdfb, 0x11099, 0x110ba, 0x1d15e, 0x1d1c0, 0x2f800, 0x2fa1d,
    };

    public static void main(String[] args) {
        Random random = new Random(15);
        for (int batch = 0; batch < 10; batch++) {
            long digest = 0;
            for (int round = 0; round < 200; round++) {
                StringBuilder text = new StringBuilder();
                int range = 0;
                for (int left = random.nextInt(7); left > 0; left--) {
                    range = random.nextInt(3) == 0 ? range : 2 * random.nextInt(RANGES.length / 2);
                    text.appendCodePoint(random.nextInt(RANGES[range], RANGES[range + 1] + 1));
                }
                for (Form form : Form.values()) {
                    digest = digest * 31 + Normalizer.normalize(text, form).hashCode()
                            + (Normalizer.isNormalized(text, form) ? 1 : 0);
                }
            }
            System.out.println(Long.toHexString(digest));
        }
    }
}
