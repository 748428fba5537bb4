package org.newsdock.access;

import java.util.Map;
import org.newsdock.database.Columns;
import org.newsdock.io.Text;

/** How a supplier or a user is found by its name: in any case, and whatever the locale of the database. */
final class Names {
    /** A database with the locale C may hold both Åse and åse from before. Each is still found as it was then. */
    static final String LOOK_UP =
            "fold(name) = fold(:name) order by case when lower(name) = lower(:name) then 0 else 1 end, id";

    private Names() {}

    static Map<String, Object> argument(String name) {
        return Map.of("name", Columns.storable(Text.nfc(Text.trim(name))));
    }
}
