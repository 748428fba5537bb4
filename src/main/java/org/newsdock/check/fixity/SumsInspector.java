package org.newsdock.check.fixity;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.profile.ConfiguredCheck;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Digests;

/**
 * The check {@code sums}, with which the server computes those that it did not take on arrival. They are then spread over
 * its nodes and cached, as any inspection is.
 */
public final class SumsInspector implements Inspector<SumsInspector.Computed> {
    public static final String NAME = "sums";

    private static final String ALGORITHMS = "algorithms";

    /** SHA-256 is always among them, to show that the bytes were those that arrived. */
    public record Computed(Map<Algorithm, String> sums) {}

    private final Set<Algorithm> algorithms = EnumSet.of(Algorithm.SHA256);

    public SumsInspector(Map<String, String> settings) {
        settings.getOrDefault(ALGORITHMS, "").lines().forEach(name -> algorithms.add(Algorithm.valueOf(name)));
    }

    public static ConfiguredCheck of(Set<Algorithm> algorithms) {
        return new ConfiguredCheck(
                NAME,
                Map.of(
                        ALGORITHMS,
                        algorithms.stream().sorted().map(Algorithm::name).collect(Collectors.joining("\n"))));
    }

    @Override
    public Class<Computed> factsType() {
        return Computed.class;
    }

    @Override
    public String version() {
        return "1";
    }

    @Override
    public Inspection<Computed> inspect(Path file) throws IOException {
        return Inspection.of(List.of(), new Computed(Digests.of(file, algorithms)));
    }
}
