package org.newsdock.check.format.tiff;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.CheckSetting;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.content.NumberRange;
import org.newsdock.check.format.image.Resolution;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.io.Limit;

/** The content check {@code tiff}: whether a file is a valid TIFF, coded and resolved as the profile requires. */
public final class TiffInspector implements Inspector<TiffFacts> {
    public static final String VALID = "tiff";
    public static final String CODING = "tiff-coding";
    public static final String RESOLUTION = "tiff-resolution";

    private static final Map<Long, String> COMPRESSIONS = Map.of(
            1L,
            "none",
            2L,
            "CCITT RLE",
            3L,
            "Group 3",
            4L,
            "Group 4",
            5L,
            "LZW",
            6L,
            "old JPEG",
            7L,
            "JPEG",
            8L,
            "Deflate",
            32_946L,
            "Deflate",
            32_773L,
            "PackBits");
    private static final Map<Long, String> COLOURS =
            Map.of(0L, "grey", 1L, "grey", 2L, "RGB", 3L, "palette", 5L, "CMYK", 6L, "YCbCr", 8L, "Lab");

    public static final List<CheckSetting> CODING_SETTINGS = List.of(
            words("compression", COMPRESSIONS),
            words("colour", COLOURS),
            CheckSetting.number("samples", 1, 0xffff),
            CheckSetting.number("bits", 1, 64));
    public static final CheckSetting DPI = NumberRange.setting("dpi");

    private final Map<String, String> required;

    public TiffInspector(Map<String, String> required) {
        this.required = required;
    }

    private static CheckSetting words(String key, Map<Long, String> names) {
        return CheckSetting.oneOf(
                key, new TreeMap<>(names).values().stream().distinct().toArray(String[]::new));
    }

    @Override
    public Class<TiffFacts> factsType() {
        return TiffFacts.class;
    }

    @Override
    public String version() {
        return "1/" + Limit.PIXELS.value();
    }

    @Override
    public Inspection<TiffFacts> inspect(Path file) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file, LinkOption.NOFOLLOW_LINKS)) {
            return inspect(channel);
        }
    }

    Inspection<TiffFacts> inspect(SeekableByteChannel channel) throws IOException {
        try {
            TiffFile tiff = TiffFile.read(channel);
            List<FileFinding> findings = new ArrayList<>();
            coding(tiff).ifPresent(findings::add);
            resolution(tiff.facts().resolution()).ifPresent(findings::add);
            return Inspection.of(findings, tiff.facts());
        } catch (InvalidTiffException e) {
            return Inspection.failed(FileFinding.of(
                    FindingCode.IMAGE_INVALID, VALID, "This is not a valid TIFF: " + e.getMessage() + "."));
        }
    }

    private Optional<FileFinding> coding(TiffFile tiff) {
        List<String> differences = new ArrayList<>();
        compare(
                "compression",
                COMPRESSIONS.getOrDefault(tiff.compression(), "number " + tiff.compression()),
                differences);
        compare(
                "colour",
                COLOURS.getOrDefault(
                        tiff.photometric(), tiff.photometric() < 0 ? "none stated" : "number " + tiff.photometric()),
                differences);
        compare("samples", String.valueOf(tiff.samples()), differences);
        tiff.distinctBits().stream().limit(4).forEach(bits -> compare("bits", String.valueOf(bits), differences));
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of(FileFinding.of(
                        FindingCode.IMAGE_PROFILE,
                        CODING,
                        "The image is not coded as required. Found " + String.join("; ", differences) + "."));
    }

    private void compare(String key, String found, List<String> differences) {
        String expected = required.get(key);
        if (expected != null && !CheckSetting.has(expected, found)) {
            differences.add(key + ": " + found + ", expected " + expected);
        }
    }

    private Optional<FileFinding> resolution(@Nullable Resolution stated) {
        String expected = required.get(DPI.key());
        if (expected == null) {
            return Optional.empty();
        }
        if (stated == null) {
            return Optional.of(FileFinding.of(
                            FindingCode.IMAGE_SIZE,
                            RESOLUTION,
                            "The image states no resolution, expected " + expected + " dpi.")
                    .atMost(Severity.WARNING));
        }
        long across = Math.round(stated.across());
        long down = Math.round(stated.down());
        return NumberRange.holds(expected, across) && NumberRange.holds(expected, down)
                ? Optional.empty()
                : Optional.of(FileFinding.of(
                        FindingCode.IMAGE_SIZE,
                        RESOLUTION,
                        "Found " + (across == down ? "" + across : across + " by " + down) + " dpi, expected "
                                + expected + "."));
    }
}
