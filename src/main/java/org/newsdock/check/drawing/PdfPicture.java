package org.newsdock.check.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;

/** A PDF's first page. Its full size is 300 dpi, or less where a side would pass 8,000 pixels. */
final class PdfPicture extends Picture {
    private static final double PIXELS_TO_A_POINT = 300.0 / 72;
    private static final int LONGEST_SIDE = 8000;

    private final PDDocument pdf;
    private final double scale;
    private final Size size;

    PdfPicture(Path file) throws IOException {
        pdf = Loader.loadPDF(file.toFile());
        if (pdf.getNumberOfPages() == 0) {
            pdf.close();
            throw new IOException("the PDF has no page");
        }
        PDPage page = pdf.getPage(0);
        boolean turned = page.getRotation() % 180 != 0;
        double width = Math.max(
                1, turned ? page.getCropBox().getHeight() : page.getCropBox().getWidth());
        double height = Math.max(
                1, turned ? page.getCropBox().getWidth() : page.getCropBox().getHeight());
        scale = Math.min(PIXELS_TO_A_POINT, LONGEST_SIDE / Math.max(width, height));
        size = new Size((int) Math.ceil(width * scale), (int) Math.ceil(height * scale));
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    BufferedImage decode(Region region, Size result) throws IOException {
        double across = (double) result.width() / region.width();
        double down = (double) result.height() / region.height();
        BufferedImage image = new BufferedImage(result.width(), result.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        try {
            canvas.setBackground(Color.WHITE);
            canvas.clearRect(0, 0, result.width(), result.height());
            canvas.clipRect(0, 0, result.width(), result.height());
            canvas.translate(-region.x() * across, -region.y() * down);
            PDFRenderer renderer = new PDFRenderer(pdf);
            renderer.setSubsamplingAllowed(true);
            renderer.renderPageToGraphics(0, canvas, (float) (scale * across), (float) (scale * down));
        } finally {
            canvas.dispose();
        }
        return image;
    }

    @Override
    public void close() throws IOException {
        pdf.close();
    }
}
