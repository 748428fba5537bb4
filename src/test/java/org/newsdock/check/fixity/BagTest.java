package org.newsdock.check.fixity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.newsdock.testing.Checks.faults;
import static org.newsdock.testing.Checks.messages;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Report;
import org.newsdock.demo.deliveries.MetsAlto;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Algorithm;
import org.newsdock.testing.Bagged;
import org.newsdock.testing.Checks;
import org.newsdock.testing.Samples;

class BagTest {
    private static final String ALTO = "data/text/0001.xml";

    private Checks check;

    @BeforeEach
    void start(@TempDir Path dir) {
        check = new Checks(dir);
    }

    /** Its METS gives no sum that can be used, so only the bag's count. */
    private static SampleDelivery bag(String version, Algorithm... algorithms) {
        SampleDelivery issue = MetsAlto.add(MetsAlto.empty("post"), "", "Post", LocalDate.of(1858, 7, 10), 2)
                .edit("mets.xml", "SIZE=\"0\" CHECKSUM=\"\"", "");
        return Bagged.of(issue, version, algorithms);
    }

    private List<String> faultsOf(SampleDelivery bag) {
        return faults(check.of(bag));
    }

    @Test
    void eachAlgorithmFindsAChangedFile() {
        for (Algorithm algorithm : Algorithm.values()) {
            assertThat(faultsOf(bag("1.0", algorithm))).isEmpty();
            Report report = check.of(bag("1.0", algorithm).edit(ALTO, "Skib", "Skab"));
            assertThat(faults(report)).containsExactly("sum-agrees " + ALTO);
            assertThat(messages(report, "sum-agrees").get(0))
                    .contains(algorithm.title(), "line 4 of manifest-" + algorithm.label());
        }
    }

    @Test
    void aSpaceAfterAPathCountsOnlyIfTheNameHasIt() {
        SampleDelivery bag = bag("1.0", Algorithm.MD5).edit("manifest-md5.txt", ALTO + "\n", ALTO + " \t\n");
        assertThat(faultsOf(bag)).isEmpty();
        SampleDelivery spaced = bag("1.0", Algorithm.MD5).put("data/note ", "x").seal();
        assertThat(faultsOf(spaced.put("data/note ", "y"))).contains("sum-agrees data/note");
    }

    @Test
    void anyProfileChecksThePayloadOfAnyNumberOfBagsAndAMarkerCountsAtAnyTop() {
        SampleDelivery day =
                Samples.titles(Samples.DAY, 1, List.of("havneposten"), 1).remove("transfer_complete");
        SampleDelivery twice = Bagged.of(Bagged.of(day, "0.97", Algorithm.MD5), "1.0", Algorithm.SHA512);
        assertThat(faultsOf(twice)).containsExactly("required data/data/transfer_complete");
        Report report = check.of(twice.put("transfer_complete", "x").put("data/data/.DS_Store", "x"));
        assertThat(faults(report)).containsExactly("no-litter data/data/.DS_Store", "empty-marker transfer_complete");
        assertThat(report.editions())
                .extracting(Edition::key, Edition::folder)
                .containsExactly(tuple("havneposten/udgave1", "data/data/havneposten/udgave1"));
    }

    @Test
    void tagFilesAreReadAsTheyWereSaved() {
        SampleDelivery bag = bag("1.0", Algorithm.SHA1)
                .rename("data/images", "data/100% ø")
                .edit("data/mets.xml", "images/", "100%25%20ø/")
                .seal();
        String lines = new String(bag.files().get("manifest-sha1.txt"), UTF_8).replace("%", "%25");
        for (String saved : List.of(
                lines,
                "\uFEFF" + lines.replace("\n", "\r\n"),
                lines.replace("\n", "\r").strip(),
                lines.replace("  ", "\t*./"))) {
            assertThat(faultsOf(bag.put("manifest-sha1.txt", saved))).isEmpty();
        }
        for (Charset charset : List.of(StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)) {
            assertThat(faultsOf(bag.named("post")
                            .edit("bagit.txt", "UTF-8", charset.name())
                            .put("manifest-sha1.txt", lines.getBytes(charset))))
                    .isEmpty();
        }
    }

    @Test
    void eachFaultOfTheBagIsFoundAndThePayloadIsStillChecked() {
        assertThat(faultsOf(bag("1.1", Algorithm.MD5))).containsExactly("bag-declaration bagit.txt");
        assertThat(faultsOf(bag("1.0", Algorithm.MD5).remove("bagit.txt")))
                .containsExactly("bag-declaration bagit.txt");
        assertThat(faultsOf(bag("1.0").put("manifest-crc32.txt", "x"))).containsExactly("bag-manifest");
        assertThat(faultsOf(bag("1.0", Algorithm.MD5).remove(ALTO)))
                .containsExactly("bag-oxum bag-info.txt", "file-present " + ALTO, "named-present " + ALTO);
        assertThat(faultsOf(bag("1.0", Algorithm.MD5).put("bag-info.txt", "payload-oxum : 12")))
                .containsExactly("bag-oxum bag-info.txt");
        for (String path : List.of("../x", "/data/x", "data/../bagit.txt", "bagit.txt")) {
            assertThat(faultsOf(bag("1.0", Algorithm.MD5).edit("manifest-md5.txt", ALTO, path)))
                    .containsExactly("file-listed " + ALTO, "manifest-path manifest-md5.txt");
        }
        assertThat(faultsOf(
                        bag("1.0", Algorithm.MD5).put("tagmanifest-md5.txt", "0".repeat(32) + " bagit.txt\nrubbish")))
                .containsExactly("sum-agrees bagit.txt", "manifest-line tagmanifest-md5.txt");
    }

    @Test
    void onlyVersionOneWantsEachFileOnceInEveryManifest() {
        for (String version : List.of("0.97", "1.0")) {
            SampleDelivery bag = bag(version, Algorithm.MD5);
            String line = Bagged.lines(Map.of(ALTO, bag.files().get(ALTO)), Algorithm.SHA1);
            assertThat(faultsOf(bag.put("manifest-sha1.txt", line + line))).hasSize(version.equals("1.0") ? 4 : 0);
        }
    }

    @Test
    void aProfileThatDescribesTheBagItselfStillSeesAllOfIt() {
        assertThat(faults(check.of(
                        Bagged.of(MetsAlto.empty("box").put("one.txt", "x"), "1.0", Algorithm.MD5)
                                .put("data/one.txt", "y"),
                        Checks.profile("""
                name: own
                values: {any: {pattern: '.+'}}
                delivery: {forms: {any: {batch: box}}}
                folders: {payload: {name: data, required: true}}
                files: {tag: {name: '{any}.txt'}, text: {in: payload, name: one.txt}}
                checksums: {sidecar: .md5, required: false}
                """))))
                .containsExactly("sum-agrees data/one.txt");
    }

    @Property(seed = "1", tries = 300)
    void aChangedDeclarationIsReadOrNamedAsFaulty(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n".getBytes(UTF_8);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        BagDeclaration read = BagDeclaration.parse(bytes);
        assertThat(read.current()).isEqualTo(read.fault() == null);
    }
}
