package org.newsdock.check.format.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.CheckSetting;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.content.NumberRange;
import org.newsdock.check.format.pdf.filters.Quotes;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.io.FullDisk;
import org.verapdf.ReleaseDetails;
import org.verapdf.core.EncryptedPdfException;
import org.verapdf.core.ModelParsingException;

/** The content check {@code pdf}. A file gets at most one finding for each rule. */
public final class PdfInspector implements Inspector<Void> {

    private static final String VERSION = "2/"
            + ReleaseDetails.addDetailsFromResource(ReleaseDetails.APPLICATION_PROPERTIES_ROOT + "validation-model."
                            + ReleaseDetails.PROPERTIES_EXT)
                    .getVersion();

    /** The rule for a PDF that is held to all of one flavour of PDF/A. */
    public static final String CONFORMS = "pdf-conforms";

    public static final String PAGE_COUNT = "pdf-one-page";
    public static final CheckSetting PAGES = NumberRange.setting("pages");

    /** PDF/A-1b, with a rule for each group of clauses. */
    private static final String BY_CLAUSE = "1b by clause";

    private static final String NO_FLAVOUR = "none";
    public static final CheckSetting FLAVOUR = CheckSetting.oneOf(
                    "pdfa", NO_FLAVOUR, "1a", "1b", "2a", "2b", "2u", "3a", "3b", "3u", "4", "4e", "4f", BY_CLAUSE)
            .single();

    private final String flavour;
    private final @Nullable String pages;

    public PdfInspector(Map<String, String> settings) {
        flavour = settings.getOrDefault(FLAVOUR.key(), NO_FLAVOUR);
        pages = settings.get(PAGES.key());
    }

    @Override
    public Class<Void> factsType() {
        return Void.class;
    }

    @Override
    public String version() {
        return VERSION;
    }

    @Override
    public boolean isolated() {
        return true;
    }

    @Override
    public Inspection<Void> inspect(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        }
        if (start.isEmpty()) {
            return unreadable("The file is empty.");
        }
        VeraPdf.Verdict verdict;
        try {
            verdict = flavour.equals(NO_FLAVOUR)
                    ? VeraPdf.open(file)
                    : VeraPdf.validate(file, flavour.equals(BY_CLAUSE) ? "1b" : flavour);
        } catch (EncryptedPdfException e) {
            return Inspection.failed(FileFinding.of(
                    FindingCode.PDF_ENCRYPTED,
                    "pdf-plain",
                    "The PDF needs a password. Export it without security settings."));
        } catch (ModelParsingException | RuntimeException | StackOverflowError e) {
            // veraPDF keeps large streams in temporary files.
            FullDisk.rethrow(e);
            return unreadable(
                    start.contains("%PDF-")
                            ? "The PDF is damaged or cut short. veraPDF says: " + cause(e)
                            : "The file is not a PDF: it does not start with %PDF-.");
        }
        return Inspection.<Void>of(findings(file, verdict), null);
    }

    private static Inspection<Void> unreadable(String message) {
        return Inspection.failed(FileFinding.of(FindingCode.PDF_UNREADABLE, "pdf-opens", message));
    }

    private List<FileFinding> findings(Path file, VeraPdf.Verdict verdict) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            List<FileFinding> findings =
                    flavour.equals(BY_CLAUSE) ? byClause(pdf, verdict.failedClauses()) : byContent(pdf, verdict);
            LostStreams lostStreams = new LostStreams();
            int counted = 0;
            for (PDPage page : pdf.getPages()) {
                lostStreams.search(page);
                counted++;
            }
            lostStreams.searchIndex(file);
            lostStreams.finding().ifPresent(findings::add);
            if (!lostStreams.mayBeText()) {
                text(pdf).ifPresent(findings::add);
            }
            // The count that a file claims may hide a page.
            int found = Math.max(verdict.pages(), counted);
            if (pages == null ? found == 0 : !NumberRange.holds(pages, found)) {
                String expected = pages == null ? "at least one" : pages.equals("1") ? "exactly one" : pages;
                findings.add(FileFinding.of(
                        FindingCode.PDF_PAGES,
                        PAGE_COUNT,
                        "The PDF has " + found + (found == 1 ? " page" : " pages") + ", and must have " + expected
                                + "."));
            }
            return findings;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            FullDisk.rethrow(e);
            return unreadable("The PDF is damaged, so that its page cannot be read: " + cause(e))
                    .findings();
        }
    }

    private static List<FileFinding> byClause(PDDocument pdf, List<FailedClause> failedClauses) {
        List<COSDictionary> dictionaries = Dictionaries.under(pdf.getDocument().getTrailer());
        ActiveContent active = new ActiveContent(pdf.getDocumentCatalog().getCOSObject(), dictionaries);
        Map<PdfRuleGroup, List<FailedClause>> groups = new EnumMap<>(PdfRuleGroup.class);
        for (FailedClause failedClause : failedClauses) {
            boolean signature =
                    failedClause.equals(FailedClause.FIELD_WITHOUT_LOOK) && active.onlySignaturesLackALook();
            groups.computeIfAbsent(
                            signature ? PdfRuleGroup.TOLERATED : PdfRuleGroup.of(failedClause),
                            group -> new ArrayList<>())
                    .add(failedClause);
        }
        String scripts = active.scriptsAndXfa();
        if (!scripts.isEmpty()) {
            groups.putIfAbsent(PdfRuleGroup.PASSIVE, List.of());
        }
        List<FileFinding> findings = new ArrayList<>();
        groups.forEach((group, failed) -> findings.add(
                switch (group) {
                    case ATTACHMENT -> attachments(Attachments.names(dictionaries), failed);
                    case PASSIVE -> group.finding(failed, scripts);
                    default -> group.finding(failed);
                }));
        return findings;
    }

    /** The rules that the clauses of PDF/A-1b would otherwise serve, and conformance as one rule. */
    private List<FileFinding> byContent(PDDocument pdf, VeraPdf.Verdict verdict) {
        List<COSDictionary> dictionaries = Dictionaries.under(pdf.getDocument().getTrailer());
        ActiveContent active = new ActiveContent(pdf.getDocumentCatalog().getCOSObject(), dictionaries);
        List<FileFinding> findings = new ArrayList<>();
        if (pdf.isEncrypted()) {
            findings.add(PdfRuleGroup.PLAIN.finding(List.of()));
        }
        String found = active.scriptsAndXfa() + active.fieldsAndAnnotations();
        if (!found.isEmpty()) {
            findings.add(PdfRuleGroup.PASSIVE.finding(List.of(), found));
        }
        List<String> attached = Attachments.names(dictionaries);
        if (!attached.isEmpty()) {
            findings.add(attachments(attached, List.of()));
        }
        Examples failed = new Examples();
        verdict.failedClauses().stream()
                .sorted(FailedClause.ORDER)
                .forEach(clause -> failed.add(() -> VeraPdf.demand(flavour, clause)));
        failed.message("The PDF breaks a rule of PDF/A-" + flavour)
                .ifPresent(message -> findings.add(FileFinding.of(FindingCode.PDF_PDFA, CONFORMS, message)));
        return findings;
    }

    private static Optional<FileFinding> text(PDDocument pdf) {
        try {
            return TextFinder.hasText(pdf)
                    ? Optional.empty()
                    : Optional.of(
                            noText(
                                    "The page has no text, so it cannot be searched. That is in order for a full-page picture or"
                                            + " advertisement. Glyphs that map to no Unicode character, or lie outside the CropBox, do not count."));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            return Optional.of(noText("No text can be read from the page, so it cannot be searched: " + cause(e)));
        }
    }

    private static FileFinding attachments(List<String> names, List<FailedClause> failedClauses) {
        if (names.isEmpty()) {
            return PdfRuleGroup.ATTACHMENT.finding(failedClauses);
        }
        List<String> others =
                names.stream().filter(name -> !name.endsWith(".joboptions")).toList();
        return others.isEmpty()
                ? PdfRuleGroup.ATTACHMENT
                        .finding(failedClauses, " They are only the printer's settings: " + listed(names) + ".")
                        .atMost(Severity.NOTICE)
                : PdfRuleGroup.ATTACHMENT.finding(failedClauses, " It holds " + listed(others) + ".");
    }

    private static String listed(List<String> names) {
        return Quotes.firstFew(names.stream().map(Quotes::of).toList(), ", ");
    }

    private static FileFinding noText(String message) {
        return FileFinding.of(FindingCode.PDF_NO_TEXT, "pdf-text", message);
    }

    private static String cause(Throwable thrown) {
        Throwable inner = thrown.getCause();
        if (inner != null) {
            return cause(inner);
        }
        return Quotes.of(
                        thrown instanceof StackOverflowError
                                ? "objects are nested too deeply"
                                : thrown instanceof NullPointerException || thrown.getMessage() == null
                                        ? "a required object is absent or faulty"
                                        : thrown.getMessage())
                + ".";
    }
}
