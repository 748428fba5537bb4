package org.newsdock.check.content;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.worker.GaveUp;
import org.newsdock.check.worker.Job;
import org.newsdock.check.worker.Workers;

/** One inspection in a child process. */
record InspectJob(String check, Path file, @Nullable Path schemaFolder) implements Job<InspectJob.Result> {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<Optional<Path>, Inspectors> INSPECTORS = new ConcurrentHashMap<>();

    record Result(List<Flaw> flaws, JsonNode facts, boolean lasting) {}

    <F> Inspection<F> runIn(Workers workers, Class<F> factsType) throws IOException {
        try {
            Result result = workers.run(this);
            return new Inspection<>(result.flaws(), JSON.treeToValue(result.facts(), factsType), result.lasting());
        } catch (GaveUp e) {
            return new Inspection<>(
                    List.of(unfinished("Two tries to read this file were given up: " + e.getMessage() + ".")),
                    null,
                    false);
        }
    }

    private Flaw unfinished(String message) {
        if (check.equals(PictureInspector.NAME)) {
            return Flaw.of("image.quality", "picture-draws", message);
        }
        return Flaw.of(check.equals("pdf") ? "pdf.unreadable" : "image.invalid", "file-finishes", message);
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public Result call() throws IOException {
        Inspection<?> found = INSPECTORS
                .computeIfAbsent(Optional.ofNullable(schemaFolder), key -> new Inspectors(schemaFolder))
                .get(check)
                .inspect(file);
        return new Result(found.flaws(), JSON.valueToTree(found.facts()), found.lasting());
    }
}
