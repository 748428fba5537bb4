package org.newsdock.check.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.format.image.ImageFacts;
import org.newsdock.check.mets.MetsLayout;
import org.newsdock.check.mets.NamedFileRules;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.pictures.PictureInspector;
import org.newsdock.check.pictures.QualityNotices;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Progress;

/** Has each file inspected alone, and then runs the comparisons on the facts. */
final class ContentStage {
    private static final Set<FindingCode> UNREADABLE = Set.of(
            FindingCode.IMAGE_INVALID,
            FindingCode.PDF_UNREADABLE,
            FindingCode.PDF_ENCRYPTED,
            FindingCode.LAYOUT_UNEXPECTED);

    private final InspectedDelivery content;
    private final Profile profile;
    private final Survey survey;
    private final Set<List<String>> said = new HashSet<>();
    private final Findings findings;
    /** By path, the rules under which a file cannot be read as what it should be. */
    private final Map<String, Set<String>> brokenRules = new HashMap<>();

    ContentStage(Survey survey, InspectedDelivery content) {
        this.survey = survey;
        this.content = content;
        profile = content.profile();
        findings = content.findings();
    }

    /** Gives the table of contents, with what the files add to it. */
    List<Edition> run(Inspections inspections, Progress progress) {
        EmptyImages.check(survey.layout(), findings);
        survey.read().forEach(this::take);
        take(survey.unread(), inspections, progress);
        List<Edition> editions = survey.editions(file ->
                content.facts(file, ImageFacts.class).map(ImageFacts::pixels).orElse(0L));
        if (inspections.measuresPixels()) {
            take(survey.pictures(editions), inspections, progress);
            new QualityNotices().compare(editions, content);
        }
        NamedFileRules named = survey.named();
        if (named != null) {
            named.checkHrefs(findings);
        }
        MetsLayout mets = survey.mets();
        if (mets != null) {
            survey.metsRules().forEach(rules -> rules.compare(mets, content));
            return editions;
        }
        profile.tree().comparisons().stream()
                .flatMap(
                        name -> Stream.ofNullable(ContentChecks.comparison(name).ofNames()))
                .forEach(comparison -> comparison.get().compare(content));
        return editions.stream().map(content.labels()::apply).toList();
    }

    private void take(List<InspectionRequest> requests, Inspections inspections, Progress progress) {
        Iterator<Inspection<?>> results =
                survey.inspect(requests, inspections, progress).iterator();
        requests.forEach(request -> take(request, results.next()));
    }

    private void take(InspectionRequest request, Inspection<?> inspection) {
        String path = request.file().path();
        for (FileFinding found : inspection.findings()) {
            FileFinding finding = request.decodes() ? underKnownRule(found) : found;
            String rule = request.as().rule(finding.rule()).orElse(null);
            if (rule != null
                    && (finding.ofDelivery()
                            ? said.add(List.of(rule, finding.message()))
                            : !request.decodes() || isNews(finding, path))) {
                findings.add(
                        finding.code(), rule, finding.atMost(), finding.ofDelivery() ? "" : path, finding.message());
            }
            if (rule != null && UNREADABLE.contains(finding.code()) && findings.isOn(rule)) {
                brokenRules.computeIfAbsent(path, first -> new HashSet<>()).add(finding.rule());
            }
        }
        Object known = inspection.facts();
        if (known != null) {
            content.know(request.file(), known);
        }
    }

    /** A profile that checks no PDFs lacks their rules, and can still be sent one as an image. */
    private FileFinding underKnownRule(FileFinding ofDecoding) {
        return profile.rule(ofDecoding.rule()).isPresent()
                ? ofDecoding
                : FileFinding.of(FindingCode.IMAGE_INVALID, PictureInspector.WHOLE, ofDecoding.message());
    }

    /**
     * That a broken file cannot be drawn goes without saying. That it has lost data does not: its other finding may be a
     * detail, which gets waived.
     */
    private boolean isNews(FileFinding ofDecoding, String path) {
        Set<String> broken = brokenRules.getOrDefault(path, Set.of());
        return UNREADABLE.contains(ofDecoding.code()) ? !broken.contains(ofDecoding.rule()) : broken.isEmpty();
    }
}
