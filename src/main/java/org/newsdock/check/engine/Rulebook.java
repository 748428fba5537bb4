package org.newsdock.check.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.format.xml.Schemas;
import org.newsdock.check.ownrules.ProfileFiles;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Digests;
import org.newsdock.io.Limit;
import org.newsdock.io.Variable;

/**
 * All that a server checks by and that does not come with the program, so that {@code newsdock check} can do the same.
 *
 * @param engine tells whether two programs find the same
 * @param files the library's profiles with their files, and the schemas: each path with its bytes in Base64
 * @param settings the variables that change what is found
 */
public record Rulebook(String engine, Map<String, String> files, Map<String, String> settings) {
    public static final String PROFILES = "profiles";
    public static final String SCHEMAS = "schemas";

    /** These protect one machine, and say nothing of a delivery. */
    private static final Set<Limit> LOCAL = Set.of(Limit.FREE_BYTES, Limit.FILE_SECONDS, Limit.FAILED_SIGN_INS);

    public static Rulebook of(Profiles profiles, Schemas schemas) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        List<Profile> own = profiles.all().stream()
                .filter(profile -> Profiles.builtIn()
                        .named(profile.name())
                        .filter(ours -> ours.source().equals(profile.source()))
                        .isEmpty())
                .toList();
        for (Profile profile : own) {
            // Where several fit a delivery, the order of the files' names decides.
            files.put(
                    String.format(Locale.ROOT, "%s/%04d-%s.yaml", PROFILES, own.indexOf(profile), profile.name()),
                    profile.source().getBytes(UTF_8));
            for (Map.Entry<String, Path> file : ProfileFiles.allOf(profile).entrySet()) {
                files.put(PROFILES + "/" + file.getKey(), Files.readAllBytes(file.getValue()));
            }
        }
        for (Path schema : schemas.installed()) {
            files.put(SCHEMAS + "/" + schema.getFileName(), Files.readAllBytes(schema));
        }
        Map<String, String> encoded = new TreeMap<>();
        files.forEach((path, bytes) -> encoded.put(path, Base64.getEncoder().encodeToString(bytes)));
        return new Rulebook(ownEngine(), encoded, ownSettings());
    }

    /** That of this program, with the settings that it has now. */
    public static String ownEngine() {
        Inspectors inspectors = new Inspectors(null);
        Stream<String> checks = ContentChecks.names().stream()
                .sorted()
                .map(name -> inspectors.get(name).version());
        Stream<String> profiles = Profiles.builtIn().all().stream().map(Profile::version);
        return Checker.VERSION + "-"
                + Digests.sha256(Stream.concat(checks, profiles).collect(Collectors.joining(" ")))
                        .substring(0, 12);
    }

    /** Those of this process. */
    public static Map<String, String> ownSettings() {
        Map<String, String> settings = new TreeMap<>();
        Stream.of(Variable.FULL_DECODE, Variable.ZIP_CODE_PAGE)
                .forEach(variable -> settings.put(variable.fullName(), variable.valueOrStandard()));
        Stream.of(Limit.values())
                .filter(limit -> !LOCAL.contains(limit))
                .forEach(limit -> settings.put(limit.variable(), Long.toString(limit.value())));
        return settings;
    }

    public void writeTo(Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path place = DeliveryPath.of(file.getKey()).in(folder);
            Files.createDirectories(requireNonNull(place.getParent()));
            Files.write(place, Base64.getDecoder().decode(file.getValue()));
        }
    }
}
