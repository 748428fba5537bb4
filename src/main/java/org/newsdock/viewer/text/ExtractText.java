package org.newsdock.viewer.text;

import java.io.File;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.newsdock.check.worker.WorkerJob;

/** The text of a PDF's first page, which is the one that is shown. One character past the limit tells that it is truncated. */
public record ExtractText(String file) implements WorkerJob<String> {
    @Override
    public Class<String> resultType() {
        return String.class;
    }

    @Override
    public String call() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(new File(file))) {
            PdfLines page = PdfLines.ofFirstPage(pdf);
            String text = Stream.concat(
                            page.directions().stream().map(ReadingOrder::text), Stream.of(page.slantedText()))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("\n\n"));
            return text.substring(0, Math.min(text.length(), Excerpt.LONGEST + 1));
        }
    }
}
