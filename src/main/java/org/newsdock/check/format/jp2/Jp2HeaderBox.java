package org.newsdock.check.format.jp2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.image.Resolution;

/** What the JP2 header box says of the image. */
final class Jp2HeaderBox {
    static final int ICC_PROFILE = 0;
    static final int GREYSCALE = 17;
    private static final int COLOUR_COMPONENTS = 3;
    private static final int DEPTH_VARIES = 255;
    private static final long MOST = 0xffffffffL;

    private final Jp2Fields image;
    private final long height;
    private final long width;
    private final int components;
    private final int depth;
    private final boolean rights;
    private final List<Integer> depths = new ArrayList<>();
    private int colour;
    private boolean palette;
    private @Nullable Resolution resolution;

    private Jp2HeaderBox(Jp2Fields image) throws IOException {
        this.image = image;
        height = image.number("height", 4, 1, MOST);
        width = image.number("width", 4, 1, MOST);
        components = image.small("number of components", 2, 1, ImageSize.MOST_COMPONENTS);
        depth = image.oneByte("bit depth");
        image.small("compression type", 1, 7, 7);
        image.small("flag for an unknown colour space", 1, 0, 1);
        rights = image.small("flag for a rights box", 1, 0, 1) == 1;
        image.requireEnd();
    }

    static Jp2HeaderBox read(Jp2Box parent) throws IOException {
        Jp2Box first = parent.firstChild();
        if (first == null || !first.is(Jp2BoxType.IMAGE_HEADER)) {
            throw parent.fields().invalid("does not begin with an image header box (ihdr)");
        }
        Jp2HeaderBox header = new Jp2HeaderBox(first.fields());
        Jp2Boxes boxes = new Jp2Boxes(
                Jp2BoxType.IMAGE_HEADER,
                Jp2BoxType.BIT_DEPTH,
                Jp2BoxType.PALETTE,
                Jp2BoxType.COMPONENT_MAPPING,
                Jp2BoxType.CHANNEL_DEFINITION,
                Jp2BoxType.RESOLUTION);
        boolean afterColour = false;
        for (Jp2Box box = first; box != null; box = box.next(parent.end())) {
            boolean firstColour = !boxes.has(Jp2BoxType.COLOUR);
            boxes.add(box);
            if (box.is(Jp2BoxType.COLOUR)) {
                box.fields().require(firstColour || afterColour, "is apart from the other colour boxes");
                int colour = colour(box.fields());
                header.colour = firstColour ? colour : header.colour;
            } else if (box.is(Jp2BoxType.BIT_DEPTH)) {
                header.readDepths(box.fields());
            } else {
                BoxContents.check(box);
            }
            if (box.is(Jp2BoxType.RESOLUTION)) {
                header.readResolution(box);
            }
            afterColour = box.is(Jp2BoxType.COLOUR);
        }
        boxes.require(Jp2BoxType.COLOUR, parent);
        if (header.depth == DEPTH_VARIES) {
            boxes.require(Jp2BoxType.BIT_DEPTH, parent);
        }
        if (boxes.has(Jp2BoxType.PALETTE) || boxes.has(Jp2BoxType.COMPONENT_MAPPING)) {
            boxes.require(Jp2BoxType.PALETTE, parent);
            boxes.require(Jp2BoxType.COMPONENT_MAPPING, parent);
            header.palette = true;
        }
        return header;
    }

    private void readDepths(Jp2Fields fields) throws IOException {
        fields.require(fields.left() <= ImageSize.MOST_COMPONENTS, "lists more components than an image can have");
        while (fields.left() > 0) {
            depths.add(fields.depth());
        }
    }

    /** The box is valid. It gives dots in a metre, down before across. */
    private void readResolution(Jp2Box parent) throws IOException {
        for (Jp2Box box = parent.firstChild(); box != null; box = box.next(parent.end())) {
            if (box.is(Jp2BoxType.CAPTURE_RESOLUTION)
                    || (resolution == null && box.is(Jp2BoxType.DISPLAY_RESOLUTION))) {
                Jp2Fields fields = box.fields();
                double down = fields.number("numerator", 2) / (double) fields.number("denominator", 2);
                double across = fields.number("numerator", 2) / (double) fields.number("denominator", 2);
                down *= Math.pow(10, (byte) fields.oneByte("exponent"));
                across *= Math.pow(10, (byte) fields.oneByte("exponent"));
                resolution = Resolution.of(across, down, Resolution.METRES_IN_INCH);
            }
        }
    }

    @Nullable
    Resolution resolution() {
        return resolution;
    }

    static int colour(Jp2Fields fields) throws IOException {
        int method = fields.small("method", 1, 1, 2);
        fields.small("precedence", 1, 0, 0);
        fields.small("approximation", 1, 0, 0);
        if (method == 2) {
            iccProfile(fields);
            return ICC_PROFILE;
        }
        int space = (int) fields.number("colour space", 4, 16, 18);
        fields.requireEnd();
        return space;
    }

    private static void iccProfile(Jp2Fields fields) throws IOException {
        long size = fields.left();
        fields.number("ICC profile's size", 4, size, size);
        fields.skip(8);
        fields.require(
                Set.of("scnr", "mntr").contains(fields.tag("ICC profile's class")),
                "has an ICC profile for neither an input device nor a display");
        fields.skip(112);
        for (long tags = fields.left() < 4 ? 0 : fields.number("ICC tags", 4); tags > 0 && fields.left() >= 4; tags--) {
            fields.require(
                    !fields.tag("ICC tags").equals("A2B0"),
                    "has an ICC profile with a lookup table, which JP2 does not allow");
            fields.skip(8);
        }
    }

    /** The enumerated colour space of the first colour box, which is the one that readers use, or {@link #ICC_PROFILE}. */
    int colour() {
        return colour;
    }

    /** JP2 allows an ICC profile for one grey or for three colours, so the components tell which it is. */
    boolean isGrey() {
        return colour == GREYSCALE || (colour == ICC_PROFILE && components < COLOUR_COMPONENTS && !palette);
    }

    void compare(ImageSize size, boolean hasRightsBox) throws InvalidJp2Exception {
        if (width != size.width() || height != size.height()) {
            throw image.invalid("gives " + width + " × " + height + " pixels, but the codestream has " + size.width()
                    + " × " + size.height());
        }
        if (components != size.depths().size()) {
            throw image.invalid("gives " + components + " as its number of components, but the codestream has "
                    + size.depths().size());
        }
        image.require(
                size.depths().equals(depth == DEPTH_VARIES ? depths : Collections.nCopies(components, depth)),
                "gives another bit depth or sign than the codestream has");
        image.require(hasRightsBox || !rights, "announces a rights box (jp2i), but the file has none");
    }
}
