package org.newsdock.check.fixity;

import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.EarlierSum;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Spelling;

/** Hands the sums of manifests and sidecars to fixity, and reports those that are unusable or name an absent file. */
final class ListedSums {
    private static final int MOST_TO_HINT = 50;

    /** What was read from a sidecar, or else why that failed. */
    private record Reading(Set<String> sums, @Nullable IOException failure) {}

    /** @param target the path of the file that it is for */
    record Sidecar(Entry file, String target, Set<Algorithm> algorithms) {}

    private final Delivery delivery;
    private final Findings findings;
    private final Fixity fixity;
    private final ChecksumFindings reports;
    private final Map<String, List<EarlierSum>> earlier;
    private final Set<String> listed = new HashSet<>();

    /** @param bag whether these are the sums of a bag, and not the profile's */
    ListedSums(Delivery delivery, boolean bag, Findings findings, Fixity fixity) {
        this.delivery = delivery;
        this.findings = findings;
        this.fixity = fixity;
        reports = new ChecksumFindings(delivery, findings);
        String start = delivery.root().isEmpty() ? "" : delivery.root() + "/";
        earlier = delivery.earlierSums().stream()
                .filter(sum -> Objects.equals(sum.bag(), bag ? delivery.root() : null)
                        && sum.path().startsWith(start))
                .collect(Collectors.groupingBy(sum -> sum.path().substring(start.length())));
    }

    ChecksumFindings reports() {
        return reports;
    }

    boolean hasEarlier() {
        return !earlier.isEmpty();
    }

    boolean isInherited(String path) {
        return earlier.containsKey(path);
    }

    /** @param wanted the files that it must list */
    void fromManifest(
            Entry file,
            Set<Algorithm> algorithms,
            Predicate<String> ignored,
            Stream<Entry> wanted,
            String unlistedRule) {
        Manifest manifest;
        try {
            manifest = new Manifest(file, delivery, algorithms, ignored);
        } catch (IOException e) {
            reports.unreadable(file, e);
            return;
        }
        List<Entry> unlisted = wanted.filter(
                        entry -> !manifest.sums().containsKey(entry.path()) && !isInherited(entry.path()))
                .toList();
        if (manifest.sums().isEmpty() && !unlisted.isEmpty()) {
            findings.add(
                    FindingCode.FIXITY_MANIFEST,
                    "manifest-usable",
                    file.path(),
                    "Found no usable line, expected a checksum for each of " + unlisted.size() + " files."
                            + manifest.firstFault().map(fault -> " " + fault).orElse(""));
            return;
        }
        unlisted.forEach(entry -> reports.unlisted(unlistedRule, entry, "a line for it in " + source(file)));
        take(manifest, unlisted);
    }

    /** @param unlisted those of which one may be meant by a line that names an absent file */
    void take(SumList list, List<Entry> unlisted) {
        list.reportFaults(findings);
        String source = source(list.file());
        List<String> near = unlisted.size() > MOST_TO_HINT
                ? List.of()
                : unlisted.stream().map(Entry::path).toList();
        list.sums().forEach((path, sums) -> {
            Optional<Entry> file = delivery.file(path);
            boolean first = (file.isPresent() && earlier.isEmpty()) || listed.add(path);
            if (file.isEmpty() && first) {
                reports.absent(
                        path,
                        () -> "Line " + sums.get(0).line() + " of " + source
                                + " names this file, but it was not delivered."
                                + (path.equals(path.strip())
                                        ? Spelling.hint(path, near)
                                        : " The white space around it counts as part of the name; remove it."));
            } else if (file.isPresent() && !list.isDisputed(path)) {
                sums.forEach(sum -> fixity.add(delivery, file.get(), StatedSum.listed(sum.sum(), source, sum.line())));
            }
        });
    }

    /** After the manifests: an inherited file that none of them lists answers to the one that it came with. */
    void fromEarlier(Predicate<String> ignored) {
        earlier.forEach((path, sums) -> {
            if (!listed.contains(path) && !ignored.test(path)) {
                delivery.file(path)
                        .ifPresentOrElse(
                                file -> sums.forEach(sum -> fixity.add(
                                        delivery, file, StatedSum.listed(sum.sum(), sum.source(), sum.line()))),
                                () -> reports.absent(
                                        path,
                                        () -> "Line " + sums.get(0).line() + " of "
                                                + sums.get(0).source()
                                                + " names this file, but it has still not been delivered."));
            }
        });
    }

    void fromSidecars(List<Sidecar> sidecars) {
        Iterator<Reading> readings =
                sidecars.parallelStream().map(ListedSums::read).toList().iterator();
        for (Sidecar sidecar : sidecars) {
            Reading read = readings.next();
            String name = sidecar.file.name();
            Optional<Entry> file = delivery.file(sidecar.target);
            if (file.isEmpty()) {
                reports.absent(
                        sidecar.target, () -> "Found \"" + name + "\", but the file that it is for was not delivered.");
            } else if (read.failure != null) {
                reports.unreadable(sidecar.file, read.failure);
            } else if (read.sums.size() == 1) {
                fixity.add(
                        delivery,
                        file.get(),
                        StatedSum.listed(read.sums.iterator().next(), name, 0));
            } else {
                String kind = sidecar.algorithms.stream()
                        .sorted()
                        .map(Algorithm::title)
                        .collect(Collectors.joining(" or "));
                findings.add(
                        FindingCode.FIXITY_MANIFEST,
                        "manifest-usable",
                        sidecar.file.path(),
                        "Found " + (read.sums.isEmpty() ? "no " + kind + " sum" : "different " + kind + " sums")
                                + ", expected one of " + Manifest.digits(sidecar.algorithms) + ".");
            }
        }
    }

    private static Reading read(Sidecar sidecar) {
        Set<String> sums = new HashSet<>();
        try {
            ChecksumLines.read(
                    sidecar.file.location(),
                    (line, number) -> SumLine.sumOf(line, sidecar.algorithms)
                            .filter(sum -> sums.size() < 2)
                            .ifPresent(sums::add));
            return new Reading(Set.copyOf(sums), null);
        } catch (IOException e) {
            return new Reading(Set.of(), e);
        }
    }

    private String source(Entry file) {
        return delivery.inWhole(file.path());
    }
}
