package org.newsdock.check.ownrules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.newsdock.check.format.mets.Href;
import org.newsdock.check.format.xml.SchemaException;
import org.newsdock.check.format.xml.XmlSource;
import org.newsdock.check.model.Litter;
import org.newsdock.check.profile.MetsSpec;
import org.newsdock.check.profile.PartCheck;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Digests;

/**
 * The files that a profile names, and those in its folder that these name in turn. No others can be read, so a hash of
 * these covers all that a result depends on.
 *
 * @param named those that the profile itself names
 * @param readsDelivery whether they use a function that opens a document or tells where one lies
 */
public record ProfileFiles(Path folder, List<String> named, List<String> all, String version, boolean readsDelivery) {
    private static final int MOST_FILES = 2000;
    private static final Pattern QUOTED = Pattern.compile("(?<=['\"])[^'\"<>\\p{Cc}]{1,300}(?=['\"])");
    private static final Pattern NAMES_OTHERS = Pattern.compile("(?i).*\\.(xsd|sch|xslt?)");
    private static final Pattern OPENS = Pattern.compile(
            "\\b(?:doc|document|doc-available|unparsed-text[\\w-]*|base-uri|document-uri|function-lookup)\\s*[(#]|\\bdocuments\\s*=|source-document");

    /** @throws SchemaException if one that the profile names is not a file in its folder */
    public static ProfileFiles gather(Path profileFolder, List<String> names) throws SchemaException {
        try {
            Path folder = profileFolder.toRealPath();
            List<String> named = new ArrayList<>();
            for (String name : names) {
                named.add(Href.within("", name.replace('\\', '/'))
                        .filter(path -> isFileIn(folder, path))
                        .orElseThrow(() -> new SchemaException("found \"" + name
                                + "\", expected a file in the profile's folder, by its path from there.")));
            }
            return follow(folder, named);
        } catch (IOException e) {
            throw new SchemaException("a file in the profile's folder cannot be read: " + e.getMessage(), e);
        }
    }

    private static ProfileFiles follow(Path folder, List<String> named) throws IOException, SchemaException {
        SortedMap<String, String> hashes = new TreeMap<>();
        Deque<String> open = new ArrayDeque<>(named);
        boolean opens = false;
        for (String path; (path = open.poll()) != null; ) {
            if (hashes.size() == MOST_FILES) {
                throw new SchemaException("it names more than the limit of " + MOST_FILES + " files.");
            }
            boolean isNew = !hashes.containsKey(path);
            if (isNew) {
                hashes.put(path, Digests.sha256(folder.resolve(path)));
            }
            if (isNew && (named.contains(path) || NAMES_OTHERS.matcher(path).matches())) {
                String text = XmlSource.decode(Files.readAllBytes(folder.resolve(path)));
                opens |= OPENS.matcher(text).find();
                open.addAll(namedIn(text, folder, DeliveryPath.folderOf(path)));
            }
        }
        return new ProfileFiles(folder, named, List.copyOf(hashes.keySet()), Digests.sha256(hashes.toString()), opens);
    }

    /** Any quoted text that is the path of a file, or of a folder further down, such as 'lists/'. */
    private static List<String> namedIn(String text, Path folder, String from) throws IOException {
        List<String> found = new ArrayList<>();
        for (String quoted : QUOTED.matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList()) {
            String name = quoted.matches("(?i)https?:.*") ? DeliveryPath.nameOf(quoted) : quoted;
            String path = Href.within(from, Href.decoded(Href.withoutFragment(name)))
                    .filter(each -> each.indexOf(0) < 0)
                    .orElse("");
            if (isFileIn(folder, path)) {
                found.add(path);
            } else if (name.endsWith("/") && path.length() > from.length() && Files.isDirectory(folder.resolve(path))) {
                try (Stream<Path> below = Files.walk(folder.resolve(path))) {
                    below.map(file -> folder.relativize(file).toString())
                            .filter(file -> !Litter.is(file) && isFileIn(folder, file))
                            .limit(MOST_FILES + 1L)
                            .forEach(found::add);
                }
            }
        }
        return found;
    }

    /** Not if a link leads out of the folder. */
    static boolean isFileIn(Path realFolder, String path) {
        try {
            Path file = realFolder.resolve(path);
            return Files.isRegularFile(file) && file.toRealPath().startsWith(realFolder);
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    /** As the settings of a content check, which is how a child process gets them. */
    public Map<String, String> settings() {
        return Map.of(
                "folder",
                folder.toString(),
                "named",
                String.join("\n", named),
                "all",
                String.join("\n", all),
                "version",
                version,
                "reads-delivery",
                Boolean.toString(readsDelivery));
    }

    static ProfileFiles of(Map<String, String> settings) {
        return new ProfileFiles(
                Path.of(settings.getOrDefault("folder", "")),
                settings.getOrDefault("named", "").lines().toList(),
                settings.getOrDefault("all", "").lines().toList(),
                settings.getOrDefault("version", ""),
                Boolean.parseBoolean(settings.get("reads-delivery")));
    }

    /** Those of all its checks, by their paths from its folder. */
    public static Map<String, Path> allOf(Profile profile) {
        MetsSpec mets = profile.mets();
        Stream<PartCheck> byNames = profile.tree()
                .root()
                .allFiles()
                .flatMap(file -> file.parts().stream())
                .flatMap(part -> part.checks().stream());
        Stream<PartCheck> byMets = mets == null
                ? Stream.empty()
                : Stream.concat(mets.checks().stream(), mets.parts().stream().flatMap(part -> part.checks().stream()));
        Map<String, Path> found = new TreeMap<>();
        Stream.concat(byNames, byMets)
                .map(check -> of(check.check().settings()))
                .forEach(files -> files.all.forEach(path -> files.find(path).ifPresent(file -> found.put(path, file))));
        return found;
    }

    Optional<Path> find(String path) {
        return all.contains(path) && isFileIn(folder, path) ? Optional.of(folder.resolve(path)) : Optional.empty();
    }

    Optional<byte[]> bytes(String path) {
        try {
            Optional<Path> file = find(path);
            return file.isPresent() ? Optional.of(Files.readAllBytes(file.get())) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
