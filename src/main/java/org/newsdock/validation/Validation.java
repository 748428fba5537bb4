package org.newsdock.validation;

import static java.util.Objects.requireNonNullElse;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.newsdock.access.Actor;
import org.newsdock.access.KnownProfiles;
import org.newsdock.batch.CheckWanted;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.StoredFiles;
import org.newsdock.check.Delivery;
import org.newsdock.check.Report;
import org.newsdock.check.Stage;
import org.newsdock.database.Transactions;

/** Checks a complete roundtrip. All results are stored in one transaction, so running a job twice changes nothing. */
@ApplicationScoped
class Validation implements Jobs.Source {
    private static final int TRIES = 3;

    private final Jobs jobs;
    private final Roundtrips roundtrips;
    private final StoredFiles files;
    private final KnownProfiles profiles;
    private final Contents contents;
    private final FindingStore findings;
    private final Shrinkage shrinkage;
    private final RunProgress progress;
    private final OneTimeTask<Void> task;

    Validation(
            Jobs jobs,
            Roundtrips roundtrips,
            StoredFiles files,
            KnownProfiles profiles,
            Contents contents,
            FindingStore findings,
            Shrinkage shrinkage,
            RunProgress progress) {
        this.jobs = jobs;
        this.roundtrips = roundtrips;
        this.files = files;
        this.profiles = profiles;
        this.contents = contents;
        this.findings = findings;
        this.shrinkage = shrinkage;
        this.progress = progress;
        task = Tasks.oneTime("validate")
                .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(3)))
                .execute((job, context) -> attempt(Run.parse(job.getId()), context.getExecution().consecutiveFailures));
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of(task);
    }

    void queue(@Observes CheckWanted wanted) {
        progress.set(wanted.roundtrip().id, 0, 3);
        jobs.queue(task.instance(Run.of(wanted.roundtrip()).jobId()));
    }

    private void attempt(Run run, int failures) {
        try {
            validate(run);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (failures + 1 < TRIES || jobs.isStopping()) {
                throw e;
            }
            Log.errorf(e, "roundtrip %d could not be validated", run.roundtrip());
            Transactions.run(() -> {
                Roundtrip roundtrip = roundtrips.lock(Actor.NEWSDOCK, run.roundtrip());
                if (run.isWanted(roundtrip)) {
                    roundtrips.fail(roundtrip, requireNonNullElse(e.getMessage(), e.toString()));
                }
            });
        }
    }

    private void validate(Run run) {
        Roundtrip roundtrip = Transactions.call(() -> Roundtrip.get(run.roundtrip()));
        if (!run.isWanted(roundtrip)) {
            return;
        }
        Terms terms = Terms.of(roundtrip, profiles);
        Delivery delivery = Transactions.call(() -> files.delivery(roundtrip));
        progress.set(roundtrip.id, 1, 3);
        Report report = terms.checker().check(delivery, EnumSet.allOf(Stage.class));
        progress.set(roundtrip.id, 2, 3);
        Transactions.run(() -> store(run, terms, report));
    }

    private void store(Run run, Terms terms, Report report) {
        Roundtrip roundtrip = roundtrips.lock(Actor.NEWSDOCK, run.roundtrip());
        if (!run.isWanted(roundtrip)) {
            return;
        }
        roundtrip.profileVersion = terms.profile().version();
roundtrip.judgedOrder = terms.orderText();
        contents.replace(roundtrip, report);
        findings.replace(roundtrip, Stream.concat(report.findings().stream(), terms.notices().stream()).toList(), new Places(report.editions()));
        shrinkage.review(roundtrip);
        roundtrips.checked(roundtrip);
    }
}
