package org.newsdock.check.mets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.newsdock.check.content.Examples;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.fixity.ChecksumFindings;
import org.newsdock.check.fixity.Fixity;
import org.newsdock.check.fixity.StatedSum;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.MetsSpec;
import org.newsdock.io.Algorithm;

/** That the files which METS name are there, and have the sizes and the sums that they state. */
public final class NamedFileRules {
    private static final int FEW = 3;
    public static final String PRESENT = "named-present";
    private static final MetsSpec NO_PARTS = new MetsSpec(null, null, null, null, List.of(), List.of(), List.of());

    private final Delivery delivery;
    private final Collection<Mets> all;
    private final Function<Mets, Optional<Mets>> twins;

    private final Map<String, String> byLowerCase = new HashMap<>();

    private record Lack(Mets mets, List<NamedFile> files) {}

    private NamedFileRules(Delivery delivery, Collection<Mets> all, Function<Mets, Optional<Mets>> twins) {
        this.delivery = delivery;
        this.all = all;
        this.twins = twins;
    }

    public static NamedFileRules of(MetsLayout layout) {
        return new NamedFileRules(layout.delivery(), layout.all(), layout::twinOf);
    }

    /** For the METS files of a layout that names give. */
    public static NamedFileRules of(Delivery delivery, Map<Entry, MetsFacts> read) {
        List<Mets> all = new ArrayList<>();
        read.forEach((file, facts) -> all.add(new Mets(file, facts, NO_PARTS, delivery, path -> "")));
        return new NamedFileRules(delivery, all, mets -> Optional.empty());
    }

    /** Absent files fold by METS, and not by folder. */
    public void checkPresence(Findings findings) {
        ChecksumFindings irregular = new ChecksumFindings(delivery, findings);
        Set<String> told = new HashSet<>();
        List<Lack> many = new ArrayList<>();
        for (Mets mets : all) {
            List<NamedFile> absent = mets.named()
                    .filter(file -> file.entry() == null && irregular.isAbsent(file.path()) && told.add(file.path()))
                    .toList();
            if (absent.size() > FEW) {
                many.add(new Lack(mets, absent));
            } else {
                absent.forEach(file -> findings.add(
                        FindingCode.LAYOUT_MISSING,
                        PRESENT,
                        file.path(),
                        "Line " + file.location().line() + " of " + delivery.inWhole(mets.path())
                                + " names this file, but it was not delivered." + hint(file)));
            }
        }
        if (many.size() > FEW) {
            fold("", many, findings);
        } else {
            many.forEach(lack -> fold(lack.mets.folder(), List.of(lack), findings));
        }
    }

    private void fold(String at, List<Lack> lacks, Findings findings) {
        List<String> paths = lacks.stream()
                .flatMap(lack -> lack.files.stream())
                .map(NamedFile::path)
                .sorted()
                .toList();
        NamedFile first = lacks.get(0).files.get(0);
        String source = delivery.inWhole(lacks.get(0).mets.path());
        findings.addFolded(
                FindingCode.LAYOUT_MISSING,
                PRESENT,
                at,
                paths.size() + " files that "
                        + (lacks.size() == 1 ? source + " names" : lacks.size() + " METS files name")
                        + " were not delivered. The first is \"" + delivery.inWhole(first.path()) + "\", on line "
                        + first.location().line()
                        + (lacks.size() == 1 ? "" : " of " + source) + "." + hint(first),
                paths);
    }

    /** A METS that was made on Windows may well have another case than its files. */
    private String hint(NamedFile absent) {
        if (byLowerCase.isEmpty()) {
            delivery.files().forEach(file -> byLowerCase.put(file.path().toLowerCase(Locale.ROOT), file.path()));
        }
        return Optional.ofNullable(byLowerCase.get(absent.path().toLowerCase(Locale.ROOT)))
                .map(path -> " There is \"" + delivery.inWhole(path) + "\", but case counts.")
                .orElse("");
    }

    public void checkHrefs(Findings findings) {
        for (Mets mets : all) {
            Examples outside = new Examples();
            mets.outside()
                    .forEach(place -> outside.add(() -> Examples.quote(place.href()) + " on line " + place.line()));
            outside.message(
                            "An FLocat lies outside the delivery, expected a path from the METS's folder to a delivered file")
                    .ifPresent(
                            message -> findings.add(FindingCode.METADATA_REFERENCE, "mets-href", mets.path(), message));
        }
    }

    public void gatherSums(Fixity fixity, Findings findings) {
        all.stream()
                .flatMap(mets -> Stream.concat(Stream.of(mets), twins.apply(mets).stream()))
                .forEach(mets -> gatherSums(mets, fixity, findings));
    }

    private void gatherSums(Mets mets, Fixity fixity, Findings findings) {
        Examples malformed = new Examples();
        String source = delivery.inWhole(mets.path());
        mets.named()
                .forEach(file -> file.location().stated().forEach(stated -> {
                    Optional<StatedSum> usable = usable(stated, source, malformed);
                    // A METS cannot hold its own sum.
                    if (usable.isPresent()
                            && file.entry() != null
                            && !file.path().equals(mets.path())) {
                        fixity.add(delivery, file.entry(), usable.get());
                    }
                }));
        malformed
                .message("A checksum cannot be used")
                .ifPresent(message -> findings.add(FindingCode.FIXITY_MANIFEST, "mets-sum-form", mets.path(), message));
    }

    /** A size that is no number is left to the schema, and a sum of an unknown algorithm to the notice of what has none. */
    private static Optional<StatedSum> usable(MetsFacts.Stated stated, String source, Examples malformed) {
        String value = stated.value().toLowerCase(Locale.ROOT);
        if (stated.algorithm().equals(MetsFacts.Stated.SIZE)) {
            return Optional.of(value)
                    .filter(size -> size.matches("\\+?[0-9]{1,18}"))
                    .map(size -> new StatedSum(
                            null, Long.toString(Long.parseLong(size)), source, stated.line(), "mets-sum"));
        }
        Optional<Algorithm> algorithm =
                stated.algorithm().isEmpty() ? Algorithm.ofSum(value) : Algorithm.named(stated.algorithm());
        if (algorithm.map(known -> !known.fits(value)).orElse(stated.algorithm().isEmpty())) {
            malformed.add(() -> Examples.quote(stated.value()) + " on line " + stated.line() + ", expected "
                    + algorithm
                            .map(known -> "the " + known.digits() + " hex digits of " + known.title())
                            .orElse("an MD5 or SHA sum"));
            return Optional.empty();
        }
        return algorithm.map(known -> new StatedSum(known, value, source, stated.line(), "mets-sum"));
    }

    /** Once all sums are gathered. */
    public void noteFilesWithoutSums(Fixity fixity, Findings findings) {
        List<String> without = all.stream()
                .flatMap(Mets::named)
                .filter(file -> file.entry() != null && !fixity.hasSum(delivery, file.entry()))
                .map(NamedFile::path)
                .distinct()
                .toList();
        if (!without.isEmpty()) {
            findings.add(
                    FindingCode.CHECK_SKIPPED,
                    "no-sums",
                    "",
                    (without.size() == 1 ? "One file has" : without.size() + " files have")
                            + " no MD5 or SHA checksum in a METS, a manifest or a bag, so a change on the way would not show. The first is \""
                            + delivery.inWhole(without.get(0)) + "\".");
        }
    }
}
