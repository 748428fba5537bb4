package org.newsdock.check.rules.translatio;

import java.util.Optional;
import java.util.stream.Stream;
import org.newsdock.check.format.mets.Href;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;

/** Looks up what a METS points at. This profile takes a URL and nothing else, so no backslash and no "file:". */
final class Hrefs {
    private Hrefs() {}

    /** The delivered file, whether or not the href is percent-encoded. */
    static Optional<Entry> find(Delivery delivery, String href) {
        String name = Href.withoutFragment(href);
        return Stream.of(Href.decoded(name), name)
                .filter(spelling -> !spelling.endsWith("/"))
                .flatMap(spelling -> Href.within("xml", spelling).flatMap(delivery::file).stream())
                .findFirst();
    }

    /** Why {@link #find} found nothing. */
    static String whyUnusable(String href) {
        String name = Href.decoded(Href.withoutFragment(href));
        if (name.isEmpty()) {
            return "holds no name";
        }
        if (Href.isAbsolute(name)) {
            return "is not a relative path";
        }
        return Href.within("xml", name).isEmpty() ? "leads out of the delivery" : "is not there";
    }
}
