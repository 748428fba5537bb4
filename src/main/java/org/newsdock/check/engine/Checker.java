package org.newsdock.check.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.mets.NamedFileRules;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Stage;
import org.newsdock.check.profile.BatchName;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Progress;

/** Checks deliveries against one profile and one order. It holds no state, so threads can share it. */
public final class Checker {
    /** Raise it with any change to what the layout, fixity or a comparison finds: what it has judged is then outdated. */
    public static final int VERSION = 3;

    /** A report, with the survey that it rests on. */
    public record Result(Report report, Survey survey) {}

    /** Shared, since its child processes take seconds to warm up. They start when needed, and end with this one. */
    private static final Inspections WITHOUT_SCHEMAS = new LocalInspections(null, false);

    private final Profile profile;
    private final Order order;

    public Checker(Profile profile, Order order) {
        this.profile = profile;
        this.order = order;
    }

    public Report check(Delivery delivery, Set<Stage> stages) {
        return examine(delivery, stages).report();
    }

    public Result examine(Delivery delivery, Set<Stage> stages) {
        return examine(delivery, stages, WITHOUT_SCHEMAS, Progress.NONE);
    }

    public Result examine(Delivery delivery, Set<Stage> stages, Inspections inspections, Progress progress) {
        Survey survey = survey(delivery, inspections);
        return new Result(examine(survey, stages, inspections, progress), survey);
    }

    public Survey survey(Delivery delivery, Inspections inspections) {
        return new Survey(profile, order, delivery, inspections);
    }

    /** For a delivery of which only the names are known, or that needs no schemas. */
    public Survey survey(Delivery delivery) {
        return survey(delivery, WITHOUT_SCHEMAS);
    }

    public Report examine(Survey survey, Set<Stage> stages, Inspections inspections, Progress progress) {
        Delivery whole = survey.whole();
        Delivery payload = survey.payload();
        FixityStage fixity = new FixityStage(profile, survey);
        if (stages.contains(Stage.LAYOUT) || stages.contains(Stage.FIXITY)) {
            fixity.requireManifest();
        }
        if (stages.contains(Stage.FIXITY)) {
            fixity.gather();
        }
        InspectedDelivery content =
                new InspectedDelivery(profile, order, payload, survey.layout(), survey.newFindings());
        List<Edition> editions = stages.contains(Stage.CONTENT)
                ? new ContentStage(survey, content).run(inspections.alongside(fixity::hashEarly), progress)
                : survey.editions(file -> 0);
        if (stages.contains(Stage.FIXITY)) {
            fixity.compare(progress);
        }

        // No stage can vouch for these, so every stage reports them.
        Findings irregular = survey.newFindings();
        whole.irregularEntries()
                .forEach(entry ->
                        irregular.add(FindingCode.LAYOUT_UNEXPECTED, "plain-files", entry.path(), entry.message()));
        List<Finding> findings = new ArrayList<>();
        Stream.concat(
                        stages.contains(Stage.LAYOUT) ? survey.layoutFindings().stream() : Stream.empty(),
                        content.findings().list(payload).stream())
                .forEach(finding -> findings.add(finding.inWhole(payload)));
        findings.addAll(irregular.list(whole));
        findings.addAll(fixity.findings());
        findings.sort(Finding.ORDER);
        BatchName name = profile.batchName(whole.name());
        return new Report(
                profile.name(),
                name.batch(),
                name.roundtrip(),
                whole.fileCount(),
                payload.root(),
                editions.stream().map(edition -> edition.inWhole(payload)).toList(),
                List.copyOf(findings));
    }

    /** What the names and the METS files alone give, with no finding of any stage. */
    public Report contentsOf(Survey survey) {
        return examine(survey, Set.of(), WITHOUT_SCHEMAS, Progress.NONE);
    }

    /** The sums that fixity needs and that are not known yet, as inspections that give them. */
    public List<InspectionRequest> sumRequests(Survey survey) {
        FixityStage fixity = new FixityStage(profile, survey);
        fixity.gather();
        return fixity.sumRequests();
    }

    /** The first file that a checksum file or a METS names, or the manifest itself, if it is not there. Nothing is hashed. */
    public Optional<String> firstAbsent(Delivery delivery) {
        Survey survey = survey(delivery);
        FixityStage fixity = new FixityStage(profile, survey);
        fixity.requireManifest();
        fixity.gather();
        return Stream.concat(
                        fixity.findings().stream(),
                        survey.layoutFindings().stream()
                                .filter(finding -> finding.rule().equals(NamedFileRules.PRESENT))
                                .map(finding -> finding.inWhole(survey.payload())))
                .filter(finding ->
                        finding.code() == FindingCode.FIXITY_ABSENT || finding.code() == FindingCode.LAYOUT_MISSING)
                .map(finding -> finding.members().isEmpty()
                        ? finding.path()
                        : finding.members().get(0))
                .findFirst();
    }
}
