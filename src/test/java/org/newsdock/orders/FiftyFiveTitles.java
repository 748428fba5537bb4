package org.newsdock.orders;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One order of 55 titles, and the ways in which people write it. */
final class FiftyFiveTitles {
    static final List<String> DANISH = List.of("man-søn", "man-fre", "fredag", "lør, søn", "man, ons og fre", "Søndag");
    static final List<String> ENGLISH =
            List.of("Daily", "Monday to Friday", "Fri", "Sat/Sun", "mon wed fri", "Sundays");
    static final List<String> YAML = List.of(
            "mon, tue, wed, thu, fri, sat, sun", "mon, tue, wed, thu, fri", "fri", "sat, sun", "mon, wed, fri", "sun");

    private FiftyFiveTitles() {}

    static String title(int i) {
        return List.of("avis", "øboen", "århus-tidende", "næstved", "dagblad").get(i % 5) + i;
    }

    static String first(int i, String format) {
        return i % 4 == 0 ? LocalDate.of(2016, 5, 1).plusDays(i).format(DateTimeFormatter.ofPattern(format)) : "";
    }

    static String last(int i, String format) {
        return i % 9 == 0 ? LocalDate.of(2090, 12, 31).format(DateTimeFormatter.ofPattern(format)) : "";
    }

    static String lines(IntFunction<String> line) {
        return IntStream.range(0, 55).mapToObj(i -> line.apply(i) + "\n").collect(Collectors.joining());
    }

    static String yaml() {
        return "titles:\n" + lines(i -> "  " + title(i) + ": [" + YAML.get(i % 6) + "]");
    }

    static String jsonWithTabs() {
        return "{\n\t\"titles\": {\n"
                + lines(i -> "\t\t\"" + title(i) + "\":\t[" + YAML.get(i % 6).replaceAll("\\w+", "\"$0\"")
                        + (i < 54 ? "]," : "]"))
                + "\t}\n}\n";
    }

    static String listed(String separator, List<String> days, String dateFormat) {
        return lines(i -> String.join(
                separator, title(i), '"' + days.get(i % 6) + '"', first(i, dateFormat), last(i, dateFormat)));
    }

    static String ticked(String separator, String yes, String no) {
        return lines(i -> title(i)
                + separator
                + Stream.of(YAML.get(0).split(", "))
                        .map(day -> YAML.get(i % 6).contains(day) ? yes : no)
                        .collect(Collectors.joining(separator))
                + separator
                + first(i, "dd-MM-yyyy")
                + separator
                + last(i, "dd-MM-yyyy"));
    }

    static String danishCsv() {
        return "Titel;Ugedage;Første dato;Sidste dato\n" + listed(";", DANISH, "d.M.yyyy");
    }
}
