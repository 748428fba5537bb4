package org.newsdock.check.layout;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.Part;
import org.newsdock.check.profile.Template;
import org.newsdock.io.DeliveryPath;

/** The sub-folders in which the sets of one folder keep their parts, such as {@code images} and {@code text}. */
final class PartFolders {
    private final NameTree top;
    private final Map<Part, NameTree> byPart = new IdentityHashMap<>();
    private final Set<NameTree> used = new LinkedHashSet<>();

    PartFolders(FolderSpec spec, NameTree top, NameReader names) {
        this.top = top;
        spec.files().stream().flatMap(file -> file.parts().stream()).forEach(part -> find(part, names));
    }

    private void find(Part part, NameReader names) {
        NameTree dir = top;
        for (Template name : part.folders()) {
            dir = dir.dirs.values().stream()
                    .filter(child -> names.agreeing(name, child.name).isPresent())
                    .findFirst()
                    .orElse(null);
            if (dir == null) {
                return;
            }
            used.add(dir);
        }
        byPart.put(part, dir);
    }

    /** Whether the file lies where this part does. */
    boolean holds(Part part, Entry file) {
        NameTree dir = byPart.get(part);
        return dir != null && (used.isEmpty() || dir.path.equals(DeliveryPath.folderOf(file.path())));
    }

    Set<NameTree> used() {
        return used;
    }

    /** Those of the folder itself, and of these. */
    List<Entry> files() {
        return used.isEmpty()
                ? top.files
                : Stream.concat(Stream.of(top), used.stream())
                        .flatMap(dir -> dir.files.stream())
                        .toList();
    }

    /** The folders in these that hold no part. */
    Stream<NameTree> strays() {
        return used.stream().flatMap(dir -> dir.dirs.values().stream()).filter(dir -> !used.contains(dir));
    }
}
