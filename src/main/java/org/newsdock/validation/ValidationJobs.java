package org.newsdock.validation;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import org.newsdock.batch.CheckWanted;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.engine.InspectionRequest;
import org.newsdock.check.engine.Inspections;
import org.newsdock.check.engine.Survey;
import org.newsdock.check.fixity.SumsInspector;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Stage;
import org.newsdock.io.Progress;
import org.newsdock.jobs.Jobs;
import org.newsdock.profiles.ServerProfiles;

/**
 * Checks a complete roundtrip. The files that are new to the server are inspected in chunks; then one job runs the
 * engine on the stored inspections, and stores all its results at once. So running any job twice changes nothing.
 * Where many pictures are to be decoded, that is a second phase, during which the roundtrip can be browsed.
 */
@ApplicationScoped
class ValidationJobs implements Jobs.Source {
    private final Jobs jobs;
    private final RetryingTasks retrying;
    private final Chunks chunks;
    private final InspectionCache cache;
    private final StoredDeliveries deliveries;
    private final ServerProfiles profiles;
    private final ValidationResults results;
    private final NodeInspections inspections;
    private final RunProgress progress;
    private final OneTimeTask<Void> plan;
    private final OneTimeTask<Void> finish;

    ValidationJobs(
            Jobs jobs,
            RetryingTasks retrying,
            Chunks chunks,
            InspectionCache cache,
            StoredDeliveries deliveries,
            ServerProfiles profiles,
            ValidationResults results,
            NodeInspections inspections,
            RunProgress progress) {
        this.jobs = jobs;
        this.retrying = retrying;
        this.chunks = chunks;
        this.cache = cache;
        this.deliveries = deliveries;
        this.profiles = profiles;
        this.results = results;
        this.inspections = inspections;
        this.progress = progress;
        plan = retrying.task("plan", (run, roundtrip, job) -> plan(run, read(run, roundtrip)));
        finish = retrying.task("finish", (run, roundtrip, job) -> finish(run, read(run, roundtrip)));
    }

    private record Subject(CheckCriteria criteria, Survey survey, List<InspectionRequest> sums) {}

    @Override
    public List<Task<?>> tasks() {
        return List.of(
                plan,
                finish,
                Tasks.recurring("old-inspections", FixedDelay.ofHours(24))
                        .execute((job, context) -> cache.forgetOld()));
    }

    void queue(@Observes CheckWanted wanted) {
        begin(new ValidationRun(wanted.roundtrip().id, wanted.roundtrip().run, ValidationRun.Phase.CONTENT));
    }

    void queue(@Observes Chunks.AllDone done) {
        jobs.queue(Jobs.Lane.GENERAL, finish.instance(done.run().jobId()));
    }

    private void begin(ValidationRun run) {
        progress.begin(run);
        jobs.queue(Jobs.Lane.GENERAL, plan.instance(run.jobId()));
    }

    private Subject read(ValidationRun run, Roundtrip roundtrip) {
        CheckCriteria criteria = CheckCriteria.of(roundtrip, profiles);
        Delivery delivery = deliveries.of(roundtrip, criteria.profile());
        Survey survey = criteria.checker().survey(delivery, cache.during(run));
        return new Subject(criteria, survey, criteria.checker().sumRequests(survey));
    }

    private void plan(ValidationRun run, Subject subject) {
        List<List<InspectionRequest>> cut = chunksLeft(run, subject);
        if (cut.size() > 1) {
            retrying.finish(run, locked -> chunks.queue(run, cut));
        } else {
            finish(run, subject);
        }
    }

    private List<List<InspectionRequest>> chunksLeft(ValidationRun run, Subject subject) {
        Survey survey = subject.survey();
        if (run.phase() == ValidationRun.Phase.PIXELS) {
            return Chunks.cut(cache.unknown(run, survey.pictureRequests(cache.during(run))));
        }
        // A file's requests stay together, so that the disk gives it once.
        List<InspectionRequest> requests = new ArrayList<>(subject.sums());
        requests.addAll(survey.contentRequests());
        if (!subject.sums().isEmpty()) {
            requests.sort(Comparator.comparing(request -> request.file().path()));
        }
        return Chunks.cut(cache.unknown(run, requests));
    }

    private void finish(ValidationRun run, Subject subject) {
        if (run.phase() == ValidationRun.Phase.CONTENT
                && chunksLeft(run.withPixels(), subject).size() > 1) {
            Report first = check(run, subject);
            retrying.finish(run, roundtrip -> {
                results.store(roundtrip, subject.criteria(), first);
                begin(run.withPixels());
            });
            return;
        }
        // Taken first, so that a change during the check counts as one after it.
        String rulesVersion = RulesVersion.of(subject.survey(), inspections.inspectors());
        Report report = check(run.withPixels(), subject);
        retrying.finish(run, roundtrip -> {
            if (roundtrip.checkedAt == null) {
                results.storeAll(roundtrip, subject.criteria(), report, rulesVersion);
            } else {
                results.storeQuality(roundtrip, report);
            }
            cache.forgetTransient(roundtrip);
        });
    }

    private Report check(ValidationRun run, Subject subject) {
        Inspections stored = cache.during(run);
        Iterator<Inspection<?>> computed =
                stored.of(subject.sums(), Progress.NONE).iterator();
        subject.sums().forEach(request -> {
            if (computed.next().facts() instanceof SumsInspector.Computed known) {
                subject.survey().whole().sums().put(request.file(), known.sums());
            }
        });
        return subject.criteria()
                .checker()
                .examine(subject.survey(), EnumSet.allOf(Stage.class), stored, Progress.NONE);
    }
}
