package org.newsdock.viewer.text;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.newsdock.check.format.pdf.Glyphs;

/**
 * The lines of a PDF's page in the order in which they are drawn. PDFBox makes words and lines of upright text only,
 * so the text of each direction is turned upright and given to it alone. Slanted and curved text is left to
 * {@link PdfWords}.
 */
final class PdfLines extends PDFTextStripper {
    private static final double QUARTER_TURN = Math.PI / 2;
    private static final int QUARTERS = 4;

    /** In quarter turns. The text of a scan is seldom quite straight. */
    private static final double MOST_SKEW = 2.0 / 90;

    private final List<TextPosition> drawn = new ArrayList<>();
    private final List<TextPosition> slanted = new ArrayList<>();

    private final List<List<List<TextRun>>> directions = new ArrayList<>();
    private List<List<TextRun>> lines = new ArrayList<>();
    private List<TextRun> line = new ArrayList<>();

    private PdfLines() {
        setEndPage(1);
        setShouldSeparateByBeads(false);
    }

    static PdfLines ofFirstPage(PDDocument pdf) throws IOException {
        PdfLines reader = new PdfLines();
        reader.writeText(pdf, Writer.nullWriter());
        return reader;
    }

    /** For each upright or sideways direction of writing, the commonest first: its lines, each cut at its gaps. */
    List<List<List<TextRun>>> directions() {
        return directions;
    }

    String slantedText() {
        return PdfWords.lines(slanted);
    }

    /** In the order in which they are drawn. */
    List<TextPosition> glyphs() {
        return drawn;
    }

    @Override
    protected void showGlyph(Matrix position, PDFont font, int code, Vector advance) throws IOException {
        if (Glyphs.isOnPage(getCurrentPage().getCropBox(), position, font, advance)) {
            super.showGlyph(position, font, code, advance);
        }
    }

    @Override
    protected void writePage() throws IOException {
        Map<Integer, List<TextPosition>> byDirection = new TreeMap<>();
        charactersByArticle.get(0).stream()
                .filter(glyph -> !glyph.getUnicode().chars().allMatch(PdfLines::isNoCharacter))
                .forEach(drawn::add);
        // A word on a curve may have an upright letter or two.
        Set<TextPosition> inSlantedWords = Collections.newSetFromMap(new IdentityHashMap<>());
        PdfWords.split(drawn).stream()
                .filter(word -> word.stream().anyMatch(PdfLines::isSlanted))
                .forEach(inSlantedWords::addAll);
        for (TextPosition glyph : drawn) {
            if (isSlanted(glyph) || inSlantedWords.contains(glyph)) {
                slanted.add(glyph);
            } else {
                int quarters = Math.floorMod(Math.round(quarterTurns(glyph)), QUARTERS);
                byDirection.computeIfAbsent(quarters, key -> new ArrayList<>()).add(upright(glyph, quarters));
            }
        }
        List<List<TextPosition>> commonestFirst = new ArrayList<>(byDirection.values());
        commonestFirst.sort(Comparator.comparingInt(glyphs -> -glyphs.size()));
        for (List<TextPosition> glyphs : commonestFirst) {
            charactersByArticle.set(0, glyphs);
            lines = new ArrayList<>();
            super.writePage();
            writeLineSeparator();
            directions.add(lines);
        }
    }

    private static double quarterTurns(TextPosition glyph) {
        Matrix matrix = glyph.getTextMatrix();
        return Math.atan2(matrix.getShearY(), matrix.getScaleX()) / QUARTER_TURN;
    }

    private static boolean isSlanted(TextPosition glyph) {
        double turns = quarterTurns(glyph);
        return Math.abs(turns - Math.rint(turns)) > MOST_SKEW;
    }

    /** For a glyph that maps to no character, PDFBox gives its code, which is mostly a control. */
    private static boolean isNoCharacter(int character) {
        return Character.isISOControl(character) && !Character.isWhitespace(character);
    }

    private static TextPosition upright(TextPosition glyph, int quarters) {
        AffineTransform turn = AffineTransform.getQuadrantRotateInstance(-quarters);
        Point2D end = turn.transform(new Point2D.Float(glyph.getEndX(), glyph.getEndY()), null);
        return new TextPosition(
                0,
                glyph.getPageWidth(),
                glyph.getPageHeight(),
                glyph.getTextMatrix().multiply(new Matrix(turn)),
                (float) end.getX(),
                (float) end.getY(),
                glyph.getHeightDir(),
                glyph.getIndividualWidths()[0],
                glyph.getWidthOfSpace(),
                glyph.getUnicode(),
                glyph.getCharacterCodes(),
                glyph.getFont(),
                glyph.getFontSize(),
                (int) glyph.getFontSizeInPt());
    }

    @Override
    protected void writeString(String text, List<TextPosition> glyphs) {
        List<TextRun> visible = glyphs.stream()
                .filter(glyph -> !glyph.getUnicode().isBlank())
                .map(PdfLines::run)
                .toList();
        if (!visible.isEmpty()) {
            TextRun place = TextRun.joining(visible);
            line.add(new TextRun(text.strip(), place.left(), place.right(), place.baseline(), place.size()));
        }
    }

    private static TextRun run(TextPosition glyph) {
        float size = Math.max(Math.abs(glyph.getYScale()), glyph.getHeight());
        return new TextRun(glyph.getUnicode(), glyph.getX(), glyph.getX() + glyph.getWidth(), glyph.getY(), size);
    }

    @Override
    protected void writeLineSeparator() {
        if (!line.isEmpty()) {
            lines.add(line);
            line = new ArrayList<>();
        }
    }
}
