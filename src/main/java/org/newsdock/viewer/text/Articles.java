package org.newsdock.viewer.text;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.model.Entry;
import org.newsdock.io.Text;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredPage;

/** A page's articles: those that its METS or its XML names, or else those of its edition that give its number. */
@ApplicationScoped
public class Articles {
    private static final int MOST = 50;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final Set<String> KEPT =
            Set.of("articles", "article", "filename", "positional", "sectionnumber", "pagenumber");

    private final StoredContents contents;
    private final PageTexts texts;
    private final Clock clock;

    Articles(StoredContents contents, PageTexts texts, Clock clock) {
        this.contents = contents;
        this.texts = texts;
        this.clock = clock;
    }

    /** {@code absent} are named by the page and not delivered; {@code unread} may or may not be the page's. */
    public record Found(List<Article> articles, List<String> absent, List<StoredPage> unread, boolean truncated) {}

    Found of(Roundtrip roundtrip, StoredPage page) {
        String mets = contents.edition(roundtrip, page.edition()).mets();
        if (mets != null) {
            return DescribedArticles.on(
                    page, mets, contents.pages(roundtrip, page.edition()), path -> texts.file(roundtrip, path));
        }
        Optional<Element> xml = texts.file(roundtrip, page, "metadata").flatMap(Articles::pageXml);
        Map<String, StoredPage> all = new LinkedHashMap<>();
        for (StoredPage other : contents.pages(roundtrip, page.edition())) {
            if (other.isText()) {
                other.file("metadata").ifPresent(path -> all.put(PageTexts.name(path), other));
            }
        }
        List<String> names = xml.stream()
                .flatMap(root -> root.all("articles", "article", "filename"))
                .map(name -> PageTexts.name(Text.nfc(name.text())))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        List<StoredPage> named =
                names.stream().flatMap(name -> Stream.ofNullable(all.get(name))).toList();
        List<String> absent = names.stream()
                .filter(name -> !all.containsKey(name))
                .limit(MOST)
                .toList();
        if (!named.isEmpty()) {
            return read(roundtrip, named, article -> true, absent);
        }
        Article.Place place = xml.flatMap(root -> root.first("positional"))
                .map(Article.Place::of)
                .filter(given -> !given.number().isEmpty())
                .orElseGet(() -> new Article.Place(
                        page.section().replaceFirst("^0+(?=.)", ""), Objects.toString(page.number(), "")));
        return read(
                roundtrip, all.values(), article -> article.places().stream().anyMatch(place::agreesWith), absent);
    }

    private Found read(
            Roundtrip roundtrip, Collection<StoredPage> candidates, Predicate<Article> wanted, List<String> absent) {
        Instant deadline = clock.instant().plus(TIME_LIMIT);
        List<Article> articles = new ArrayList<>();
        List<StoredPage> unread = new ArrayList<>();
        for (StoredPage candidate : candidates) {
            if (articles.size() == MOST || clock.instant().isAfter(deadline)) {
                return new Found(articles, absent, unread, true);
            }
            try {
                Entry file = texts.file(roundtrip, candidate, "metadata").orElseThrow(IOException::new);
                Optional.of(Article.read(candidate, file.location()))
                        .filter(wanted)
                        .ifPresent(articles::add);
            } catch (IOException e) {
                unread.add(candidate);
            }
        }
        return new Found(articles, absent, unread, false);
    }

    /** Its faults are among the page's findings, and the page's name still gives its number. */
    private static Optional<Element> pageXml(Entry file) {
        try {
            return Optional.of(XmlTrees.keeping(file.location(), KEPT));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
