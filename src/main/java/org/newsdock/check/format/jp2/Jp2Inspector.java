package org.newsdock.check.format.jp2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.content.CheckSetting;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.Limit;

/** The content check {@code jp2}: whether a file is a valid JP2 (J1), and coded as the profile requires (J2). */
public final class Jp2Inspector implements Inspector<Jp2Facts> {
    public static final String VALID = "J1";
    public static final String CODING = "J2";

    private final Map<CodingParameter, String> required = new EnumMap<>(CodingParameter.class);

    /** @param coding values that {@link #settings} allows, by their keys */
    public Jp2Inspector(Map<String, String> coding) {
        for (CodingParameter parameter : CodingParameter.values()) {
            String value = coding.get(parameter.setting().key());
            if (value != null) {
                required.put(
                        parameter,
                        Stream.of(value.split(CheckSetting.OR))
                                .map(CodingParameter::normalized)
                                .collect(Collectors.joining(CheckSetting.OR)));
            }
        }
    }

    public static List<CheckSetting> settings() {
        return Stream.of(CodingParameter.values()).map(CodingParameter::setting).toList();
    }

    @Override
    public Class<Jp2Facts> factsType() {
        return Jp2Facts.class;
    }

    @Override
    public String version() {
        return "2/" + Limit.PIXELS.value() + "/" + Limit.XML_BYTES.value();
    }

    @Override
    public boolean isolated() {
        return true;
    }

    @Override
    public int filesToACall() {
        return 250;
    }

    @Override
    public Inspection<Jp2Facts> inspect(Path file) throws IOException {
        try (Jp2Bytes bytes = new Jp2Bytes(file)) {
            // Where a profile has its own rule for empty images, they are not sent here.
            return bytes.size() == 0 ? invalid("Found an empty file, expected an image.") : valid(Jp2File.read(bytes));
        } catch (InvalidJp2Exception e) {
            return invalid("This is not a valid JP2 file: " + e.getMessage() + ".");
        }
    }

    private static Inspection<Jp2Facts> invalid(String message) {
        return Inspection.failed(FileFinding.of(FindingCode.IMAGE_INVALID, VALID, message));
    }

    private Inspection<Jp2Facts> valid(Jp2File file) {
        List<String> differences = CodingDifferences.of(file, required);
        List<FileFinding> findings = differences.isEmpty()
                ? List.of()
                : List.of(FileFinding.of(
                        FindingCode.IMAGE_PROFILE,
                        CODING,
                        "The image is not coded as required. Found " + String.join("; ", differences) + "."));
        ImageSize size = file.codestream().size();
        List<Integer> depths = size.depths().stream().map(Jp2Fields::bits).toList();
        return Inspection.of(
                findings,
                new Jp2Facts(
                        (int) size.width(),
                        (int) size.height(),
                        depths,
                        file.header().isGrey(),
                        file.header().resolution()));
    }
}
