package org.newsdock.orders;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;
import org.newsdock.check.profile.OrderedNames;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Spelling;

/** The titles that are ordered or have lately come, and which of them somebody means. */
@ApplicationScoped
class KnownTitles {
    private static final int LATEST_OWN_ORDERS = 100;

    private final OrderProfiles profiles;
    private final TitleDetails details;
    private final DeliveredTitles delivered;

    KnownTitles(OrderProfiles profiles, TitleDetails details, DeliveredTitles delivered) {
        this.profiles = profiles;
        this.details = details;
        this.delivered = delivered;
    }

    /** @param names each title with its real name, which may be empty */
    record TitleNames(Map<String, String> names) {
        /** The very title, or else the only one that differs just in case and punctuation, or has it as its real name. */
        Optional<String> meant(String typed) {
            if (names.containsKey(typed)) {
                return Optional.of(typed);
            }
            String plain = Spelling.plain(typed);
            List<String> alike = names.entrySet().stream()
                    .filter(known -> !plain.isEmpty()
                            && (Spelling.plain(known.getKey()).equals(plain)
                                    || Spelling.plain(known.getValue()).equals(plain)))
                    .map(Map.Entry::getKey)
                    .toList();
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        }

        Optional<String> nearest(String typed) {
            String plain = Spelling.plain(typed);
            return Spelling.nearest(typed, names.keySet())
                    .or(() -> Spelling.nearest(plain, names.keySet()))
                    .or(() -> names.keySet().stream()
                            .filter(title ->
                                    plain.length() > 2 && Spelling.plain(title).contains(plain))
                            .min(Comparator.comparingInt(String::length)));
        }
    }

    TitleNames of(List<Supplier> suppliers) {
        Map<String, String> names = new TreeMap<>();
        for (Supplier supplier : suppliers) {
            delivered.of(supplier).values().forEach(title -> names.put(title.title(), title.name()));
            Stream.concat(
                            Stream.of(new OrderOwner(supplier, null)),
                            Batch.<Batch>find(
                                            "supplier.id = :id and ownOrder is not null order by id desc",
                                            Map.of("id", supplier.id))
                                    .range(0, LATEST_OWN_ORDERS - 1)
                                    .list()
                                    .stream()
                                    .map(batch -> new OrderOwner(supplier, batch)))
                    .flatMap(owner -> profiles.daily(owner, owner.saved()).stream())
                    .forEach(order -> order.titles().keySet().forEach(title -> names.putIfAbsent(title, "")));
            details.names(supplier).forEach(names::replace);
        }
        return new TitleNames(names);
    }

    /** The title as its folder spells it. One that matches none is refused. */
    String require(List<Supplier> suppliers, String typed) {
        if (typed.getBytes(UTF_8).length > OrderedNames.LONGEST_BYTES) {
            throw RefusedException.invalid("'title' is longer than a folder's name can be.");
        }
        TitleNames known = of(suppliers);
        return known.meant(typed)
                .orElseThrow(() -> RefusedException.invalid("No title \"" + typed + "\" is ordered or has lately come."
                        + known.nearest(typed)
                                .map(near -> Spelling.hint(Optional.of(near)))
                                .orElse(" Put it in the order first.")));
    }
}
