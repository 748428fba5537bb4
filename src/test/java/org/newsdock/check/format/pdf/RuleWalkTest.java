package org.newsdock.check.format.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.newsdock.demo.deliveries.Newspaper;
import org.verapdf.gf.model.GFModelParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.validation.profiles.RuleId;
import org.verapdf.pdfa.validation.profiles.ValidationProfile;
import org.verapdf.pdfa.validation.validators.ValidatorFactory;

/** Beside veraPDF's own validator. One walk serves all files, so nothing of one may reach the next. */
class RuleWalkTest {
    private static final byte[] PAGE = Newspaper.page(LocalDate.of(2016, 5, 1), "avisen", 1, 0);

    @TempDir
    Path folder;

    private static List<byte[]> varied() throws IOException {
        List<byte[]> files = new ArrayList<>(
                List.of(PAGE, Newspaper.blankPage(), new PdfDraft().packed(), new PdfDraft().linearised()));
        for (String content : List.of(
                "2147483647 w -2147483648 w 32767.0 w -32767.0 w",
                "2147483648 w",
                "-2147483649 w",
                "32767.5 w",
                "-32767.5 w",
                "q ".repeat(28) + "Q ".repeat(28),
                "q ".repeat(29) + "Q ".repeat(29),
                "/" + "n".repeat(127) + " MP",
                "/" + "n".repeat(128) + " MP",
                "BT /F 9 Tf <616> Tj ET",
                "BT /F 9 Tf <6x> Tj ET",
                "BT /F 9 Tf 3 Tr (a) Tj ET",
                "[" + "1 ".repeat(8192) + "] 0 d",
                "1 0 0 rg 0 0 9 9 re f",
                "0 0 0 1 k 0 0 9 9 re f",
                "/Odd ri",
                "nonsense")) {
            files.add(new PdfDraft(content).bytes());
        }
        files.add(new PdfDraft()
                .catalog("/OpenAction << /S /JavaScript /JS (1) >> /OCProperties << /OCGs [] /D << >> >>")
                .bytes());
        files.add(new PdfDraft()
                .page("/Annots [<< /Subtype /Movie /Rect [0 0 9 9] /F 2 /CA 0.5 >>] /Group << /S /Transparency >>")
                .bytes());
        files.add(new PdfDraft("/G gs")
                .resources("/ExtGState << /G << /ca 0.5 /BM /Multiply /TR /Identity >> >>")
                .bytes());
        // One digit at a time: lengths, widths, flags and references, which leave most files readable.
        Random random = new Random(16);
        int[] digits = Pattern.compile("/\\w+[ \\[]+(\\d)")
                .matcher(new String(PAGE, ISO_8859_1))
                .results()
                .mapToInt(found -> found.start(1))
                .toArray();
        for (int count = 0; count < 25; count++) {
            byte[] changed = PAGE.clone();
            changed[digits[random.nextInt(digits.length)]] = (byte) ('0' + random.nextInt(10));
            files.add(changed);
        }
        return files;
    }

    private interface Judge {
        Set<RuleId> failedRules(GFModelParser parser) throws Exception;
    }

    private static Optional<Set<RuleId>> verdict(Path file, String flavour, Judge judge) {
        try (GFModelParser parser =
                GFModelParser.createModelWithFlavour(file.toFile(), PDFAFlavour.byFlavourId(flavour))) {
            return Optional.of(judge.failedRules(parser));
        } catch (Exception unreadable) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1b", "1a", "2u", "4"})
    void theSameRulesFail(String flavour) throws IOException {
        ValidationProfile profile = VeraPdf.profile(flavour);
        RuleWalk walk = new RuleWalk(profile);
        Set<RuleId> met = new HashSet<>();
        List<byte[]> files = varied();
        for (byte[] bytes : files) {
            Path file = Files.write(folder.resolve("page.pdf"), bytes);
            Optional<Set<RuleId>> theirs = verdict(
                    file,
                    flavour,
                    parser -> ValidatorFactory.createValidator(profile, 1, false, false, false)
                            .validate(parser)
                            .getFailedChecks()
                            .keySet());

            assertThat(verdict(file, flavour, walk::failedRules))
                    .as("file %d", files.indexOf(bytes))
                    .isEqualTo(theirs);
            theirs.ifPresent(met::addAll);
        }
        assertThat(met).as("rules that some file breaks").hasSizeGreaterThan(12);
    }
}
