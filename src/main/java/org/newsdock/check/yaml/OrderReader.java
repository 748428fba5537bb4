package org.newsdock.check.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.profile.DateSpan;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.OrderedNames;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.io.Encodings;

/** Reads an order's YAML by the keys that its profile declares. */
public final class OrderReader {
    static final List<String> DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Boolean> flags = new HashMap<>();
    private final Map<String, Map<String, Set<DayOfWeek>>> weekdays = new HashMap<>();
    private final Map<String, List<DateSpan>> ranges = new HashMap<>();

    private OrderReader() {}

    public static Order read(Path file, Profile profile) {
        byte[] bytes = YamlReader.bytes(file);
        if (bytes.length > YamlReader.MAX_BYTES) {
            throw YamlReader.tooLarge(file.toString());
        }
        String text = Encodings.decode(bytes);
        if (OrderText.isTable(text, profile.orderKeys().keySet())) {
            throw new ProfileException(file + ": found a table or other text, expected an order in YAML or JSON."
                    + " A server imports CSV and Excel under Orders, and gives the order there as order.yaml.");
        }
        return parseNew(text, file.toString(), profile);
    }

    /** An order that somebody gives now. What can have no effect is refused. */
    public static Order parseNew(String text, String sourceName, Profile profile) {
        byte[] yaml = text.getBytes(UTF_8);
        YamlNode node = YamlReader.read(yaml, sourceName);
        if (node.absent()) {
            throw new ProfileException(
                    sourceName + ": found an empty file, expected an order. One that asks for nothing is {}.");
        }
        refuseGarbled(node);
        Order order = parse(yaml, sourceName, profile);
        if (node.map().isEmpty() && !node.written().isEmpty()) {
            throw node.refusal("found no key with a value, expected an order. One that asks for nothing is {}.");
        }
        node.map().forEach((key, value) -> {
            if (order.weekdays(key).isPresent()) {
                value.written().forEach((title, days) -> refuse(days, OrderedNames.titleFault(profile, key, title)));
            }
            refuse(value, order.text(key).flatMap(given -> OrderedNames.valueFault(profile, key, given)));
        });
        return order;
    }

    private static void refuse(YamlNode node, Optional<String> fault) {
        if (fault.isPresent()) {
            throw node.refusal(fault.get());
        }
    }

    private static void refuseGarbled(YamlNode node) {
        if (node.fields() != null) {
            node.written().forEach((key, value) -> {
                refuseGarbled(value.withText(key));
                refuseGarbled(value);
            });
        } else if (node.items() != null) {
            node.list().forEach(OrderReader::refuseGarbled);
        } else if (!node.absent() && Encodings.isGarbled(node.text())) {
            throw node.refusal("\"" + node.text()
                    + "\" is garbled by the file's encoding. Correct it, and save the file as UTF-8.");
        }
    }

    /** An order that is stored. It may be older than the rules of {@link #parseNew}, and must still be read. */
    public static Order parse(byte[] yaml, String sourceName, Profile profile) {
        YamlNode node =
                YamlReader.read(yaml, sourceName).only(profile.orderKeys().keySet());
        OrderReader reader = new OrderReader();
        profile.orderKeys().forEach((key, type) -> node.find(key).ifPresent(value -> reader.put(key, type, value)));
        return new Order(reader.texts, reader.flags, reader.weekdays, reader.ranges);
    }

    private void put(String key, Order.Type type, YamlNode value) {
        switch (type) {
            case TEXT -> texts.put(key, value.text());
            case BOOLEAN -> flags.put(key, value.flag());
            case WEEKDAYS -> weekdays.put(key, readWeekdays(value));
            case DATE_RANGES ->
                ranges.put(
                        key, value.list().stream().map(OrderReader::readRange).toList());
        }
    }

    private static Map<String, Set<DayOfWeek>> readWeekdays(YamlNode node) {
        Map<String, Set<DayOfWeek>> titles = new LinkedHashMap<>();
        node.written().forEach((title, list) -> {
            Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
            list.list().forEach(day -> days.add(DayOfWeek.of(DAYS.indexOf(day.oneOf("a weekday", DAYS)) + 1)));
            titles.put(title, Collections.unmodifiableSet(days));
        });
        return Collections.unmodifiableMap(titles);
    }

    private static DateSpan readRange(YamlNode node) {
        node.only("from", "to");
        DateSpan range = new DateSpan(
                readDate(node.need("from")).from(), readDate(node.need("to")).to());
        if (range.from().isAfter(range.to())) {
            throw node.need("to").expected("a date that is not before " + range.from());
        }
        return range;
    }

    private static DateSpan readDate(YamlNode node) {
        return Stream.of("yyyy-MM-dd", "yyyy-MM", "yyyy")
                .flatMap(format -> DateSpan.parse(node.text(), format).stream())
                .findFirst()
                .orElseThrow(() -> node.expected("a date that exists, as yyyy-mm-dd"));
    }
}
