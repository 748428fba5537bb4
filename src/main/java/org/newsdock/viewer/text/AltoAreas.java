package org.newsdock.viewer.text;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.newsdock.check.format.xml.Element;

/** One ALTO file, from which the stretch between two IDs can be taken, with its outline. */
final class AltoAreas {
    private record Range(int from, int to) {}

    /** In the order in which they end. */
    private final List<Element> elements = new ArrayList<>();

    private final Map<String, Range> byId = new HashMap<>();
    private final double width;
    private final double height;

    AltoAreas(Path file) throws IOException {
        Element root = XmlTrees.whole(file);
        add(root);
        Element page = root.descendants("Page").findFirst().orElse(root);
        width = Alto.number(page, "WIDTH");
        height = Alto.number(page, "HEIGHT");
    }

    private void add(Element element) {
        int from = elements.size();
        element.children().forEach(this::add);
        elements.add(element);
        byId.putIfAbsent(element.value("ID"), new Range(from, elements.size()));
    }

    /** All of it if there is no beginning, and nothing if that is no ID. */
    List<Element> between(String begin, String end) {
        Range first = begin.isEmpty() ? new Range(0, elements.size()) : byId.get(begin);
        if (first == null) {
            return List.of();
        }
        return elements.subList(first.from, Math.max(first.to, end.isEmpty() ? 0 : byId.getOrDefault(end, first).to));
    }

    /** A box around the words of each block, as an SVG path in fractions of the page. */
    String outline(List<Element> run) {
        StringBuilder path = new StringBuilder();
        Rectangle2D words = null;
        for (Element element : run) {
            Optional<Rectangle2D> box = box(element);
            if (element.name().equals("String") && box.isPresent()) {
                words = words == null ? box.get() : words.createUnion(box.get());
            } else if (element.name().equals("TextBlock") || element.name().equals("Illustration")) {
                Optional.ofNullable(words).or(() -> box).ifPresent(block -> path.append(draw(block)));
                words = null;
            }
        }
        return words == null ? path.toString() : path + draw(words);
    }

    private Optional<Rectangle2D> box(Element element) {
        double x = Alto.number(element, "HPOS") / width;
        double y = Alto.number(element, "VPOS") / height;
        double across = Alto.number(element, "WIDTH") / width;
        double down = Alto.number(element, "HEIGHT") / height;
        return Double.isFinite(x + y + across + down)
                ? Optional.of(new Rectangle2D.Double(x, y, across, down))
                : Optional.empty();
    }

    private static String draw(Rectangle2D box) {
        return String.format(
                Locale.ROOT, "M%.4f %.4fH%.4fV%.4fH%1$.4fz", box.getX(), box.getY(), box.getMaxX(), box.getMaxY());
    }
}
