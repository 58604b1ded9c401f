#!/usr/bin/env bash
# The class library has enough of the JDK's methods, and the comparison notices when it has not.
. "$(dirname "$0")/support/harness.sh"
jdk=$("$root/tools/setup/find-jdk.sh")

compare() {
    capture "$jdk/bin/java" -XX:TieredStopAtLevel=1 -cp "$build/coverage" Coverage "$1" page.md
}

compare "$build/library/classes"
check "the library reaches the threshold" test "$status" = 0

mkdir -p source/java/util empty
cat >source/java/util/StringJoiner.java <<'END'
package java.util;

public final class StringJoiner {
    public StringJoiner(CharSequence delimiter) {}
    public StringJoiner add(CharSequence element) { return this; }
    public static StringJoiner merge(StringJoiner other) { return other; }
    public long length() { return 0; }
    StringJoiner setEmptyValue(CharSequence value) { return this; }
}
END
"$jdk/bin/javac" -J-XX:TieredStopAtLevel=1 --patch-module java.base=source -d poor \
    source/java/util/StringJoiner.java || exit
compare poor
check "a poor library fails" test "$status:$out" = "1:2 of 7 methods in 1 classes: 28.5%"
check "the page has its row" grep -qF '| `java.util` | 1 | 2 of 7 | 28.5% |' page.md
check "the page lists what differs in type, access or being static" grep -qE \
    'StringJoiner.*`length\(\)`, `merge\(StringJoiner\)`.*`setEmptyValue\(CharSequence\)`' page.md

compare empty
check "an empty library is no result" matches "$status:$err" '^2:coverage: empty holds none'
