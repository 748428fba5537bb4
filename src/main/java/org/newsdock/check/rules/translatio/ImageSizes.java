package org.newsdock.check.rules.translatio;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.format.image.Resolution;
import org.newsdock.check.format.jpeg.JpegFacts;
import org.newsdock.check.layout.Item;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;

/** The rules {@code resolution}, {@code pixels} and {@code reduced}: what an image must measure depends on its use. */
final class ImageSizes {
    private static final FindingCode CODE = FindingCode.IMAGE_SIZE;
    private static final int MASTER_DPI = 240;
    private static final int SCREEN_DPI = 96;
    private static final int CUTTING_DPI = 150;
    private static final int DPI_TOLERANCE = 2;
    private static final int OVERVIEW_WIDTH = 400;
    private static final int THUMB_HEIGHT = 75;

    private final InspectedDelivery content;

    ImageSizes(InspectedDelivery content) {
        this.content = content;
    }

    /** A file whose name gives no number is misnamed, and its use is unknown. */
    void check() {
        content.layout()
                .items()
                .filter(item -> item.values().containsKey("number"))
                .forEach(item -> {
                    for (Item.Member member : item.members()) {
                        content.facts(member.entry(), JpegFacts.class)
                                .ifPresent(image ->
                                        judge(use(item, member), member.entry().path(), image));
                    }
                    if (item.sound()) {
                        reduced(item);
                    }
                });
    }

    private void reduced(Item page) {
        JpegFacts master = content.facts(page, "image", JpegFacts.class).orElse(null);
        JpegFacts screen = content.facts(page, "screen", JpegFacts.class).orElse(null);
        if (master != null && screen != null && longerSide(screen) >= longerSide(master)) {
            content.findings()
                    .add(
                            CODE,
                            "reduced",
                            page.file("screen").orElseThrow().path(),
                            "Found a screen image of " + longerSide(screen)
                                    + " pixels on its longer side, and a master of " + longerSide(master)
                                    + ". Expected the screen image to be smaller, at " + SCREEN_DPI + " dpi against "
                                    + MASTER_DPI + ".");
        }
    }

    private static int longerSide(JpegFacts image) {
        return Math.max(image.width(), image.height());
    }

    private static String use(Item item, Item.Member member) {
        if (!"image".equals(member.part().role())) {
            return member.part().role();
        }
        return switch (item.id()) {
            case "book-page", "issue-page" -> "master";
            case "other-page" -> "screen";
            default -> item.id();
        };
    }

    private void judge(String use, String path, JpegFacts image) {
        switch (use) {
            case "master" -> resolution(path, image, MASTER_DPI, "a master");
            case "screen" -> resolution(path, image, SCREEN_DPI, "a screen image");
            case "article" -> resolution(path, image, CUTTING_DPI, "an article");
            case "picture" -> resolution(path, image, CUTTING_DPI, "a picture");
            case "overview" ->
                pixels(path, image, image.width() == OVERVIEW_WIDTH, "an overview " + OVERVIEW_WIDTH + " wide");
            case "thumb" -> pixels(path, image, image.height() == THUMB_HEIGHT, "a thumb " + THUMB_HEIGHT + " high");
            default -> {
                // A use that a library's own profile adds has no required size.
            }
        }
    }

    private void resolution(String path, JpegFacts image, int dpi, String kind) {
        Resolution found = image.resolution();
        String expected = ", expected " + dpi + " dpi for " + kind + ".";
        if (found == null) {
            content.findings()
                    .add(CODE, "resolution", Severity.WARNING, path, "Found no resolution in JFIF or EXIF" + expected);
        } else if (Math.abs(found.across() - dpi) > DPI_TOLERANCE || Math.abs(found.down() - dpi) > DPI_TOLERANCE) {
            content.findings()
                    .add(
                            CODE,
                            "resolution",
                            path,
                            "Found " + plain(found.across()) + " dpi across and " + plain(found.down()) + " down"
                                    + expected);
        }
    }

    private void pixels(String path, JpegFacts image, boolean right, String expected) {
        if (!right) {
            content.findings()
                    .add(
                            CODE,
                            "pixels",
                            path,
                            "Found an image " + image.width() + " pixels wide and " + image.height()
                                    + " high, expected " + expected + ".");
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
