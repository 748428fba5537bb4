package org.newsdock.review;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.StoredFile;
import org.newsdock.batch.StoredFiles;
import org.newsdock.validation.Contents;
import org.newsdock.validation.Counts;
import org.newsdock.validation.FindingQueries;
import org.newsdock.validation.StoredEdition;
import org.newsdock.validation.StoredFinding;
import org.newsdock.validation.StoredPage;
import org.newsdock.viewer.XmlFields;

@Path("/roundtrips")
@Blocking
public class EditionPages {
    private final Caller caller;
    private final Contents contents;
    private final FindingQueries findings;
    private final StoredFiles files;

    EditionPages(Caller caller, Contents contents, FindingQueries findings, StoredFiles files) {
        this.caller = caller;
        this.contents = contents;
        this.findings = findings;
        this.files = files;
    }

    public record Tile(StoredPage page, Counts counts) {}

    public record Chapter(String label, int page) {}

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance edition(
                Roundtrip rt,
                StoredEdition edition,
                List<Tile> tiles,
                List<Tile> texts,
                List<Chapter> chapters,
                List<StoredFinding> findings,
                @Nullable StoredEdition previous,
                @Nullable StoredEdition next);

        static native TemplateInstance page(
                Roundtrip rt,
                StoredEdition edition,
                StoredPage page,
                List<StoredFinding> findings,
                List<XmlFields.Field> fields,
                List<StoredFile> files,
                @Nullable StoredPage previous,
                @Nullable StoredPage next);
    }

    @GET
    @Path("{id}/editions/{position}")
    public TemplateInstance edition(long id, int position) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        Map<Integer, Counts> counts = findings.byPage(roundtrip, position);
        StoredEdition edition = contents.edition(roundtrip, position);
        List<StoredPage> pages = contents.pages(roundtrip, position);
        Map<String, Integer> positions =
                pages.stream().collect(Collectors.toMap(StoredPage::key, StoredPage::position, Math::min));
        List<Chapter> chapters = IntStream.range(0, edition.chapters().size())
                .filter(i -> positions.containsKey(edition.chapterKeys().get(i)))
                .mapToObj(i -> new Chapter(
                        edition.chapters().get(i),
                        positions.getOrDefault(edition.chapterKeys().get(i), 0)))
                .toList();
        Map<Boolean, List<Tile>> texts = pages.stream()
                .map(page -> new Tile(page, counts.getOrDefault(page.position(), Counts.NONE)))
                .collect(Collectors.partitioningBy(tile ->
                        tile.page().kind().equals("article") && !tile.page().hasImage()));
        return Templates.edition(
                roundtrip,
                edition,
                requireNonNull(texts.get(false)),
                requireNonNull(texts.get(true)),
                chapters,
                findings.at(roundtrip, position, null),
                contents.findEdition(roundtrip, position - 1).orElse(null),
                contents.findEdition(roundtrip, position + 1).orElse(null));
    }

    @GET
    @Path("{id}/pages/{position}")
    public TemplateInstance page(long id, int position) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredPage page = contents.page(roundtrip, position);
        List<XmlFields.Field> fields = page.file("metadata")
                .flatMap(path -> files.find(roundtrip, path))
                .map(file -> XmlFields.read(file.in(files.root(roundtrip))))
                .orElse(List.of());
        return Templates.page(
                roundtrip,
                contents.edition(roundtrip, page.edition()),
                page,
                findings.at(roundtrip, page.edition(), position),
                fields,
                page.paths().stream()
                        .flatMap(path -> files.find(roundtrip, path).stream())
                        .toList(),
                contents.before(roundtrip, position).orElse(null),
                contents.after(roundtrip, position).orElse(null));
    }
}
