package org.newsdock.check.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Litter;
import org.newsdock.io.Digests;

/** A delivery's files below {@code root}, with their hashes. {@code folders} names at least the empty ones. */
public record Unpacked(Path root, List<Entry> files, SortedSet<String> folders) {
    /** The same for the same files, however they were packed or sent. */
    public String fingerprint() {
        MessageDigest digest = Digests.digest("SHA-256");
        files.stream()
                .sorted(Comparator.comparing(Entry::path))
                .forEach(file -> digest.update((file.path() + '\0' + file.sha256() + '\0').getBytes(UTF_8)));
        emptyFolders().forEach(folder -> digest.update((folder + "/\0").getBytes(UTF_8)));
        return Digests.hex(digest);
    }

    public SortedSet<String> emptyFolders() {
        SortedSet<String> empty = new TreeSet<>(folders);
        paths().forEach(path -> {
            for (int end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1)) {
                empty.remove(path.substring(0, end));
            }
        });
        return empty;
    }

    public Set<String> topFolders() {
        Set<String> top = new TreeSet<>();
        files.stream().map(Entry::path).filter(path -> path.contains("/")).forEach(path -> top.add(first(path)));
        folders.forEach(folder -> top.add(first(folder)));
        return top;
    }

    /** The one folder that holds everything. Litter beside it, such as {@code __MACOSX}, does not count. */
    public Optional<String> singleTopFolder() {
        List<String> top = paths().map(Unpacked::first)
                .filter(name -> !Litter.is(name))
                .distinct()
                .limit(2)
                .toList();
        return top.size() == 1 && topFolders().contains(top.get(0)) ? Optional.of(top.get(0)) : Optional.empty();
    }

    /** What lies in a top folder, as a delivery of its own. */
    public Unpacked below(String top) {
        String prefix = top + "/";
        List<Entry> inside = files.stream()
                .filter(file -> file.path().startsWith(prefix))
                .map(file -> new Entry(
                        file.path().substring(prefix.length()),
                        file.location(),
                        file.size(),
                        file.md5(),
                        file.sha256()))
                .toList();
        SortedSet<String> insideFolders = folders.stream()
                .filter(folder -> folder.startsWith(prefix))
                .map(folder -> folder.substring(prefix.length()))
                .collect(Collectors.toCollection(TreeSet::new));
        // On disk the folder has the spelling of the archive, which need not be NFC.
        Path folder = inside.isEmpty()
                ? Path.of(top)
                : root.relativize(inside.get(0).location()).getName(0);
        return new Unpacked(root.resolve(folder), inside, insideFolders);
    }

    private Stream<String> paths() {
        return Stream.concat(files.stream().map(Entry::path), folders.stream());
    }

    private static String first(String path) {
        int slash = path.indexOf('/');
        return slash < 0 ? path : path.substring(0, slash);
    }

    public Delivery as(String name) {
        return Delivery.of(name, files, emptyFolders());
    }
}
