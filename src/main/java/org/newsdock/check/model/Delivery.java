package org.newsdock.check.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Text;

/** The names and places of all that was delivered. */
public final class Delivery {
    public static final String PAYLOAD = "data";
    public static final String BAG_DECLARATION = "bagit.txt";
    public static final Pattern BAG_MANIFEST = Pattern.compile("manifest-([A-Za-z0-9_-]+)\\.txt");
    public static final List<String> MARKERS = List.of("transfer_complete", "transfer_acknowledged");

    private final String name;
    private final SortedMap<String, Entry> files = new TreeMap<>();
    private final List<String> emptyFolders;
    private final List<IrregularEntry> irregularEntries;
    private final int fileCount;
    private List<EarlierSum> earlierSums = List.of();
    private KnownSums sums = new KnownSums();

    /** The bag of which this is the payload. */
    private @Nullable Delivery bag;

    private @Nullable Delivery inner;

    Delivery(
            String name,
            Collection<Entry> entries,
            Collection<String> emptyFolders,
            List<IrregularEntry> irregularEntries) {
        this.name = Text.nfc(name);
        this.emptyFolders = emptyFolders.stream().map(Text::nfc).sorted().toList();
        this.fileCount = entries.size();
        List<IrregularEntry> all = new ArrayList<>(irregularEntries);
        for (Entry entry : entries) {
            if (files.putIfAbsent(entry.path(), entry) != null) {
                all.add(twin(entry.path()));
            }
        }
        this.irregularEntries = all.stream().distinct().toList();
    }

    /**
     * Lists a folder without following any link in it.
     *
     * @throws UncheckedIOException if the folder itself cannot be listed
     */
    public static Delivery scan(Path folder) {
        return FolderScan.scan(folder);
    }

    public static Delivery of(String name, Collection<Entry> files, Collection<String> emptyFolders) {
        return new Delivery(name, files, emptyFolders, List.of());
    }

    static IrregularEntry twin(String path) {
        return new IrregularEntry(
                path,
                "Two names here look the same and differ only in how Unicode spells their letters (NFC and"
                        + " NFD). Keep one of them.");
    }

    /** The same files, as corrections: these sums count for the paths that its own manifest does not list. */
    public Delivery inheriting(List<EarlierSum> earlier) {
        Delivery whole = new Delivery(name, files.values(), emptyFolders, irregularEntries);
        whole.earlierSums = earlier;
        return whole;
    }

    /** With paths from the top of the whole delivery. */
    public List<EarlierSum> earlierSums() {
        return earlierSums;
    }

    /** Whether its top has a declaration, or both a payload and a manifest. */
    public boolean isBag() {
        boolean manifest =
                files.subMap("manifest-", "manifest.").keySet().stream().anyMatch(BAG_MANIFEST.asMatchPredicate());
        return files.containsKey(BAG_DECLARATION) || (manifest && topFolders().contains(PAYLOAD));
    }

    /** What this bag holds in {@code data/}, with paths from there. A marker at the bag's top counts as one there. */
    public synchronized Delivery payload() {
        if (inner == null) {
            inner = unwrap();
        }
        return inner;
    }

    private Delivery unwrap() {
        int start = PAYLOAD.length() + 1;
        List<Entry> inside = new ArrayList<>();
        filesBelow(PAYLOAD).forEach(file -> inside.add(file.at(file.path().substring(start))));
        MARKERS.stream()
                .filter(marker -> !files.containsKey(PAYLOAD + "/" + marker))
                .forEach(marker -> file(marker).ifPresent(inside::add));
        Delivery payload = new Delivery(
                name,
                inside,
                emptyFolders.stream()
                        .filter(path -> path.startsWith(PAYLOAD + "/"))
                        .map(path -> path.substring(start))
                        .toList(),
                irregularEntries.stream()
                        .filter(entry -> entry.path().startsWith(PAYLOAD + "/"))
                        .map(entry -> new IrregularEntry(entry.path().substring(start), entry.message()))
                        .toList());
        payload.bag = this;
        payload.earlierSums = earlierSums;
        payload.sums = sums;
        return payload;
    }

    /** Itself if it is a bag, and then each payload that is a bag in turn. */
    public List<Delivery> bags() {
        return Stream.iterate(this, Delivery::isBag, Delivery::payload).toList();
    }

    /** Itself, or what lies in the innermost of the bags around it. */
    public Delivery unwrapped() {
        return isBag() ? payload().unwrapped() : this;
    }

    /** Where it lies in the whole delivery: nowhere further in, or {@code data}, {@code data/data} and so on. */
    public String root() {
        return bag == null ? "" : DeliveryPath.join(bag.root(), PAYLOAD);
    }

    /** The same path from the top of the whole delivery. */
    public String inWhole(String path) {
        if (bag == null) {
            return path;
        }
        String inside = DeliveryPath.join(PAYLOAD, path);
        return bag.inWhole(
                MARKERS.contains(path)
                                && files.containsKey(path)
                                && bag.file(inside).isEmpty()
                        ? path
                        : inside);
    }

    public Entry inWhole(Entry file) {
        return bag == null ? file : file.at(inWhole(file.path()));
    }

    /** At any depth, in the order of their paths. */
    public Collection<Entry> filesBelow(String folder) {
        // '0' is the character after '/'.
        return folder.isEmpty()
                ? files()
                : Collections.unmodifiableCollection(
                        files.subMap(folder + "/", folder + "0").values());
    }

    public String name() {
        return name;
    }

    /** In the order of their paths. */
    public Collection<Entry> files() {
        return Collections.unmodifiableCollection(files.values());
    }

    public Optional<Entry> file(String path) {
        return Optional.ofNullable(files.get(path));
    }

    public KnownSums sums() {
        return sums;
    }

    public int fileCount() {
        return fileCount;
    }

    public List<String> emptyFolders() {
        return emptyFolders;
    }

    public List<IrregularEntry> irregularEntries() {
        return irregularEntries;
    }

    public Set<String> topFolders() {
        return Stream.concat(files.keySet().stream(), emptyFolders.stream().map(path -> path + "/"))
                .filter(path -> path.contains("/"))
                .map(path -> path.substring(0, path.indexOf('/')))
                .collect(Collectors.toSet());
    }
}
