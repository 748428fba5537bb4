package org.newsdock.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Digests;

/** Puts deliveries in bags. */
public final class Bagged {
    private Bagged() {}

    /** Sealing it writes its manifests and its Payload-Oxum anew. */
    public static SampleDelivery of(SampleDelivery payload, String version, Algorithm... algorithms) {
        SampleDelivery bag = new SampleDelivery(payload.name(), files -> {
            Map<String, byte[]> inside = new TreeMap<>(files.subMap("data/", "data0"));
            long bytes = inside.values().stream().mapToLong(file -> file.length).sum();
            files.put("bag-info.txt", ("Payload-Oxum: " + bytes + "." + inside.size() + "\n").getBytes(UTF_8));
            for (Algorithm algorithm : algorithms) {
                files.put(
                        "manifest-" + algorithm.label() + ".txt",
                        lines(inside, algorithm).getBytes(UTF_8));
            }
        });
        payload.files().forEach((path, bytes) -> bag.put("data/" + path, bytes));
        return bag.put("bagit.txt", "BagIt-Version: " + version + "\nTag-File-Character-Encoding: UTF-8\n")
                .seal();
    }

    public static String lines(Map<String, byte[]> files, Algorithm algorithm) {
        return files.entrySet().stream()
                .map(file -> Digests.of(file.getValue(), algorithm) + "  " + file.getKey() + "\n")
                .collect(Collectors.joining());
    }
}
