package org.newsdock.check.mets;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.newsdock.check.format.xml.RootElement;
import org.newsdock.check.format.xml.Standard;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Litter;
import org.newsdock.io.Cores;

/** Tells which files of a delivery are METS, by the first element of each XML file. */
public final class MetsFinder {
    private static final RootElement METS = new RootElement(Standard.METS.namespace(), "mets");

    private final Map<String, RootElement> roots = new HashMap<>();

    MetsFinder(Delivery delivery) {
        List<Entry> xml = xmlFiles(delivery).toList();
        Map<RootElement, RootElement> shared = new ConcurrentHashMap<>();
        Iterator<RootElement> found = Cores.map(xml, file -> shared.computeIfAbsent(rootOf(file), root -> root))
                .iterator();
        xml.forEach(file -> roots.put(file.path(), found.next()));
    }

    public static boolean holdsMets(Delivery delivery) {
        return xmlFiles(delivery).anyMatch(file -> rootOf(file).equals(METS));
    }

    private static Stream<Entry> xmlFiles(Delivery delivery) {
        return delivery.files().stream()
                .filter(file -> file.path().toLowerCase(Locale.ROOT).endsWith(".xml") && !Litter.is(file.path()));
    }

    /** That a file cannot be read is reported by whichever stage needs it. */
    private static RootElement rootOf(Entry file) {
        try {
            return RootElement.of(file.location());
        } catch (IOException e) {
            return RootElement.NONE;
        }
    }

    boolean isMets(String path) {
        return METS.equals(roots.get(path));
    }

    /** Empty if it is absent, or no XML. */
    String rootName(String path) {
        return roots.getOrDefault(path, RootElement.NONE).name();
    }
}
