package org.newsdock.check.mets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.format.alto.AltoInspector;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Litter;
import org.newsdock.check.profile.MetsPart;
import org.newsdock.check.profile.MetsSpec;
import org.newsdock.check.profile.PartCheck;

/** A delivery as its METS files describe it. */
public final class MetsLayout {
    /** Reads METS files, and gives an inspection for each, in their order. */
    public interface Reader extends Function<List<Entry>, List<Inspection<?>>> {}

    private final MetsSpec spec;
    private final Delivery delivery;
    private final MetsFinder finder;

    /** By path: each METS, and each twin of one. */
    private final Map<String, Inspection<?>> inspections = new TreeMap<>();

    private final Map<String, Mets> twins = new HashMap<>();
    private final Set<String> twinPaths = new HashSet<>();
    private final SortedMap<String, Mets> active = new TreeMap<>();
    private final List<String> unreadable = new ArrayList<>();
    private final Map<String, MetsPart> others = new TreeMap<>();
    private final List<MetsPart> leftOut = new ArrayList<>();

    public MetsLayout(MetsSpec spec, Delivery delivery, Reader reader) {
        this.spec = spec;
        this.delivery = delivery;
        finder = new MetsFinder(delivery);
        read(reader);
        passOverNamed();
        leaveOutAbsentParts();
        for (MetsPart part : spec.parts()) {
            Pattern path = part.path();
            delivery.files().stream()
                    .filter(file -> path != null
                            && path.matcher(file.path()).matches()
                            && !Litter.is(file.path())
                            && !inspections.containsKey(file.path()))
                    .forEach(file -> others.putIfAbsent(file.path(), part));
        }
    }

    /** Of a METS and its twin, one is enough to tell that both are meant to be METS. */
    private void read(Reader reader) {
        SortedSet<String> paths = new TreeSet<>();
        for (Entry file : delivery.files()) {
            Optional<String> original = spec.originalOf(file.path())
                    .filter(path -> delivery.file(path).isPresent());
            if (finder.isMets(file.path()) || original.filter(finder::isMets).isPresent()) {
                paths.add(file.path());
                original.ifPresent(paths::add);
                original.ifPresent(path -> twinPaths.add(file.path()));
            }
        }
        List<Entry> files =
                paths.stream().flatMap(path -> delivery.file(path).stream()).toList();
        Iterator<Inspection<?>> each = reader.apply(files).iterator();
        for (Entry file : files) {
            Inspection<?> inspection = each.next();
            inspections.put(file.path(), inspection);
            Mets mets = inspection.facts() instanceof MetsFacts facts
                    ? new Mets(file, facts, spec, delivery, finder::rootName)
                    : null;
            boolean twin = twinPaths.contains(file.path());
            if (mets != null) {
                (twin ? twins : active).put(twin ? spec.originalOf(file.path()).orElseThrow() : file.path(), mets);
            } else if (!twin) {
                unreadable.add(file.path());
            }
        }
    }

    /** A METS that another names is just an XML file, and so names nothing in turn. */
    private void passOverNamed() {
        Set<String> namedByAny = new HashSet<>();
        active.values().forEach(mets -> metsNamedBy(mets).forEach(namedByAny::add));
        Set<String> passedOver = new HashSet<>();
        active.values().stream()
                .sorted(Comparator.comparing(mets -> namedByAny.contains(mets.path())))
                .forEachOrdered(mets -> {
                    if (!passedOver.contains(mets.path())) {
                        metsNamedBy(mets).forEach(passedOver::add);
                    }
                });
        active.keySet().removeAll(passedOver);
        twins.keySet().removeAll(passedOver);
        unreadable.removeAll(passedOver);
    }

    private Stream<String> metsNamedBy(Mets mets) {
        return mets.named()
                .map(NamedFile::path)
                .filter(path -> inspections.containsKey(path) && !path.equals(mets.path()));
    }

    private void leaveOutAbsentParts() {
        for (MetsPart part : spec.parts().stream().filter(MetsPart::allOrNone).toList()) {
            Predicate<NamedFile> ofKind =
                    file -> file.part() != null && file.part().endings().equals(part.endings());
            if (named().anyMatch(ofKind) && named().filter(ofKind).allMatch(file -> file.entry() == null)) {
                leftOut.add(part);
                active.values().forEach(mets -> mets.forget(ofKind));
            }
        }
    }

    public MetsSpec spec() {
        return spec;
    }

    public Delivery delivery() {
        return delivery;
    }

    /** The folder that holds the batch. */
    public String root() {
        String root = spec.root();
        return root != null && !delivery.filesBelow(root).isEmpty() ? root : "";
    }

    /** Those that can be read and that speak for themselves, by path. */
    public Collection<Mets> all() {
        return active.values();
    }

    /** The paths of those that are malformed. */
    public List<String> unreadable() {
        return unreadable;
    }

    Optional<Mets> twinOf(Mets mets) {
        return Optional.ofNullable(twins.get(mets.path()));
    }

    /** Whether it is a METS of any kind, a twin too. */
    public boolean isMets(String path) {
        return inspections.containsKey(path);
    }

    /** The METS that a path leads to, itself or by its twin. */
    public String withoutTwin(String path) {
        return twinPaths.contains(path) ? spec.originalOf(path).orElseThrow() : path;
    }

    public String rootElementOf(String path) {
        return finder.rootName(path);
    }

    Stream<NamedFile> named() {
        return all().stream().flatMap(Mets::named);
    }

    /** The files that a part takes by their paths. */
    public Map<String, MetsPart> others() {
        return others;
    }

    List<MetsPart> leftOut() {
        return leftOut;
    }

    /** What was found in each METS. Of one that is just an XML file, or a twin, it is only whether it is well-formed. */
    public void forEachRead(BiConsumer<Entry, Inspection<?>> each) {
        Set<String> malformed = Set.copyOf(unreadable);
        inspections.forEach((path, inspection) -> each.accept(
                delivery.file(path).orElseThrow(),
                active.containsKey(path) || malformed.contains(path)
                        ? inspection
                        : Inspection.<Void>of(
                                inspection.findings().stream()
                                        .filter(finding -> finding.code() != FindingCode.XML_SCHEMA
                                                && finding.code() != FindingCode.METADATA_REFERENCE)
                                        .toList(),
                                null)));
    }

    /** Each file that has not been read yet, once, with each check that is to read it. */
    public void forEachToRead(BiConsumer<Entry, PartCheck> each) {
        Set<String> pointedInto = named().filter(
                        file -> !file.location().areas().isEmpty())
                .map(NamedFile::path)
                .collect(Collectors.toSet());
        Map<PartCheck, PartCheck> keepingIds = new HashMap<>();
        Set<String> seen = new HashSet<>(inspections.keySet());
        all().forEach(mets -> spec.checks().stream().skip(1).forEach(check -> each.accept(mets.file(), check)));
        named().forEach(file -> {
            if (file.entry() != null && file.part() != null && seen.add(file.path())) {
                for (PartCheck check : file.part().checks()) {
                    boolean ids = check.check().name().equals(AltoInspector.NAME) && pointedInto.contains(file.path());
                    each.accept(
                            file.entry(),
                            ids
                                    ? keepingIds.computeIfAbsent(check, any -> check.with(AltoInspector.KEEPS_IDS, ""))
                                    : check);
                }
            }
        });
        others.forEach((path, part) -> {
            if (seen.add(path)) {
                part.checks().forEach(check -> each.accept(delivery.file(path).orElseThrow(), check));
            }
        });
    }
}
