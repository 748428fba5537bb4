package org.newsdock.check.pictures;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Page;

/** Notices that guide the operator's eye. They are about pages: a target or a brik may well be blank or repeated. */
public final class QualityNotices {
    private static final FindingCode CODE = FindingCode.IMAGE_QUALITY;
    private static final int NEIGHBOURS = 20;
    private static final int CELL_TOLERANCE = 3;

    private record Seen(String path, byte[] miniature) {}

    private final Map<ByteBuffer, String> exact = new HashMap<>();
    private final Deque<Seen> recent = new ArrayDeque<>();

    public void compare(List<Edition> editions, InspectedDelivery content) {
        for (Edition edition : editions) {
            edition.pages().stream()
                    .filter(Page::counts)
                    .flatMap(page ->
                            Optional.ofNullable(page.files().get("image")).flatMap(content.delivery()::file).stream())
                    .forEach(file -> content.facts(file, GreyLevels.class)
                            .ifPresent(greys -> judge(file.path(), greys, content.findings())));
        }
    }

    private void judge(String path, GreyLevels greys, Findings findings) {
        int median = greys.percentile(0.5);
        int darkest = greys.percentile(0.002);
        if (greys.percentile(0.9) < 80) {
            findings.add(
                    CODE, "page-not-dark", path, "The page is very dark: nine tenths of it are below grey 80 of 255.");
        } else if (median - greys.percentile(0.0005) < 16) {
            findings.add(CODE, "page-not-blank", path, "The page looks blank.");
        } else {
            if (darkest > 185) {
                findings.add(
                        CODE,
                        "page-not-light",
                        path,
                        "The page is very light: its darkest print is grey " + darkest + " of 255.");
            }
            twin(new Seen(path, greys.miniature()))
                    .ifPresent(other -> findings.add(
                            CODE, "page-not-repeated", path, "This looks like the same picture as " + other + "."));
        }
    }

    /** An exact repeat is found anywhere in the delivery, and one that was saved anew among the pages just before. */
    private Optional<String> twin(Seen page) {
        Optional<String> twin = Optional.ofNullable(exact.putIfAbsent(ByteBuffer.wrap(page.miniature()), page.path()))
                .or(() -> recent.stream()
                        .filter(other -> isAlike(page.miniature(), other.miniature()))
                        .map(Seen::path)
                        .findFirst());
        recent.addLast(page);
        if (recent.size() > NEIGHBOURS) {
            recent.removeFirst();
        }
        return twin;
    }

    private static boolean isAlike(byte[] one, byte[] other) {
        return IntStream.range(0, one.length)
                .allMatch(i -> Math.abs((one[i] & 0xff) - (other[i] & 0xff)) <= CELL_TOLERANCE);
    }
}
