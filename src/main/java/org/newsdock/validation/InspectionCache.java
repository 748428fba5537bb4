package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.FixityGuard;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.engine.InspectionRequest;
import org.newsdock.check.engine.Inspections;
import org.newsdock.check.fixity.SumsInspector;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.ConfiguredCheck;
import org.newsdock.database.Transactions;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Digests;
import org.newsdock.io.Pieces;
import org.newsdock.io.Progress;

/**
 * Inspections by the SHA-256 of the file and by what checked it, so that RT2 pays only for what changed. One that must
 * not last is kept under the name of its run, which no later run asks for.
 */
@ApplicationScoped
class InspectionCache {
    private static final int AT_ONCE = 2000;
    private static final int KEPT_DAYS = 180;
    private static final int SETTINGS_HASH_LENGTH = 12;

    private static final String ENTRIES =
            " from inspection where sha256 = any (:hashes) and checked_by in (:lasting, :transient)";

    private static final String INSERT = """
            insert into inspection (sha256, checked_by, only_for, result) values (:sha256, :checkedBy, :onlyFor, :result)
            on conflict do nothing""";

    record Hit(String sha256, byte[] result) {}

    private record Row(
            @Nullable String sha256,
            String checkedBy,
            @Nullable Long onlyFor,
            byte[] result) {}

    private final Jdbi jdbi;
    private final NodeInspections inspections;
    private final StoredFiles files;
    private final FixityGuard guard;

    InspectionCache(Jdbi jdbi, NodeInspections inspections, StoredFiles files, FixityGuard guard) {
        this.jdbi = jdbi;
        this.inspections = inspections;
        this.files = files;
        this.guard = guard;
    }

    /** Those that have no stored inspection, each content once. */
    List<InspectionRequest> unknown(ValidationRun run, List<InspectionRequest> requests) {
        Set<Key> known = new HashSet<>();
        inPieces(
                requests,
                (check, hashes) -> jdbi.useHandle(handle -> handle.createQuery("select sha256" + ENTRIES)
                        .bindMap(entries(run, check, hashes))
                        .mapTo(String.class)
                        .forEach(sha256 -> known.add(new Key(check, sha256)))));
        return requests.stream().filter(request -> known.add(key(request))).toList();
    }

    /** Inspects the files one by one, and stores the results. */
    List<Inspection<?>> inspect(ValidationRun run, List<InspectionRequest> requests) throws IOException {
        Map<ConfiguredCheck, String> checkedBy = checkedBy(requests);
        List<Inspection<?>> results = inspections.inspect(requests);
        if (!checkedBy.equals(checkedBy(requests))) {
            // A schema has changed meanwhile, and no result may be stored under a version that did not make it.
            return inspect(run, requests);
        }
        requireSound(run, requests, results);
        Iterator<Inspection<?>> each = results.iterator();
        // In the order of their keys, so that two chunks with the same files cannot deadlock.
        SortedMap<String, Row> rows = new TreeMap<>();
        for (InspectionRequest request : requests) {
            Inspection<?> result = each.next();
            String lasting = Objects.requireNonNull(checkedBy.get(request.check()));
            rows.put(
                    lasting + subjectOf(request),
                    new Row(
                            subjectOf(request),
                            result.lasting() ? lasting : onlyIn(run, lasting),
                            result.lasting() ? null : run.roundtrip(),
                            InspectionJson.write(result)));
        }
        Pieces.of(rows.values(), AT_ONCE).forEach(this::insert);
        return results;
    }

    private void insert(List<Row> rows) {
        jdbi.useHandle(handle -> {
            try (PreparedBatch batch = handle.prepareBatch(INSERT)) {
                for (Row row : rows) {
                    batch.bind("sha256", row.sha256())
                            .bind("checkedBy", row.checkedBy())
                            .bind("onlyFor", row.onlyFor())
                            .bind("result", row.result())
                            .add();
                }
                batch.execute();
            }
        });
    }

    /**
     * What a failing disk has changed must not be blamed on the supplier, nor be cached under the hash of the sound
     * bytes. In the first check the files have only just been hashed, so only those that look broken are read again.
     */
    private void requireSound(ValidationRun run, List<InspectionRequest> requests, List<Inspection<?>> results) {
        Set<String> doubtful = new HashSet<>();
        for (int i = 0; i < requests.size(); i++) {
            boolean changed = results.get(i).facts() instanceof SumsInspector.Computed computed
                    && !Objects.equals(
                            computed.sums().get(Algorithm.SHA256),
                            requests.get(i).file().sha256());
            boolean vouched = results.get(i).facts() instanceof SumsInspector.Computed && !changed;
            if (changed
                    || (!run.isFirst() && !vouched)
                    || results.get(i).findings().stream().anyMatch(finding -> finding.atMost() == Severity.ERROR)) {
                doubtful.add(requests.get(i).file().path());
            }
        }
        if (!doubtful.isEmpty()) {
            Roundtrip roundtrip = Transactions.call(() -> Roundtrip.get(run.roundtrip()));
            guard.verify(roundtrip, files.rows(roundtrip, doubtful));
        }
    }

    /** The stored inspections. Whatever has none is inspected on the spot, each content once. */
    Inspections during(ValidationRun run) {
        return new Inspections() {
            @Override
            public List<Inspection<?>> of(List<InspectionRequest> requests, Progress progress) {
                Map<Key, Inspection<?>> found = new HashMap<>();
                inPieces(requests, (check, hashes) -> read(run, check, hashes, found));
                Set<Key> known = new HashSet<>(found.keySet());
                List<InspectionRequest> unknown = requests.stream()
                        .filter(request -> known.add(key(request)))
                        .toList();
                try {
                    Iterator<Inspection<?>> made = inspect(run, unknown).iterator();
                    unknown.forEach(request -> found.put(key(request), made.next()));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return requests.stream()
                        .<Inspection<?>>map(request -> found.get(key(request)))
                        .toList();
            }

            @Override
            public boolean measuresPixels() {
                return run.phase() == ValidationRun.Phase.PIXELS;
            }
        };
    }

    /** An entry that cannot be read is a miss, and makes room for a new one. */
    private void read(ValidationRun run, ConfiguredCheck check, List<String> hashes, Map<Key, Inspection<?>> found) {
        Class<?> factsType = inspections.inspectors().get(check).factsType();
        List<String> unreadable = new ArrayList<>();
        jdbi.useHandle(handle -> {
            handle.createQuery("select sha256, result" + ENTRIES)
                    .bindMap(entries(run, check, hashes))
                    .mapTo(Hit.class)
                    .forEach(hit -> InspectionJson.read(hit.result(), factsType)
                            .ifPresentOrElse(
                                    inspection -> found.put(new Key(check, hit.sha256()), inspection),
                                    () -> unreadable.add(hit.sha256())));
            if (!unreadable.isEmpty()) {
                handle.createUpdate("delete" + ENTRIES)
                        .bindMap(entries(run, check, unreadable))
                        .execute();
            }
        });
    }

    /** Corrections come within weeks, so older inspections would only take room. */
    void forgetOld() {
        jdbi.useHandle(handle -> handle.createUpdate("delete from inspection where made_on < current_date - :days")
                .bind("days", KEPT_DAYS)
                .execute());
    }

    void forgetTransient(Roundtrip roundtrip) {
        jdbi.useHandle(handle -> handle.createUpdate("delete from inspection where only_for = :roundtrip")
                .bind("roundtrip", roundtrip.id)
                .execute());
    }

    private void inPieces(List<InspectionRequest> requests, BiConsumer<ConfiguredCheck, List<String>> work) {
        requests.stream()
                .collect(Collectors.groupingBy(
                        InspectionRequest::check,
                        Collectors.mapping(request -> subjectOf(request), Collectors.toList())))
                .forEach((check, hashes) -> Pieces.of(hashes, AT_ONCE).forEach(piece -> work.accept(check, piece)));
    }

    /** The arguments of {@link #ENTRIES}. */
    private Map<String, Object> entries(ValidationRun run, ConfiguredCheck check, List<String> hashes) {
        String lasting = checkedBy(check);
        return Map.of("hashes", hashes, "lasting", lasting, "transient", onlyIn(run, lasting));
    }

    private Map<ConfiguredCheck, String> checkedBy(List<InspectionRequest> requests) {
        return requests.stream()
                .map(InspectionRequest::check)
                .distinct()
                .collect(Collectors.toMap(check -> check, this::checkedBy));
    }

    /** All that a result depends on besides the file, and the shape in which it is stored. */
    private String checkedBy(ConfiguredCheck check) {
        Inspector<?> inspector = inspections.inspectors().get(check);
        String settings = check.settings().isEmpty()
                ? ""
                : " settings "
                        + Digests.sha256(new TreeMap<>(check.settings()).toString())
                                .substring(0, SETTINGS_HASH_LENGTH);
        return check.name() + " " + inspector.version() + settings + " shape "
                + InspectionJson.fingerprint(inspector.factsType());
    }

    private static String onlyIn(ValidationRun run, String checkedBy) {
        return checkedBy + " in " + run.roundtrip() + "/" + run.number();
    }

    /** What a result is stored under: the bytes alone, unless the check can see where in which roundtrip they lie. */
    private String subjectOf(InspectionRequest request) {
        String sha256 = Objects.requireNonNull(request.file().sha256());
        return inspections.inspectors().get(request.check()).readsDelivery()
                ? Digests.sha256(sha256 + request.file().location())
                : sha256;
    }

    private record Key(ConfiguredCheck check, String sha256) {}

    private Key key(InspectionRequest request) {
        return new Key(request.check(), subjectOf(request));
    }
}
