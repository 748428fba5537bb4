package org.newsdock.search;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.PageKind;
import org.newsdock.check.profile.DateSpan;
import org.newsdock.database.Conditions;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Spelling;
import org.newsdock.results.StoredContents;
import org.newsdock.viewer.text.SearchQuery;
import org.newsdock.web.Rendering;
import org.newsdock.web.WebMessages;

/** Finds batches by name, and titles, editions and pages by title and date. */
@ApplicationScoped
public class Search {
    private static final int MOST_TITLES = 60;
    private static final int MOST_OF_A_KIND = 100;

    private final Jdbi jdbi;
    private final Titles titles;
    private final StoredContents contents;
    private final Rendering rendering;

    Search(Jdbi jdbi, Titles titles, StoredContents contents, Rendering rendering) {
        this.jdbi = jdbi;
        this.titles = titles;
        this.contents = contents;
        this.rendering = rendering;
    }

    /**
     * @param picture the position of the page to show beside it
     * @param exact whether it is all that was asked for, and beyond doubt
     */
    public record Match(
            String label,
            long roundtripId,
            String url,
            @JsonIgnore @Nullable Integer picture,
            @JsonIgnore boolean exact) {}

    private record Named(long id, String name, String supplier, boolean exact) {}

    /** The best first. */
    List<Match> find(Actor reader, String typed) {
        List<Match> batches = batches(reader, SearchQuery.withinLimit(typed));
        List<Match> found = new ArrayList<>();
        try {
            found.addAll(byTitle(reader, typed));
        } catch (RefusedException noDate) {
            // A batch's name may well look like a date that does not exist.
            if (batches.isEmpty()) {
                throw noDate;
            }
        }
        found.addAll(batches);
        found.sort(Comparator.comparing(match -> !match.exact()));
        return found;
    }

    /** A batch leads to the roundtrip that waits, or else to the accepted one, or else to its highest. */
    private List<Match> batches(Actor reader, String typed) {
        Conditions conditions = new Conditions()
                .ifGiven("b.supplier_id = :supplier", reader.supplierId())
                .contains("r.name", typed);
        List<Named> named = jdbi.withHandle(handle -> handle.createQuery("""
                        select * from (
                            select distinct on (b.id) r.id, r.name, s.name as supplier, fold(:typed) in (fold(r.name), fold(b.name)) as exact
                            from roundtrip r join batch b on b.id = r.batch_id join supplier s on s.id = b.supplier_id""" + conditions.where() + """
                            order by b.id, fold(r.name) = fold(:typed) desc, r.state in ('validating', 'in-review') desc,
                                     r.state = 'accepted' desc, r.number desc) found
                        order by exact desc, id desc limit :most""")
                .bindMap(conditions.arguments())
                .bind("typed", typed)
                .bind("most", MOST_OF_A_KIND)
                .mapTo(Named.class)
                .list());
        boolean alone = named.stream().filter(Named::exact).count() == 1;
        return named.stream()
                .map(each -> new Match(
                        each.name() + " · " + each.supplier(),
                        each.id(),
                        "/roundtrips/" + each.id(),
                        null,
                        alone && each.exact()))
                .toList();
    }

    private List<Match> byTitle(Actor reader, String typed) {
        List<Titles.Title> all = titles.all(reader);
        String whole = Spelling.plain(typed);
        // A title may end in a year.
        SearchTerms terms = all.stream().anyMatch(title -> rank(title, whole) == 0)
                ? new SearchTerms(whole, null, null)
                : SearchTerms.parse(typed);
        if (terms.title().isEmpty() && !terms.isDay()) {
            return List.of();
        }
        List<Titles.Title> fitting = all.stream()
                .filter(title -> rank(title, terms.title()) < Integer.MAX_VALUE)
                .sorted(Comparator.comparingInt(title -> rank(title, terms.title())))
                .toList();
        List<Match> found = new ArrayList<>();
        int shown = 0;
        for (Titles.Title title : fitting) {
            boolean sure = !terms.title().isEmpty() && (fitting.size() == 1 || rank(title, terms.title()) == 0);
            List<Match> own = matches(reader, title, terms, sure);
            found.addAll(own);
            shown += own.isEmpty() ? 0 : 1;
            if (shown == MOST_TITLES) {
                break;
            }
        }
        return found;
    }

    /** 0 for the very name, 1 for its start, and 2 for another part of it. */
    private static int rank(Titles.Title title, String folded) {
        return Stream.of(title.title(), title.name())
                .map(Spelling::plain)
                .filter(name -> name.contains(folded))
                .mapToInt(name -> name.equals(folded) ? 0 : name.startsWith(folded) ? 1 : 2)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private List<Match> matches(Actor reader, Titles.Title title, SearchTerms terms, boolean sure) {
        DateSpan dates = terms.dates();
        if (dates == null) {
            return List.of(new Match(title.name(), title.roundtripId(), title.address(), null, sure));
        }
        List<Titles.Issue> editions = titles.editions(reader, title.title(), dates, MOST_OF_A_KIND);
        List<Match> found = new ArrayList<>();
        if (!terms.isDay() && !editions.isEmpty()) {
            YearMonth month =
                    YearMonth.from(Objects.requireNonNull(editions.get(0).day()));
            found.add(new Match(
                    title.name() + " " + month,
                    editions.get(0).roundtripId(),
                    title.address() + "&month=" + month,
                    null,
                    sure));
        }
        if (terms.page() != null) {
            editions.forEach(edition -> found.addAll(pages(title, edition, terms.page(), sure)));
        }
        if (terms.page() == null || found.isEmpty()) {
            boolean exact = sure && terms.isDay() && terms.page() == null;
            editions.forEach(edition -> found.add(new Match(
                    label(title, edition, ""),
                    edition.roundtripId(),
                    edition.address(),
                    edition.purged() ? null : edition.front(),
                    exact)));
        }
        return found;
    }

    private List<Match> pages(Titles.Title title, Titles.Issue edition, int number, boolean sure) {
        WebMessages texts = rendering.messages(WebMessages.class);
        return contents.pages(Roundtrip.get(edition.roundtripId()), edition.position()).stream()
                .filter(page ->
                        (page.isPage() || page.kind() == PageKind.MISSING) && Objects.equals(page.number(), number))
                .map(page -> new Match(
                        label(
                                title,
                                edition,
                                (page.section().isEmpty() ? "" : ", " + texts.sectionName(page.section())) + ", "
                                        + texts.kind_page().toLowerCase(Locale.ROOT) + " " + number),
                        edition.roundtripId(),
                        "/roundtrips/" + edition.roundtripId() + "/pages/" + page.position(),
                        page.hasImage() && !edition.purged() ? page.position() : null,
                        sure))
                .toList();
    }

    private static String label(Titles.Title title, Titles.Issue edition, String page) {
        String day = String.valueOf(edition.day());
        String name = edition.name().startsWith(day) ? edition.name() : (day + " " + edition.name()).strip();
        return title.name() + " " + name + page + " · " + edition.roundtrip();
    }
}
