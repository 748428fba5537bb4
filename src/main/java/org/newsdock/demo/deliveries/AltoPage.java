package org.newsdock.demo.deliveries;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.newsdock.demo.typesetting.Gazette;
import org.newsdock.demo.typesetting.Leaf;

/**
 * A scanned page as a TIFF and as ALTO 4.
 *
 * @param blocks of lines; one that starts with a heading is an article
 */
public record AltoPage(byte[] tiff, int width, int height, List<List<List<Leaf.Word>>> blocks) {
    private static final String ALTO = """
            <?xml version="1.0" encoding="UTF-8"?>
            <alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
              <Description>
                <MeasurementUnit>pixel</MeasurementUnit>
                <sourceImageInformation><fileName>%s</fileName></sourceImageInformation>
              </Description>
              <Layout>
                <Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="%d" HEIGHT="%d">
                  <PrintSpace>
            %s      </PrintSpace>
                </Page>
              </Layout>
            </alto>
            """;

    public static AltoPage of(Leaf leaf) {
        List<List<List<Leaf.Word>>> blocks = new ArrayList<>();
        for (List<Leaf.Word> line : leaf.lines()) {
            if (blocks.isEmpty() || Gazette.isHeading(text(line))) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(line);
        }
        return of(leaf.image(), blocks);
    }

    /** A small page with one article, and with pixels of its own for each serial. */
    public static AltoPage small(int serial) {
        BufferedImage image = new BufferedImage(64, 96, BufferedImage.TYPE_BYTE_GRAY);
        new Random(serial).nextBytes(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        return of(
                image,
                List.of(List.of(
                        List.of(new Leaf.Word("Adskilligt.", new Rectangle(8, 8, 40, 8))),
                        List.of(
                                new Leaf.Word("Skib", new Rectangle(8, 24, 16, 8)),
                                new Leaf.Word("nummer" + serial, new Rectangle(28, 24, 28, 8))))));
    }

    private static AltoPage of(BufferedImage image, List<List<List<Leaf.Word>>> blocks) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam coding = writer.getDefaultWriteParam();
        coding.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        coding.setCompressionType("Deflate");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), coding);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return new AltoPage(bytes.toByteArray(), image.getWidth(), image.getHeight(), blocks);
    }

    /** By the ID of its block. */
    Map<String, String> headings() {
        Map<String, String> headings = new LinkedHashMap<>();
        for (int i = 0; i < blocks.size(); i++) {
            headings.put("B" + (i + 1), text(blocks.get(i).get(0)));
        }
        headings.values().removeIf(line -> !Gazette.isHeading(line));
        return headings;
    }

    String alto(String imageName) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < blocks.size(); i++) {
            text.append("        <TextBlock ID=\"B").append(i + 1).append("\">\n");
            blocks.get(i)
                    .forEach(line -> text.append(line.stream()
                            .map(AltoPage::string)
                            .collect(Collectors.joining("<SP/>", "          <TextLine>", "</TextLine>\n"))));
            text.append("        </TextBlock>\n");
        }
        return String.format(Locale.ROOT, ALTO, imageName, width, height, text);
    }

    private static String string(Leaf.Word word) {
        Rectangle box = word.box();
        return String.format(
                Locale.ROOT,
                "<String CONTENT=\"%s\" HPOS=\"%d\" VPOS=\"%d\" WIDTH=\"%d\" HEIGHT=\"%d\"/>",
                word.text(),
                box.x,
                box.y,
                box.width,
                box.height);
    }

    private static String text(List<Leaf.Word> line) {
        return line.stream().map(Leaf.Word::text).collect(Collectors.joining(" "));
    }
}
