package org.newsdock.check.mets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.mets.Href;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.format.mets.ModsFields;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.MetsPart;
import org.newsdock.check.profile.MetsSpec;
import org.newsdock.io.DeliveryPath;

/** A METS whose hrefs have been looked up in the delivery. */
public final class Mets {
    private final Entry file;
    private final MetsFacts facts;
    private final MetsSpec spec;

    /** By the index of its location; null where it lies outside, or is read as if it were not named. */
    private final List<@Nullable NamedFile> named = new ArrayList<>();

    private final List<MetsFacts.Location> outside = new ArrayList<>();

    /** @param roots the name of the first element of the XML file at a path */
    Mets(Entry file, MetsFacts facts, MetsSpec spec, Delivery delivery, Function<String, String> roots) {
        this.file = file;
        this.facts = facts;
        this.spec = spec;
        for (MetsFacts.Location location : facts.locations()) {
            Optional<String> path = Href.resolve(
                            folder(),
                            location.href(),
                            name -> delivery.file(name).isPresent())
                    .filter(name -> !name.isEmpty());
            if (path.isEmpty() && !location.mdRef()) {
                outside.add(location);
            }
            named.add(path.map(name -> {
                        Entry entry = delivery.file(name).orElse(null);
                        return new NamedFile(
                                entry == null ? name : entry.path(),
                                entry,
                                location,
                                partOf(name, roots.apply(name), location));
                    })
                    .orElse(null));
        }
    }

    private @Nullable MetsPart partOf(String path, String root, MetsFacts.Location location) {
        boolean target = isOfTargets();
        return spec.parts().stream()
                .filter(part -> part.takes(path, root, location.use(), target))
                .findFirst()
                .orElse(null);
    }

    /** From now on it is read as if it did not name these. */
    void forget(Predicate<NamedFile> which) {
        named.replaceAll(each -> each != null && which.test(each) ? null : each);
    }

    public Entry file() {
        return file;
    }

    public String path() {
        return file.path();
    }

    public String folder() {
        return DeliveryPath.folderOf(file.path());
    }

    public MetsFacts facts() {
        return facts;
    }

    public boolean isOfTargets() {
        String type = spec.targets();
        return type != null && facts.type().toLowerCase(Locale.ROOT).endsWith(type.toLowerCase(Locale.ROOT));
    }

    /** A title's or a year's METS, which only points at others, is none. */
    public boolean isIssue() {
        return !isOfTargets() && !(facts.pointsOn() && facts.pages().isEmpty());
    }

    public Stream<NamedFile> named() {
        return named.stream().flatMap(Stream::ofNullable);
    }

    public List<NamedFile> filesOf(MetsFacts.PageDiv page) {
        return page.files().stream()
                .flatMap(index -> Stream.ofNullable(named.get(index)))
                .toList();
    }

    List<MetsFacts.Location> outside() {
        return outside;
    }

    /** Whether a FILEID or an href of the page has a finding of its own. */
    public boolean hasBrokenReference(MetsFacts.PageDiv page) {
        return page.broken()
                || (!outside.isEmpty() && page.files().stream().anyMatch(index -> named.get(index) == null));
    }

    public boolean isNotScanned(MetsFacts.PageDiv page) {
        return page.files().isEmpty() && saysNotScanned(page.described());
    }

    boolean saysNotScanned(@Nullable ModsFields described) {
        String start = spec.notScanned();
        return start != null && described != null && described.note().regionMatches(true, 0, start, 0, start.length());
    }
}
