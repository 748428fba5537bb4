package org.newsdock.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Page;
import org.newsdock.check.model.PageKind;

/** A page, or something else that can be viewed. {@code position} counts all of a roundtrip's from 1, in reading order. */
public record StoredPage(
        int position,
        int edition,
        String key,
        PageKind kind,
        String section,
        @Nullable Integer number,
        String label,
        List<String> roles,
        List<String> paths) {

    public Optional<String> file(String role) {
        int index = roles.indexOf(role);
        return index < 0 ? Optional.empty() : Optional.of(paths.get(index));
    }

    public boolean hasWords() {
        return roles.contains("alto");
    }

    public boolean hasImage() {
        return roles.contains("image");
    }

    /** An article with nothing to draw. */
    public boolean isText() {
        return kind == PageKind.ARTICLE && !hasImage();
    }

    public boolean isPage() {
        return kind == PageKind.PAGE;
    }

    Page asChecked() {
        return new Page(
                key,
                kind,
                section,
                number,
                label,
                true,
                IntStream.range(0, roles.size()).boxed().collect(Collectors.toMap(roles::get, paths::get)));
    }
}
