package org.newsdock.check.format.alto;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.alto.AltoFacts.WordTally;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.Fields;

/** Counts the lines and words of one ALTO of any version as they stream by. */
final class AltoReading {

    private record Corner(double right, double bottom) {}

    private static final List<String> BOX = List.of("HPOS", "VPOS", "WIDTH", "HEIGHT");
    private static final int FOLDERS_KEPT = 2;

    private final List<Corner> corners = new ArrayList<>();
    private @Nullable Element firstPage;
    private int lines;
    private int words;
    private int outside;
    private WordTally unplaced = WordTally.NONE;
    private WordTally spaced = WordTally.NONE;

    /** Null unless they are wanted. */
    private final @Nullable List<String> ids;

    AltoReading(boolean keepsIds) {
        ids = keepsIds ? new ArrayList<>() : null;
    }

    Set<String> streamed() {
        return Set.of("String", "SP", "TextLine", "Page");
    }

    List<String> ids(Element root) {
        keepIds(root);
        return requireNonNullElse(ids, List.of());
    }

    private void keepIds(Element element) {
        if (ids != null) {
            String id = element.value("ID");
            if (!id.isEmpty()) {
                ids.add(id);
            }
            element.children().forEach(this::keepIds);
        }
    }

    void take(Element element) {
        keepIds(element);
        switch (element.name()) {
            case "String" -> word(element);
            case "TextLine" -> lines++;
            case "Page" -> page(element);
            default -> {}
        }
    }

    private void word(Element word) {
        words++;
        String text = requireNonNullElse(word.attribute("CONTENT"), "");
        if (lacksBox(word)) {
            unplaced = unplaced.and(word.line(), text);
        }
        if (hasSpaceInside(text)) {
            spaced = spaced.and(word.line(), text);
        }
        double left = number(word, "HPOS");
        double top = number(word, "VPOS");
        if (left < 0 || top < 0) {
            outside++;
        } else {
            corners.add(new Corner(left + extent(word, "WIDTH"), top + extent(word, "HEIGHT")));
        }
    }

    private static boolean lacksBox(Element word) {
        for (String attribute : BOX) {
            String value = word.attribute(attribute);
            if (value == null || value.isBlank()) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasSpaceInside(String text) {
        boolean begun = false;
        boolean parted = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
                parted = begun;
            } else if (parted) {
                return true;
            } else {
                begun = true;
            }
        }
        return false;
    }

    /** A page ends after its words, so only now is its size known. */
    private void page(Element page) {
        double width = number(page, "WIDTH");
        double height = number(page, "HEIGHT");
        outside += (int) corners.stream()
                .filter(corner -> corner.right > width || corner.bottom > height)
                .count();
        corners.clear();
        if (firstPage == null) {
            firstPage = page;
        }
    }

    AltoFacts facts(Element alto) {
        String path = alto.first("Description", "sourceImageInformation", "fileName")
                .map(Element::text)
                .orElse("");
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return new AltoFacts(
                Fields.text(alto, "Description", "MeasurementUnit"),
                Fields.clip(name.isEmpty() ? path : name),
                lastFolders(path.substring(0, path.length() - name.length())),
                alto.first("Description", "OCRProcessing")
                        .or(() -> alto.first("Description", "Processing"))
                        .isPresent(),
                ofPage("WIDTH"),
                ofPage("HEIGHT"),
                ofPage("ACCURACY"),
                lines,
                words,
                outside,
                unplaced,
                spaced,
                firstPage != null,
                ids == null ? AltoIds.UNKNOWN : AltoIds.of(ids(alto)));
    }

    /** A drive, a scheme and ".." name no folder, and what stands before them says nothing of those after. */
    private static List<String> lastFolders(String path) {
        List<String> folders = new ArrayList<>();
        for (String step : path.replace('\\', '/').split("/", -1)) {
            if (step.equals("..") || step.endsWith(":")) {
                folders.clear();
            } else if (!step.isEmpty() && !step.equals(".")) {
                folders.add(step);
            }
        }
        return folders.stream()
                .skip(Math.max(0, folders.size() - FOLDERS_KEPT))
                .map(Fields::clip)
                .toList();
    }

    private String ofPage(String attribute) {
        return firstPage == null ? "" : Fields.attribute(firstPage, attribute);
    }

    private static double extent(Element word, String attribute) {
        double extent = number(word, attribute);
        return Double.isNaN(extent) ? 0 : extent;
    }

    /** Not by {@link Fields#number}: a batch has tens of millions of words, too many for a pattern. */
    private static double number(Element element, String attribute) {
        String text = element.attribute(attribute);
        try {
            return text == null ? Double.NaN : parse(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Most are small whole numbers, for which Java's general reading is slow. */
    private static double parse(String text) {
        int whole = 0;
        for (int i = 0; i < text.length(); i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9' || i == 9) {
                return Double.parseDouble(text);
            }
            whole = 10 * whole + digit - '0';
        }
        return text.isEmpty() ? Double.NaN : whole;
    }
}
