package org.newsdock.check.format.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.pdfbox.cos.COSObjectKey;
import org.newsdock.check.content.Examples;
import org.verapdf.core.EncryptedPdfException;
import org.verapdf.core.ModelParsingException;
import org.verapdf.cos.COSDocument;
import org.verapdf.cos.COSKey;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.gf.model.GFModelParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.validation.profiles.Profiles;
import org.verapdf.pdfa.validation.profiles.ValidationProfile;

/** Runs veraPDF. */
final class VeraPdf {
    private static final Map<String, ValidationProfile> PROFILES = new ConcurrentHashMap<>();

    private static final ThreadLocal<Map<String, RuleWalk>> WALKS = ThreadLocal.withInitial(HashMap::new);

    static {
        VeraGreenfieldFoundryProvider.initialise();
    }

    /** @param pages as many as the file claims to have */
    record Verdict(List<FailedClause> failedClauses, int pages) {}

    private VeraPdf() {}

    /** Asked for a flavour, veraPDF would load the profiles of all flavours, which takes a second. */
    static ValidationProfile profile(String flavour) {
        try (InputStream in = Profiles.class.getResourceAsStream(
                "/org/verapdf/pdfa/validation/PDFA-" + flavour.toUpperCase(Locale.ROOT) + ".xml")) {
            return Profiles.profileFromXml(requireNonNull(in));
        } catch (Exception e) {
            throw new IllegalStateException("veraPDF's PDF/A-" + flavour + " profile cannot be loaded.", e);
        }
    }

    /** Those of the objects that the file's index lists. PDFBox cannot tell, since it repairs the index as it reads. */
    static List<COSObjectKey> indexed(Path file, Collection<COSObjectKey> keys) throws IOException {
        try (GFModelParser parser = GFModelParser.createModelWithFlavour(file.toFile(), PDFAFlavour.PDFA_1_B)) {
            COSDocument document = parser.getPDDocument().getDocument();
            return keys.stream()
                    .filter(key -> document.getOffset(new COSKey((int) key.getNumber(), key.getGeneration())) != 0)
                    .toList();
        } catch (EncryptedPdfException | ModelParsingException e) {
            throw new IOException(e);
        }
    }

    /** Parses a file, and holds it to nothing. */
    static Verdict open(Path file) throws EncryptedPdfException, ModelParsingException {
        try (GFModelParser parser = GFModelParser.createModelWithFlavour(file.toFile(), PDFAFlavour.PDFA_1_B)) {
            return new Verdict(List.of(), parser.getPDDocument().getPages().size());
        }
    }

    /** What a failed test demands, in veraPDF's words. */
    static String demand(String flavour, FailedClause failed) {
        return PROFILES.computeIfAbsent(flavour, VeraPdf::profile).getRules().stream()
                .filter(rule -> failed.equals(new FailedClause(
                        rule.getRuleId().getClause(), rule.getRuleId().getTestNumber())))
                .map(rule -> "clause " + failed.clause() + ", "
                        + Examples.quote(
                                rule.getDescription().replaceAll("\\s+", " ").strip()))
                .findFirst()
                .orElseThrow();
    }

    /** @param flavour such as "2b" */
    static Verdict validate(Path file, String flavour) throws EncryptedPdfException, ModelParsingException {
        RuleWalk walk = WALKS.get()
                .computeIfAbsent(flavour, key -> new RuleWalk(PROFILES.computeIfAbsent(key, VeraPdf::profile)));
        try (GFModelParser parser =
                GFModelParser.createModelWithFlavour(file.toFile(), PDFAFlavour.byFlavourId(flavour))) {
            int pages = parser.getPDDocument().getPages().size();
            List<FailedClause> failedClauses = walk.failedRules(parser).stream()
                    .map(rule -> new FailedClause(rule.getClause(), rule.getTestNumber()))
                    .sorted(FailedClause.ORDER)
                    .toList();
            return new Verdict(failedClauses, pages);
        }
    }
}
