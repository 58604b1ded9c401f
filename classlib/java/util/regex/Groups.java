package java.util.regex;

/** A match that no later use of its matcher changes; also the group queries of Matcher itself. */
final class Groups implements MatchResult {
    /** Start and end of each group; -1 for a group that took no part, or if nothing matched. */
    final int[] bounds;
    CharSequence text;
    /** The position in the original text of the first char of {@code text}. */
    private final int offset;

    Groups(int[] bounds, CharSequence text, int offset) {
        this.bounds = bounds;
        this.text = text;
        this.offset = offset;
    }

    /** Copies only the stretch of a changeable text that the groups cover. */
    Groups snapshot() {
        if (text instanceof String) {
            return new Groups(bounds.clone(), text, 0);
        }
        int first = Math.max(bounds[0], 0);
        int last = first;
        for (int i = 0; bounds[0] >= 0 && i < bounds.length; i++) {
            first = bounds[i] < 0 ? first : Math.min(first, bounds[i]);
            last = Math.max(last, bounds[i]);
        }
        return new Groups(bounds.clone(), text.subSequence(first, last).toString(), first);
    }

    void requireMatch(String complaint) {
        if (bounds[0] < 0) {
            throw new IllegalStateException(complaint);
        }
    }

    private int bound(int group, int side, String complaint) {
        requireMatch(complaint);
        if (group < 0 || group >= bounds.length / 2) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return bounds[2 * group + side];
    }

    @Override
    public int start() {
        return start(0);
    }

    @Override
    public int start(int group) {
        return bound(group, 0, "No match available");
    }

    @Override
    public int end() {
        return end(0);
    }

    @Override
    public int end(int group) {
        return bound(group, 1, "No match available");
    }

    @Override
    public String group() {
        return group(0);
    }

    @Override
    public String group(int group) {
        int start = bound(group, 0, "No match found");
        if (start < 0) {
            return null;
        }
        return text.subSequence(start - offset, bounds[2 * group + 1] - offset).toString();
    }

    @Override
    public int groupCount() {
        return bounds.length / 2 - 1;
    }
}
