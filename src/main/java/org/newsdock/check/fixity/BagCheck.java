package org.newsdock.check.fixity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Litter;
import org.newsdock.check.model.Severity;
import org.newsdock.io.Algorithm;
import org.newsdock.io.DeliveryPath;

/** Verifies one bag as a whole. Its {@code fetch.txt} is never read: a file that it promises is absent like any other. */
public final class BagCheck {
    static final String INFO = "bag-info.txt";

    private static final String OXUM_RULE = "bag-oxum";
    private static final int MOST_OF_A_RULE = 10;
    private static final Pattern OXUM_LINE =
            Pattern.compile("Payload-Oxum\\s*:(.*)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern OXUM = Pattern.compile("([0-9]{1,18})\\.([0-9]{1,18})");

    private final Delivery bag;
    private final Findings findings;
    private final BagDeclaration declaration;
    private final ListedSums sums;
    private final List<BagManifest> manifests = new ArrayList<>();

    private BagCheck(Delivery bag, Findings findings, Fixity fixity) {
        this.bag = bag;
        this.findings = findings;
        declaration = BagDeclaration.of(bag);
        sums = new ListedSums(bag, true, findings, fixity);
    }

    /**
     * Hands its sums to fixity, and gives what else is wrong with it, at paths from the top of the whole delivery.
     *
     * @param findings empty ones, for this bag alone
     */
    public static List<Finding> run(Delivery bag, Findings findings, Fixity fixity) {
        BagCheck check = new BagCheck(bag, findings, fixity);
        check.readManifests();
        check.takeSums();
        bag.file(INFO).ifPresent(check::checkInfo);
        return foldedInPayload(findings.list(bag)).stream()
                .map(finding -> finding.inWhole(bag))
                .toList();
    }

    private void readManifests() {
        String fault = declaration.fault();
        if (fault != null) {
            findings.add(FindingCode.FIXITY_MANIFEST, "bag-declaration", Delivery.BAG_DECLARATION, fault);
        }
        List<String> unknown = new ArrayList<>();
        for (Entry file : bag.files()) {
            BagManifest.algorithmOf(file.path())
                    .ifPresent(name -> Algorithm.named(name)
                            .ifPresentOrElse(algorithm -> read(file, algorithm), () -> unknown.add(file.path())));
        }
        String known = Stream.of(Algorithm.values()).map(Algorithm::label).collect(Collectors.joining(", "));
        if (ofPayload().isEmpty()) {
            findings.add(
                    FindingCode.FIXITY_MANIFEST,
                    "bag-manifest",
                    "",
                    "The bag has no manifest that can be used. Expected \"" + bag.inWhole("manifest-ALGORITHM.txt")
                            + "\" for one of: " + known + ".");
        } else {
            unknown.forEach(path -> findings.add(
                    FindingCode.CHECK_SKIPPED,
                    "bag-manifest",
                    Severity.NOTICE,
                    path,
                    "This manifest was not used, since its algorithm is none of: " + known + "."));
        }
    }

    private void read(Entry file, Algorithm algorithm) {
        try {
            manifests.add(new BagManifest(file, bag, algorithm, declaration));
        } catch (IOException e) {
            sums.reports().unreadable(file, e);
        }
    }

    private List<BagManifest> ofPayload() {
        return manifests.stream().filter(manifest -> !manifest.isOfTags()).toList();
    }

    private void takeSums() {
        List<BagManifest> all = ofPayload();
        List<Entry> unlisted = new ArrayList<>();
        for (Entry file :
                payload().filter(file -> !sums.isInherited(file.path())).toList()) {
            List<BagManifest> lacking = all.stream()
                    .filter(manifest -> !manifest.sums().containsKey(file.path()))
                    .toList();
            if (!lacking.isEmpty() && (declaration.current() || lacking.size() == all.size())) {
                unlisted.add(file);
                sums.reports()
                        .unlisted(
                                "file-listed",
                                file,
                                "a line for it in "
                                        + bag.inWhole(lacking.get(0).file().path()));
            }
        }
        manifests.forEach(manifest -> sums.take(manifest, unlisted));
        sums.fromEarlier(path -> false);
    }

    /** Litter and markers come after a bag is made, so they count only if it lists them. */
    private Stream<Entry> payload() {
        return bag.filesBelow(Delivery.PAYLOAD).stream()
                .filter(file -> !(Litter.is(file.path()) || isMarker(file.path()))
                        || sums.isInherited(file.path())
                        || manifests.stream()
                                .anyMatch(manifest -> manifest.sums().containsKey(file.path())));
    }

    static boolean isMarker(String path) {
        return Delivery.MARKERS.contains(DeliveryPath.nameOf(path))
                && Stream.of(DeliveryPath.folderOf(path).split("/")).allMatch(Delivery.PAYLOAD::equals);
    }

    private void checkInfo(Entry info) {
        SortedMap<Integer, String> stated = new TreeMap<>();
        try {
            ChecksumLines.read(info.location(), declaration.encoding(), (line, number) -> {
                Matcher oxum = OXUM_LINE.matcher(line);
                if (oxum.matches() && stated.size() < MOST_OF_A_RULE) {
                    stated.put(number, oxum.group(1).strip());
                }
            });
        } catch (IOException e) {
            sums.reports().unreadable(info, e);
        }
        stated.forEach(this::checkOxum);
    }

    /** Corrections may count themselves alone. */
    private void checkOxum(int line, String text) {
        Matcher oxum = OXUM.matcher(text);
        if (!oxum.matches()) {
            findings.add(
                    FindingCode.FIXITY_MANIFEST,
                    OXUM_RULE,
                    INFO,
                    "Line " + line + ": found the Payload-Oxum " + SumList.quote(text)
                            + ", expected the bytes, a dot and the number of files.");
            return;
        }
        String stated = Long.parseLong(oxum.group(1)) + "." + Long.parseLong(oxum.group(2));
        String found = oxum(payload());
        if (!stated.equals(found) && !stated.equals(oxum(payload().filter(file -> !sums.isInherited(file.path()))))) {
            findings.add(
                    FindingCode.FIXITY_MISMATCH,
                    OXUM_RULE,
                    INFO,
                    "Line " + line + ": the Payload-Oxum is " + text + ", but data/ holds "
                            + found.replace(".", " bytes in ") + " files.");
        }
    }

    private static String oxum(Stream<Entry> files) {
        LongSummaryStatistics sizes = files.mapToLong(Entry::size).summaryStatistics();
        return sizes.getSum() + "." + sizes.getCount();
    }

    private static List<Finding> foldedInPayload(List<Finding> all) {
        List<Finding> folded = new ArrayList<>();
        Map<FindingCode, List<Finding>> many = new EnumMap<>(FindingCode.class);
        for (Finding finding : all) {
            boolean folds =
                    (finding.code() == FindingCode.FIXITY_ABSENT || finding.code() == FindingCode.FIXITY_UNLISTED)
                            && (finding.path() + "/").startsWith(Delivery.PAYLOAD + "/");
            (folds ? many.computeIfAbsent(finding.code(), code -> new ArrayList<>()) : folded).add(finding);
        }
        many.values().forEach(those -> folded.addAll(those.size() > MOST_OF_A_RULE ? List.of(asOne(those)) : those));
        return folded;
    }

    private static Finding asOne(List<Finding> those) {
        Finding first = those.get(0);
        List<String> members = those.stream()
                .flatMap(
                        finding -> finding.members().isEmpty() ? Stream.of(finding.path()) : finding.members().stream())
                .sorted()
                .toList();
        return new Finding(
                first.code(),
                first.severity(),
                Delivery.PAYLOAD,
                first.rule(),
                "The same fault at " + members.size() + " files in all. At \"" + first.path() + "\": "
                        + first.message(),
                members);
    }
}
