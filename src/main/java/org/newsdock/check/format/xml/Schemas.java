package org.newsdock.check.format.xml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Variable;

/** The standard schemas that are at hand, and Newsdock's own. Each is compiled when it is first used. Threads share it. */
public final class Schemas {
    private static final Map<String, XmlValidation> BUNDLED = new ConcurrentHashMap<>();

    /** What a standard's files are checked by, in the order of preference. */
    public enum Origin {
        /** A schema that an administrator has added. */
        ADDED,
        /** A schema in the schemas folder. */
        FOLDER,
        BUNDLED,
        OWN_CHECK
    }

    /** @param fault why a file that would be preferred cannot be used */
    public record Status(
            Standard standard, Origin origin, @Nullable String fault) {}

    private record Found(Status status, @Nullable Grammar grammar) {}

    private final Map<Standard, XmlValidation> validations = new ConcurrentHashMap<>();
    private final Map<Standard, Found> found = new ConcurrentHashMap<>();
    private final Map<Origin, Path> folders = new EnumMap<>(Origin.class);

    Schemas(Map<Origin, Path> folders) {
        this.folders.putAll(folders);
    }

    /** With no folder, there is only what comes with Newsdock. */
    public static Schemas in(@Nullable Path folder) {
        return new Schemas(folder == null ? Map.of() : Map.of(Origin.FOLDER, folder));
    }

    /** Where the commands look when no folder is named. It need not exist. */
    public static Path defaultFolder() {
        Optional<String> set = Variable.SCHEMAS.value();
        if (set.isPresent()) {
            return Path.of(set.get());
        }
        String home = System.getenv("HOME");
        return Path.of(
                home == null || home.isBlank() ? System.getProperty("user.home") : home,
                ".local",
                "share",
                "newsdock",
                "schemas");
    }

    public XmlValidation standard(Standard standard) {
        return validations.computeIfAbsent(standard, key -> new XmlValidation(() -> grammar(key)));
    }

    /** The resource {@code schemas/NAME.xsd}. */
    public XmlValidation own(String name) {
        return bundled("/schemas/" + name + ".xsd");
    }

    public Status status(Standard standard) {
        return find(standard).status;
    }

    /** The files in use that do not come with Newsdock. */
    public List<Path> installed() {
        return Arrays.stream(Standard.values())
                .flatMap(standard -> Optional.ofNullable(folders.get(status(standard).origin))
                        .map(folder -> folder.resolve(standard.file().fileName()))
                        .stream())
                .distinct()
                .toList();
    }

    /** What is left unchecked, and which files cannot be used, in a few sentences each. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (!lacking().isEmpty()) {
            problems.add(unchecked());
        }
        for (Standard standard : Standard.values()) {
            Status status = status(standard);
            if (status.origin != Origin.OWN_CHECK && status.fault != null) {
                problems.add(status.fault + " Another copy of the schema of " + standard.title() + " is used.");
            }
        }
        return problems;
    }

    private static XmlValidation bundled(String resource) {
        return BUNDLED.computeIfAbsent(resource, key -> new XmlValidation(() -> SchemaCompiler.bundled(key)));
    }

    private Grammar grammar(Standard standard) {
        Grammar installed = find(standard).grammar;
        if (installed != null) {
            return installed;
        }
        Optional<String> resource = standard.file().resource();
        return resource.isPresent()
                ? bundled(resource.get()).grammar()
                : Grammar.standingIn(SchemaCompiler.resource(standard.description()), unchecked());
    }

    private Found find(Standard standard) {
        return found.computeIfAbsent(standard, this::search);
    }

    private Found search(Standard standard) {
        SchemaFile file = standard.file();
        String fault = null;
        for (Map.Entry<Origin, Path> folder : folders.entrySet()) {
            if (Files.exists(folder.getValue().resolve(file.fileName()))) {
                try {
                    Grammar grammar = SchemaCompiler.inFolder(folder.getValue(), file);
                    return new Found(new Status(standard, folder.getKey(), fault), grammar);
                } catch (SchemaException e) {
                    fault = e.getMessage();
                }
            }
        }
        return new Found(new Status(standard, file.isBundled() ? Origin.BUNDLED : Origin.OWN_CHECK, fault), null);
    }

    private List<Status> lacking() {
        return Arrays.stream(Standard.values())
                .filter(standard -> !standard.file().isBundled())
                .map(this::status)
                .filter(status -> status.origin == Origin.OWN_CHECK)
                .toList();
    }

    /** The same words for every standard, so that a delivery gets one notice. */
    private String unchecked() {
        List<Status> lacking = lacking();
        List<String> titles =
                lacking.stream().map(status -> status.standard.title()).toList();
        List<String> sentences = new ArrayList<>();
        sentences.add("Newsdock's own check stands in for the standard schema of " + String.join(", ", titles) + ".");
        lacking.stream().map(Status::fault).filter(Objects::nonNull).forEach(sentences::add);
        sentences.add("It leaves unchecked only the finer syntax of URIs, rare characters in IDs, and types that a file"
                + " names with xsi:type.");
        sentences.add("To check those too, run \"newsdock schemas fetch\", or have an administrator add the schemas"
                + " on the server's page /schemas.");
        return String.join(" ", sentences);
    }
}
