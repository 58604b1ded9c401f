// takt:
// takt: --gc-stress
/** Searches and comparisons that cross the pieces in which the VM works through a long array. */
public class LongTexts {
    public static void main(String[] args) {
        String plain = "ab".repeat(7000);
        for (int at : new int[] {0, 3, 4095, 4096, 4097, 8191, 8192, 13_999}) {
            StringBuilder builder = new StringBuilder(plain);
            builder.setCharAt(at, '\u20ac');
            String marked = builder.toString();
            String tail = marked.substring(at / 2);
            Cases.print(marked.hashCode(), marked.equals(plain), marked.equals(builder.toString()),
                    marked.compareTo(plain), marked.indexOf('\u20ac'), marked.indexOf("\u20aca"),
                    marked.indexOf(tail), builder.lastIndexOf(tail), marked.endsWith(tail),
                    plain.startsWith(marked.substring(0, at)), marked.split("\u20ac").length);
        }
    }
}
