package org.newsdock.cli.send;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.io.Pieces;
import org.newsdock.io.Progress;
import org.newsdock.web.Urls;

/** Makes a roundtrip on the server hold just what the delivery holds, and completes it. */
public final class Transfer {
    private static final String MARKER = "transfer_complete";
    private static final String RECEIPT = "transfer_acknowledged";
    // Small enough to keep every core busy, and to keep a question about reuse well below 2 MB.
    private static final int GROUP_FILES = 250;
    private static final long GROUP_BYTES = 32L << 20;

    /** {@code repeated} is true if the roundtrip was complete beforehand. */
    public record Outcome(long id, boolean repeated, Tally sent, Tally reused) {}

    private final RetryingConnection server;
    private final Delivery delivery;
    private final Progress progress;
    private final Tally sent = new Tally();
    private final Tally reused = new Tally();
    /** An earlier release of the server takes single files only, and so does a roundtrip that is complete. */
    private boolean packs;

    public Transfer(RetryingConnection server, Delivery delivery, Progress progress) {
        this.server = server;
        this.delivery = delivery;
        this.progress = progress;
    }

    /** With {@code corrections} null, the supplier's setting decides. */
    public Outcome run(@Nullable Boolean corrections, int connections) {
        Preflight.check(delivery);
        Answer opened = open(corrections);
        long bytes = delivery.files().stream().mapToLong(Entry::size).sum();
        if (opened.status() == 409) {
            long id = completed().orElseThrow(() -> new SendException(opened.explain()));
            progress.start("Comparing", bytes);
            try (Tasks tasks = new Tasks(connections)) {
                compare(route(id), tasks);
            }
            return new Outcome(id, true, sent, reused);
        }
        long id = opened.expect().path("id").asLong();
        if (id == 0) {
            throw new SendException(
                    "the server did not answer with a roundtrip, as Newsdock does. Look at its address.");
        }
        if (corrections == null && opened.status() == 200) {
            followSetting(opened.json());
        }
        packs = opened.headers().firstValue("Newsdock-Packs").isPresent();
        boolean nothingHeld =
                opened.status() == 201 && opened.json().path("roundtrip").asInt() == 1;
        for (boolean first = true; ; first = false) {
            progress.start("Sending", bytes);
            try (Tasks tasks = new Tasks(connections)) {
                removeStale(route(id), tasks);
                send(route(id), first && nothingHeld, tasks);
                return new Outcome(id, false, sent, reused);
            } catch (SendException e) {
                // A conflict that comes of a race or of a damaged copy is gone the second time.
                if (!(first && e.isConflict())) {
                    throw e.isFinal() || e.isConflict() ? abandon(id, e) : e;
                }
            }
        }
    }

    private Answer open(@Nullable Boolean corrections) {
        return server.post(
                "/api/roundtrips",
                corrections == null
                        ? Map.of("name", delivery.name())
                        : Map.of("name", delivery.name(), "corrections", corrections));
    }

    /** A roundtrip that is resumed remembers the options of the run that began it. */
    private void followSetting(JsonNode resumed) {
        boolean correctionsOnly = server.call("GET", "/api/suppliers")
                .expect()
                .at("/items/0/correctionsOnly")
                .asBoolean();
        if (correctionsOnly != resumed.path("corrections").asBoolean()) {
            // This is refused where there is nothing to correct, and the delivery then counts as whole.
            open(correctionsOnly);
        }
    }

    private SendException abandon(long id, SendException refusal) {
        boolean gone = server.call("DELETE", route(id)).status() / 100 == 2;
        return gone ? new SendException(refusal.getMessage() + " Nothing of it is left on the server.") : refusal;
    }

    static String route(long id) {
        return "/api/roundtrips/" + id;
    }

    private Optional<Long> completed() {
        JsonNode found = server.call("GET", "/api/roundtrips?name=" + Urls.encode(delivery.name()))
                .expect()
                .path("items")
                .path(0);
        return found.has("id") && !found.path("state").asText().equals("receiving")
                ? Optional.of(found.path("id").asLong())
                : Optional.empty();
    }

    /** This comes first, since a file that is gone may stand where a folder or its Unicode twin now belongs. */
    private void removeStale(String route, Tasks tasks) {
        server.list(route + "/files", held -> {
            String path = held.path("path").asText();
            String spelling = held.path("spelling").asText(path);
            if (delivery.file(path)
                            .map(LocalFile::spelling)
                            .filter(spelling::equals)
                            .isEmpty()
                    && !held.hasNonNull("inheritedFrom")) {
                tasks.call(() -> {
                    Answer answer = server.call("DELETE", route + "/files/" + Urls.path(path));
                    if (answer.status() != 404) {
                        answer.expect();
                    }
                });
            }
        });
        tasks.finish();
    }

    private void send(String route, boolean nothingHeld, Tasks tasks) {
        // Small files are not hashed and offered first where the server can have none of them.
        Map<Boolean, List<Entry>> atOnce = delivery.files().stream()
                .filter(file -> !file.path().equals(MARKER))
                .collect(Collectors.partitioningBy(file -> nothingHeld && isPacked(file)));
        putPacked(route, atOnce.getOrDefault(true, List.of()), tasks);
        hash(atOnce.getOrDefault(false, List.of()), tasks, group -> tasks.call(() -> offer(route, group, tasks)));
        tasks.finish();
        for (String folder : delivery.emptyFolders()) {
            tasks.call(() -> server.call("PUT", route + "/files/" + Urls.path(folder) + "/")
                    .expect());
        }
        tasks.finish();
        delivery.file(MARKER)
                .ifPresentOrElse(
                        marker -> put(route, LocalFile.hash(marker)),
                        () -> server.call("POST", route + "/complete").expect());
    }

    private static void hash(Collection<Entry> files, Tasks tasks, Consumer<List<LocalFile>> then) {
        for (List<Entry> group : Pieces.of(files, GROUP_FILES, Entry::size, GROUP_BYTES)) {
            tasks.compute(() -> then.accept(group.stream().map(LocalFile::hash).toList()));
        }
    }

    private void offer(String route, List<LocalFile> group, Tasks tasks) {
        putMissing(route, group, ask(route + "/reuse", group), tasks);
    }

    private void repair(String route, List<LocalFile> group, Tasks tasks) {
        Answer answer = ask(route + "/damaged", group);
        if (answer.status() == 404) {
            // An earlier release of the server, which cannot tell.
            group.forEach(file -> reuse(file.entry()));
        } else {
            putMissing(route, group, answer, tasks);
        }
    }

    private Answer ask(String address, List<LocalFile> group) {
        List<Map<String, String>> files = group.stream()
                .map(file -> Map.of("path", file.spelling(), "sha256", file.sha256()))
                .toList();
        return server.post(address, Map.of("files", files));
    }

    private void putMissing(String route, List<LocalFile> group, Answer answer, Tasks tasks) {
        JsonNode paths = answer.expect().path("missing");
        if (!paths.isArray()) {
            throw new SendException(
                    "the server did not say which files it lacks, as Newsdock does. Look at its address.");
        }
        Set<String> missing = new HashSet<>();
        paths.forEach(path -> missing.add(path.asText()));
        List<Entry> small = new ArrayList<>();
        for (LocalFile file : group) {
            if (!missing.contains(file.spelling())) {
                reuse(file.entry());
            } else if (isPacked(file.entry())) {
                small.add(file.entry());
            } else {
                tasks.call(() -> put(route, file));
            }
        }
        putPacked(route, small, tasks);
    }

    private boolean isPacked(Entry file) {
        return packs && Pack.suits(file);
    }

    private void putPacked(String route, List<Entry> files, Tasks tasks) {
        for (Pack pack : Pack.of(files)) {
            tasks.call(() -> {
                pack.post(server, route).expect();
                pack.files().forEach(file -> {
                    sent.add(file);
                    progress.advance(file.size());
                });
            });
        }
    }

    private void reuse(Entry file) {
        reused.add(file);
        progress.advance(file.size());
    }

    private void put(String route, LocalFile file) {
        try (FileUpload upload = new FileUpload(file, progress)) {
            Answer answer = upload.put(server, route + "/files/" + Urls.path(file.spelling()));
            if (answer.status() / 100 != 2) {
                throw answer.refusal(file.entry().path() + ": ");
            }
        }
        sent.add(file.entry());
    }

    /** Sends only what the server has lost or damaged of the same files. */
    private void compare(String route, Tasks tasks) {
        Queue<LocalFile> same = new ConcurrentLinkedQueue<>();
        Map<String, String> held = new HashMap<>();
        NavigableMap<String, String> differences = new ConcurrentSkipListMap<>();
        server.list(route + "/files", file -> {
            String path = file.path("path").asText();
            held.put(path, file.path("sha256").asText());
            if (delivery.file(path).isEmpty() && !file.hasNonNull("inheritedFrom") && !path.equals(MARKER)) {
                differences.put(path, "is only on the server");
            }
        });
        hash(
                delivery.files(),
                tasks,
                group -> group.forEach(file -> {
                    String path = file.entry().path();
                    if (file.sha256().equals(held.get(path))) {
                        same.add(file);
                    } else if (held.containsKey(path)) {
                        differences.put(path, "has other content");
                    } else if (!path.equals(RECEIPT)) {
                        differences.put(path, "is not on the server");
                    }
                }));
        tasks.finish();
        Map.Entry<String, String> first = differences.firstEntry();
        if (first != null) {
            throw new SendException(delivery.name() + " is complete on the server already, with other files: "
                    + first.getKey() + " " + first.getValue()
                    + (differences.size() > 1 ? ", and " + (differences.size() - 1) + " more differ" : "")
                    + ". Send corrections under the name of the next roundtrip.");
        }
        for (List<LocalFile> group : Pieces.of(same, GROUP_FILES)) {
            tasks.call(() -> repair(route, group, tasks));
        }
        if (held.containsKey(MARKER) && delivery.file(MARKER).isEmpty()) {
            // The empty marker that the server stored by itself can be lost too.
            tasks.call(() -> server.call("PUT", route + "/files/" + MARKER));
        }
        tasks.finish();
    }
}
