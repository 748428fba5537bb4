package org.newsdock.review.browse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.FindingCode;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredFinding;
import org.newsdock.results.StoredPage;
import org.newsdock.review.notes.Note;
import org.newsdock.review.notes.Notes;

@Path("/roundtrips")
@Blocking
public class EditionPages {

    private final Caller caller;
    private final StoredContents contents;
    private final FindingQueries findings;
    private final ContactSheet sheet;

    EditionPages(Caller caller, StoredContents contents, FindingQueries findings, ContactSheet sheet) {
        this.caller = caller;
        this.contents = contents;
        this.findings = findings;
        this.sheet = sheet;
    }

    public record Chapter(String label, int page) {}

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance edition(
                Roundtrip rt,
                StoredEdition edition,
                List<ContactSheet.Tile> tiles,
                List<ContactSheet.Tile> texts,
                List<Chapter> chapters,
                List<StoredFinding> findings,
                List<Note> notes,
                @Nullable Reel reel,
                @Nullable StoredEdition previous,
                @Nullable StoredEdition next);
    }

    @GET
    @Path("{id}/editions/{position}")
    public TemplateInstance edition(long id, int position) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredEdition edition = contents.edition(roundtrip, position);
        List<StoredPage> pages = contents.pages(roundtrip, position);
        List<StoredFinding> own = findings.at(roundtrip, position, null);
        List<ContactSheet.Tile> tiles = ContactSheet.withGaps(
                sheet.of(roundtrip, caller.actor(), pages),
                own.stream().anyMatch(finding -> finding.code() == FindingCode.SEQUENCE_GAP));
        return Templates.edition(
                roundtrip,
                edition,
                tiles.stream().filter(tile -> !tile.page().isText()).toList(),
                tiles.stream().filter(tile -> tile.page().isText()).toList(),
                chapters(edition, pages),
                own,
                Notes.about(roundtrip, caller.actor(), Note.Scope.EDITION, edition.key()),
                Reel.of(edition, pages).orElse(null),
                contents.findEdition(roundtrip, position - 1).orElse(null),
                contents.findEdition(roundtrip, position + 1).orElse(null));
    }

    private static List<Chapter> chapters(StoredEdition edition, List<StoredPage> pages) {
        Map<String, Integer> positions =
                pages.stream().collect(Collectors.toMap(StoredPage::key, StoredPage::position, Math::min));
        List<Chapter> chapters = new ArrayList<>();
        for (int i = 0; i < edition.chapters().size(); i++) {
            Integer position = positions.get(edition.chapterKeys().get(i));
            if (position != null) {
                chapters.add(new Chapter(edition.chapters().get(i), position));
            }
        }
        return chapters;
    }
}
