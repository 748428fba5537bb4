package org.newsdock.validation;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.newsdock.access.KnownProfiles;
import org.newsdock.batch.CheckWanted;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.Delivery;
import org.newsdock.check.Progress;
import org.newsdock.check.Report;
import org.newsdock.check.Stage;
import org.newsdock.check.content.Request;
import org.newsdock.check.layout.Layout;

/**
 * Checks a complete roundtrip. The files that are new to the server are inspected in chunks; then one job runs the
 * engine on the stored inspections, and stores all its results at once. So running any job twice changes nothing.
 */
@ApplicationScoped
class Validation implements Jobs.Source {
    private static final String QUALITY = "image.quality";

    private final Jobs jobs;
    private final Attempts attempts;
    private final Chunks chunks;
    private final InspectionCache cache;
    private final Deliveries deliveries;
    private final KnownProfiles profiles;
    private final Results results;
    private final RunProgress progress;
    private final OneTimeTask<Void> plan;
    private final OneTimeTask<Void> finish;

    Validation(
            Jobs jobs,
            Attempts attempts,
            Chunks chunks,
            InspectionCache cache,
            Deliveries deliveries,
            KnownProfiles profiles,
            Results results,
            RunProgress progress) {
        this.jobs = jobs;
        this.attempts = attempts;
        this.chunks = chunks;
        this.cache = cache;
        this.deliveries = deliveries;
        this.profiles = profiles;
        this.results = results;
        this.progress = progress;
        plan = attempts.task("plan", (run, roundtrip, job) -> plan(run, roundtrip));
        finish = attempts.task(
                "finish", (run, roundtrip, job) -> finish(run, Terms.of(roundtrip, profiles), delivery(roundtrip)));
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of(
                plan,
                finish,
                Tasks.recurring("old-inspections", FixedDelay.ofHours(24))
                        .execute((job, context) -> cache.forgetOld()));
    }

    void queue(@Observes CheckWanted wanted) {
        begin(new Run(wanted.roundtrip().id, wanted.roundtrip().run, Run.Phase.CONTENT));
    }

    void queue(@Observes Chunks.AllDone done) {
        jobs.queue(Jobs.Lane.GENERAL, finish.instance(done.run().jobId()));
    }

    private void begin(Run run) {
        progress.set(run.roundtrip(), 0, 1);
        jobs.queue(Jobs.Lane.GENERAL, plan.instance(run.jobId()));
    }

    private Delivery delivery(Roundtrip roundtrip) {
        return deliveries.of(roundtrip, profiles.named(roundtrip.profile));
    }

    private void plan(Run run, Roundtrip roundtrip) {
        Terms terms = Terms.of(roundtrip, profiles);
        Delivery delivery = delivery(roundtrip);
        Layout layout = terms.checker().layout(delivery);
        List<List<Request>> cut = Chunks.cut(cache.unknown(
                run, run.phase() == Run.Phase.CONTENT ? Request.contentOf(layout) : Request.picturesOf(layout)));
        if (cut.size() > (run.phase() == Run.Phase.CONTENT ? 1 : 0)) {
            attempts.finish(run, locked -> chunks.queue(run, cut));
        } else {
            finish(run, terms, delivery);
        }
    }

    private void finish(Run run, Terms terms, Delivery delivery) {
        boolean content = run.phase() == Run.Phase.CONTENT;
        Set<Stage> stages = content ? EnumSet.allOf(Stage.class) : EnumSet.of(Stage.CONTENT);
        Report report = terms.checker()
                .examine(delivery, stages, cache.during(run), Progress.NONE)
                .report();
        attempts.finish(run, roundtrip -> {
            if (content) {
                results.storeChecked(roundtrip, terms, report);
                begin(new Run(run.roundtrip(), run.number(), Run.Phase.PIXELS));
            } else {
                results.storeMeasured(roundtrip, report, QUALITY);
                cache.forgetPassing(roundtrip);
            }
        });
    }
}
