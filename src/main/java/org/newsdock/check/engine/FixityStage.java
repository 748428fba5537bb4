package org.newsdock.check.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.fixity.BagCheck;
import org.newsdock.check.fixity.Fixity;
import org.newsdock.check.fixity.StatedChecksums;
import org.newsdock.check.fixity.SumsInspector;
import org.newsdock.check.mets.NamedFileRules;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.ConfiguredCheck;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Progress;

/** Gathers the sums of the bags, the profile's checksum files and the METS files, and compares the files with them. */
final class FixityStage {
    private final Survey survey;
    private final Findings ofWhole;
    private final Findings ofPayload;
    private final List<Finding> ofBags = new ArrayList<>();
    private final Fixity fixity;
    private final StatedChecksums checksums;

    FixityStage(Profile profile, Survey survey) {
        this.survey = survey;
        ofWhole = survey.newFindings();
        ofPayload = survey.newFindings();
        fixity = new Fixity(survey.whole(), ofWhole);
        checksums = new StatedChecksums(profile, survey.payload(), survey.layout(), ofPayload);
    }

    void requireManifest() {
        checksums.requireManifest();
    }

    void gather() {
        NamedFileRules named = survey.named();
        if (named != null) {
            named.gatherSums(fixity, ofPayload);
        }
        checksums.gather(fixity);
        survey.whole().bags().forEach(bag -> ofBags.addAll(BagCheck.run(bag, survey.newFindings(), fixity)));
        if (named != null && survey.mets() != null) {
            named.noteFilesWithoutSums(fixity, ofPayload);
        }
    }

    List<InspectionRequest> sumRequests() {
        Map<Set<Algorithm>, ConfiguredCheck> checks = new HashMap<>();
        return fixity.toRead().entrySet().stream()
                .map(file -> new InspectionRequest(
                        checks.computeIfAbsent(file.getValue(), SumsInspector::of), file.getKey()))
                .toList();
    }

    void hashEarly(Entry file) {
        fixity.hashEarly(file);
    }

    void compare(Progress progress) {
        fixity.compare(progress);
    }

    /** With paths from the top of the whole delivery. A file that both a bag and the profile miss has one finding. */
    List<Finding> findings() {
        List<Finding> all = new ArrayList<>(ofWhole.list(survey.whole()));
        Set<String> absent = new HashSet<>();
        Stream.concat(
                        ofPayload.list(survey.payload()).stream().map(finding -> finding.inWhole(survey.payload())),
                        ofBags.stream())
                .filter(finding -> finding.code() != FindingCode.FIXITY_ABSENT
                        || !finding.members().isEmpty()
                        || absent.add(finding.path()))
                .forEach(all::add);
        return all;
    }
}
