package org.newsdock.check.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.newsdock.check.FullDisk;
import org.newsdock.check.Severity;
import org.newsdock.check.content.Flaw;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.verapdf.ReleaseDetails;
import org.verapdf.core.EncryptedPdfException;
import org.verapdf.core.ModelParsingException;
import org.verapdf.core.ValidationException;

/** The content check {@code pdf}. A file gets at most one flaw for each rule. */
public final class PdfInspector implements Inspector<Void> {
    private static final int NAMES_SHOWN = 5;
    private static final String VERSION = "1/"
            + ReleaseDetails.addDetailsFromResource(ReleaseDetails.APPLICATION_PROPERTIES_ROOT + "validation-model."
                            + ReleaseDetails.PROPERTIES_EXT)
                    .getVersion();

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
        Vera.Verdict verdict;
        try {
            verdict = Vera.validate(file);
        } catch (EncryptedPdfException e) {
            return Inspection.failed(Flaw.of(
                    "pdf.encrypted", "pdf-plain", "The PDF needs a password. Export it without security settings."));
        } catch (ModelParsingException | ValidationException | RuntimeException | StackOverflowError e) {
            // veraPDF keeps large streams in temporary files.
            FullDisk.rethrow(e);
            return unreadable(
                    start.contains("%PDF-")
                            ? "The PDF is damaged or cut short. veraPDF says: " + cause(e)
                            : "The file is not a PDF: it does not start with %PDF-.");
        }
        return Inspection.<Void>of(flaws(file, verdict), null);
    }

    private static Inspection<Void> unreadable(String message) {
        return Inspection.failed(Flaw.of("pdf.unreadable", "pdf-opens", message));
    }

    private static List<Flaw> flaws(Path file, Vera.Verdict verdict) {
        List<Flaw> flaws = new ArrayList<>();
        verdict.failures().stream()
                .collect(Collectors.groupingBy(Row::of, TreeMap::new, Collectors.toList()))
                .forEach((row, failures) ->
                        flaws.add(row == Row.ATTACHMENT ? attachments(file, failures) : row.flaw(failures)));
        long pages = verdict.pages();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            // The count that a file claims may hide a page.
            pages = Math.max(
                    pages,
                    StreamSupport.stream(pdf.getPages().spliterator(), false).count());
            if (!TextFinder.hasText(pdf)) {
                flaws.add(
                        noText(
                                "The page has no text, so it cannot be searched. That is in order for a full-page picture or advertisement."));
            }
        } catch (IOException | RuntimeException | StackOverflowError e) {
            flaws.add(noText("No text can be read from the page, so it cannot be searched: " + cause(e)));
        }
        if (pages != 1) {
            flaws.add(Flaw.of(
                    "pdf.pages", "pdf-one-page", "The PDF has " + pages + " pages, and must have exactly one."));
        }
        return flaws;
    }

    private static Flaw attachments(Path file, List<Failure> failures) {
        List<String> names = Attachments.names(file);
        if (names.isEmpty()) {
            return Row.ATTACHMENT.flaw(failures);
        }
        List<String> others =
                names.stream().filter(name -> !name.endsWith(".joboptions")).toList();
        return others.isEmpty()
                ? Row.ATTACHMENT
                        .flaw(failures, " They are only the printer's settings: " + listed(names) + ".")
                        .atMost(Severity.NOTICE)
                : Row.ATTACHMENT.flaw(failures, " It holds " + listed(others) + ".");
    }

    private static String listed(List<String> names) {
        return names.stream().limit(NAMES_SHOWN).map(PdfInspector::quoted).collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }

    private static Flaw noText(String message) {
        return Flaw.of("pdf.no-text", "pdf-text", message);
    }

    private static String cause(Throwable fault) {
        Throwable inner = fault.getCause();
        if (inner != null) {
            return cause(inner);
        }
        return quoted(
                        fault instanceof StackOverflowError
                                ? "objects are nested too deeply"
                                : fault instanceof NullPointerException || fault.getMessage() == null
                                        ? "a required object is absent or faulty"
                                        : fault.getMessage())
                + ".";
    }

    /** Text from the file can be of any length, and hold any character. */
    private static String quoted(String text) {
        return '"'
                + text.codePoints()
                        .limit(200)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())
                        .replaceAll("[\\p{Cc}\\p{Cs}]", " ")
                        .strip()
                + '"';
    }
}
