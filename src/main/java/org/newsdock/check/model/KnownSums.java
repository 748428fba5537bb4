package org.newsdock.check.model;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Digests;

/** The checksums of a delivery's files, in lower case. None is computed twice, whichever stages and threads ask. */
public final class KnownSums {
    private final Map<Algorithm, Map<Path, String>> computed = new EnumMap<>(Algorithm.class);

    KnownSums() {
        Stream.of(Algorithm.values()).forEach(algorithm -> computed.put(algorithm, new ConcurrentHashMap<>()));
    }

    public String of(Entry file, Algorithm algorithm) throws IOException {
        compute(file, Set.of(algorithm));
        return requireNonNull(known(file, algorithm)).toLowerCase(Locale.ROOT);
    }

    /** All in one reading, or in none. */
    public void compute(Entry file, Set<Algorithm> algorithms) throws IOException {
        Set<Algorithm> wanted = unknown(file, algorithms);
        if (!wanted.isEmpty()) {
            put(file, Digests.of(file.location(), wanted));
        }
    }

    public Set<Algorithm> unknown(Entry file, Set<Algorithm> algorithms) {
        Set<Algorithm> unknown = EnumSet.noneOf(Algorithm.class);
        algorithms.stream().filter(algorithm -> known(file, algorithm) == null).forEach(unknown::add);
        return unknown;
    }

    public void put(Entry file, Map<Algorithm, String> sums) {
        sums.forEach((algorithm, sum) -> requireNonNull(computed.get(algorithm)).put(file.location(), sum));
    }

    private @Nullable String known(Entry file, Algorithm algorithm) {
        String given = algorithm == Algorithm.MD5 ? file.md5() : algorithm == Algorithm.SHA256 ? file.sha256() : null;
        return given != null ? given : requireNonNull(computed.get(algorithm)).get(file.location());
    }
}
