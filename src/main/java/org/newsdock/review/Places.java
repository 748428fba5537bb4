package org.newsdock.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.PageKind;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredFinding;
import org.newsdock.results.StoredPage;
import org.newsdock.web.Rendering;
import org.newsdock.web.WebMessages;

/** Names a place as people do, in the reader's language: "Skive Folkeblad, page 9". */
@ApplicationScoped
@Named("places")
public class Places {
    private final StoredContents contents;
    private final Rendering rendering;

    Places(StoredContents contents, Rendering rendering) {
        this.contents = contents;
        this.rendering = rendering;
    }

    public String edition(Roundtrip roundtrip, int position) {
        EditionIndex index = contents.index(roundtrip);
        return position > index.editions().size() ? "" : index.caption(index.at(position));
    }

    public String title(Roundtrip roundtrip, String title) {
        return contents.index(roundtrip).nameOf(title);
    }

    /** Whether a rejection's reason itself names each of the titles at fault. */
    public boolean areNamedInReason(Roundtrip roundtrip) {
        return Stream.of(roundtrip.rejectedTitles)
                .allMatch(title -> requireNonNullElse(roundtrip.reason, "").contains(title(roundtrip, title)));
    }

    public String page(Roundtrip roundtrip, StoredPage page) {
        return edition(roundtrip, page.edition()) + ", " + pageName(page.kind(), page.section(), page.label());
    }

    public String finding(Roundtrip roundtrip, StoredFinding finding) {
        Integer edition = finding.edition();
        PageKind kind = finding.pageKind();
        if (edition == null) {
            return path(roundtrip, finding.path());
        }
        return edition(roundtrip, edition)
                + (kind == null
                        ? ""
                        : ", "
                                + pageName(
                                        kind,
                                        requireNonNullElse(finding.pageSection(), ""),
                                        requireNonNullElse(finding.pageLabel(), "")));
    }

    /** The film or title that a path lies in. */
    public String path(Roundtrip roundtrip, String path) {
        return contents.index(roundtrip)
                .partOf(path)
                .map(EditionIndex.Part::name)
                .orElseGet(() -> rendering.messages(ReviewMessages.class).wholeDelivery());
    }

    private String pageName(PageKind kind, String section, String label) {
        WebMessages texts = rendering.messages(WebMessages.class);
        String name = switch (kind) {
            case PAGE -> texts.kind_page();
            case ARTICLE -> texts.kind_article();
            case BRIK -> texts.kind_brik();
            case TARGET -> texts.kind_target();
            case UNMATCHED -> texts.kind_unmatched();
            case PICTURE -> texts.kind_picture();
            case MISSING -> texts.kind_missing();
        };
        return (section.isEmpty() ? "" : StringUtils.uncapitalize(texts.sectionName(section)) + ", ")
                + StringUtils.uncapitalize(name) + " " + label;
    }
}
