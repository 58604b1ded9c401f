package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import takt.internal.BuiltinCharset;

/** A named mapping between characters and bytes. The default is always UTF-8. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;
    private final String[] aliases;

    protected Charset(String canonicalName, String[] aliases) {
        checkName(canonicalName);
        this.name = canonicalName;
        this.aliases = aliases == null ? null : aliases.clone();
        for (int i = 0; aliases != null && i < aliases.length; i++) {
            checkName(aliases[i]);
        }
    }

    private static void checkName(String name) {
        boolean legal = !name.isEmpty();
        for (int i = 0; legal && i < name.length(); i++) {
            char c = name.charAt(i);
            legal = c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z' || c >= '0' && c <= '9'
                    || i > 0 && "-+:_.".indexOf(c) >= 0;
        }
        if (!legal) {
            throw new IllegalCharsetNameException(name);
        }
    }

    private static Charset find(String name) {
        if (name == null) {
            throw new IllegalArgumentException("Null charset name");
        }
        Charset found = BuiltinCharset.find(name);
        if (found == null) {
            checkName(name);
        }
        return found;
    }

    public static boolean isSupported(String name) {
        return find(name) != null;
    }

    public static Charset forName(String name) {
        Charset found = find(name);
        if (found == null) {
            throw new UnsupportedCharsetException(name);
        }
        return found;
    }

    public static SortedMap<String, Charset> availableCharsets() {
        SortedMap<String, Charset> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Charset charset : BuiltinCharset.all()) {
            byName.put(charset.name, charset);
        }
        return Collections.unmodifiableSortedMap(byName);
    }

    public static Charset defaultCharset() {
        return BuiltinCharset.UTF_8;
    }

    public final String name() {
        return name;
    }

    public final Set<String> aliases() {
        String[] names = this instanceof BuiltinCharset ? ((BuiltinCharset) this).otherNames()
                : aliases;
        return names == null ? Collections.emptySet()
                : Collections.unmodifiableSet(new HashSet<>(Arrays.asList(names)));
    }

    public String displayName() {
        return name;
    }

    public String displayName(Locale locale) {
        return name;
    }

    public final boolean isRegistered() {
        return !name.startsWith("X-") && !name.startsWith("x-");
    }

    public abstract boolean contains(Charset other);

    public abstract CharsetDecoder newDecoder();

    public abstract CharsetEncoder newEncoder();

    public boolean canEncode() {
        return true;
    }

    public final CharBuffer decode(ByteBuffer bytes) {
        try {
            return newDecoder().onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE).decode(bytes);
        } catch (CharacterCodingException despiteReplacement) {
            throw new Error(despiteReplacement);
        }
    }

    public final ByteBuffer encode(CharBuffer chars) {
        try {
            return newEncoder().onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE).encode(chars);
        } catch (CharacterCodingException despiteReplacement) {
            throw new Error(despiteReplacement);
        }
    }

    public final ByteBuffer encode(String text) {
        return encode(CharBuffer.wrap(text.toCharArray()));
    }

    @Override
    public final int compareTo(Charset other) {
        return name.compareToIgnoreCase(other.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Charset && name.equals(((Charset) other).name);
    }

    @Override
    public final String toString() {
        return name;
    }
}
