package org.newsdock.check.mets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.layout.TableOfContents;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Page;
import org.newsdock.check.model.PageKind;

/** The table of contents that METS files give. */
public final class MetsContents {
    private MetsContents() {}

    /** @param pixels of an image, or 0 if it is invalid; it is asked only for {@link #rivals} */
    public static List<Edition> of(List<Issue> issues, ToLongFunction<Entry> pixels) {
        return issues.stream()
                .map(issue -> Map.entry(TableOfContents.sortKey(issue.key()), edition(issue, pixels)))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The paths of the images that are not their page's only picture. */
    public static Set<String> rivals(List<Issue> issues) {
        Set<String> paths = new HashSet<>();
        for (Issue issue : issues) {
            issue.mets().facts().pages().stream()
                    .map(page -> pictures(issue.mets().filesOf(page)))
                    .filter(pictures -> pictures.size() > 1)
                    .forEach(pictures ->
                            pictures.stream().filter(NamedFile::isImage).forEach(file -> paths.add(file.path())));
        }
        return paths;
    }

    private static Edition edition(Issue issue, ToLongFunction<Entry> pixels) {
        Mets mets = issue.mets();
        List<Page> pages = new ArrayList<>();
        Map<Integer, String> pageOfFile = new HashMap<>();
        Map<String, String> absent = new HashMap<>();
        for (MetsFacts.PageDiv div : mets.facts().pages()) {
            int place = pages.size() + 1;
            String key = issue.key() + "/" + place;
            PageKind kind =
                    mets.isOfTargets() ? PageKind.TARGET : mets.isNotScanned(div) ? PageKind.MISSING : PageKind.PAGE;
            List<NamedFile> files = mets.filesOf(div);
            pages.add(new Page(key, kind, "", place, div.label(), issue.hasSoundName(), byRole(files, pixels)));
            div.files().forEach(index -> pageOfFile.putIfAbsent(index, key));
            files.stream().filter(file -> file.entry() == null).forEach(file -> absent.putIfAbsent(file.path(), key));
        }
        List<Edition.Chapter> chapters = Stream.concat(
                        mets.facts().headings().stream(), mets.facts().articles().stream())
                .filter(heading -> !heading.label().isEmpty())
                .flatMap(heading -> heading.images().stream()
                        .flatMap(index -> Stream.ofNullable(pageOfFile.get(index)))
                        .limit(1)
                        .map(page -> new Edition.Chapter(heading.label(), page)))
                .toList();
        return new Edition(
                issue.key(),
                mets.folder(),
                issue.title(),
                issue.edition(),
                issue.day(),
                !mets.isOfTargets(),
                pages,
                issue.hasSoundName(),
                issue.label(),
                chapters,
                new Edition.Described(mets.path(), mets.facts().articles().size(), absent));
    }

    private static List<NamedFile> pictures(List<NamedFile> files) {
        return files.stream()
                .filter(file -> file.entry() != null && (file.isImage() || file.isPdf()))
                .toList();
    }

    /** The picture is the sound image with the most pixels, else the PDF. */
    private static Map<String, String> byRole(List<NamedFile> files, ToLongFunction<Entry> pixels) {
        Map<String, String> roles = new HashMap<>();
        pictures(files).stream()
                .max(Comparator.<NamedFile>comparingLong(
                                file -> file.isPdf() ? 1 : 2 * pixels.applyAsLong(Objects.requireNonNull(file.entry())))
                        .thenComparingInt(file -> -indexOfKind(file)))
                .ifPresent(file -> roles.put("image", file.path()));
        Set<String> placed = new HashSet<>(roles.values());
        for (NamedFile file : files) {
            if (file.entry() != null && placed.add(file.path())) {
                String role = file.isAlto() ? "alto" : file.isPdf() ? "pdf" : "file";
                roles.put(roles.containsKey(role) ? role + "-" + placed.size() : role, file.path());
            }
        }
        return Map.copyOf(roles);
    }

    private static int indexOfKind(NamedFile file) {
        return (int) NamedFile.IMAGES.stream()
                .takeWhile(check -> !file.isReadBy(check))
                .count();
    }
}
