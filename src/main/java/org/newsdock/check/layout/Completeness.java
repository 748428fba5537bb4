package org.newsdock.check.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.newsdock.check.Findings;
import org.newsdock.check.profile.FaultKind;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Part;

/** Reports sets of files that lack a part, or have one that the order rules out. */
final class Completeness {
    private final Order order;
    private final Findings findings;

    Completeness(Order order, Findings findings) {
        this.order = order;
        this.findings = findings;
    }

    void check(Layout layout) {
        layout.items()
                .filter(Item::sound)
                .collect(Collectors.groupingBy(Item::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(items -> items.get(0).spec().parts().forEach(part -> check(items, part)));
    }

    private void check(List<Item> items, Part part) {
        List<Item> with = new ArrayList<>();
        List<Item> without = new ArrayList<>();
        items.forEach(item -> (item.file(part.role()).isPresent() ? with : without).add(item));
        String kind = items.get(0).id().replace('-', ' ');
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
                    "order.mismatch",
                    part.faults().rule(FaultKind.MISSING),
                    "",
                    "The order has \"" + key + ": true\", but no " + kind + " has a " + part.ending() + " file.");
        } else if (ordered.get()) {
            without.forEach(item -> missing(item, part, "the order asks for one with each " + kind));
        } else if (without.isEmpty()) {
            findings.add(
                    "order.mismatch",
                    part.faults().rule(FaultKind.STRAY_PART),
                    "",
                    "The order has \"" + key + ": false\", but every " + kind + " has a " + part.ending() + " file.");
        } else {
            with.forEach(item -> findings.addAlike(
                    FaultKind.STRAY_PART.code(),
                    part.faults().rule(FaultKind.STRAY_PART),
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
                FaultKind.MISSING.code(),
                part.faults().rule(FaultKind.MISSING),
                item.id() + "/" + part.role(),
                item.folder().resolve(stem + part.ending()),
                () -> "Found \"" + item.members.get(0).entry().name() + "\" but not \"" + stem + part.ending() + "\"; "
                        + why + ".");
    }
}
