package org.newsdock.review.notes;

import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.database.LabelledColumn;
import org.newsdock.database.StoredEntity;
import org.newsdock.io.Labelled;

/** An operator's remark. {@code about} is a page's key, an edition's folder, or empty for the roundtrip. */
@Entity
public class Note extends StoredEntity {
    public enum Scope implements Labelled {
        PAGE,
        EDITION,
        ROUNDTRIP
    }

    @Converter(autoApply = true)
    public static class StoredScope extends LabelledColumn<Scope> {
        public StoredScope() {
            super(Scope.class);
        }
    }

    public enum Category implements Labelled {
        MISSING,
        CROPPED,
        BLURRED,
        WRONG_DATE,
        OTHER
    }

    @Converter(autoApply = true)
    public static class StoredCategory extends LabelledColumn<Category> {
        public StoredCategory() {
            super(Category.class);
        }
    }

    public long roundtripId;
    public Scope scope = Scope.ROUNDTRIP;
    public String about = "";
    public Category category;
    public boolean internal;
    public String text;
    public String author;
    public Instant at;

    protected Note() {}

    Note(Roundtrip roundtrip, Actor by, Instant at, Category category, boolean internal, String text) {
        this.roundtripId = roundtrip.id;
        this.author = by.name();
        this.at = at;
        this.category = category;
        this.internal = internal;
        this.text = text;
    }

    public boolean isAboutPage() {
        return scope == Scope.PAGE;
    }

    /** Whether it is about the page with this key, or about something that holds that page. */
    public boolean covers(String key) {
        return about.isEmpty() || (key + "/").startsWith(about + "/");
    }
}
