package org.newsdock.viewer.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.model.Entry;
import org.newsdock.check.rules.translatio.Transcripts;
import org.newsdock.io.Text;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredPage;

/** Finds a page's text in whichever of its files holds it. */
@ApplicationScoped
@Named("pageTexts")
public class PageTexts {
    private final StoredFiles files;
    private final PdfTexts pdfs;
    private final StoredContents contents;

    PageTexts(StoredFiles files, PdfTexts pdfs, StoredContents contents) {
        this.contents = contents;
        this.files = files;
        this.pdfs = pdfs;
    }

    public record XmlFile(String role, String name) {}

    /** Its main XML comes first. */
    public List<XmlFile> xmlFiles(StoredPage page) {
        return IntStream.range(0, page.roles().size())
                .filter(i -> endsWith(page.paths().get(i), ".xml"))
                .mapToObj(
                        i -> new XmlFile(page.roles().get(i), name(page.paths().get(i))))
                .sorted(Comparator.comparing((XmlFile file) -> !file.role().equals("metadata"))
                        .thenComparing(XmlFile::role))
                .toList();
    }

    public boolean canHaveArticles(Roundtrip roundtrip, StoredPage page) {
        StoredEdition edition = contents.index(roundtrip).at(page.edition());
        return edition.mets() == null ? isPdf(page) : edition.articles() > 0;
    }

    private static boolean isPdf(StoredPage page) {
        return page.file("image").filter(path -> endsWith(path, ".pdf")).isPresent();
    }

    /** The path of the file that holds its text. */
    Optional<String> source(StoredPage page) {
        return role(page).flatMap(page::file);
    }

    Excerpt of(Roundtrip roundtrip, StoredPage page) {
        String role = role(page).orElse("");
        Entry file = file(roundtrip, page, role).orElse(null);
        if (file == null) {
            return Excerpt.NONE;
        }
        try {
            return switch (role) {
                case "text" -> Excerpt.read(file.location(), Excerpt.LONGEST, Text::decode);
                case "alto" -> Alto.read(file.location()).text();
                case "transcript" ->
                    Excerpt.of(Transcripts.page(file.location(), requireNonNullElse(page.number(), -1)));
                case "image", "pdf" -> pdfs.of(file);
                default -> Excerpt.of(Article.read(page, file.location()).whole());
            };
        } catch (IOException e) {
            return Excerpt.failed(e);
        } catch (UncheckedIOException e) {
            return Excerpt.failed(requireNonNull(e.getCause()));
        }
    }

    /** Where on its picture a search's words stand. None are found where neither ALTO nor a PDF gives their places. */
    Alto.Words hits(Roundtrip roundtrip, StoredPage page, String typed) throws IOException {
        Optional<Entry> alto = file(roundtrip, page, "alto");
        if (alto.isPresent()) {
            return new SearchQuery(typed)
                    .among(Alto.read(alto.get().location()).words().words());
        }
        Optional<Entry> pdf = file(roundtrip, page, isPdf(page) ? "image" : "pdf");
        return pdf.isPresent() ? pdfs.find(pdf.get(), typed) : new Alto.Words(List.of(), false);
    }

    Optional<Entry> file(Roundtrip roundtrip, StoredPage page, String role) {
        return page.file(role).flatMap(path -> file(roundtrip, path));
    }

    Optional<Entry> file(Roundtrip roundtrip, String path) {
        return files.find(roundtrip, path).map(file -> files.sound(roundtrip, file));
    }

    static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private Optional<String> role(StoredPage page) {
        return Stream.of("text", "alto", "transcript", isPdf(page) ? "image" : "pdf", page.isText() ? "metadata" : "")
                .filter(page.roles()::contains)
                .findFirst();
    }

    private static boolean endsWith(String path, String ending) {
        return path.toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
