package org.newsdock.preservation.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.newsdock.access.User;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.batch.files.FixityGuard;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.io.Digests;
import org.newsdock.review.waivers.Waiver;

/** Writes BagIt 1.0 bags (RFC 8493), verifying each file as it leaves. */
@ApplicationScoped
class Bags {
    private final StoredFiles files;
    private final FixityGuard guard;
    private final BagFindings findings;
    private final Clock clock;

    Bags(StoredFiles files, FixityGuard guard, BagFindings findings, Clock clock) {
        this.files = files;
        this.guard = guard;
        this.findings = findings;
        this.clock = clock;
    }

    private interface TagContent {
        void write(Writer out) throws IOException;
    }

    private record Checksums(String path, String md5, String sha256) {}

    Bag of(Roundtrip roundtrip) {
        List<StoredFile> payload = files.rows(roundtrip);
        guard.quickCheck(roundtrip, payload);
        return new Bag(
                roundtrip,
                files.root(roundtrip),
                payload,
                files.emptyFolders(roundtrip),
                RoundtripEvent.of(roundtrip),
                Waiver.of(roundtrip),
                findings.ofFixity(roundtrip),
                User.list("supplier.id", roundtrip.batch.supplier.id));
    }

    void write(Bag bag, Bag.Target target) throws IOException {
        List<Checksums> tags = new ArrayList<>();
        tags.add(
                tag(target, "bagit.txt", out -> out.write("BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n")));
        tags.add(tag(target, "bag-info.txt", out -> info(bag, out)));
        target.folder("data");
        for (String folder : bag.emptyFolders()) {
            if (!folder.isEmpty()) {
                target.folder("data/" + folder);
            }
        }
        for (StoredFile file : bag.files()) {
            try (OutputStream out = target.file(Bag.payloadPath(file))) {
                guard.copy(bag.roundtrip(), file, file.in(bag.root()), out);
            }
        }
        tags.add(tag(target, "metadata/findings.json", out -> findings.write(bag, out)));
        tags.add(tag(target, "metadata/premis.xml", out -> Premis.write(bag, clock.instant(), out)));
        if (bag.files().stream().anyMatch(file -> file.inheritedFrom() != null)) {
            tags.add(tag(target, "metadata/inherited.txt", out -> inherited(bag, out)));
        }
        tags.addAll(manifests(
                target,
                "manifest",
                bag.files().stream()
                        .map(file -> new Checksums(Bag.payloadPath(file), file.md5(), file.sha256()))
                        .toList()));
        manifests(target, "tagmanifest", tags);
    }

    private void info(Bag bag, Writer out) throws IOException {
        Roundtrip roundtrip = bag.roundtrip();
        for (String line : List.of(
                "Source-Organization: " + roundtrip.batch.supplier.name,
                "External-Identifier: " + roundtrip.name,
                "Internal-Sender-Identifier: " + Bag.identifier(roundtrip),
                "Bagging-Date: " + LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC),
                "Bag-Software-Agent: Newsdock",
                "Payload-Oxum: "
                        + bag.files().stream().mapToLong(StoredFile::size).sum() + "."
                        + bag.files().size())) {
            out.write(line.replaceAll("\\R", " ") + "\n");
        }
    }

    private static void inherited(Bag bag, Writer out) throws IOException {
        for (StoredFile file : bag.files()) {
            if (file.inheritedFrom() != null) {
                out.write("RT" + file.inheritedFrom() + "  " + Bag.encode(Bag.payloadPath(file)) + "\n");
            }
        }
    }

    private static List<Checksums> manifests(Bag.Target target, String kind, List<Checksums> listed)
            throws IOException {
        return List.of(
                tag(target, kind + "-sha256.txt", out -> lines(listed, Checksums::sha256, out)),
                tag(target, kind + "-md5.txt", out -> lines(listed, Checksums::md5, out)));
    }

    private static void lines(List<Checksums> listed, Function<Checksums, String> sum, Writer out) throws IOException {
        for (Checksums file : listed) {
            out.write(sum.apply(file) + "  " + Bag.encode(file.path()) + "\n");
        }
    }

    private static Checksums tag(Bag.Target target, String path, TagContent text) throws IOException {
        MessageDigest md5 = Digests.digest("MD5");
        MessageDigest sha256 = Digests.digest("SHA-256");
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new DigestOutputStream(new DigestOutputStream(target.file(path), md5), sha256), UTF_8))) {
            text.write(out);
        }
        return new Checksums(path, Digests.hex(md5), Digests.hex(sha256));
    }
}
