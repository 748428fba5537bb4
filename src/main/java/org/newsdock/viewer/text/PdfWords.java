package org.newsdock.viewer.text;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;

/**
 * Makes words of glyphs in the order in which they are drawn. A glyph goes on with a word if it starts where the last one
 * ended, so the text may run in any direction, and along a curve.
 */
final class PdfWords {
    /** In sizes of the type. */
    private static final double WIDEST_KERNING = 0.2;

    private static final double WIDEST_OVERLAP = 0.5;
    private static final double ABOVE_BASELINE = 0.85;
    private static final double BELOW_BASELINE = -0.2;

    private PdfWords() {}

    static List<List<TextPosition>> split(List<TextPosition> glyphs) {
        List<List<TextPosition>> words = new ArrayList<>();
        TextPosition last = null;
        for (TextPosition glyph : glyphs) {
            if (glyph.getUnicode().isBlank()) {
                last = null;
                continue;
            }
            if (last == null || !follows(last, glyph)) {
                words.add(new ArrayList<>());
            }
            words.get(words.size() - 1).add(glyph);
            last = glyph;
        }
        return words;
    }

    static String text(List<TextPosition> word) {
        return word.stream().map(TextPosition::getUnicode).collect(Collectors.joining());
    }

    /** The words with spaces between, and a line break where the next one starts far off. */
    static String lines(List<TextPosition> glyphs) {
        StringBuilder text = new StringBuilder();
        TextPosition last = null;
        for (List<TextPosition> word : split(glyphs)) {
            if (last != null) {
                text.append(step(last, word.get(0)).distance(0, 0) < 1.5 ? ' ' : '\n');
            }
            text.append(text(word));
            last = word.get(word.size() - 1);
        }
        return text.toString();
    }

    private static boolean follows(TextPosition last, TextPosition next) {
        Point2D step = step(last, next);
        return step.getX() > -WIDEST_OVERLAP && step.getX() < WIDEST_KERNING && Math.abs(step.getY()) < WIDEST_OVERLAP;
    }

    /** From one glyph's end to the next one's start: along its direction and across it, in sizes of the type. */
    private static Point2D step(TextPosition last, TextPosition next) {
        Matrix matrix = last.getTextMatrix();
        double size = Math.max(Math.hypot(matrix.getShearX(), matrix.getScaleY()), Float.MIN_NORMAL);
        Point2D step = new Point2D.Double(
                (next.getTextMatrix().getTranslateX() - last.getEndX()) / size,
                (next.getTextMatrix().getTranslateY() - last.getEndY()) / size);
        return AffineTransform.getRotateInstance(matrix.getScaleX(), -matrix.getShearY())
                .transform(step, null);
    }

    /** The word's box, in fractions of the page as it is shown. */
    static Alto.Word boxed(List<TextPosition> word, PDPage page) {
        Rectangle2D box = null;
        PDRectangle crop = page.getCropBox();
        AffineTransform shown = AffineTransform.getQuadrantRotateInstance(page.getRotation() / 90, 0.5, 0.5);
        shown.concatenate(new AffineTransform(1 / crop.getWidth(), 0, 0, -1 / crop.getHeight(), 0, 1));
        for (TextPosition glyph : word) {
            Matrix matrix = glyph.getTextMatrix();
            for (Point2D foot : List.of(
                    new Point2D.Float(matrix.getTranslateX(), matrix.getTranslateY()),
                    new Point2D.Float(glyph.getEndX(), glyph.getEndY()))) {
                for (double up : new double[] {BELOW_BASELINE, ABOVE_BASELINE}) {
                    Point2D corner = shown.transform(
                            new Point2D.Double(
                                    foot.getX() + up * matrix.getShearX(), foot.getY() + up * matrix.getScaleY()),
                            null);
                    box = box == null ? new Rectangle2D.Double(corner.getX(), corner.getY(), 0, 0) : box;
                    box.add(corner);
                }
            }
        }
        Rectangle2D all = Objects.requireNonNull(box);
        return new Alto.Word(text(word), null, all.getX(), all.getY(), all.getWidth(), all.getHeight());
    }
}
