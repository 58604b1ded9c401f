package java.util;

import java.util.Locale.FilteringMode;
import java.util.Locale.LanguageRange;

/** Filtering and lookup of language tags (RFC 4647), without the registry's equivalent tags. */
final class LanguageMatching {
    private LanguageMatching() {}

    static List<LanguageRange> parse(String text) {
        String list = Locale.lowerAscii(text.replace(" ", ""));
        if (list.startsWith("accept-language:")) {
            list = list.substring(list.indexOf(':') + 1);
        }
        Map<String, LanguageRange> ranges = new LinkedHashMap<>();
        for (String item : list.split(",")) {
            int mark = item.indexOf(";q=");
            String range = mark < 0 ? item : item.substring(0, mark);
            double weight = mark < 0 ? 1 : Double.parseDouble(item.substring(mark + 3));
            ranges.putIfAbsent(range, new LanguageRange(range, weight));
        }
        List<LanguageRange> sorted = new ArrayList<>(ranges.values());
        sorted.sort((a, b) -> Double.compare(b.getWeight(), a.getWeight()));
        return sorted;
    }

    static List<LanguageRange> mapEquivalents(
            List<LanguageRange> ranges, Map<String, List<String>> equivalents) {
        Map<String, List<String>> table = new HashMap<>();
        if (equivalents != null) {
            equivalents.forEach((key, value) -> table.put(Locale.lowerAscii(key), value));
        }
        List<LanguageRange> mapped = new ArrayList<>();
        for (LanguageRange range : ranges) {
            String prefix = range.getRange();
            while (!prefix.isEmpty() && !table.containsKey(prefix)) {
                prefix = withoutLastSubtag(prefix);
            }
            if (prefix.isEmpty()) {
                mapped.add(range);
            } else if (table.get(prefix) != null) {
                String suffix = range.getRange().substring(prefix.length());
                for (String equivalent : table.get(prefix)) {
                    mapped.add(new LanguageRange(equivalent + suffix, range.getWeight()));
                }
            }
        }
        return mapped;
    }

    static List<String> filter(
            List<LanguageRange> ranges, Collection<String> tags, FilteringMode mode) {
        boolean extended = mode == FilteringMode.EXTENDED_FILTERING;
        for (LanguageRange range : ranges) {
            if (isExtended(range.getRange())) {
                if (mode == FilteringMode.REJECT_EXTENDED_RANGES) {
                    throw new IllegalArgumentException(
                            "An extended range \""
                                    + range.getRange()
                                    + "\" found in REJECT_EXTENDED_RANGES mode.");
                }
                extended |= mode == FilteringMode.AUTOSELECT_FILTERING;
            }
        }
        Map<String, String> matches = new LinkedHashMap<>();
        Set<String> refused = new HashSet<>();
        for (LanguageRange weighted : ranges) {
            String range = weighted.getRange();
            if (mode == FilteringMode.MAP_EXTENDED_RANGES) {
                range = range.startsWith("*") ? "*" : range.replace("-*", "");
            }
            for (String tag : tags) {
                String lower = Locale.lowerAscii(tag);
                if (extended ? matchesExtended(range, lower) : matchesBasic(range, lower)) {
                    matches.putIfAbsent(lower, tag);
                    if (weighted.getWeight() == 0) {
                        refused.add(lower);
                    }
                }
            }
        }
        matches.keySet().removeAll(refused);
        return new ArrayList<>(matches.values());
    }

    static String lookup(List<LanguageRange> ranges, Collection<String> tags) {
        List<LanguageRange> refusals = new ArrayList<>(ranges);
        refusals.removeIf(range -> range.getWeight() > 0 || range.getRange().equals("*"));
        List<String> refused = filter(refusalsAsWishes(refusals), tags, null);
        for (LanguageRange weighted : ranges) {
            String range = weighted.getRange();
            while (weighted.getWeight() > 0 && !range.isEmpty() && !range.equals("*")) {
                String pattern = range.replace("*", "[a-z0-9]*");
                for (String tag : tags) {
                    if (Locale.lowerAscii(tag).matches(pattern) && !refused.contains(tag)) {
                        return tag;
                    }
                }
                range = withoutLastSubtag(range);
            }
        }
        return null;
    }

    private static List<LanguageRange> refusalsAsWishes(List<LanguageRange> refusals) {
        refusals.replaceAll(range -> new LanguageRange(range.getRange()));
        return refusals;
    }

    private static String withoutLastSubtag(String range) {
        return range.substring(0, Math.max(range.lastIndexOf('-'), 0));
    }

    private static boolean isExtended(String range) {
        return range.length() > 1 && range.indexOf('*') >= 0;
    }

    private static boolean matchesBasic(String range, String tag) {
        return range.equals("*") || tag.equals(range) || tag.startsWith(range + "-");
    }

    private static boolean matchesExtended(String range, String tag) {
        String[] wanted = range.split("-");
        String[] subtags = tag.split("-");
        if (!wanted[0].equals("*") && !wanted[0].equals(subtags[0])) {
            return false;
        }
        int next = 1;
        for (int i = 1; i < wanted.length; i++) {
            if (wanted[i].equals("*")) {
                continue;
            }
            while (next < subtags.length
                    && subtags[next].length() > 1
                    && !subtags[next].equals(wanted[i])) {
                next++;
            }
            if (next == subtags.length || !subtags[next++].equals(wanted[i])) {
                return false;
            }
        }
        return true;
    }
}
