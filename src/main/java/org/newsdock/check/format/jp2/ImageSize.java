package org.newsdock.check.format.jp2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.newsdock.io.Limit;

/**
 * What the size marker (SIZ) holds.
 *
 * @param atOrigin the image starts at 0, 0 on its grid, and so then does the first tile
 * @param depths for each component, the byte with its sign and bit depth
 */
record ImageSize(
        int capabilities,
        long width,
        long height,
        long tileWidth,
        long tileHeight,
        int tiles,
        List<Integer> depths,
        boolean atOrigin) {
    static final int MOST_COMPONENTS = 16_384;
    private static final int MOST_TILES = 65_535;
    private static final long MOST = 0xffffffffL;

    static ImageSize read(Jp2Fields fields) throws IOException {
        int capabilities = fields.small("capabilities (Rsiz)", 2, 0, 2);
        long right = fields.number("width", 4, 1, MOST);
        long bottom = fields.number("height", 4, 1, MOST);
        long left = fields.number("left margin", 4, 0, right - 1);
        long top = fields.number("top margin", 4, 0, bottom - 1);
        long width = right - left;
        long height = bottom - top;
        if (width > Limit.PIXELS.value() / height || Math.max(width, height) > Integer.MAX_VALUE) {
            throw fields.invalid(
                    "gives " + width + " × " + height + " pixels, which passes " + Limit.PIXELS.describe("pixels"));
        }
        long tileWidth = fields.number("tile width", 4, 1, MOST);
        long tileHeight = fields.number("tile height", 4, 1, MOST);
        long across = (right - fields.number("first tile's left edge", 4, 0, left) + tileWidth - 1) / tileWidth;
        long down = (bottom - fields.number("first tile's top edge", 4, 0, top) + tileHeight - 1) / tileHeight;
        fields.require(across <= MOST_TILES / down, "gives more tiles than a codestream can number");
        List<Integer> depths = new ArrayList<>();
        for (int count = fields.small("number of components", 2, 1, MOST_COMPONENTS); count > 0; count--) {
            depths.add(fields.depth());
            fields.small("horizontal sampling", 1, 1, 255);
            fields.small("vertical sampling", 1, 1, 255);
        }
        fields.requireEnd();
        return new ImageSize(
                capabilities,
                width,
                height,
                tileWidth,
                tileHeight,
                (int) (across * down),
                depths,
                left == 0 && top == 0);
    }

    /** How many bytes a component's number takes in other markers. */
    int componentBytes() {
        return componentBytes(depths.size());
    }

    static int componentBytes(int components) {
        return components <= 256 ? 1 : 2;
    }
}
