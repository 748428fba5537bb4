package org.newsdock.intake;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.newsdock.check.Digests;
import org.newsdock.check.Entry;
import org.newsdock.database.Sql;
import org.newsdock.store.Store;

/** What the store already holds of one batch. A batch is one supplier's, so nobody learns of another's files here. */
@ApplicationScoped
class HeldFiles {
    private static final int AT_ONCE = 2000;

    record Held(long roundtrip, String name, String spelling, long size, String md5, String sha256) {}

    private final Sql sql;
    private final Store store;

    HeldFiles(Sql sql, Store store) {
        this.sql = sql;
        this.store = store;
    }

    /** By SHA-256, from the batch's complete roundtrips. Nothing here is verified yet: see {@link #isWhole}. */
    Map<String, Entry> find(long batch, Collection<String> hashes) {
        Map<String, Entry> found = new HashMap<>();
        List<String> all = List.copyOf(hashes);
        for (long roundtrip : sql.list(
                Long.class,
                "select id from roundtrip where batch_id = ? and completed_at is not null and purged_at is null order by id desc",
                batch)) {
            for (int from = 0; from < all.size(); from += AT_ONCE) {
                sql.forEach(
                        Held.class,
                        held -> found.put(held.sha256(), entry(held)),
                        """
                        select r.id, r.name, coalesce(f.spelling, f.path), f.size, f.md5, f.sha256
                        from file f join roundtrip r on r.id = f.roundtrip_id
                        where f.roundtrip_id = ? and f.sha256 = any (?)""",
                        roundtrip,
                        all.subList(from, Math.min(all.size(), from + AT_ONCE)));
            }
            all = all.stream().filter(hash -> !found.containsKey(hash)).toList();
        }
        return found;
    }

    private Entry entry(Held held) {
        return new Entry(
                held.spelling(),
                store.folder(held.roundtrip(), held.name()).resolve(held.spelling()),
                held.size(),
                held.md5(),
                held.sha256());
    }

    /** Hashes the stored copy again: one that is damaged or gone is never linked, nor offered as held. */
    static boolean isWhole(Entry stored) {
        try {
            return Digests.sha256(stored.location()).equals(stored.sha256());
        } catch (IOException e) {
            return false;
        }
    }
}
