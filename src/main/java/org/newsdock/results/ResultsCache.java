package org.newsdock.results;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.function.Supplier;
import org.newsdock.batch.Roundtrip;

/**
 * Keeps what has been worked out from a whole roundtrip, so that its pages need not read it again. An entry belongs to
 * one revision, so nothing has to be told of a change, on this node or another.
 */
@ApplicationScoped
public class ResultsCache {
    private static final int ENTRIES = 500;

    private record Key(long roundtrip, String revision, String name) {}

    private final Cache<Key, Object> entries = Caffeine.newBuilder()
            .maximumSize(ENTRIES)
            .expireAfterAccess(Duration.ofHours(1))
            .softValues()
            .build();

    /** @param name stands for the result's type, and for all that it depends on besides the roundtrip's revision */
    @SuppressWarnings("unchecked")
    public <T> T get(Roundtrip roundtrip, String name, Supplier<T> work) {
        Key key = new Key(roundtrip.id, roundtrip.revision, name);
        // Not computed within the cache, since one piece of work may ask for another.
        T known = (T) entries.getIfPresent(key);
        if (known == null) {
            known = work.get();
            entries.put(key, known);
        }
        return known;
    }
}
