package org.newsdock.check.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.LayoutProblem;
import org.newsdock.check.profile.Part;
import org.newsdock.check.profile.Template;

/** Sorts the files of one folder into items, and reports the strays. */
final class FileSorter {
    private static final int RIVALS = 5;

    private record Slot(FileSpec spec, Part part) {
        String stem(String name) {
            return name.substring(0, name.length() - part.ending().length());
        }
    }

    private record Key(String id, String stem) {}

    private final Folder folder;
    private final PartFolders partFolders;
    private final NameReader names;
    private final Findings findings;
    private final List<Slot> slots;
    private final Map<Key, Item> items = new LinkedHashMap<>();

    FileSorter(Folder folder, PartFolders partFolders, NameReader names, Findings findings) {
        this.partFolders = partFolders;
        this.folder = folder;
        this.names = names;
        this.findings = findings;
        // Below a misnamed folder a level may be missing, so what belongs further down is classed too.
        this.slots = (folder.sound()
                        ? folder.spec().files().stream()
                        : folder.spec().allFiles())
                .flatMap(spec -> spec.parts().stream().map(part -> new Slot(spec, part)))
                .sorted(Comparator.comparing(slot -> !slot.part.stem().fixed()))
                .toList();
    }

    /** Adds the values that a file in the folder binds for its siblings. */
    static Scope bindSiblings(FolderSpec folder, NameTree dir, Scope above) {
        Scope scope = above;
        for (FileSpec spec : folder.files()) {
            if (!spec.binds().isEmpty()) {
                NameReader names = new NameReader(scope);
                Map<String, String> found = new HashMap<>(bestFit(spec, dir, names::agreeing)
                        .or(() -> bestFit(spec, dir, names::shaped))
                        .orElse(Map.of()));
                found.keySet().retainAll(spec.binds());
                scope = scope.bind(found);
                for (String value : spec.binds()) {
                    if (!found.containsKey(value)) {
                        scope = scope.lose(List.of(value), guess(spec, value, dir, scope));
                    }
                }
            }
        }
        return scope;
    }

    /** What a misnamed file says of the value that it should have bound. */
    private static String guess(FileSpec spec, String value, NameTree dir, Scope scope) {
        return bestFit(
                        spec,
                        dir,
                        (form, stem) -> form.guess(value, scope.bound(), stem).map(text -> Map.of(value, text)))
                .map(found -> found.get(value))
                .orElse("");
    }

    /** Of two files that could bind a value, the one that most names below agree with. */
    private static Optional<Map<String, String>> bestFit(FileSpec spec, NameTree dir, Reading reading) {
        return dir.files.stream()
                .flatMap(entry -> spec.parts().stream()
                        .filter(part -> entry.name().endsWith(part.ending()))
                        .flatMap(part -> reading.read(part.stem(), new Slot(spec, part).stem(entry.name())).stream()))
                .limit(RIVALS)
                .max(Comparator.comparingLong(found -> dir.allFiles()
                        .filter(entry -> spec.binds().stream()
                                .allMatch(value -> entry.name().contains(found.getOrDefault(value, ""))))
                        .count()));
    }

    private interface Reading {
        Optional<Map<String, String>> read(Template template, String name);
    }

    List<Item> sort() {
        List<Entry> strays = new ArrayList<>();
        for (Entry entry : partFolders.files()) {
            if (!place(entry)) {
                strays.add(entry);
            }
        }
        if (folder.sound()) {
            folder.spec().files().stream().filter(FileSpec::single).forEach(spec -> keepOne(spec, strays));
            strays.forEach(this::reportStray);
        }
        return List.copyOf(items.values());
    }

    private boolean place(Entry entry) {
        String name = entry.name();
        List<Slot> here = slots.stream()
                .filter(slot -> partFolders.holds(slot.part, entry)
                        || (!folder.sound() && partFolders.used().isEmpty()))
                .toList();
        String ending = here.stream()
                .map(slot -> slot.part.ending())
                .filter(name::endsWith)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        List<Slot> candidates = here.stream()
                .filter(slot ->
                        slot.part.ending().isEmpty() || slot.part.ending().equals(ending))
                .toList();
        if (place(entry, candidates, names::agreeing) || place(entry, candidates, names::shaped)) {
            return true;
        }
        String stem = name.substring(0, name.length() - ending.length());
        if (ending.isEmpty() || (folder.sound() && owner(stem).isPresent())) {
            return false;
        }
        Slot likely = candidates.stream()
                .filter(slot -> !slot.part.ending().isEmpty())
                .max(Comparator.comparingInt(slot -> slot.part.stem().likeness(stem)))
                .orElseThrow();
        add(likely, stem, null, entry);
        return true;
    }

    private boolean place(Entry entry, List<Slot> candidates, Reading reading) {
        for (Slot slot : candidates) {
            String stem = slot.stem(entry.name());
            Optional<Map<String, String>> found = reading.read(slot.part.stem(), stem);
            if (found.isPresent()) {
                add(
                        slot,
                        slot.part.stem().equals(slot.spec.name())
                                ? stem
                                : slot.spec.name().render(found.get()),
                        found.get(),
                        entry);
                return true;
            }
        }
        return false;
    }

    private void add(Slot slot, String stem, @Nullable Map<String, String> found, Entry entry) {
        // A wrong name must not join a set whose files are named otherwise than the set.
        Key key = new Key(found == null ? slot.spec.id() + "/" : slot.spec.id(), stem);
        items.computeIfAbsent(key, unused -> new Item(slot.spec, folder, stem, found))
                .members
                .add(new Item.Member(entry, slot.part));
    }

    /** The kind of set that has such stems. */
    private Optional<FileSpec> owner(String stem) {
        return slots.stream()
                .filter(slot -> !slot.part.ending().isEmpty()
                        && slot.spec.partsShareStem()
                        && names.agreeing(slot.part.stem(), stem).isPresent())
                .map(Slot::spec)
                .findFirst();
    }

    private void keepOne(FileSpec spec, List<Entry> strays) {
        List<Item> all = items.values().stream()
                .filter(item -> item.id().equals(spec.id()))
                .toList();
        all.stream().filter(Item::sound).findFirst().ifPresent(kept -> {
            Set<Item> others = new LinkedHashSet<>(all);
            others.remove(kept);
            // A wrong name is reported as that, unless it only offers another value to bind.
            others.removeIf(item -> item.misnamed() || !spec.binds().containsAll(item.disagreeing()));
            items.values().removeIf(others::contains);
            others.forEach(item -> item.members.forEach(member -> strays.add(member.entry())));
        });
    }

    private void reportStray(Entry entry) {
        String name = entry.name();
        if (folder.spec().endings().stream().anyMatch(name::endsWith)) {
            findings.addAlike(
                    LayoutProblem.NAME.code(),
                    folder.spec().ruleIds().rule(LayoutProblem.NAME),
                    "",
                    entry.path(),
                    () -> NameMessages.stray("file", name, folder));
            return;
        }
        Optional<FileSpec> owner = IntStream.range(1, name.length())
                .filter(at -> name.charAt(at) == '.')
                .mapToObj(at -> owner(name.substring(0, at)))
                .flatMap(Optional::stream)
                .filter(spec -> !spec.single())
                .findFirst();
        String rule = owner.map(spec -> spec.ruleIds().rule(LayoutProblem.STRAY_PART))
                .orElse(folder.spec().ruleIds().rule(LayoutProblem.STRAY_FILE));
        findings.addAlike(
                LayoutProblem.STRAY_FILE.code(),
                rule,
                "stray",
                entry.path(),
                () -> NameMessages.stray("file", name, folder));
    }
}
