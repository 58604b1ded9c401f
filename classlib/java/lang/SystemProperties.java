package java.lang;

import java.util.Properties;
import takt.internal.VM;

/** Holds the system properties, so that a program that reads none pays nothing for them. */
final class SystemProperties {
    private static final String DEFAULTS = """
            java.version=17
            java.runtime.version=17
            java.runtime.name=takt
            java.vendor=takt
            java.specification.version=17
            java.specification.name=Java Platform API Specification
            java.specification.vendor=Oracle Corporation
            java.vm.name=takt
            java.vm.vendor=takt
            java.vm.version=17
            java.vm.info=interpreted mode
            java.vm.specification.version=17
            java.vm.specification.name=Java Virtual Machine Specification
            java.vm.specification.vendor=Oracle Corporation
            java.class.version=61.0
            java.home=
            java.library.path=
            java.io.tmpdir=/tmp
            os.version=
            file.encoding=UTF-8
            native.encoding=UTF-8
            file.separator=/
            path.separator=:
            user.language=en
            user.country=US
            """;

    static volatile Properties current = initial();

    private SystemProperties() {}

    static Properties initial() {
        Properties properties = new Properties();
        int start = 0;
        while (start < DEFAULTS.length()) {
            int equals = DEFAULTS.indexOf('=', start);
            int end = DEFAULTS.indexOf('\n', equals);
            properties.put(DEFAULTS.substring(start, equals), DEFAULTS.substring(equals + 1, end));
            start = end + 1;
        }
        properties.put("line.separator", System.lineSeparator());
        String[] given = VM.properties();
        for (int i = 0; i < given.length; i += 2) {
            properties.put(given[i], given[i + 1]);
        }
        return properties;
    }
}
