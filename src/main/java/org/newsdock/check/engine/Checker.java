package org.newsdock.check.engine;

import java.util.Set;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.fixity.Fixity;
import org.newsdock.check.layout.Layout;
import org.newsdock.check.layout.LayoutRules;
import org.newsdock.check.layout.TableOfContents;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Stage;
import org.newsdock.check.profile.BatchName;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Progress;

/** Checks deliveries against one profile and one order. It holds no state, so threads can share it. */
public final class Checker {
    /** Raise it with any change to what the layout, fixity or a comparison finds: what it has judged is then outdated. */
    public static final int VERSION = 2;

    /** A report, with the matched layout that it rests on. */
    public record Result(Report report, Layout layout) {}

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

    /** The matched layout alone, which tells what there is to inspect. */
    public Layout layout(Delivery delivery) {
        return LayoutRules.apply(
                profile, order, delivery, new Findings(profile, Layout.formOf(profile, delivery.name())));
    }

    public Result examine(Delivery delivery, Set<Stage> stages, Inspections inspections, Progress progress) {
        Form form = Layout.formOf(profile, delivery.name());
        Findings findings = new Findings(profile, form);
        // The other stages need the layout too, even if its findings are not asked for.
        Findings layoutFindings = stages.contains(Stage.LAYOUT) ? findings : new Findings(profile, form);
        Layout layout = LayoutRules.apply(profile, order, delivery, layoutFindings);

        // No stage can vouch for these, so every stage reports them.
        delivery.irregularEntries()
                .forEach(entry ->
                        findings.add(FindingCode.LAYOUT_UNEXPECTED, "plain-files", entry.path(), entry.message()));
        Fixity fixity = new Fixity(profile, delivery, layout, findings);
        if (stages.contains(Stage.LAYOUT) || stages.contains(Stage.FIXITY)) {
            fixity.requireManifest();
        }
        if (stages.contains(Stage.FIXITY)) {
            fixity.gather();
        }
        InspectedDelivery content = new InspectedDelivery(profile, order, delivery, layout, findings);
        if (stages.contains(Stage.CONTENT)) {
            new ContentStage(content).run(inspections.alongside(fixity::hashEarly), progress);
        }
        if (stages.contains(Stage.FIXITY)) {
            fixity.compare(progress);
        }
        BatchName name = profile.batchName(delivery.name());
        Report report = new Report(
                profile.name(),
                name.batch(),
                name.roundtrip(),
                delivery.fileCount(),
                TableOfContents.of(layout, profile).stream()
                        .map(content.labels()::apply)
                        .toList(),
                findings.list(delivery));
        return new Result(report, layout);
    }
}
