package java.util;

/** Equality, hashing and printing that look into nested arrays of any kind. */
final class DeepArrays {
    private DeepArrays() {}

    static boolean equal(Object a, Object b) {
        if (a == b || a == null || b == null) {
            return a == b;
        }
        if (a instanceof Object[] left && b instanceof Object[] right) {
            boolean same = left.length == right.length;
            for (int i = 0; same && i < left.length; i++) {
                same = equal(left[i], right[i]);
            }
            return same;
        }
        if (a instanceof boolean[] left && b instanceof boolean[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof byte[] left && b instanceof byte[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof char[] left && b instanceof char[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof short[] left && b instanceof short[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof int[] left && b instanceof int[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof long[] left && b instanceof long[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof float[] left && b instanceof float[] right) {
            return Arrays.equals(left, right);
        }
        if (a instanceof double[] left && b instanceof double[] right) {
            return Arrays.equals(left, right);
        }
        return a.equals(b);
    }

    static int hash(Object object) {
        if (object instanceof Object[] array) {
            int hash = 1;
            for (Object element : array) {
                hash = 31 * hash + hash(element);
            }
            return hash;
        }
        if (object instanceof boolean[] array) {
            return Arrays.hashCode(array);
        }
        if (object instanceof byte[] array) {
            return Arrays.hashCode(array);
        }
        if (object instanceof char[] array) {
            return Arrays.hashCode(array);
        }
        if (object instanceof short[] array) {
            return Arrays.hashCode(array);
        }
        if (object instanceof int[] array) {
            return Arrays.hashCode(array);
        }
        if (object instanceof long[] array) {
            return Arrays.hashCode(array);
        }
        if (object instanceof float[] array) {
            return Arrays.hashCode(array);
        }
        if (object instanceof double[] array) {
            return Arrays.hashCode(array);
        }
        return Objects.hashCode(object);
    }

    /** {@code open} holds the arrays being printed, so that one inside itself ends the descent. */
    static String describe(Object object, ArrayList<Object> open) {
        if (object instanceof Object[] array) {
            if (open.contains(array)) {
                return "[...]";
            }
            open.add(array);
            StringJoiner text = new StringJoiner(", ", "[", "]");
            for (Object element : array) {
                text.add(describe(element, open));
            }
            open.remove(open.size() - 1);
            return text.toString();
        }
        if (object instanceof boolean[] array) {
            return Arrays.toString(array);
        }
        if (object instanceof byte[] array) {
            return Arrays.toString(array);
        }
        if (object instanceof char[] array) {
            return Arrays.toString(array);
        }
        if (object instanceof short[] array) {
            return Arrays.toString(array);
        }
        if (object instanceof int[] array) {
            return Arrays.toString(array);
        }
        if (object instanceof long[] array) {
            return Arrays.toString(array);
        }
        if (object instanceof float[] array) {
            return Arrays.toString(array);
        }
        if (object instanceof double[] array) {
            return Arrays.toString(array);
        }
        return String.valueOf(object);
    }
}
