package org.newsdock.demo.deliveries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.newsdock.demo.typesetting.CoinBook;
import org.newsdock.demo.typesetting.Jpeg;
import org.newsdock.demo.typesetting.Leaf;

/** Makes a faultless, sealed {@code translatio} collection. Each page is printed once in a JVM. */
public final class Translatio {
    private static final String BOOK = "discorsi1562";
    private static final String PERIODICAL = "giornale";
    private static final String BOOK_TITLE = "Discorsi sopra le medaglie dei Cesari";
    private static final String PERIODICAL_TITLE = "Giornale delle monete antiche";
    private static final List<String> USES = List.of("master", "screen", "overview", "thumb");
    private static final Map<String, Page> PAGES = new ConcurrentHashMap<>();
    private static final String STYLESHEET = """
            <?xml version="1.0" encoding="UTF-8"?>
            <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:template match="p"><p><xsl:apply-templates/></p></xsl:template>
            </xsl:stylesheet>
            """;

    private record Page(Map<String, byte[]> images, String text) {
        byte[] image(String use) {
            return requireNonNull(images.get(use)).clone();
        }
    }

    private final SampleDelivery delivery;

    private Translatio(String name) {
        delivery = new SampleDelivery(name, Sealer.manifest("MD5SUMS.txt", "\n"));
    }

    /**
     * A book of so many pages, a periodical issue of two and an other of one. The name is that of the delivery's
     * folder, with or without {@code -RTn}.
     */
    public static SampleDelivery collection(String name, int pages) {
        if (pages < 1) {
            throw new IllegalArgumentException("A book needs a page");
        }
        Translatio collection = new Translatio(name);
        collection.addBook(pages);
        collection.addIssue();
        collection.addOther();
        collection.addSupport();
        return collection.delivery.seal();
    }

    private void addBook(int pages) {
        TranslatioMets mets = new TranslatioMets(BOOK, BOOK_TITLE);
        StringBuilder transcript = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<content>\n");
        transcript.append("<opacid>" + BOOK + "</opacid>\n");
        for (int number = 1; number <= pages; number++) {
            Page page = page(BOOK_TITLE, number);
            addPage(mets, "digital_obj/books/" + BOOK + "/", number, page);
            transcript.append("<br pphys=\"pphys%s\" p=\"%s\"/>\n<p>%s</p>\n"
                    .formatted(
                            number,
                            orderLabel(number),
                            page.text().replace("-\n", "").strip()));
        }
        String path = "transcripts/" + BOOK + "_-_transcript.xml";
        mets.file("transcript", 1, path);
        delivery.put(path, transcript + "</content>\n").put("xml/" + BOOK + ".xml", mets.xml());
    }

    private void addIssue() {
        TranslatioMets mets = new TranslatioMets(PERIODICAL, PERIODICAL_TITLE);
        String folder = "digital_obj/periodicals/" + PERIODICAL + "/anno01-001/";
        for (int number = 1; number <= 2; number++) {
            Page page = page(PERIODICAL_TITLE, number);
            addPage(mets, folder, number, page);
            add(
                    mets,
                    "ocr",
                    number,
                    folder + "page_ocr_" + padded(number) + ".txt",
                    page.text().getBytes(UTF_8));
        }
        Page article = cached("article", () -> cutting(CoinBook.page(PERIODICAL_TITLE, 2)));
        add(mets, "object", 1, folder + "obj_0001.jpg", article.image("cutting"));
        add(mets, "obj_ocr", 1, folder + "obj_ocr_0001.txt", article.text().getBytes(UTF_8));
        add(
                mets,
                "related",
                1,
                folder + "image_0001.jpg",
                cached("picture", () -> cutting(CoinBook.plate())).image("cutting"));
        delivery.put("xml/" + PERIODICAL + ".xml", mets.xml());
    }

    private void addOther() {
        String id = "TN-o-0000001";
        TranslatioMets mets = new TranslatioMets(id, "Foglio sciolto con una medaglia di Nerone");
        Page page = page("Foglio sciolto", 5);
        List<String> pointers = new ArrayList<>();
        for (String use : USES.subList(1, USES.size())) {
            pointers.add(add(mets, use, 1, "digital_obj/others/" + id + "/0001_" + use + ".jpg", page.image(use)));
        }
        mets.page(1, "recto", CoinBook.heading(5), pointers);
        delivery.put("xml/other_-_" + id + ".xml", mets.xml());
    }

    private void addSupport() {
        var arrow = new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < 9; y++) {
            for (int x = 0; x < 9 - 2 * Math.abs(y - 4); x++) {
                arrow.setRGB(x, y, 0xff000000);
            }
        }
        var png = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(arrow, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        delivery.put("transcripts/arrow003.png", png.toByteArray())
                .put("transcripts/trans_num.xslt", STYLESHEET)
                .put("transcripts/trans_num.css", "p { font-family: serif; }\n")
                .put(
                        "transcripts/monumentum.xml",
                        "<register><regEntry key=\"Asse_di_Augusto\" censusID=\"1\"/></register>\n");
    }

    private void addPage(TranslatioMets mets, String folder, int number, Page page) {
        List<String> pointers = new ArrayList<>();
        for (String use : USES) {
            pointers.add(
                    add(mets, use, number, folder + "page_" + use + "_" + padded(number) + ".jpg", page.image(use)));
        }
        mets.page(number, orderLabel(number), CoinBook.heading(number), pointers);
    }

    private String add(TranslatioMets mets, String use, int number, String path, byte[] bytes) {
        delivery.put(path, bytes);
        return mets.file(use, number, path);
    }

    private static Page page(String title, int number) {
        return cached(title + "/" + number, () -> {
            Leaf leaf = CoinBook.page(title, number);
            BufferedImage image = Jpeg.tinted(leaf.image());
            return new Page(
                    Map.of(
                            "master", Jpeg.of(image, CoinBook.WIDTH, CoinBook.HEIGHT, 240),
                            "screen", Jpeg.of(image, 480, 680, 96),
                            "overview", Jpeg.of(image, 400, 567, 80),
                            "thumb", Jpeg.of(image, 53, 75, 11)),
                    leaf.text());
        });
    }

    /** An article or a picture, which has 150 dpi where a master has 240. */
    private static Page cutting(Leaf leaf) {
        BufferedImage image = Jpeg.tinted(leaf.image());
        byte[] jpeg = Jpeg.of(image, image.getWidth() * 150 / 240, image.getHeight() * 150 / 240, 150);
        return new Page(Map.of("cutting", jpeg), leaf.text());
    }

    private static Page cached(String key, Supplier<Page> printer) {
        return PAGES.computeIfAbsent(key, absent -> printer.get());
    }

    private static String orderLabel(int number) {
        return number == 1 ? "I" : String.valueOf(number - 1);
    }

    private static String padded(int number) {
        return String.format(Locale.ROOT, "%04d", number);
    }
}
