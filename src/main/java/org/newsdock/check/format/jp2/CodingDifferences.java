package org.newsdock.check.format.jp2;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.newsdock.check.content.CheckSetting;

/** Compares a valid file with the coding that a profile requires. */
final class CodingDifferences {
    private static final List<String> PROGRESSIONS = List.of("LRCP", "RLCP", "RPCL", "PCRL", "CPRL");

    private final Map<CodingParameter, String> required;

    /** By parameter, so that each is named once however many tiles differ in it. */
    private final Map<CodingParameter, String> differences = new LinkedHashMap<>();

    private CodingDifferences(Map<CodingParameter, String> required) {
        this.required = required;
    }

    /** Any value will do for a parameter that is not required. */
    static List<String> of(Jp2File file, Map<CodingParameter, String> required) {
        CodingDifferences found = new CodingDifferences(required);
        found.image(file.header().colour(), file.codestream().size());
        file.codestream().tiles().forEach(tile -> found.tile(file.codestream().main(), tile));
        return List.copyOf(found.differences.values());
    }

    private void image(int colour, ImageSize size) {
        String space = switch (colour) {
            case Jp2HeaderBox.GREYSCALE -> "enumerated greyscale";
            case Jp2HeaderBox.ICC_PROFILE -> "an ICC profile";
            case 16 -> "sRGB";
            default -> "sYCC";
        };
        compare(CodingParameter.COLOUR, space, "");
        compare(CodingParameter.COMPONENTS, size.depths().size(), "");
        for (int depth : size.depths()) {
            compare(CodingParameter.BIT_DEPTH, Jp2Fields.bits(depth) + (depth > 0x7f ? " signed" : ""), "");
        }
        compare(CodingParameter.CAPABILITIES, size.capabilities(), "");
        compare(CodingParameter.ORIGINS, size.atOrigin() ? "0" : "offset", "");
        compare(CodingParameter.TILES, size.tileWidth() + " × " + size.tileHeight(), "");
    }

    /** A tile's own markers go before the main header's, and POC before COD. */
    private void tile(Coding main, Codestream.Tile tile) {
        Coding own = tile.coding;
        String here = " in tile " + tile.index;
        Coding.Style style = requireNonNull((own.firstStyle() == null ? main : own).firstStyle());
        String where = own.firstStyle() == null ? "" : here;
        compare(CodingParameter.WAVELET, style.reversible() ? "5-3 reversible" : "9-7 irreversible", where);
        compare(CodingParameter.LEVELS, style.levels(), where);
        compare(CodingParameter.CODE_BLOCKS, style.blockWidth() + " × " + style.blockHeight(), where);
        compare(CodingParameter.PRECINCTS, style.precincts() ? "defined" : "none", where);
        compare(CodingParameter.BYPASS, onOrOff(style.bypass()), where);
        compare(CodingParameter.SEGMENTATION_SYMBOLS, onOrOff(style.segmentation()), where);

        Coding.Packets packets = requireNonNull((own.packets == null ? main : own).packets);
        where = own.packets == null ? "" : here;
        compare(CodingParameter.LAYERS, packets.layers(), where);
        compare(CodingParameter.SOP_MARKERS, onOrOff(packets.sop()), where);
        compare(CodingParameter.EPH_MARKERS, onOrOff(packets.eph()), where);

        BitSet changes = (own.progressions.isEmpty() ? main : own).progressions;
        if (changes.isEmpty()) {
            compare(CodingParameter.PROGRESSION, PROGRESSIONS.get(packets.progression()), where);
        }
        changes.stream()
                .forEach(order -> compare(
                        CodingParameter.PROGRESSION, PROGRESSIONS.get(order), own.progressions.isEmpty() ? "" : here));
    }

    private static String onOrOff(boolean on) {
        return on ? "on" : "off";
    }

    private void compare(CodingParameter parameter, Object found, String where) {
        String expected = required.get(parameter);
        if (expected != null && !CheckSetting.has(expected, found.toString())) {
            differences.putIfAbsent(parameter, parameter.title() + ": " + found + where + ", expected " + expected);
        }
    }
}
