package org.newsdock.check.fixity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Cores;
import org.newsdock.io.Progress;

/**
 * Compares the files of one delivery with all that is stated of them, on all cores. A file is read once, and gets one
 * finding, however many sums it has.
 */
public final class Fixity {
    private record Claims(Entry file, List<StatedSum> stated) {
        Set<Algorithm> algorithms() {
            return stated.stream()
                    .flatMap(each -> Stream.ofNullable(each.algorithm()))
                    .collect(Collectors.toSet());
        }
    }

    private final Delivery whole;
    private final Findings findings;
    private final Map<String, Claims> byPath = new LinkedHashMap<>();

    public Fixity(Delivery whole, Findings findings) {
        this.whole = whole;
        this.findings = findings;
    }

    /** @param in the whole delivery or a payload, as the file's path has it */
    public void add(Delivery in, Entry file, StatedSum stated) {
        if (findings.isOn(stated.rule())) {
            Entry own = whole.file(in.inWhole(file.path())).orElseThrow();
            byPath.computeIfAbsent(own.path(), path -> new Claims(own, new ArrayList<>(1)))
                    .stated
                    .add(stated);
        }
    }

    public boolean hasSum(Delivery in, Entry file) {
        Claims claims = byPath.get(in.inWhole(file.path()));
        return claims != null && !claims.algorithms().isEmpty();
    }

    /** The files that must be read, each with the algorithms for which its sum is not known. */
    public Map<Entry, Set<Algorithm>> toRead() {
        Map<Entry, Set<Algorithm>> unknown = new LinkedHashMap<>();
        byPath.values()
                .forEach(claims -> unknown.put(claims.file, whole.sums().unknown(claims.file, claims.algorithms())));
        unknown.values().removeIf(Set::isEmpty);
        return unknown;
    }

    /** Hashes a file of the whole that another stage is about to read, so that the disk gives it just once. */
    public void hashEarly(Entry file) {
        Claims claims = byPath.get(file.path());
        try {
            if (claims != null) {
                whole.sums().compute(file, claims.algorithms());
            }
        } catch (IOException e) {
            // The comparison tries again, and reports it.
        }
    }

    public void compare(Progress progress) {
        List<Claims> all = List.copyOf(byPath.values());
        progress.start(
                "Checksums",
                all.stream().mapToLong(claims -> claims.file.size()).sum());
        ChecksumFindings reports = new ChecksumFindings(whole, findings);
        Cores.map(all, claims -> judge(claims, reports, progress)).forEach(report -> report.ifPresent(Runnable::run));
    }

    /** What there is to report, which is done on one thread. */
    private Optional<Runnable> judge(Claims claims, ChecksumFindings reports, Progress progress) {
        Entry file = claims.file;
        try {
            whole.sums().compute(file, claims.algorithms());
            // A wrong size says more than a wrong sum.
            for (StatedSum stated : claims.stated.stream()
                    .sorted(Comparator.comparing(each -> each.algorithm() != null))
                    .toList()) {
                Algorithm algorithm = stated.algorithm();
                String found = algorithm == null
                        ? Long.toString(file.size())
                        : whole.sums().of(file, algorithm);
                if (!found.equals(stated.value())) {
                    return Optional.of(() -> findings.add(
                            FindingCode.FIXITY_MISMATCH, stated.rule(), file.path(), message(stated, found)));
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(() -> reports.unreadable(file, e));
        } finally {
            progress.advance(file.size());
        }
    }

    private static String message(StatedSum stated, String found) {
        Algorithm algorithm = stated.algorithm();
        return (algorithm == null
                        ? "The file has " + found + " bytes"
                        : "The file's " + algorithm.title() + " is " + found)
                + ", but " + stated.place() + " gives " + stated.value() + ". It was changed or damaged after its "
                + (algorithm == null ? "size was noted." : "checksum was made.");
    }
}
