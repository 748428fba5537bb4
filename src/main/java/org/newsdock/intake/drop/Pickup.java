package org.newsdock.intake.drop;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.database.Transactions;
import org.newsdock.intake.Reception;
import org.newsdock.intake.Submission;
import org.newsdock.io.RefusedException;
import org.newsdock.settings.Settings;
import org.newsdock.store.Scratch;
import org.newsdock.store.Store;

/** Takes one drop as far as it can go now. A poll that is cut off or stalls at any point can be run again. */
@ApplicationScoped
class Pickup {
    private static final Duration AFTER_FAILURE = Duration.ofMinutes(1);

    private final Drops drops;
    private final DropFolders folders;
    private final DropCompleteness completeness;
    private final Reception reception;
    private final Store store;
    private final Duration settle;
    private final Duration settleIncomplete;
    private final Clock clock;

    Pickup(
            Drops drops,
            DropFolders folders,
            DropCompleteness completeness,
            Reception reception,
            Store store,
            Settings settings,
            Clock clock) {
        this.drops = drops;
        this.folders = folders;
        this.completeness = completeness;
        this.reception = reception;
        this.store = store;
        this.settle = settings.drop().settle();
        this.settleIncomplete = settings.drop().settleIncomplete();
        this.clock = clock;
    }

    void poll(long id) {
        run(drops.beginPoll(id));
    }

    void run(Drop drop) {
        Instant start = clock.instant();
        try {
            poll(drop);

        } catch (RefusedException e) {
            recordFailure(drop, e.reason().isOurs(), e.getMessage(), start);
        } catch (IOException | RuntimeException e) {
            Log.errorf(e, "The drop %d of %s failed.", drop.id(), drop.supplier());
            recordFailure(
                    drop,
                    true,
                    String.valueOf(e.getMessage()).contains("No space left")
                            ? "The disk is full."
                            : "Newsdock could not read or store it. The server's log has the cause.",
                    start);
        }
    }

    private void recordFailure(Drop drop, boolean ours, String cause, Instant start) {
        if (ours) {
            drops.set(drop, DropState.FAILED, cause, clock.instant().plus(longest(AFTER_FAILURE, since(start))));
        } else {
            drops.set(drop, DropState.REFUSED, cause, clock.instant().plus(settle));
        }
    }

    private void poll(Drop drop) throws IOException {
        Path folder = folders.find(drop);
        if (folder == null) {
            recordGone(drop);
            return;
        }
        drops.markPolling(drop, DropFolders.stamp(folder));
        if (!DropListing.isUtf8(folder)) {
            awaitChange(drop, DropState.REFUSED, "The folder's name is not in UTF-8. Rename it.");
        } else if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            awaitChange(
                    drop, DropState.REFUSED, "This is a file or a link. A drop is a folder with the delivery's name.");
        } else if (Files.notExists(DropFolders.marker(folder), LinkOption.NOFOLLOW_LINKS)) {
            awaitChange(drop, DropState.ARRIVING, null);
        } else {
            listAndAdvance(drop, folder);
        }
    }

    /** Only a change at the top can help, and the scan sees that. */
    private void awaitChange(Drop drop, DropState state, @Nullable String cause) {
        drops.forgetContent(drop);
        drops.set(drop, state, cause, null);
    }

    private void recordGone(Drop drop) {
        // A supplier who clears up after a pickup changes the folder first, which is no cause for alarm.
        if (drop.roundtrip() != null || drop.state() == DropState.ARRIVING || drop.state() == DropState.REFUSED) {
            drops.set(drop, DropState.REMOVED, null, null);
        } else if (!drop.state().isGone()) {
            drops.set(drop, DropState.VANISHED, "The folder vanished before it was picked up. Deliver it again.", null);
        }
    }

    private void listAndAdvance(Drop drop, Path folder) throws IOException {
        Instant start = clock.instant();
        DropListing listing = new DropListing(folder, drop.ownMarker());
        Duration cost = since(start);
        Duration unchangedFor = Duration.between(drop.unchangedSince(), start);
        Instant soon = clock.instant().plus(settle);
        if (!listing.signature().equals(drop.signature())) {
            drops.restartWait(drop, listing, soon);
        } else if (drop.state().isStored()) {
            acknowledge(drop, folder, nextIdlePoll(unchangedFor, cost, Duration.ofDays(1)));
        } else if (drop.state() == DropState.REFUSED) {
            drops.pollAgain(drop, nextIdlePoll(unchangedFor, cost, Duration.ofSeconds(30)));
        } else if (unchangedFor.compareTo(settle) < 0) {
            drops.pollAgain(drop, drop.unchangedSince().plus(settle));
        } else if (listing.fault().isPresent()) {
            drops.set(drop, DropState.REFUSED, listing.fault().orElseThrow(), soon);
        } else if (drop.state() == DropState.INCOMPLETE && unchangedFor.compareTo(settleIncomplete) < 0) {
            drops.pollAgain(drop, soon);
        } else {
            Optional<String> missing = completeness.missing(drop, listing);
            if (missing.isPresent() && unchangedFor.compareTo(settleIncomplete) < 0) {
                drops.set(drop, DropState.INCOMPLETE, missing.get(), soon);
            } else if (drops.startCopy(drop)) {
                take(drop, listing);
            } else {
                drops.set(drop, DropState.SETTLING, "It waits for other large drops to be copied.", soon);
            }
        }
    }

    /** The longer a drop has been unchanged, and the more a listing costs, the rarer the polls. */
    private Instant nextIdlePoll(Duration unchangedFor, Duration cost, Duration most) {
        Duration byAge = Collections.min(List.of(unchangedFor.dividedBy(2), most));
        return clock.instant().plus(longest(settle, longest(byAge, cost.multipliedBy(50))));
    }

    private void take(Drop drop, DropListing listing) throws IOException {
        try (Scratch scratch = store.scratch()) {
            Unpacked copy;
            try {
                copy = DropCopier.copy(listing, scratch.folder());
            } catch (IOException e) {
                if (changedDuringCopy(drop, listing)) {
                    return;
                }
                throw e;
            }
            if (changedDuringCopy(drop, listing) || !drops.isLatestPoll(drop)) {
                return;
            }
            Actor by = Transactions.call(() -> Actor.dropFolder(Supplier.get(drop.supplierId())));
            Roundtrip roundtrip =
                    reception.folder(new Submission(by, drop.name(), null, "Picked up from the drop folder."), copy);
            drops.pickedUp(drop, roundtrip.id, !listing.has(Drop.ACKNOWLEDGED));
        }
        // Storing takes time, and the marker must not vouch for what was written meanwhile.
        if (drops.isLatestPoll(drop)) {
            poll(drop.id());
        }
    }

    private boolean changedDuringCopy(Drop drop, DropListing before) {
        if (Files.notExists(before.root(), LinkOption.NOFOLLOW_LINKS)) {
            drops.set(drop, DropState.VANISHED, "The folder vanished while it was read. Deliver it again.", null);
            return true;
        }
        if (new DropListing(before.root(), drop.ownMarker()).signature().equals(before.signature())) {
            return false;
        }
        drops.set(
                drop,
                DropState.CHANGED,
                "The folder changed while it was read. It is read again once it is still.",
                clock.instant());
        return true;
    }

    private void acknowledge(Drop drop, Path folder, Instant nextPoll) {
        // After a stall, the folder may hold another delivery than the one that was listed.
        if (!drops.isLatestPoll(drop)) {
            return;
        }
        if (!Files.exists(folder.resolve(Drop.ACKNOWLEDGED), LinkOption.NOFOLLOW_LINKS)) {
            // It needs no sync: if a power cut takes it, the next poll writes it again.
            try (OpenFolder open = OpenFolder.below(requireNonNull(folder.getParent()), folder)) {
                open.createEmpty(Drop.ACKNOWLEDGED);
            } catch (IOException e) {
                drops.set(
                        drop,
                        DropState.UNACKNOWLEDGED,
                        "The delivery is stored, but Newsdock cannot write transfer_acknowledged."
                                + " Let the folder's group write in it, as chmod g+w does, or look at its disk.",
                        clock.instant().plus(AFTER_FAILURE));
                return;
            }
        }
        drops.set(drop, DropState.PICKED_UP, null, nextPoll);
    }

    private Duration since(Instant start) {
        return Duration.between(start, clock.instant());
    }

    private static Duration longest(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
