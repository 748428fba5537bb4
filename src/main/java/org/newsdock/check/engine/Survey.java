package org.newsdock.check.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.format.image.ImageFacts;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.format.mets.MetsInspector;
import org.newsdock.check.layout.Item;
import org.newsdock.check.layout.Layout;
import org.newsdock.check.layout.LayoutRules;
import org.newsdock.check.layout.TableOfContents;
import org.newsdock.check.mets.Issue;
import org.newsdock.check.mets.IssueRules;
import org.newsdock.check.mets.MetsContents;
import org.newsdock.check.mets.MetsLayout;
import org.newsdock.check.mets.MetsRuleSet;
import org.newsdock.check.mets.NamedFileRules;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Finding;
import org.newsdock.check.profile.MetsSpec;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.PartCheck;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Progress;

/**
 * A delivery laid out by its profile: what there is in it, and so what there is to inspect. What it gives out has paths from
 * the top of the whole delivery; what it keeps has them from the payload, which is all that the profile sees.
 */
public final class Survey {
    private final Profile profile;
    private final Delivery whole;
    private final Delivery payload;
    private final Layout layout;
    private final @Nullable MetsLayout mets;
    private final List<Issue> issues;
    private final @Nullable NamedFileRules named;
    private final List<Finding> findings;
    private final List<InspectionRequest> unread = new ArrayList<>();
    private final Map<InspectionRequest, Inspection<?>> read = new LinkedHashMap<>();

    /** METS files are read now, whichever stages are to run. */
    Survey(Profile profile, Order order, Delivery whole, Inspections inspections) {
        this.profile = profile;
        this.whole = whole;
        payload = profile.payloadOf(whole);
        Findings found = newFindings();
        layout = LayoutRules.apply(profile, order, payload, found);
        MetsSpec spec = profile.mets();
        if (spec == null) {
            mets = null;
            issues = List.of();
            named = byNames(inspections);
        } else {
            PartCheck check = spec.checks().get(0);
            MetsLayout described = new MetsLayout(
                    spec,
                    payload,
                    files -> inspect(
                            files.stream()
                                    .map(file -> new InspectionRequest(check, file))
                                    .toList(),
                            inspections,
                            Progress.NONE));
            described.forEachRead((file, inspection) -> read.put(new InspectionRequest(check, file), inspection));
            described.forEachToRead((file, each) -> unread.add(new InspectionRequest(each, file)));
            mets = described;
            issues = Issue.in(described, profile.batchName(whole.name()).batch());
            named = NamedFileRules.of(described);
            for (MetsRuleSet rules : metsRules()) {
                rules.checkLayout(described, issues, profile, found);
            }
        }
        if (named != null) {
            named.checkPresence(found);
        }
        findings = found.list(payload);
    }

    /** An empty image is the layout's to report, where the profile has a rule for that. */
    private @Nullable NamedFileRules byNames(Inspections inspections) {
        List<InspectionRequest> verifying = new ArrayList<>();
        members()
                .filter(member -> !EmptyImages.reports(member))
                .forEach(member -> member.part()
                        .checks()
                        .forEach(check -> (MetsInspector.verifiesFiles(check.check()) ? verifying : unread)
                                .add(new InspectionRequest(check, member.entry()))));
        if (verifying.isEmpty()) {
            return null;
        }
        Iterator<Inspection<?>> each =
                inspect(verifying, inspections, Progress.NONE).iterator();
        Map<Entry, MetsFacts> facts = new LinkedHashMap<>();
        for (InspectionRequest request : verifying) {
            Inspection<?> inspection = each.next();
            read.put(request, inspection);
            if (inspection.facts() instanceof MetsFacts known) {
                facts.put(request.file(), known);
            }
        }
        return NamedFileRules.of(payload, facts);
    }

    private Stream<Item.Member> members() {
        return layout.items().flatMap(item -> item.members().stream());
    }

    Findings newFindings() {
        return new Findings(profile, Layout.formOf(profile, whole.name()));
    }

    List<Inspection<?>> inspect(List<InspectionRequest> requests, Inspections inspections, Progress progress) {
        return inspections.of(inWhole(requests), progress);
    }

    private List<InspectionRequest> inWhole(List<InspectionRequest> requests) {
        return payload.root().isEmpty()
                ? requests
                : requests.stream().map(request -> request.inWhole(payload)).toList();
    }

    List<MetsRuleSet> metsRules() {
        return Stream.concat(
                        Stream.<MetsRuleSet>of(new IssueRules()),
                        profile.tree().comparisons().stream()
                                .flatMap(name -> Stream.ofNullable(
                                        ContentChecks.comparison(name).ofMets()))
                                .map(Supplier::get))
                .toList();
    }

    public Delivery whole() {
        return whole;
    }

    public Delivery payload() {
        return payload;
    }

    /** With no folders and no files where METS gives the layout. */
    public Layout layout() {
        return layout;
    }

    @Nullable
    MetsLayout mets() {
        return mets;
    }

    @Nullable
    NamedFileRules named() {
        return named;
    }

    List<Finding> layoutFindings() {
        return findings;
    }

    Map<InspectionRequest, Inspection<?>> read() {
        return read;
    }

    List<InspectionRequest> unread() {
        return unread;
    }

    /** What the content stage will ask for. */
    public List<InspectionRequest> contentRequests() {
        return inWhole(unread);
    }

    /** The names of the content checks that it needs. */
    public Stream<String> checkNames() {
        return Stream.of(read.keySet(), unread, anyPictures())
                .flatMap(Collection::stream)
                .map(request -> request.check().name())
                .distinct();
    }

    public boolean hasPictures() {
        return !anyPictures().isEmpty();
    }

    private List<InspectionRequest> anyPictures() {
        return pictures(mets == null ? List.of() : editions(file -> 0));
    }

    /** All that will be decoded. Which image shows a page may depend on their sizes, so some are inspected for it. */
    public List<InspectionRequest> pictureRequests(Inspections inspections) {
        if (mets == null) {
            return inWhole(anyPictures());
        }
        Set<String> rivals = MetsContents.rivals(issues);
        List<InspectionRequest> asked = unread.stream()
                .filter(request -> rivals.contains(request.file().path()))
                .toList();
        Iterator<Inspection<?>> each =
                inspect(asked, inspections, Progress.NONE).iterator();
        Map<Entry, ImageFacts> images = new HashMap<>();
        asked.forEach(request -> {
            if (each.next().facts() instanceof ImageFacts image) {
                images.put(request.file(), image);
            }
        });
        return inWhole(pictures(editions(file ->
                Optional.ofNullable(images.get(file)).map(ImageFacts::pixels).orElse(0L))));
    }

    /** Each image that is shown, and every other file that is checked as a picture or a PDF. */
    List<InspectionRequest> pictures(List<Edition> editions) {
        Set<String> shown = mets == null
                ? members()
                        .filter(member -> member.part().role().equals("image"))
                        .map(member -> member.entry().path())
                        .collect(Collectors.toSet())
                : editions.stream()
                        .flatMap(edition -> edition.pages().stream())
                        .flatMap(page -> Stream.ofNullable(page.files().get("image")))
                        .collect(Collectors.toSet());
        Set<Entry> checked = unread.stream()
                .filter(InspectionRequest::readsPicture)
                .map(InspectionRequest::file)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return (mets == null ? members().map(Item.Member::entry) : checked.stream())
                .filter(file -> file.size() > 0 && (shown.contains(file.path()) || checked.contains(file)))
                .map(file -> InspectionRequest.ofPicture(file, shown.contains(file.path())))
                .toList();
    }

    /** With paths from the payload. */
    public List<Edition> editions(ToLongFunction<Entry> pixels) {
        return mets == null ? TableOfContents.of(layout, profile) : MetsContents.of(issues, pixels);
    }
}
