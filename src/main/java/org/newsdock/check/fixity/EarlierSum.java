package org.newsdock.check.fixity;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.newsdock.check.Delivery;
import org.newsdock.check.Entry;

/** What an earlier roundtrip's manifest says of a file that this one inherits. */
public record EarlierSum(String sum, String source, int line) {
    /** The usable lines of a delivery's manifest, by path. */
    public static Map<String, EarlierSum> listedIn(Delivery delivery, String manifest) throws IOException {
        Map<String, EarlierSum> sums = new HashMap<>();
        Optional<Entry> file = delivery.file(manifest);
        if (file.isPresent()) {
            Manifest read = new Manifest(file.get(), delivery, path -> false);
            read.sums.forEach((path, listed) ->
                    sums.put(path, new EarlierSum(listed.sum(), delivery.name() + "/" + manifest, listed.line())));
            sums.keySet().removeAll(read.disputed);
        }
        return sums;
    }
}
