package org.newsdock.check.fixity;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.io.Algorithm;
import org.newsdock.io.DeliveryPath;

/** A manifest as md5sum and its kin write one. Its paths start at its own folder. */
final class Manifest extends SumList {
    private final Delivery delivery;
    private final Set<Algorithm> algorithms;
    private final Predicate<String> ignored;
    private final String folder;

    Manifest(Entry file, Delivery delivery, Set<Algorithm> algorithms, Predicate<String> ignored) throws IOException {
        super(file);
        this.delivery = delivery;
        this.algorithms = algorithms;
        this.ignored = ignored;
        folder = DeliveryPath.folderOf(file.path());
        ChecksumLines.read(file.location(), this::read);
    }

    private void read(String text, int number) {
        if (SumLine.skipped(text)) {
            return;
        }
        Optional<SumLine> parsed =
                text.length() < ChecksumLines.LONGEST ? SumLine.parse(text, algorithms) : Optional.empty();
        if (parsed.isEmpty()) {
            fault(
                    "manifest-line",
                    number,
                    text.indexOf(0) >= 0
                            ? "found zero bytes, expected text. UTF-16 needs a byte order mark."
                            : "found " + quote(text) + ", expected " + digits(algorithms)
                                    + ", two spaces and a path, as "
                                    + algorithms.iterator().next().label() + "sum writes it.");
            return;
        }
        SumLine line = parsed.get();
        String slashed = line.name().replace('\\', '/');
        if (leadsOut(slashed)) {
            fault(
                    "manifest-path",
                    number,
                    "found the path " + quote(line.name()) + ", expected one that starts at the "
                            + (folder.isEmpty() ? "delivery's" : "manifest's") + " folder and has no \"..\".");
            return;
        }
        String name = isThere(line.name()) ? line.name() : withoutPrefix(withoutDots(slashed));
        String path = DeliveryPath.join(folder, name);
        if (name.isEmpty()) {
            fault("manifest-line", number, "found " + quote(line.name()) + ", expected the path of a file.");
        } else if (!ignored.test(path)) {
            add(delivery.file(path).map(Entry::path).orElse(path), new Listed(line.sum(), number));
        }
    }

    /** Such as "32 or 64 hex digits". */
    static String digits(Set<Algorithm> algorithms) {
        return algorithms.stream()
                .sorted()
                .map(each -> Integer.toString(each.digits()))
                .collect(Collectors.joining(" or ", "", " hex digits"));
    }

    private boolean isThere(String name) {
        return delivery.file(DeliveryPath.join(folder, name)).isPresent();
    }

    private String withoutPrefix(String name) {
        String own = (folder.isEmpty() ? delivery.name() : DeliveryPath.nameOf(folder)) + "/";
        return name.startsWith(own) && !isThere(name) ? name.substring(own.length()) : name;
    }
}
