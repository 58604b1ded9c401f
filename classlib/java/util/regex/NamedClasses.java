package java.util.regex;

import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.util.Locale;
import java.util.function.IntPredicate;

/** The classes that \p{...} names: POSIX classes, categories, binary properties, java methods. */
final class NamedClasses {
    /** The general category whose Character.getType is n has its name at index 2n. */
    private static final String CATEGORIES =
            "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

    private NamedClasses() {}

    /** Returns null for an unknown name. */
    static CharClass find(String name, int flags) {
        boolean anyCase = (flags & Pattern.CASE_INSENSITIVE) != 0;
        int equals = name.indexOf('=');
        if (equals >= 0) {
            String value = name.substring(equals + 1);
            return switch (name.substring(0, equals).toLowerCase(Locale.ROOT)) {
                case "gc", "general_category" -> plain(value, anyCase);
                case "sc", "script" -> script(value);
                case "blk", "block" -> block(value);
                default -> null;
            };
        }
        if (name.startsWith("In")) {
            return block(name.substring(2));
        }
        if (name.startsWith("Is")) {
            String rest = name.substring(2);
            IntPredicate test = binaryProperty(rest.toUpperCase(Locale.ROOT), anyCase);
            CharClass set = test != null ? CharClass.where(test) : plain(rest, anyCase);
            return set != null ? set : script(rest);
        }
        if ((flags & Pattern.UNICODE_CHARACTER_CLASS) != 0) {
            IntPredicate test = unicodePosix(name.toUpperCase(Locale.ROOT), anyCase);
            if (test != null) {
                return CharClass.where(test);
            }
        }
        return plain(name, anyCase);
    }

    private static CharClass script(String name) {
        try {
            UnicodeScript script = UnicodeScript.forName(name);
            return CharClass.where(c -> UnicodeScript.of(c) == script);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static CharClass block(String name) {
        try {
            UnicodeBlock block = UnicodeBlock.forName(name);
            return CharClass.where(c -> UnicodeBlock.of(c) == block);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static CharClass plain(String name, boolean anyCase) {
        String pairs =
                switch (name) {
                    case "ASCII" -> "\0\177";
                    case "Alnum" -> "09AZaz";
                    case "Alpha" -> "AZaz";
                    case "Blank" -> "  \t\t";
                    case "Cntrl" -> "\0\37\177\177";
                    case "Digit" -> "09";
                    case "Graph" -> "!~";
                    case "L1" -> "\0\377";
                    case "Lower" -> anyCase ? "AZaz" : "az";
                    case "Print" -> " ~";
                    case "Punct" -> "!/:@[`{~";
                    case "Space" -> "  \t\r";
                    case "Upper" -> anyCase ? "AZaz" : "AZ";
                    case "XDigit" -> "09AFaf";
                    default -> null;
                };
        if (pairs != null) {
            return CharClass.of(pairs);
        }
        IntPredicate test =
                name.startsWith("java")
                        ? javaMethod(name.substring(4), anyCase)
                        : category(name, anyCase);
        return test == null ? null : CharClass.where(test);
    }

    private static IntPredicate category(String name, boolean anyCase) {
        return switch (name) {
            case "all" -> c -> true;
            case "LC" -> ofTypes("Lu", "Ll", "Lt");
            case "LD" -> ofTypes("L", "Nd");
            case "Lu", "Ll", "Lt" -> anyCase ? category("LC", false) : ofTypes(name);
            default -> name.isEmpty() || types(name) == 0 ? null : ofTypes(name);
        };
    }

    private static int types(String name) {
        int mask = 0;
        for (int i = 0; i < CATEGORIES.length() && name.length() <= 2; i += 2) {
            if (CATEGORIES.startsWith(name, i) && CATEGORIES.charAt(i) != '-') {
                mask |= 1 << (i / 2);
            }
        }
        return mask;
    }

    private static IntPredicate ofTypes(String... names) {
        int union = 0;
        for (String name : names) {
            union |= types(name);
        }
        int mask = union;
        return c -> (mask >>> Character.getType(c) & 1) != 0;
    }

    private static IntPredicate javaMethod(String name, boolean anyCase) {
        return switch (name) {
            case "LowerCase" -> anyCase ? NamedClasses::isCased : Character::isLowerCase;
            case "UpperCase" -> anyCase ? NamedClasses::isCased : Character::isUpperCase;
            case "TitleCase" -> anyCase ? NamedClasses::isCased : Character::isTitleCase;
            case "Alphabetic" -> Character::isAlphabetic;
            case "Ideographic" -> Character::isIdeographic;
            case "Digit" -> Character::isDigit;
            case "Defined" -> Character::isDefined;
            case "Letter" -> Character::isLetter;
            case "LetterOrDigit" -> Character::isLetterOrDigit;
            case "JavaIdentifierStart" -> Character::isJavaIdentifierStart;
            case "JavaIdentifierPart" -> Character::isJavaIdentifierPart;
            case "UnicodeIdentifierStart" -> Character::isUnicodeIdentifierStart;
            case "UnicodeIdentifierPart" -> Character::isUnicodeIdentifierPart;
            case "IdentifierIgnorable" -> Character::isIdentifierIgnorable;
            case "SpaceChar" -> Character::isSpaceChar;
            case "Whitespace" -> Character::isWhitespace;
            case "ISOControl" -> Character::isISOControl;
            case "Mirrored" -> Character::isMirrored;
            default -> null;
        };
    }

    private static IntPredicate binaryProperty(String name, boolean anyCase) {
        return switch (name) {
            case "ALPHABETIC" -> Character::isAlphabetic;
            case "ASSIGNED" -> Character::isDefined;
            case "CONTROL" -> Character::isISOControl;
            case "HEXDIGIT", "HEX_DIGIT" -> unicodePosix("XDIGIT", anyCase);
            case "IDEOGRAPHIC" -> Character::isIdeographic;
            case "JOINCONTROL", "JOIN_CONTROL" -> NamedClasses::isJoinControl;
            case "LETTER" -> Character::isLetter;
            case "LOWERCASE" -> javaMethod("LowerCase", anyCase);
            case "UPPERCASE" -> javaMethod("UpperCase", anyCase);
            case "TITLECASE" -> javaMethod("TitleCase", anyCase);
            case "NONCHARACTERCODEPOINT", "NONCHARACTER_CODE_POINT" ->
                    c -> (c & 0xfffe) == 0xfffe || CharClass.within(c, 0xfdd0, 0xfdef);
            case "PUNCTUATION" -> ofTypes("P");
            case "WHITESPACE", "WHITE_SPACE" -> unicodePosix("SPACE", anyCase);
            case "WORD" -> NamedClasses::isWord;
            default -> unicodePosix(name, anyCase);
        };
    }

    private static IntPredicate unicodePosix(String name, boolean anyCase) {
        return switch (name) {
            case "ALPHA" -> Character::isAlphabetic;
            case "LOWER" -> javaMethod("LowerCase", anyCase);
            case "UPPER" -> javaMethod("UpperCase", anyCase);
            case "SPACE" -> c -> Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
            case "PUNCT" -> ofTypes("P");
            case "XDIGIT" -> CharClass.of("AFaf\uff21\uff26\uff41\uff46")
                    .add(CharClass.where(Character::isDigit))::contains;
            case "ALNUM" -> c -> Character.isAlphabetic(c) || Character.isDigit(c);
            case "CNTRL" -> Character::isISOControl;
            case "DIGIT" -> Character::isDigit;
            case "BLANK" -> ofTypes("Zs").or(c -> c == '\t');
            case "GRAPH" -> ofTypes("Z", "Cc", "Cs", "Cn").negate();
            case "PRINT" -> ofTypes("Zl", "Zp", "Cc", "Cs", "Cn").negate();
            default -> null;
        };
    }

    private static boolean isCased(int c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
    }

    private static boolean isJoinControl(int c) {
        return c == 0x200c || c == 0x200d;
    }

    static boolean isMark(int c) {
        return CharClass.within(
                Character.getType(c), Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK);
    }

    static boolean isWord(int c) {
        return Character.isAlphabetic(c)
                || Character.isDigit(c)
                || isMark(c)
                || Character.getType(c) == Character.CONNECTOR_PUNCTUATION
                || isJoinControl(c);
    }
}
