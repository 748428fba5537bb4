package org.newsdock.check.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The standard schemas of one folder, and Newsdock's own. Each is compiled when it is first used. Threads share it. */
public final class Schemas {
    private static final Map<String, Validation> OWN = new ConcurrentHashMap<>();

    private final Map<Standard, Validation> standards = new ConcurrentHashMap<>();
    private final @Nullable Path folder;

    private Schemas(@Nullable Path folder) {
        this.folder = folder;
    }

    /** With no folder, there are no standard schemas. */
    public static Schemas in(@Nullable Path folder) {
        return new Schemas(folder);
    }

    /** Where the commands look when no folder is named. It need not exist. */
    public static Path defaultFolder() {
        String set = System.getProperty("NEWSDOCK_SCHEMAS", System.getenv("NEWSDOCK_SCHEMAS"));
        if (set != null && !set.isBlank()) {
            return Path.of(set);
        }
        String home = System.getenv("HOME");
        return Path.of(
                home == null || home.isBlank() ? System.getProperty("user.home") : home,
                ".local",
                "share",
                "newsdock",
                "schemas");
    }

    public Validation standard(Standard standard) {
        return standards.computeIfAbsent(standard, key -> new Validation(() -> load(key)));
    }

    /** The resource {@code schemas/NAME.xsd}. */
    public Validation own(String name) {
        return OWN.computeIfAbsent(name, key -> new Validation(() -> loadOwn(key + ".xsd")));
    }

    /** The standards whose file is absent. Nothing is compiled. */
    public List<Standard> missing() {
        return Arrays.stream(Standard.values())
                .filter(standard -> folder == null
                        || !Files.exists(folder.resolve(standard.file().fileName())))
                .toList();
    }

    /** Compiles all the standards, and says in a sentence or two for each cause what will not be validated. */
    public List<String> problems() {
        return Arrays.stream(Standard.values())
                .map(standard -> standard(standard).grammar().problem())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private Grammar load(Standard standard) {
        String remedy = " Run \"newsdock schemas fetch\", or name a copy with --schemas.";
        List<Standard> missing = missing();
        if (folder == null || missing.contains(standard)) {
            String names = missing.stream().map(Standard::name).collect(Collectors.joining(", "));
            String cause = folder != null && Files.isDirectory(folder)
                    ? "the schemas folder lacks them."
                    : "there is no schemas folder.";
            return Grammar.without(
                    "Files are not validated against the standard schemas (" + names + "), since " + cause + remedy);
        }
        try {
            return Grammar.of(folder, standard.file());
        } catch (SchemaException e) {
            return Grammar.without(
                    "Files are not validated against the " + standard + " schema: " + e.getMessage() + remedy);
        }
    }

    private static Grammar loadOwn(String name) {
        try (InputStream in = Schemas.class.getResourceAsStream("/schemas/" + name)) {
            return Grammar.compile(name, requireNonNull(in, name).readAllBytes(), null);
        } catch (IOException | SchemaException e) {
            throw new IllegalStateException("The built-in schema " + name + " cannot be used", e);
        }
    }
}
