// jars: commons-lang3.jar commons-text.jar commons-csv.jar commons-collections4.jar
import java.io.IOException;
import java.io.StringReader;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import org.apache.commons.collections4.bag.TreeBag;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.collections4.trie.PatriciaTrie;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.JavaVersion;
import org.apache.commons.lang3.RandomStringUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.apache.commons.lang3.builder.EqualsBuilder;
import org.apache.commons.lang3.builder.HashCodeBuilder;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.apache.commons.lang3.builder.ToStringStyle;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.math.Fraction;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.apache.commons.lang3.time.DateUtils;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.apache.commons.lang3.time.FastDateFormat;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.commons.text.StringSubstitutor;
import org.apache.commons.text.WordUtils;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;

/** Debian's Commons Lang, Text, CSV and Collections. */
public class CommonsLang {
    static final class Reading {
        String sensor = "t1";
        double[] values = {1.5, -2};
    }

    static void text() {
        System.out.println(StringUtils.stripAccents("Cr\u00e8me br\u00fbl\u00e9e \u0141\u00f3d"));
        System.out.println(List.of(StringUtils.splitByCharacterTypeCamelCase("parseHTTP2Frame")));
        System.out.println(RandomStringUtils.random(12, 0, 0, true, true, null, new Random(1)));
        System.out.println(WordUtils.wrap(WordUtils.capitalize("a real time virtual machine"), 12));
        System.out.println(StringEscapeUtils.escapeHtml4("<caf\u00e9 & \u03b1>"));
        System.out.println(StringEscapeUtils.escapeJava("tab\t\u20ac"));
        System.out.println(StringSubstitutor.replace("${a} ${b:-none}", Map.of("a", 1)));
        System.out.println(StringSubstitutor.createInterpolator()
                .replace("${base64Decoder:dGFrdA==} ${urlEncoder:a b&c}"));
        System.out.println(new JaroWinklerSimilarity().apply("collector", "connector"));
        for (String number : List.of("0x1F", "1e400", "2.5f", "123456789012345678901")) {
            Number value = NumberUtils.createNumber(number);
            System.out.println(value.getClass().getSimpleName() + " " + value);
        }
        System.out.println(Fraction.getFraction(0.6875).pow(-2).toProperString());
    }

    static void reflection() throws ReflectiveOperationException {
        Reading reading = new Reading();
        System.out.println(ToStringBuilder.reflectionToString(reading, ToStringStyle.JSON_STYLE));
        System.out.println(EqualsBuilder.reflectionEquals(reading, new Reading()) + " "
                + HashCodeBuilder.reflectionHashCode(reading));
        System.out.println(MethodUtils.invokeMethod("a-b", "replace", '-', '+'));
        System.out.println(MethodUtils.invokeStaticMethod(Math.class, "hypot", 3, 4f));
        System.out.println(ClassUtils.getAllInterfaces(ArrayList.class));
        System.out.println(TypeUtils.toString(Enum.class));
        System.out.println(ExceptionUtils.getRootCauseMessage(new Error(new IOException("disk"))));
        System.out.println(SystemUtils.IS_OS_LINUX + " "
                + SystemUtils.isJavaVersionAtLeast(JavaVersion.JAVA_11));
    }

    static void dates() throws ParseException {
        Date date = DateUtils.parseDateStrictly("29 Feb 2024 13:45", "yyyy-MM", "d MMM yyyy HH:mm");
        FastDateFormat format = FastDateFormat.getInstance("EEEE yyyy-MM-dd HH:mm z",
                TimeZone.getTimeZone("GMT+05:30"));
        System.out.println(format.format(DateUtils.addYears(date, 1)));
        System.out.println(format.format(DateUtils.round(date, Calendar.MONTH)));
        System.out.println(format.parse("Monday 2024-01-01 08:00 UTC").toInstant());
        System.out.println(DurationFormatUtils.formatPeriodISO(0, date.getTime()));
    }

    static void tables() throws IOException {
        String csv = "name,note\r\nvalve,\"leaks, \"\"badly\"\"\"\r\nvalue,\"two\nlines\"\r\npump,";
        PatriciaTrie<String> notes = new PatriciaTrie<>();
        LRUMap<String, Long> recent = new LRUMap<>(2);
        TreeBag<Integer> lengths = new TreeBag<>();
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().build();
        for (CSVRecord row : format.parse(new StringReader(csv))) {
            notes.put(row.get("name"), row.get("note"));
            recent.put(row.get("name"), row.getRecordNumber());
            lengths.add(row.get("name").length());
            CSVFormat.TDF.printRecord(System.out, row.toList().toArray());
        }
        System.out.println(notes.prefixMap("val").keySet() + " " + recent + " " + lengths);
    }

    public static void main(String[] args) throws Exception {
        text();
        reflection();
        dates();
        tables();
    }
}
