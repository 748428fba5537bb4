package org.newsdock.batch.files;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.Query;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.database.BulkInsert;
import org.newsdock.store.Store;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** The register of each roundtrip's files. */
@ApplicationScoped
public class StoredFiles {

    private final Jdbi jdbi;
    private final Store store;
    private final FixityGuard guard;

    StoredFiles(Jdbi jdbi, Store store, FixityGuard guard) {
        this.guard = guard;
        this.jdbi = jdbi;
        this.store = store;
    }

    public Path root(Roundtrip roundtrip) {
        roundtrip.requireFiles();
        return store.folder(roundtrip.id, roundtrip.name);
    }

    /** Where a purged roundtrip's manifest stays, since files that others inherit still answer to it. */
    public Path keptManifests(Roundtrip roundtrip) {
        return store.keptManifests(roundtrip.id);
    }

    /** A file to read, also while its roundtrip is receiving. A damaged one is registered, and refused. */
    public Entry sound(Roundtrip roundtrip, StoredFile file) {
        roundtrip.requireFiles();
        return new Entry(file.path(), guard.locate(roundtrip, file), file.size(), file.md5(), file.sha256());
    }

    /** As {@link #sound}, for a page that can do without the file. */
    public Optional<Path> ifSound(Roundtrip roundtrip, StoredFile file) {
        roundtrip.requireFiles();
        return Optional.of(guard.examine(roundtrip, file))
                .filter(StoredCopy.Examined::isSound)
                .map(examined -> examined.copy().location());
    }

    /** For a manifest that later corrections answer to. It outlasts a purge. */
    public void requireSoundManifest(Roundtrip roundtrip, String path) {
        find(roundtrip, path).ifPresent(file -> guard.locate(roundtrip, file));
    }

    public void replaceAll(Roundtrip roundtrip, List<StoredFile> files, Collection<String> emptyFolders) {
        jdbi.useHandle(handle -> handle.createUpdate("delete from file where roundtrip_id = :roundtrip")
                .bind("roundtrip", roundtrip.id)
                .execute());
        jdbi.useHandle(handle -> handle.createUpdate("delete from folder where roundtrip_id = :roundtrip")
                .bind("roundtrip", roundtrip.id)
                .execute());
        roundtrip.files = 0;
        roundtrip.bytes = 0;
        add(roundtrip, files);
        BulkInsert.<String>into("folder")
                .column("roundtrip_id", folder -> roundtrip.id)
                .column("path", folder -> folder)
                .copy(jdbi, emptyFolders);
    }

    public List<StoredFile> rows(Roundtrip roundtrip) {
        return jdbi.withHandle(handle -> select(handle, roundtrip, " order by path")
                .mapTo(StoredFile.class)
                .list());
    }

    public List<StoredFile> rows(Roundtrip roundtrip, Collection<String> paths) {
        return jdbi.withHandle(handle -> select(handle, roundtrip, " and path = any (:paths)")
                .bind("paths", paths)
                .mapTo(StoredFile.class)
                .list());
    }

    void add(Roundtrip roundtrip, List<StoredFile> files) {
        BulkInsert.<StoredFile>into("file")
                .column("roundtrip_id", file -> roundtrip.id)
                .column("path", StoredFile::path)
                .column("spelling", StoredFile::spelling)
                .column("size", StoredFile::size)
                .column("md5", StoredFile::md5)
                .column("sha256", StoredFile::sha256)
                .column("inherited_from", StoredFile::inheritedFrom)
                .copy(jdbi, files);
        roundtrip.files += files.size();
        roundtrip.bytes += files.stream().mapToLong(StoredFile::size).sum();
    }

    public Optional<StoredFile> find(Roundtrip roundtrip, String path) {
        return jdbi.withHandle(handle -> select(handle, roundtrip, " and path = :path")
                .bind("path", path)
                .mapTo(StoredFile.class)
                .findOne());
    }

    public Map<String, Entry> entries(Roundtrip roundtrip, Collection<String> paths) {
        Path root = root(roundtrip);
        return rows(roundtrip, paths).stream().collect(Collectors.toMap(StoredFile::path, file -> file.entry(root)));
    }

    public Listing<StoredFile> list(Roundtrip roundtrip, Paging paging) {
        String after = requireNonNullElse(paging.after(), "");
        return paging.of(rowsAfter(roundtrip, after, paging.limit() + 1), StoredFile::path);
    }

    /** The next files by path. */
    public List<StoredFile> rowsAfter(Roundtrip roundtrip, String path, int limit) {
        return jdbi.withHandle(handle -> select(handle, roundtrip, " and path > :path order by path limit :limit")
                .bind("path", path)
                .bind("limit", limit)
                .mapTo(StoredFile.class)
                .list());
    }

    private static Query select(Handle handle, Roundtrip roundtrip, String rest) {
        return handle.createQuery("select " + StoredFile.COLUMNS + " from file where roundtrip_id = :roundtrip" + rest)
                .bind("roundtrip", roundtrip.id);
    }

    public List<String> emptyFolders(Roundtrip roundtrip) {
        return jdbi.withHandle(
                handle -> handle.createQuery("select path from folder where roundtrip_id = :roundtrip order by path")
                        .bind("roundtrip", roundtrip.id)
                        .mapTo(String.class)
                        .list());
    }

    /** In the order of their paths, which decides the spelling of a folder that has two Unicode forms. */
    public Unpacked all(Roundtrip roundtrip) {
        Path root = root(roundtrip);
        List<Entry> files =
                rows(roundtrip).stream().map(file -> file.entry(root)).toList();
        return new Unpacked(root, files, folders(roundtrip));
    }

    private SortedSet<String> folders(Roundtrip roundtrip) {
        return new TreeSet<>(emptyFolders(roundtrip));
    }

    /** Its files where they lie now, which is not yet its folder while it is receiving. None is looked at. */
    public Delivery asItLies(Roundtrip roundtrip) {
        return asItLies(roundtrip, rows(roundtrip), List.of());
    }

    public Delivery asItLies(Roundtrip roundtrip, List<StoredFile> rows, Collection<String> emptyFolders) {
        Path root = roundtrip.purgedAt == null ? root(roundtrip) : keptManifests(roundtrip);
        List<Entry> files = rows.stream()
                .map(file -> roundtrip.completedAt != null
                        ? file.entry(root)
                        : new Entry(
                                file.path(),
                                store.arriving(roundtrip.id).resolve(file.sha256()),
                                file.size(),
                                file.md5(),
                                file.sha256()))
                .toList();
        return Delivery.of(roundtrip.name, files, emptyFolders);
    }

    /** A file that the store has lost is Newsdock's fault, and must not become a finding against the supplier. */
    public Delivery delivery(Roundtrip roundtrip) {
        Path root = root(roundtrip);
        List<StoredFile> files = rows(roundtrip);
        guard.quickCheck(roundtrip, files);
        return new Unpacked(root, files.stream().map(file -> file.entry(root)).toList(), folders(roundtrip))
                .as(roundtrip.name);
    }
}
