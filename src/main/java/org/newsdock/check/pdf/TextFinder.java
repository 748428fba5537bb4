package org.newsdock.check.pdf;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** Reads a PDF up to its first glyph that is not white space. Invisible text counts, since it can be searched. */
final class TextFinder extends PDFTextStripper {
    private static final Pattern BLANK = Pattern.compile("[\\p{IsWhite_Space}\\u200b\\ufeff]*");

    private static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private TextFinder() {}

    static boolean hasText(PDDocument pdf) throws IOException {
        try {
            new TextFinder().writeText(pdf, Writer.nullWriter());
            return false;
        } catch (Found e) {
            return true;
        }
    }

    @Override
    protected void showGlyph(Matrix position, PDFont font, int code, Vector displacement) {
        String text = font.toUnicode(code);
        if (text == null ? code != ' ' : !BLANK.matcher(text).matches()) {
            throw new Found();
        }
    }
}
