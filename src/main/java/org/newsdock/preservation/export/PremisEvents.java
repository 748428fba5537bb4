package org.newsdock.preservation.export;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.batch.State;
import org.newsdock.preservation.export.PremisEvent.Outcome;
import org.newsdock.preservation.export.PremisEvent.Type;
import org.newsdock.review.waivers.Waiver;

/** Tells a roundtrip's history in the events of PREMIS. */
final class PremisEvents {
    /** An earlier check's counts are kept only in its step of the history. */
    private static final Pattern COUNTS = Pattern.compile("Errors: (\\d+), warnings: (\\d+)");

    private final List<PremisEvent> all = new ArrayList<>();

    private final String object;

    private PremisEvents(String object) {
        this.object = object;
    }

    /** @param verifiedAt when the files had been verified on their way into the bag */
    static List<PremisEvent> of(Bag bag, Instant verifiedAt) {
        PremisEvents events = new PremisEvents(Bag.identifier(bag.roundtrip()));
        State before = State.RECEIVING;
        for (RoundtripEvent event : bag.events()) {
            if (event.kind == RoundtripEvent.Kind.REPAIR) {
                events.add(event, Type.RECOVERY, Outcome.SUCCESS, "repaired");
            } else {
                events.addChange(before, event);
                before = event.state;
            }
        }
        events.addLastCheck(bag);
        bag.waivers().forEach(events::addWaiver);
        events.addExport(bag, verifiedAt);
        events.all.sort(Comparator.comparing(PremisEvent::at));
        return events.all;
    }

    private void addChange(State before, RoundtripEvent event) {
        String state = event.state.label();
        if (event.state == State.RECEIVING) {
            add(event, Type.INGESTION_START, Outcome.SUCCESS, state);
        } else if (before == State.RECEIVING) {
            add(event, Type.TRANSFER, Outcome.SUCCESS, state);
            addOwn(
                    "digests",
                    Type.MESSAGE_DIGEST_CALCULATION,
                    event.at,
                    "MD5 and SHA-256 of each file, as it arrived.",
                    Outcome.SUCCESS);
        } else if (event.state == State.ACCEPTED) {
            add(event, Type.ACCESSION, Outcome.SUCCESS, state);
        } else if (event.state == State.REJECTED) {
            add(event, Type.APPRAISAL, Outcome.FAIL, state);
        } else if (before.isDecided()) {
            add(
                    event,
                    before == State.ACCEPTED ? Type.DEACCESSION : Type.APPRAISAL,
                    Outcome.SUCCESS,
                    event.state == State.IN_REVIEW ? "withdrawn" : state);
        } else if (event.state == State.FAILED) {
            add(event, Type.VALIDATION, Outcome.FAIL, "Newsdock could not finish the check");
        } else if (before == State.VALIDATING && event.state == State.IN_REVIEW) {
            Matcher counts = COUNTS.matcher(event.reason);
            Outcome outcome = counts.find()
                    ? Outcome.of(Long.parseLong(counts.group(1)), Long.parseLong(counts.group(2)))
                    : Outcome.WARNING;
            add(event, Type.VALIDATION, outcome, state);
        } else {
            // It was set aside for a higher one, reopened, or sent to a new check.
            add(event, Type.APPRAISAL, event.state == State.SUPERSEDED ? Outcome.WARNING : Outcome.SUCCESS, state);
        }
    }

    private void addLastCheck(Bag bag) {
        Roundtrip roundtrip = bag.roundtrip();
        Instant at = roundtrip.checkedAt;
        if (at == null) {
            return;
        }
        Bag.FixityFindings fixity = bag.fixity();
        addOwn(
                "fixity-at-check",
                Type.FIXITY_CHECK,
                at,
                "The files were compared with such checksums as the supplier delivered. Errors: " + fixity.errors()
                        + ", warnings: " + fixity.warnings() + ".",
                Outcome.of(fixity.errors(), fixity.warnings()));
        // One that was superseded while it was checked has no step for that in its history.
        if (all.stream()
                .noneMatch(
                        event -> event.type() == Type.VALIDATION && !event.at().isBefore(at))) {
            addOwn(
                    "validation",
                    Type.VALIDATION,
                    at,
                    "Checked by " + roundtrip.profile + ".",
                    Outcome.of(roundtrip.errors, roundtrip.warnings));
        }
    }

    private void addWaiver(Waiver waiver) {
        String id = "waiver-" + waiver.id;
        String detail = waiver.codes + ": " + waiver.reason
                + (waiver.carriedFrom == null ? "" : " (carried from RT" + waiver.carriedFrom + ")");
        all.add(new PremisEvent(id, Type.APPRAISAL, waiver.at, detail, Outcome.WARNING, "waived", waiver.author));
        if (waiver.withdrawnAt != null && waiver.withdrawnBy != null) {
            all.add(new PremisEvent(
                    id + "-withdrawal",
                    Type.APPRAISAL,
                    waiver.withdrawnAt,
                    detail,
                    Outcome.SUCCESS,
                    "waiver withdrawn",
                    waiver.withdrawnBy));
        }
    }

    /** A file that fails ends the bag before this is written. Each bag's own events have ids of their own. */
    private void addExport(Bag bag, Instant at) {
        addOwn(
                "fixity-" + at.toEpochMilli(),
                Type.FIXITY_CHECK,
                at,
                "Each of the " + bag.files().size() + " files was compared with its SHA-256 as it went into this bag.",
                Outcome.SUCCESS);
        addOwn("bag-" + at.toEpochMilli(), Type.INFORMATION_PACKAGE_CREATION, at, "BagIt 1.0.", Outcome.SUCCESS);
    }

    private void add(RoundtripEvent event, Type type, Outcome outcome, String note) {
        all.add(new PremisEvent("event-" + event.id, type, event.at, event.reason, outcome, note, event.actor));
    }

    private void addOwn(String id, Type type, Instant at, String detail, Outcome outcome) {
        all.add(new PremisEvent(object + "-" + id, type, at, detail, outcome, "", Actor.NEWSDOCK.name()));
    }
}
