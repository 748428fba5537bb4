package org.newsdock.check.pdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Finds the files in a PDF wherever they hang: in its list of attachments, on an annotation or elsewhere. */
final class Attachments {
    private Attachments() {}

    /** Sorted. An attachment can have two names, and then both are given. Empty if the PDF cannot be searched. */
    static List<String> names(Path file) {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return under(pdf.getDocument().getTrailer());
        } catch (IOException | RuntimeException e) {
            return List.of();
        }
    }

    private static List<String> under(COSBase root) {
        Set<String> names = new TreeSet<>();
        Set<COSBase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<COSBase> waiting = new ArrayDeque<>(List.of(root));
        Consumer<COSBase> visit = value -> {
            COSBase object = value instanceof COSObject reference ? reference.getObject() : value;
            if ((object instanceof COSArray || object instanceof COSDictionary) && seen.add(object)) {
                waiting.add(object);
            }
        };
        for (COSBase next; (next = waiting.poll()) != null; ) {
            if (next instanceof COSArray array) {
                array.forEach(visit);
            } else if (next instanceof COSDictionary dictionary) {
                dictionary.getValues().forEach(visit);
                if (dictionary.containsKey(COSName.EF)) {
                    names.addAll(namesOf(dictionary));
                }
            }
        }
        return List.copyOf(names);
    }

    private static List<String> namesOf(COSDictionary attachment) {
        List<String> names = Stream.of(COSName.UF, COSName.F)
                .map(key -> attachment.getString(key, ""))
                .filter(name -> !name.isEmpty())
                .toList();
        return names.isEmpty() ? List.of("(no name)") : names;
    }
}
