package org.newsdock.viewer.text;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.newsdock.check.worker.WorkerJob;

/** The words of a PDF's first page that a search asks for, with their boxes. */
public record FindWords(String file, String typed) implements WorkerJob<Alto.Words> {
    @Override
    public Class<Alto.Words> resultType() {
        return Alto.Words.class;
    }

    @Override
    public Alto.Words call() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(new File(file))) {
            List<Alto.Word> words = PdfWords.split(PdfLines.ofFirstPage(pdf).glyphs()).stream()
                    .map(word -> PdfWords.boxed(word, pdf.getPage(0)))
                    .toList();
            return new SearchQuery(typed).among(words);
        }
    }
}
