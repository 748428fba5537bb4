package org.newsdock.check.format.jp2;

import static org.newsdock.check.content.CheckSetting.number;
import static org.newsdock.check.content.CheckSetting.oneOf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.newsdock.check.content.CheckSetting;

/** What a profile can require of a JP2's coding. A value is written in the profile as a finding says it. */
enum CodingParameter {
    COLOUR("colour", oneOf("colour", "enumerated greyscale", "sRGB", "sYCC", "an ICC profile")),
    COMPONENTS("components", number("components", 1, ImageSize.MOST_COMPONENTS)),
    BIT_DEPTH(
            "bit depth",
            new CheckSetting(
                    "bit-depth",
                    "1 to 38, alone or before \"signed\"",
                    text -> text.matches("([1-9]|[12][0-9]|3[0-8])( signed)?"))),
    CAPABILITIES("capabilities (Rsiz)", number("capabilities", 0, 2)),
    ORIGINS("image and tile origins", oneOf("origins", "0", "offset")),
    TILES(
            "tiles",
            new CheckSetting(
                    "tiles",
                    "a width and a height, such as 1024 x 1024",
                    text -> size(text).matches())),
    WAVELET("wavelet", oneOf("wavelet", "5-3 reversible", "9-7 irreversible")),
    LEVELS("decomposition levels", number("levels", 0, 32)),
    CODE_BLOCKS(
            "code blocks",
            new CheckSetting(
                    "code-blocks",
                    "two powers of two from 4 up, of 4096 samples at most, such as 64 x 64",
                    CodingParameter::isBlockSize)),
    PRECINCTS("precincts", oneOf("precincts", "none", "defined")),
    BYPASS("bypass", oneOf("bypass", "on", "off")),
    SEGMENTATION_SYMBOLS("segmentation symbols", oneOf("segmentation-symbols", "on", "off")),
    LAYERS("quality layers", number("layers", 1, 0xffff)),
    SOP_MARKERS("SOP markers", oneOf("sop-markers", "on", "off")),
    EPH_MARKERS("EPH markers", oneOf("eph-markers", "on", "off")),
    PROGRESSION("progression", oneOf("progression", "LRCP", "RLCP", "RPCL", "PCRL", "CPRL"));

    private static final Pattern SIZE = Pattern.compile("([1-9][0-9]{0,8}) ?[x×] ?([1-9][0-9]{0,8})");
    private static final int SMALLEST_BLOCK_SIDE = 4;
    private static final int MOST_BLOCK_SAMPLES = 4096;

    private final String title;
    private final CheckSetting setting;

    CodingParameter(String title, CheckSetting setting) {
        this.title = title;
        this.setting = setting;
    }

    String title() {
        return title;
    }

    CheckSetting setting() {
        return setting;
    }

    /** A size may be typed with an x, and without the spaces. */
    static String normalized(String value) {
        Matcher size = size(value);
        return size.matches() ? size.group(1) + " × " + size.group(2) : value;
    }

    private static Matcher size(String text) {
        return SIZE.matcher(text);
    }

    private static boolean isBlockSize(String text) {
        Matcher size = size(text);
        if (!size.matches()) {
            return false;
        }
        long width = Long.parseLong(size.group(1));
        long height = Long.parseLong(size.group(2));
        return Math.min(width, height) >= SMALLEST_BLOCK_SIDE
                && width * height <= MOST_BLOCK_SAMPLES
                && Long.bitCount(width * height) == 1;
    }
}
