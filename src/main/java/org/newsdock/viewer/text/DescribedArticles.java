package org.newsdock.viewer.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.newsdock.check.format.mets.Href;
import org.newsdock.check.format.mets.MetsArticles;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.model.Entry;
import org.newsdock.io.DeliveryPath;
import org.newsdock.results.StoredPage;

/** The articles that a METS has on one page. Each has its whole text, also what stands on other pages. */
final class DescribedArticles {
    private static final int MOST = 200;
    private static final int MOST_PAGES = 30;

    private final Function<String, Optional<Entry>> files;
    private final String folder;
    private final StoredPage page;
    private final Map<String, StoredPage> pageOfFile = new HashMap<>();
    private final Map<String, Optional<AltoAreas>> altos = new HashMap<>();
    private final Set<StoredPage> unread = new LinkedHashSet<>();
    private boolean truncated;

    private DescribedArticles(
            String mets, StoredPage page, List<StoredPage> ofEdition, Function<String, Optional<Entry>> files) {
        this.files = files;
        this.page = page;
        folder = DeliveryPath.folderOf(mets);
        ofEdition.forEach(each -> each.paths().forEach(path -> pageOfFile.putIfAbsent(path, each)));
    }

    static Articles.Found on(
            StoredPage page, String mets, List<StoredPage> ofEdition, Function<String, Optional<Entry>> files) {
        DescribedArticles reader = new DescribedArticles(mets, page, ofEdition, files);
        try {
            List<MetsArticles.ArticleDiv> here =
                    MetsArticles.read(files.apply(mets)
                                    .orElseThrow(IOException::new)
                                    .location())
                            .stream()
                            .filter(div -> div.areas().stream()
                                    .anyMatch(area -> reader.pathOf(area)
                                            .filter(page.paths()::contains)
                                            .isPresent()))
                            .toList();
            List<Article> articles = here.stream().limit(MOST).map(reader::read).toList();
            return new Articles.Found(
                    articles, List.of(), List.copyOf(reader.unread), reader.truncated || here.size() > MOST);
        } catch (IOException e) {
            return new Articles.Found(List.of(), List.of(PageTexts.name(mets)), List.of(), false);
        }
    }

    private Optional<String> pathOf(MetsArticles.Area area) {
        return Href.resolve(folder, area.href(), pageOfFile::containsKey).filter(pageOfFile::containsKey);
    }

    private Article read(MetsArticles.ArticleDiv div) {
        List<List<Element>> runs = new ArrayList<>();
        StringBuilder outline = new StringBuilder();
        StoredPage start = null;
        for (MetsArticles.Area area : div.areas()) {
            String path = pathOf(area).orElse("");
            StoredPage on = pageOfFile.get(path);
            start = start == null ? on : start;
            if (on != null && on.file("alto").filter(path::equals).isPresent()) {
                alto(path, on).ifPresent(alto -> {
                    List<Element> run = alto.between(area.begin(), area.end());
                    runs.add(run);
                    outline.append(on.position() == page.position() ? alto.outline(run) : "");
                });
            }
        }
        return new Article(
                Objects.requireNonNullElse(start, page),
                div.heading(),
                "",
                Alto.textOf(runs).asRead(),
                List.of(),
                outline.toString());
    }

    private Optional<AltoAreas> alto(String path, StoredPage on) {
        if (altos.size() >= MOST_PAGES && !altos.containsKey(path) && on.position() != page.position()) {
            truncated = true;
            return Optional.empty();
        }
        return altos.computeIfAbsent(path, key -> {
            try {
                return Optional.of(new AltoAreas(
                        files.apply(path).orElseThrow(IOException::new).location()));
            } catch (IOException e) {
                unread.add(on);
                return Optional.empty();
            }
        });
    }
}
