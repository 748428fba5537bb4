package org.newsdock.check.format.mets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.Fields;
import org.newsdock.check.profile.DateSpan;

/**
 * What some MODS records say. Each field is the first that is not empty, or else empty.
 *
 * @param date as YYYY-MM-DD, YYYY-MM or YYYY
 * @param start the number of a page in its issue
 * @param note on the reproduction, such as why a page was not scanned
 */
public record ModsFields(
        String title,
        String date,
        String edition,
        String lccn,
        String reel,
        String start,
        String location,
        String note) {
    private static final List<String> DATE_FORMATS = List.of("yyyy-MM-dd", "yyyyMMdd", "dd.MM.yyyy", "yyyy-MM", "yyyy");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    static ModsFields of(List<Element> records) {
        return new ModsFields(
                first(
                        records,
                        mods -> Stream.concat(
                                with(mods.named("relatedItem"), "type", "host")
                                        .flatMap(host -> host.named("titleInfo", "title")),
                                mods.named("titleInfo", "title"))),
                records.stream()
                        .flatMap(mods ->
                                Stream.concat(mods.named("originInfo", "dateIssued"), mods.named("part", "date")))
                        .filter(date -> !date.value("qualifier").equals("questionable"))
                        .flatMap(date -> realDate(date.text()).stream())
                        .findFirst()
                        .orElse(""),
                first(records, mods -> number(mods, "edition")),
                first(records, mods -> with(mods.descendants("identifier"), "type", "lccn")),
                first(records, mods -> with(mods.descendants("identifier"), "type", "reel number")),
                first(
                        records,
                        mods -> with(mods.descendants("extent"), "unit", "pages")
                                .flatMap(extent -> extent.named("start"))),
                first(records, mods -> mods.descendants("physicalLocation")),
                first(records, mods -> with(mods.descendants("note"), "type", "noteAboutReproduction")));
    }

    /** As YYYY-MM-DD, YYYY-MM or YYYY, if that day, month or year exists in the years 1000 to 2999. */
    public static Optional<String> realDate(String text) {
        return DATE_FORMATS.stream()
                .flatMap(format -> DateSpan.parse(text, format).stream()
                        .filter(span ->
                                span.from().getYear() >= 1000 && span.from().getYear() < 3000)
                        .map(span -> span.from().toString().substring(0, format.contains("dd") ? 10 : format.length())))
                .findFirst();
    }

    static String ownTitle(List<Element> records) {
        return first(records, mods -> mods.named("titleInfo", "title"));
    }

    static String pageNumber(List<Element> records) {
        return first(records, mods -> number(mods, "page number"));
    }

    static String tidy(String text) {
        return Fields.clip(SPACE.matcher(text).replaceAll(" "));
    }

    private static Stream<Element> number(Element mods, String type) {
        return with(mods.descendants("detail"), "type", type).flatMap(detail -> detail.named("number"));
    }

    private static Stream<Element> with(Stream<Element> elements, String attribute, String value) {
        return elements.filter(element -> element.value(attribute).equalsIgnoreCase(value));
    }

    private static String first(List<Element> records, Function<Element, Stream<Element>> path) {
        return tidy(Fields.text(records.stream().flatMap(path)));
    }
}
