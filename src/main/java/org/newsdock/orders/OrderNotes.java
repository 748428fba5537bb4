package org.newsdock.orders;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to a table that was saved, if some of it was passed over or not taken word for word. */
public record OrderNotes(List<String> notes) {
    static @Nullable OrderNotes ifAny(List<String> notes) {
        return notes.isEmpty() ? null : new OrderNotes(notes);
    }
}
