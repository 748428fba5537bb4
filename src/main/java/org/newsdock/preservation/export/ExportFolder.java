package org.newsdock.preservation.export;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.batch.State;
import org.newsdock.batch.StateChanged;
import org.newsdock.database.Transactions;
import org.newsdock.io.Disk;
import org.newsdock.jobs.Jobs;
import org.newsdock.settings.Settings;

/** Writes each accepted roundtrip's bag to the export folder, where it appears only when whole. A failure is tried again. */
@ApplicationScoped
@Named("exportFolder")
public class ExportFolder implements Jobs.Source {
    private final Jobs jobs;
    private final Bags bags;
    private final Optional<Path> folder;
    private final Task<Void> task;
    private final Task<Void> flagging;

    ExportFolder(Jobs jobs, Bags bags, Settings settings) {
        this.jobs = jobs;
        this.bags = bags;
        folder = settings.exportFolder().map(name -> Path.of(name).toAbsolutePath());
        task = Tasks.oneTime("export")
                .onFailure(jobs.retry(Jobs.USUAL_BACKOFF))
                .execute((job, context) -> export(Jobs.roundtripOf(job)));
        flagging = Tasks.oneTime("export-flag")
                .onFailure(jobs.retry(Jobs.USUAL_BACKOFF))
                .execute((job, context) -> flag(Jobs.roundtripOf(job)));
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of(task, flagging);
    }

    void queue(@Observes StateChanged change) {
        boolean accepted = change.state() == State.ACCEPTED;
        if (folder.isPresent() && (accepted || (change.isWithdrawal() && change.before() == State.ACCEPTED))) {
            // A job of an earlier acceptance may still be running, and would keep one with the same id out.
            int withdrawn =
                    RoundtripEvent.withdrawnAcceptances(change.roundtrip()).size();
            String id = change.roundtrip().id + (withdrawn == 0 ? "" : "/" + withdrawn);
            jobs.queue(Jobs.Lane.GENERAL, (accepted ? task : flagging).instance(id));
        }
    }

    public boolean hasFlaggedBag(Roundtrip roundtrip) {
        return folder.isPresent()
                && !RoundtripEvent.withdrawnAcceptances(roundtrip).isEmpty();
    }

    private Path parent() {
        return folder.orElseThrow(
                () -> new IllegalStateException("A bag waits to be written, but NEWSDOCK_EXPORT_FOLDER is not set."));
    }

    /** Two suppliers can use one name, so the id is part of it. An acceptance after a withdrawn one has a new bag. */
    private static String bagName(Roundtrip roundtrip, int withdrawnBefore) {
        return roundtrip.name + "-" + roundtrip.id + (withdrawnBefore == 0 ? "" : "-" + (withdrawnBefore + 1));
    }

    /** The flag lies beside the bag, which stays valid. It is written also if the bag has been fetched away. */
    void flag(long id) {
        Roundtrip roundtrip = Transactions.call(() -> Roundtrip.get(id));
        List<RoundtripEvent> events = Transactions.call(() -> RoundtripEvent.of(roundtrip));
        List<RoundtripEvent> withdrawals = events.stream()
                .filter(event -> event.withdrawn && event.state == State.ACCEPTED)
                .flatMap(accepted -> events.stream()
                        .filter(later -> later.id > accepted.id && later.state == State.IN_REVIEW)
                        .limit(1))
                .toList();
        try {
            for (int i = 0; i < withdrawals.size(); i++) {
                RoundtripEvent event = withdrawals.get(i);
                String bag = bagName(roundtrip, i);
                writeOnce(
                        Disk.makeFolders(parent()).resolve(bag + ".WITHDRAWN.txt"),
                        "Bag: " + bag + "\nWithdrawn-By: " + event.actor + "\nWithdrawn-At: " + event.at + "\n\n"
                                + event.reason + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeOnce(Path file, String text) throws IOException {
        if (!Files.exists(file)) {
            Path part = file.resolveSibling("." + UUID.randomUUID() + ".flag");
            Files.writeString(part, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            Disk.sync(requireNonNull(file.getParent()));
        }
    }

    void export(long id) {
        Path parent = parent();
        Roundtrip roundtrip = Transactions.call(() -> Roundtrip.get(id));
        int withdrawn = Transactions.call(() -> RoundtripEvent.withdrawnAcceptances(roundtrip))
                .size();
        Path whole = parent.resolve(bagName(roundtrip, withdrawn));
        try {
            if (roundtrip.state == State.ACCEPTED && !Files.isDirectory(whole)) {
                write(Transactions.call(() -> bags.of(Roundtrip.get(id))), parent, whole);
            } else if (Files.isDirectory(parent)) {
                BagFolder.clearEarlier(parent, id);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Bag bag, Path parent, Path whole) throws IOException {
        try (BagFolder part = BagFolder.begin(parent, bag.roundtrip().id)) {
            bags.write(bag, part);
            part.publish(whole);
        } catch (IOException e) {
            // Another run of this job may have come first.
            if (!Files.isDirectory(whole)) {
                throw e;
            }
        }
    }
}
