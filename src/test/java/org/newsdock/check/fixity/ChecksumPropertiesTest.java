package org.newsdock.check.fixity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.newsdock.check.engine.Checker;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.Severity;
import org.newsdock.check.model.Stage;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.Profiles;

class ChecksumPropertiesTest {
    private static final String DAY = "20160501-RT1";
    private static final String SUM = "0123456789abcdef0123456789abcdef";
    private static final String CHANGED = "f".repeat(32);
    private static final Profile MANIFEST =
            Profiles.builtIn().named("newspaper-pdf").orElseThrow();
    private static final Profile SIDECARS = Profiles.builtIn().parse("""
            name: sidecars
            description: Texts with a checksum beside each.
            values: {any: {pattern: '.+'}}
            delivery: {forms: {any: {batch: '{any}', suffix: '-RT{roundtrip}'}}}
            checksums: {sidecar: .md5}
            """.getBytes(UTF_8), "sidecars.yaml");

    private Path file;

    @BeforeProperty
    void create() throws IOException {
        file = Files.createTempFile("sums", null);
    }

    @AfterProperty
    void remove() throws IOException {
        Files.delete(file);
    }

    @Provide
    Arbitrary<Set<String>> paths() {
        return Arbitraries.strings()
                .withChars("aBåéø #;()=*-")
                .ofMaxLength(6)
                .map(name -> "n" + name + "x")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(parts -> String.join("/", parts))
                .set()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    /** Pieces of sound and faulty lines in any order, or any bytes at all. */
    @Provide
    Arbitrary<byte[]> anything() {
        return Arbitraries.oneOf(
                Arbitraries.bytes().array(byte[].class).ofMaxSize(300),
                Arbitraries.of(
                                SUM,
                                SUM + "  a\n",
                                "1".repeat(32) + "  a\n",
                                "a",
                                "A",
                                " ",
                                "\t",
                                "*",
                                "\\",
                                "/",
                                "./",
                                "../",
                                "\n",
                                "\r",
                                "\0",
                                "\uFEFF",
                                "#",
                                "MD5 (",
                                ") = ",
                                ") = ".repeat(3000),
                                DAY,
                                "MD5SUMS.txt",
                                "._")
                        .list()
                        .ofMaxSize(20)
                        .map(pieces -> String.join("", pieces).getBytes(UTF_8)));
    }

    @Property(seed = "1", tries = 300)
    void anyMixOfSpellingsIsCleanAndShowsAChange(@ForAll("paths") Set<String> paths, @ForAll Random random)
            throws IOException {
        String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        List<String> lines = new ArrayList<>(List.of("", "# a", "; b", CHANGED + "  transfer_complete"));
        for (String path : paths) {
            for (int repeat = random.nextInt(2); repeat >= 0; repeat--) {
                lines.add(line(path, charset, random));
            }
        }
        Collections.shuffle(lines, random);
        byte[] bytes = saved(lines, charset, random);
        assertThat(check(MANIFEST, bytes, paths, SUM)).isEmpty();
        assertThat(check(MANIFEST, bytes, paths, CHANGED))
                .filteredOn(finding -> "fixity.mismatch".equals(finding.code().label()))
                .extracting(Finding::path)
                .containsExactlyInAnyOrderElementsOf(paths);

        byte[] sidecar = saved(List.of(pick(random, SUM, line("å", charset, random))), charset, random);
        assertThat(check(SIDECARS, sidecar, Set.of("å"), SUM)).isEmpty();
        assertThat(check(SIDECARS, sidecar, Set.of("å"), CHANGED))
                .extracting(found -> found.code().label())
                .containsExactly("fixity.mismatch");
    }

    @Property(seed = "2", tries = 500)
    void noBytesMakeAChangedFilePass(@ForAll("anything") byte[] bytes) throws IOException {
        for (Profile profile : List.of(MANIFEST, SIDECARS)) {
            assertThat(check(profile, bytes, Set.of("a"), CHANGED))
                    .extracting(Finding::severity)
                    .contains(Severity.ERROR);
        }
    }

    private static String line(String path, String charset, Random random) {
        String sum = pick(random, SUM, SUM.toUpperCase(Locale.ROOT));
        String escape = pick(random, "", "\\");
        String spelt = charset.startsWith("UTF") && random.nextBoolean()
                ? Normalizer.normalize(path, Normalizer.Form.NFD)
                : path;
        String name = (pick(random, "", "./") + pick(random, "", DAY + "/") + spelt)
                .replace("/", pick(random, "/", escape + "\\"));
        return escape
                + pick(
                        random,
                        "MD5 (" + name + ") = " + sum,
                        sum + pick(random, " ", "  ", "\t") + pick(random, "", "*") + name);
    }

    private static byte[] saved(List<String> lines, String charset, Random random) {
        boolean bom = charset.startsWith("UTF-16") || ("UTF-8".equals(charset) && random.nextBoolean());
        String text =
                lines.stream().map(line -> line + pick(random, "\n", "\r\n")).collect(Collectors.joining());
        return ((bom ? "\uFEFF" : "") + pick(random, text, text.stripTrailing())).getBytes(Charset.forName(charset));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private List<Finding> check(Profile profile, byte[] sums, Set<String> paths, String md5) throws IOException {
        List<Entry> files = new ArrayList<>();
        paths.forEach(path -> files.add(new Entry(path, Path.of("never-read"), 1, md5, null)));
        files.add(new Entry(
                Optional.ofNullable(profile.checksums().manifest())
                        .orElse(files.get(0).path() + ".md5"),
                Files.write(file, sums),
                sums.length,
                null,
                null));
        return new Checker(profile, Order.NONE)
                .check(Delivery.of(DAY, files, List.of()), Set.of(Stage.FIXITY))
                .findings();
    }
}
