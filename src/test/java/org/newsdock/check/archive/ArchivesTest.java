package org.newsdock.check.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.newsdock.check.archive.Packs.files;
import static org.newsdock.check.archive.Packs.gzip;
import static org.newsdock.check.archive.Packs.pack;
import static org.newsdock.check.archive.Packs.replace;
import static org.newsdock.check.archive.Packs.tar;
import static org.newsdock.check.archive.Packs.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.newsdock.check.model.Entry;
import org.newsdock.io.Limit;
import org.newsdock.io.RefusedException;

class ArchivesTest {
    @TempDir
    Path dir;

    private Unpacked unpack(byte[] bytes) throws IOException {
        return Archives.unpack(new ByteArrayInputStream(bytes), Files.createTempDirectory(dir, "scratch"));
    }

    private List<String> paths(byte[] bytes) throws IOException {
        return unpack(bytes).files().stream().map(Entry::path).toList();
    }

    private void refused(byte[] bytes, String words) {
        assertThatThrownBy(() -> unpack(bytes), "%s in %d bytes", words, bytes.length)
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar.gz"})
    void refusesACutAnywhere(String kind) throws IOException {
        byte[] whole = pack(kind, files("a", "b"));
        for (int length = 4; length < whole.length; length++) {
            refused(Arrays.copyOf(whole, length), "cut short");
        }
    }

    @Test
    void refusesATarThatIsCutInOrBetweenEntries() throws IOException {
        for (int length : new int[] {512, 517, 700, 1024, 1100, 1536, 2048}) {
            byte[] cut = Arrays.copyOf(pack("tar", files("a", "b")), length);
            refused(cut, "cut short");
            refused(gzip(cut), "cut short");
        }
    }

    @Test
    void refusesATarWithAHeaderWipedOut() throws IOException {
        byte[] bytes = pack("tar", files("abcdefghijklmnop".split("")));
        Arrays.fill(bytes, 1024, 2048, (byte) 0);
        refused(bytes, "after the tar's end marker");
    }

    @Test
    void refusesWhatCannotBeRead() throws IOException {
        refused(new byte[0], "empty");
        refused("plain text ".repeat(99).getBytes(UTF_8), "not a zip, tar or tar.gz");
        refused(gzip("plain text".getBytes(UTF_8)), "not a zip, tar or tar.gz");
        byte[] bytes = pack("zip", files("a"));
        bytes[6] |= 1;
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
        refused(bytes, "encrypted");
        refused(replace(zip(files("a"), zip -> zip.setLevel(0), entry -> {}), "0123456789", "0123456780"), "CRC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz"})
    void refusesUnsafeNames(String kind) throws IOException {
        refused(pack(kind, files(dir + "/outside")), "absolute");
        refused(pack(kind, files("C:\\a")), "absolute");
        refused(pack(kind, files("a/../../b")), "climbs");
        refused(pack(kind, files("..\\b")), "climbs");
        refused(pack(kind, files("a", "./a")), "twice");
        refused(pack(kind, files("a", "a/b")), "twice");
        refused(pack(kind, files("a/b", "a")), "twice");
        refused(pack(kind, files("å", "a\u030A")), "twice");
        assertThat(dir.resolve("outside")).doesNotExist();
    }

    @Test
    void refusesLinksAndDevices() throws IOException {
        refused(zip(files("a"), zip -> {}, entry -> entry.setUnixMode(0120777)), "link");
        for (byte type : new byte[] {
            TarConstants.LF_SYMLINK,
            TarConstants.LF_LINK,
            TarConstants.LF_CHR,
            TarConstants.LF_BLK,
            TarConstants.LF_FIFO
        }) {
            byte[] bytes = new byte[2048];
            new TarArchiveEntry("a", type).writeEntryHeader(bytes);
            refused(bytes, "link or a device");
        }
    }

    private static byte[] entry(String name, char type, String linkName, String content) {
        TarArchiveEntry entry = new TarArchiveEntry(name, (byte) type);
        entry.setLinkName(linkName);
        entry.setSize(content.length());
        byte[] bytes = new byte[512 + (content.length() + 511) / 512 * 512];
        entry.writeEntryHeader(bytes);
        System.arraycopy(content.getBytes(UTF_8), 0, bytes, 512, content.length());
        return bytes;
    }

    private static byte[] tarOf(byte[]... entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Stream.of(entries).forEach(bytes::writeBytes);
        bytes.writeBytes(new byte[1024]);
        return bytes.toByteArray();
    }

    @Test
    void takesTheEntryTypesOfGnuTar() throws IOException {
        Unpacked all = unpack(tarOf(
                entry("BZh box 7", 'V', "", ""),
                entry("d/", 'D', "", "Ya\0".repeat(200)),
                entry("d/a", '7', "", "first"),
                entry("d/b", '1', "./d/a", ""),
                entry("d/a", '1', "d/a", "")));

        assertThat(all.singleTopFolder()).contains("d");
        assertThat(all.files()).extracting(Entry::path).containsExactly("d/a", "d/b");
        assertThat(all.files()).allSatisfy(file -> assertThat(file.location()).hasContent("first"));
        refused(tarOf(entry("d/a", 'M', "", "rest")), "later volume");
        for (String outside : List.of("../a", "/a", "d/later", "d")) {
            refused(tarOf(entry("d/a", '0', "", "x"), entry("d/b", '1', outside, "")), "link or a device");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bzip2", "xz"})
    void takesOtherCompressionsAndRefusesThemCut(String method) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] tar = pack("tar", files("d/a"));
        // In two streams, as a parallel compressor writes them.
        for (byte[] part : List.of(Arrays.copyOf(tar, 515), Arrays.copyOfRange(tar, 515, tar.length))) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
                out.write(part);
            }
        }
        assertThat(paths(bytes.toByteArray())).containsExactly("d/a");
        assertThat(paths(Arrays.copyOf(bytes.toByteArray(), 10240)))
                .as("padded, as by bsdtar")
                .containsExactly("d/a");
        refused(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 3), "cut short");
    }

    @Test
    void namesAFormatThatItDoesNotRead() {
        refused(HexFormat.of().parseHex("28b52ffd0458"), "Zstandard");
        refused(HexFormat.of().parseHex("377abcaf271c0004"), "7z");
    }

    @Test
    void aZipsAttributesTellFoldersAndLabels() throws IOException {
        Map<String, Long> attributes = Map.of("d/dos", 0x10L, "BOX 7", 0x08L);
        Map<String, byte[]> entries = files("/", "d/a");
        Stream.of("d/dos", "d/unix", "BOX 7", "d/empty").forEach(name -> entries.put(name, new byte[0]));

        Unpacked all = unpack(zip(entries, zip -> {}, entry -> {
            entry.setExternalAttributes(attributes.getOrDefault(entry.getName(), 0L));
            if (entry.getName().equals("d/unix")) {
                entry.setUnixMode(040755);
            }
        }));

        assertThat(all.files()).extracting(Entry::path).containsExactly("d/a", "d/empty");
        assertThat(all.emptyFolders()).containsExactly("d/dos", "d/unix");
    }

    @Test
    void readsZipsFromOtherTools() throws IOException {
        assertThat(paths(zip(files("d/a"), zip -> zip.setUseZip64(Zip64Mode.Always), entry -> {})))
                .containsExactly("d/a");
        Unpacked windows = unpack(replace(
                zip(files("d!øboen!æ", "d!tom/"), zip -> zip.setEncoding("cp850"), entry -> entry.setTime(0)),
                "d!",
                "d\\"));
        assertThat(windows.files()).extracting(Entry::path).containsExactly("d/øboen!æ");
        assertThat(windows.emptyFolders()).containsExactly("d/tom");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz"})
    void findsTheTopFolderOfAMac(String kind) throws IOException {
        Unpacked all =
                unpack(pack(kind, files("a\u030A/bla\u030A", "a\u030A/tom/", "__MACOSX/a\u030A/._x", "._a\u030A")));
        assertThat(all.singleTopFolder()).contains("å");
        assertThat(all.below("å").emptyFolders()).containsExactly("tom");
        assertThat(all.below("å").files()).singleElement().satisfies(file -> {
            assertThat(file.path()).isEqualTo("blå");
            assertThat(file.location()).hasContent("0123456789");
            assertThat(file.md5()).isEqualTo("781e5e245d69b566979b86e28d23f2c7");
        });
        assertThat(unpack(pack(kind, files("d/a", "b"))).singleTopFolder()).isEmpty();
    }

    @Test
    void readsLongAndForeignNamesInTars() throws IOException {
        String[] names = {"blå", "Łódź", "ø".repeat(90) + "/" + "x".repeat(200), "新聞/" + "y".repeat(120)};
        assertThat(paths(tar(files(names), "UTF-8", false))).containsExactly(names);
        assertThat(paths(tar(files(names), "UTF-8", true))).containsExactly(names);
        assertThat(paths(tar(files("blå€"), "windows-1252", false))).containsExactly("blå€");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz"})
    void takesAllUpToALimitAndNothingPastIt(String kind) throws IOException {
        byte[] bytes = pack(kind, Map.of("d/e/abcd", new byte[50_000], "b", new byte[50_000], "c", new byte[0]));
        try {
            limit(bytes, Limit.FILES, 3, 2);
            limit(bytes, Limit.BYTES, 100_000, 99_999);
            limit(bytes, Limit.PATH_BYTES, 8, 7);
            limit(bytes, Limit.PATH_LEVELS, 3, 2);
            limit(bytes, Limit.FREE_BYTES, 0, Long.MAX_VALUE);
            if (!"tar".equals(kind)) {
                System.setProperty(Limit.RATIO.variable(), "2");
                limit(bytes, Limit.RATIO_AFTER_BYTES, 100_000, 99_999);
                System.setProperty(Limit.RATIO_AFTER_BYTES.variable(), "1000");
                limit(bytes, Limit.RATIO, 100_000 / bytes.length + 1, 100_000 / bytes.length - 1);
            }
        } finally {
            Stream.of(Limit.values()).forEach(limit -> System.clearProperty(limit.variable()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz"})
    void aLargeFirstFileIsNoBomb(String kind) throws IOException {
        byte[] noise = new byte[2_000_000];
        new Random(1).nextBytes(noise);
        System.setProperty(Limit.RATIO.variable(), "2");
        System.setProperty(Limit.RATIO_AFTER_BYTES.variable(), "1000");
        try {
            assertThat(paths(pack(kind, Map.of("film", noise)))).containsExactly("film");
        } finally {
            Stream.of(Limit.values()).forEach(limit -> System.clearProperty(limit.variable()));
        }
    }

    private void limit(byte[] bytes, Limit limit, long enough, long tooLittle) throws IOException {
        System.setProperty(limit.variable(), String.valueOf(enough));
        assertThat(paths(bytes)).hasSize(3);
        System.setProperty(limit.variable(), String.valueOf(tooLittle));
        refused(bytes, limit == Limit.RATIO_AFTER_BYTES ? "ratio" : limit.variable());
        System.clearProperty(limit.variable());
    }
}
