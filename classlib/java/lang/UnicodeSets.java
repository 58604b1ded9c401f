package java.lang;

import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Locale;

/** Finds blocks and scripts by code point and by name. */
final class UnicodeSets {
    private static final int CODE_LENGTH = 4;
    private static final UnicodeScript[] SCRIPTS = UnicodeScript.values();

    private UnicodeSets() {}

    private static void check(int codePoint) {
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException(
                    String.format("Not a valid Unicode code point: 0x%X", codePoint));
        }
    }

    static UnicodeBlock blockOf(int codePoint) {
        check(codePoint);
        List<UnicodeBlock> blocks = UnicodeData.Blocks.ALL;
        int low = 0;
        int high = blocks.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            UnicodeBlock block = blocks.get(middle);
            if (codePoint < block.first) {
                high = middle - 1;
            } else if (codePoint > block.last) {
                low = middle + 1;
            } else {
                return block;
            }
        }
        return null;
    }

    private static String squeezed(String name) {
        return name.replace(" ", "").replace("_", "").replace("-", "");
    }

    @SuppressWarnings("deprecation")
    static UnicodeBlock blockNamed(String name) {
        String given = squeezed(name.toUpperCase(Locale.ROOT));
        // Unicode renamed three blocks after Java had named its constants.
        String wanted = switch (given) {
            case "GREEKANDCOPTIC" -> "GREEK";
            case "CYRILLICSUPPLEMENT" -> "CYRILLICSUPPLEMENTARY";
            case "COMBININGDIACRITICALMARKSFORSYMBOLS" -> "COMBININGMARKSFORSYMBOLS";
            default -> given;
        };
        for (UnicodeBlock block : UnicodeData.Blocks.ALL) {
            if (squeezed(block.toString()).equals(wanted)) {
                return block;
            }
        }
        if (wanted.equals("SURROGATESAREA")) {
            return UnicodeBlock.SURROGATES_AREA;
        }
        throw new IllegalArgumentException("Not a valid block name: " + name);
    }

    static UnicodeScript scriptOf(int codePoint) {
        check(codePoint);
        String runs = UnicodeData.Scripts.ordinal(codePoint >> UnicodeData.PAGE_BITS);
        return SCRIPTS[Unicode.valueIn(runs, codePoint)];
    }

    static UnicodeScript scriptNamed(String name) {
        String wanted = name.toUpperCase(Locale.ROOT);
        for (int i = 0; i < SCRIPTS.length && wanted.trim().length() == CODE_LENGTH; i++) {
            if (UnicodeData.Scripts.CODES.startsWith(wanted, i * CODE_LENGTH)) {
                return SCRIPTS[i];
            }
        }
        return UnicodeScript.valueOf(wanted);
    }
}
