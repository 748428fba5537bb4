package org.newsdock.web;

import io.quarkus.arc.Arc;
import io.quarkus.qute.TemplateExtension;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.newsdock.io.Labelled;
import org.newsdock.settings.LibraryClock;

/** How values are written in pages. */
@TemplateExtension
public final class Formats {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    private Formats() {}

    static String minute(Instant instant) {
        return MINUTE.format(instant.atZone(LibraryClock.get().getZone()));
    }

    static String age(Instant instant) {
        return brief(Duration.between(instant, LibraryClock.get().instant()));
    }

    static String brief(Duration span) {
        if (span.toMinutes() < 1) {
            return Math.max(0, span.toSeconds()) + " s";
        }
        return span.toHours() < 1
                ? span.toMinutes() + " min"
                : span.toDays() < 2 ? span.toHours() + " h" : span.toDays() + " d";
    }

    /** A narrow space between thousands reads the same in English and Danish. */
    static String grouped(Number number) {
        return String.format(Locale.ROOT, "%,d", number.longValue()).replace(',', '\u202f');
    }

    static String asBytes(Number number) {
        double size = number.doubleValue();
        int unit = 0;
        for (; size >= 1000 && unit < 4; unit++) {
            size /= 1000;
        }
        return String.format(
                Locale.ROOT,
                unit == 0 || size >= 10 ? "%.0f %s" : "%.1f %s",
                size,
                List.of("B", "kB", "MB", "GB", "TB").get(unit));
    }

    /** One of Newsdock's own English messages, in the reader's language. */
    static String translated(String english) {
        return Arc.container().instance(Rendering.class).get().language().equals("da")
                ? Translations.DANISH.of(english)
                : english;
    }

    /** Newsdock's own actors have their names in brackets. */
    static String asActor(String name) {
        return name.startsWith("(") ? translated(name) : name;
    }

    static String inQuery(String text) {
        return Urls.encode(text);
    }

    /** The end of an address that keeps a search going. */
    static String asSearch(String typed) {
        return typed.isBlank() ? "" : "?q=" + Urls.encode(typed);
    }

    static String inPath(String path) {
        return Urls.path(path);
    }

    /** The key of a value's text in the message bundle: {@code state_in_review}. */
    static String key(Object value, String kind) {
        return kind + "_"
                + (value instanceof Labelled labelled ? labelled.label() : value.toString()).replace('-', '_');
    }
}
