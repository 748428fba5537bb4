package org.newsdock.check.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Litter;
import org.newsdock.check.profile.Checksums;

/** The delivered names as a tree, once litter and checksum files are set aside. */
final class NameTree {
    final String name;
    final String path;
    final SortedMap<String, NameTree> dirs = new TreeMap<>();
    final List<Entry> files = new ArrayList<>();
    private @Nullable String manifest;

    private NameTree(String name, String path) {
        this.name = name;
        this.path = path;
    }

    static NameTree of(Delivery delivery, Checksums checksums, Findings findings) {
        NameTree root = new NameTree(delivery.name(), "");
        Set<String> litter = new TreeSet<>();
        for (Entry entry : delivery.files()) {
            Optional<String> litterRoot = Litter.root(entry.path());
            litterRoot.ifPresent(litter::add);
            NameTree dir = root.parentOf(litterRoot.orElse(entry.path()));
            if (entry.path().equals(checksums.manifest())) {
                dir.manifest = entry.name();
            } else if (litterRoot.isEmpty() && !checksums.isSidecar(entry.path())) {
                dir.files.add(entry);
            }
        }
        for (String folder : delivery.emptyFolders()) {
            String inside = folder.endsWith("/") ? folder : folder + "/";
            Optional<String> litterRoot = Litter.root(inside);
            litterRoot.ifPresent(litter::add);
            root.parentOf(litterRoot.orElse(inside));
        }
        litter.forEach(path -> findings.add(
                FindingCode.LAYOUT_LITTER,
                "no-litter",
                path,
                "This was left behind by a file manager. It is not checked; leave it out of the next delivery."));
        return root;
    }

    boolean isEmpty() {
        return dirs.isEmpty() && files.isEmpty();
    }

    /** Of its files and folders, with the manifest. */
    Stream<String> names() {
        Stream<String> fileNames =
                Stream.concat(Stream.ofNullable(manifest), files.stream().map(Entry::name));
        return Stream.concat(dirs.keySet().stream(), fileNames);
    }

    Stream<NameTree> tree() {
        return Stream.concat(Stream.of(this), dirs.values().stream().flatMap(NameTree::tree));
    }

    Stream<Entry> allFiles() {
        return Stream.concat(files.stream(), dirs.values().stream().flatMap(NameTree::allFiles));
    }

    boolean holdsFile() {
        return !files.isEmpty() || dirs.values().stream().anyMatch(NameTree::holdsFile);
    }

    private NameTree parentOf(String inner) {
        NameTree dir = this;
        int start = 0;
        for (int end = inner.indexOf('/'); end > 0; end = inner.indexOf('/', start)) {
            int pathEnd = end;
            dir = dir.dirs.computeIfAbsent(
                    inner.substring(start, end), key -> new NameTree(key, inner.substring(0, pathEnd)));
            start = end + 1;
        }
        return dir;
    }
}
