/**
 * The properties of every code point. Unassigned and private ones, ideographs and Hangul syllables
 * come in long uniform runs: their category is always compared, and all else for one in 61.
 */
public class CodePoints {
    private static final int BLOCK = 0x800;

    public static void main(String[] args) {
        int stride = args.length > 0 ? 1 : 61;
        for (int block = -BLOCK; block <= Character.MAX_CODE_POINT + 1; block += BLOCK) {
            int digest = 0;
            for (int c = block; c < block + BLOCK; c++) {
                int type = Character.getType(c);
                boolean uniform = type == Character.UNASSIGNED || type == Character.PRIVATE_USE
                        || type == Character.OTHER_LETTER
                                && (c >= 0x20000 || c >= 0x3400 && c < 0xd800);
                digest = digest * 31 + type;
                if (!uniform || c % stride == 0) {
                    digest = digest * 31 + properties(c);
                }
                if (c >= 0 && c < 0x600) {
                    digest = digest * 31 + charProperties((char) c);
                }
            }
            System.out.println(Integer.toHexString(block) + " " + Integer.toHexString(digest));
        }
    }

    private static int properties(int c) {
        int digest = fold(
                Character.isLetter(c), Character.isDigit(c), Character.isLetterOrDigit(c),
                Character.isLowerCase(c), Character.isUpperCase(c), Character.isTitleCase(c),
                Character.isAlphabetic(c), Character.isIdeographic(c), Character.isMirrored(c),
                Character.isWhitespace(c), Character.isSpaceChar(c), Character.isISOControl(c),
                Character.isJavaIdentifierStart(c), Character.isJavaIdentifierPart(c),
                Character.isUnicodeIdentifierStart(c), Character.isUnicodeIdentifierPart(c),
                Character.isIdentifierIgnorable(c), Character.isDefined(c));
        digest = digest * 31 + Character.toLowerCase(c);
        digest = digest * 31 + Character.toUpperCase(c);
        digest = digest * 31 + Character.toTitleCase(c);
        digest = digest * 31 + Character.digit(c, 36) + 64 * Character.digit(c, 8);
        digest = digest * 31 + Character.getNumericValue(c);
        digest = digest * 31 + Character.getDirectionality(c);
        if (Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c)) {
            String text = Character.toString(c);
            digest = digest * 31 + (text.toUpperCase() + text.toLowerCase()).hashCode();
        }
        return digest;
    }

    /** The overloads for char have short cuts of their own. */
    private static int charProperties(char c) {
        int flags = fold(Character.isLetter(c), Character.isDigit(c), Character.isLetterOrDigit(c),
                Character.isLowerCase(c), Character.isUpperCase(c), Character.isWhitespace(c));
        return (flags * 31 + Character.toLowerCase(c)) * 31 + Character.toUpperCase(c);
    }

    private static int fold(boolean... flags) {
        int bits = 0;
        for (boolean flag : flags) {
            bits = bits * 2 + (flag ? 1 : 0);
        }
        return bits;
    }
}
