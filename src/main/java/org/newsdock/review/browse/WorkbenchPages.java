package org.newsdock.review.browse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.NavigableSet;
import org.jboss.resteasy.reactive.RestQuery;
import org.newsdock.access.Actor;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredFinding;
import org.newsdock.results.StoredPage;
import org.newsdock.review.notes.Note;
import org.newsdock.review.notes.Notes;
import org.newsdock.review.sample.Sample;
import org.newsdock.viewer.XmlFields;

/** One page of a newspaper, and all that is known of it. */
@Path("/roundtrips")
@Blocking
public class WorkbenchPages {
    private static final int STRIP_REACH = 30;

    private final Caller caller;
    private final StoredContents contents;
    private final FindingQueries findings;
    private final StoredFiles files;
    private final Sample sample;
    private final ContactSheet sheet;

    WorkbenchPages(
            Caller caller,
            StoredContents contents,
            FindingQueries findings,
            StoredFiles files,
            Sample sample,
            ContactSheet sheet) {
        this.sheet = sheet;
        this.caller = caller;
        this.contents = contents;
        this.findings = findings;
        this.files = files;
        this.sample = sample;
    }

    /**
     * A page among those of its edition.
     *
     * @param number its place among those of its own kind, of which there are {@code total}
     */
    public record Filmstrip(List<ContactSheet.Tile> tiles, int number, int total) {
        /** Whether a page's label is its place, so that "page 3 of 20" says both. */
        public boolean agreesWith(StoredPage page) {
            return page.label().equals(Integer.toString(number));
        }
    }

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance page(
                Roundtrip rt,
                StoredEdition edition,
                StoredPage page,
                List<StoredFinding> findings,
                List<XmlFields.Field> fields,
                List<StoredFile> files,
                List<Note> notes,
                List<Note> earlierNotes,
                Sample.Progress sample,
                PageSteps steps,
                Filmstrip strip,
                String q);
    }

    @GET
    @Path("{id}/pages/{position}")
    public TemplateInstance page(long id, int position, @RestQuery @DefaultValue("") String q) {
        Actor reader = caller.actor();
        Roundtrip roundtrip = Roundtrip.seenBy(reader, id);
        StoredPage page = contents.page(roundtrip, position);
        List<XmlFields.Field> fields = page.file("metadata")
                .flatMap(path -> files.find(roundtrip, path))
                .flatMap(file -> files.ifSound(roundtrip, file))
                .map(XmlFields::read)
                .orElse(List.of());
        NavigableSet<Integer> flagged = findings.flaggedPages(roundtrip);
        PageSteps steps = new PageSteps(
                contents.previousPage(roundtrip, position)
                        .map(StoredPage::position)
                        .orElse(null),
                contents.nextPage(roundtrip, position).map(StoredPage::position).orElse(null),
                contents.startOfPreviousEdition(roundtrip, page.edition())
                        .map(StoredPage::position)
                        .orElse(null),
                contents.startOfNextEdition(roundtrip, page.edition())
                        .map(StoredPage::position)
                        .orElse(null),
                flagged.lower(position),
                flagged.higher(position));
        return Templates.page(
                roundtrip,
                contents.edition(roundtrip, page.edition()),
                page,
                findings.at(roundtrip, page.edition(), position),
                fields,
                page.paths().stream()
                        .sorted()
                        .flatMap(path -> files.find(roundtrip, path).stream())
                        .toList(),
                Notes.about(roundtrip, reader, Note.Scope.PAGE, page.key()),
                roundtrip.lower().stream()
                        .flatMap(lower -> Notes.about(lower, reader, Note.Scope.PAGE, page.key()).stream())
                        .toList(),
                sample.progressAt(roundtrip, page),
                steps,
                strip(roundtrip, page),
                q);
    }

    private Filmstrip strip(Roundtrip roundtrip, StoredPage page) {
        List<StoredPage> all = contents.pages(roundtrip, page.edition());
        List<Integer> alike = all.stream()
                .filter(other -> other.kind() == page.kind() && other.section().equals(page.section()))
                .map(StoredPage::position)
                .toList();
        List<StoredPage> near = all.stream()
                .filter(other -> !other.isText() && Math.abs(other.position() - page.position()) <= STRIP_REACH)
                .toList();
        return new Filmstrip(
                sheet.of(roundtrip, caller.actor(), near), alike.indexOf(page.position()) + 1, alike.size());
    }
}
