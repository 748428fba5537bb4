package org.newsdock.check.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.catalog.ContentCheck;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.pictures.PictureInspector;
import org.newsdock.check.profile.ConfiguredCheck;
import org.newsdock.check.worker.Wire;
import org.newsdock.check.worker.WorkerGaveUpException;
import org.newsdock.check.worker.WorkerJob;
import org.newsdock.check.worker.Workers;

/**
 * Inspections by one check, in a child process.
 *
 * @param delivery the folder that the files lie in or below
 * @param thumbnail where the one picture that is inspected is to be drawn, if anywhere
 */
record InspectJob(
        ConfiguredCheck check,
        List<Path> files,
        Path delivery,
        @Nullable Path schemaFolder,
        @Nullable Path thumbnail) implements WorkerJob<InspectJob.Results> {
    private static final Map<Optional<Path>, Inspectors> INSPECTORS = new ConcurrentHashMap<>();

    record Result(List<FileFinding> findings, JsonNode facts, boolean lasting) {}

    record Results(List<Result> each) {}

    /** The requests are for one check, in one delivery. */
    static InspectJob of(List<InspectionRequest> requests, Inspectors inspectors, @Nullable Path thumbnail) {
        InspectionRequest first = requests.get(0);
        return new InspectJob(
                first.check(),
                requests.stream()
                        .map(request -> request.file().location().toAbsolutePath())
                        .toList(),
                first.file().root(),
                inspectors.schemaFolder(),
                thumbnail);
    }

    /** For a job of one file. */
    Inspection<?> runIn(Workers workers, Class<?> factsType) throws IOException {
        try {
            return read(workers.run(this), factsType).get(0);
        } catch (WorkerGaveUpException e) {
            return new Inspection<>(
                    List.of(unfinished("Two tries to read this file were given up: " + e.getMessage() + ".")),
                    null,
                    false);
        }
    }

    /** Empty if it fails, which says nothing of any one of the files. */
    Optional<List<Inspection<?>>> tryIn(Workers workers, Class<?> factsType) {
        try {
            return Optional.of(read(workers.runOnce(this), factsType));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static List<Inspection<?>> read(Results results, Class<?> factsType) throws IOException {
        List<Inspection<?>> read = new ArrayList<>();
        for (Result result : results.each()) {
            read.add(new Inspection<>(
                    result.findings(), Wire.JSON.treeToValue(result.facts(), factsType), result.lasting()));
        }
        return read;
    }

    private FileFinding unfinished(String message) {
        ContentCheck.Reads reads = ContentChecks.named(check.name()).reads();
        // The checks that decode take PDFs as well as images.
        boolean pdf = reads.pictures()
                && files.get(0).toString().toLowerCase(Locale.ROOT).endsWith(".pdf");
        FindingCode code = pdf ? FindingCode.PDF_UNREADABLE : reads.unfinished();
        return FileFinding.of(code, "file-finishes", message);
    }

    @Override
    public Class<Results> resultType() {
        return Results.class;
    }

    @Override
    public Results call() throws IOException {
        Inspector<?> inspector = INSPECTORS
                .computeIfAbsent(Optional.ofNullable(schemaFolder), key -> new Inspectors(schemaFolder))
                .get(check);
        List<Result> results = new ArrayList<>();
        for (Path file : files) {
            Inspection<?> found = inspector instanceof PictureInspector pictures
                    ? pictures.inspect(file, thumbnail)
                    : inspector.inspect(file, delivery);
            results.add(new Result(found.findings(), Wire.JSON.valueToTree(found.facts()), found.lasting()));
        }
        return new Results(results);
    }
}
