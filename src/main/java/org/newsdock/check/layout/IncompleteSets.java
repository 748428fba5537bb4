package org.newsdock.check.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.LayoutProblem;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Part;
import org.newsdock.check.profile.Shape;

/** Reports sets of files that lack a part, or have one that the order rules out. A set whose name disagrees with its folders is judged too, together with the others of its number. */
final class IncompleteSets {
    private final Order order;
    private final Findings findings;

    IncompleteSets(Order order, Findings findings) {
        this.order = order;
        this.findings = findings;
    }

    void check(Layout layout) {
        layout.items()
                .filter(item -> item.folder().sound() && !item.misnamed())
                .collect(Collectors.groupingBy(Item::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(items -> {
                    List<List<Item>> sets = sets(items);
                    items.get(0).spec().parts().forEach(part -> check(sets, part));
                });
    }

    /** Each item alone, but that one whose name disagrees is joined with those of its number. The sound come first. */
    private static List<List<Item>> sets(List<Item> items) {
        Set<List<String>> disputed = items.stream()
                .filter(item -> !item.sound())
                .map(IncompleteSets::number)
                .collect(Collectors.toSet());
        Map<List<String>, List<Item>> joined = new LinkedHashMap<>();
        List<List<Item>> sets = new ArrayList<>();
        for (Item item : items) {
            if (disputed.isEmpty() || !disputed.contains(number(item))) {
                sets.add(List.of(item));
            } else {
                joined.computeIfAbsent(number(item), key -> new ArrayList<>()).add(item);
            }
        }
        for (List<Item> set : joined.values()) {
            set.sort(Comparator.comparing(item -> !item.sound()));
            sets.add(set);
        }
        return sets;
    }

    /** What tells a set from its siblings: its folder, and the values by which it is browsed or else all of its own. */
    private static List<String> number(Item item) {
        FileSpec.Browse browse = item.spec().browse();
        Map<String, String> values = item.values();
        List<String> number = new ArrayList<>(List.of(item.folder().path()));
        for (String value : item.spec().name().values()) {
            if (!item.folder().values().containsKey(value) && (browse == null || browse.tellsApart(value))) {
                String text = values.getOrDefault(value, "");
                number.add(Objects.toString(Shape.number(text), text));
            }
        }
        return number;
    }

    private void check(List<List<Item>> sets, Part part) {
        List<Item> with = new ArrayList<>();
        List<Item> without = new ArrayList<>();
        for (List<Item> set : sets) {
            List<Item> having = set.stream()
                    .filter(item -> item.file(part.role()).isPresent())
                    .toList();
            with.addAll(having);
            if (having.isEmpty()) {
                without.add(set.get(0));
            }
        }
        String kind = sets.get(0).get(0).id().replace('-', ' ');
        String key = part.orderedBy();
        Optional<Boolean> ordered = key == null ? Optional.empty() : order.flag(key);
        if (ordered.isEmpty()) {
            if (part.need() == Part.Need.REQUIRED) {
                without.forEach(item -> missing(item, part, "each " + kind + " must have one"));
            } else if (part.need() == Part.Need.ALL_OR_NONE && !with.isEmpty()) {
                without.forEach(item -> missing(item, part, "each " + kind + " must have one as soon as any has"));
            }
        } else if (ordered.get() && with.isEmpty()) {
            findings.add(
                    FindingCode.ORDER_MISMATCH,
                    part.ruleIds().rule(LayoutProblem.MISSING),
                    "",
                    "The order has \"" + key + ": true\", but no " + kind + " has a " + part.ending() + " file.");
        } else if (ordered.get()) {
            without.forEach(item -> missing(item, part, "the order asks for one with each " + kind));
        } else if (without.isEmpty()) {
            findings.add(
                    FindingCode.ORDER_MISMATCH,
                    part.ruleIds().rule(LayoutProblem.STRAY_PART),
                    "",
                    "The order has \"" + key + ": false\", but every " + kind + " has a " + part.ending() + " file.");
        } else {
            with.forEach(item -> findings.addAlike(
                    LayoutProblem.STRAY_PART.code(),
                    part.ruleIds().rule(LayoutProblem.STRAY_PART),
                    part.role(),
                    item.file(part.role()).orElseThrow().path(),
                    () -> "Found a " + part.ending() + " file, expected none: the order has \"" + key + ": false\"."));
        }
    }

    private void missing(Item item, Part part, String why) {
        String stem = part.stem().equals(item.spec().name())
                ? item.stem()
                : part.stem().render(item.values());
        findings.addAlike(
                LayoutProblem.MISSING.code(),
                part.ruleIds().rule(LayoutProblem.MISSING),
                item.id() + "/" + part.role(),
                item.folder().resolve(part.path(stem, item.values())),
                () -> "Found \"" + item.members.get(0).entry().name() + "\" but not \"" + part.path(stem, item.values())
                        + "\"; " + why + ".");
    }
}
