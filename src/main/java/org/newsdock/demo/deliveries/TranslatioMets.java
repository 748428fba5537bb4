package org.newsdock.demo.deliveries;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The METS of one object of a collection, built page by page. */
final class TranslatioMets {
    private static final String DOCUMENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" OBJID="%1$s" LABEL="%2$s">
              <dmdSec ID="description">
                <mdWrap MDTYPE="MODS">
                  <xmlData>
                    <mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>%2$s</title></titleInfo></mods>
                  </xmlData>
                </mdWrap>
              </dmdSec>
              <fileSec>
            %3$s  </fileSec>
              <structMap TYPE="physical">
                <div TYPE="sequence" DMDID="description">
            %4$s    </div>
              </structMap>
              <structMap TYPE="logical">
                <div TYPE="TOC" DMDID="description">
            %5$s    </div>
              </structMap>
            </mets>
            """;

    private final String id;
    private final String label;
    private final Map<String, StringBuilder> groups = new TreeMap<>();
    private final StringBuilder physical = new StringBuilder();
    private final StringBuilder logical = new StringBuilder();

    TranslatioMets(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** Lists a file, by its path in the delivery, and returns a pointer to it. */
    String file(String use, int number, String path) {
        String fileId = use + "-" + number;
        groups.computeIfAbsent(use, absent -> new StringBuilder())
                .append("      <file ID=\"%s\"><FLocat LOCTYPE=\"URL\" xlink:href=\"../%s\"/></file>\n"
                        .formatted(fileId, path));
        return "<fptr FILEID=\"" + fileId + "\"/>";
    }

    void page(int number, String orderLabel, String heading, List<String> pointers) {
        physical.append("      <div TYPE=\"page\" ORDER=\"%s\" ORDERLABEL=\"%s\">%s</div>\n"
                .formatted(number, orderLabel, String.join("", pointers)));
        logical.append("      <div TYPE=\"TOC_object\" ORDER=\"%s\" LABEL=\"%s\">%s</div>\n"
                .formatted(number, heading, pointers.get(0)));
    }

    String xml() {
        String files = groups.entrySet().stream()
                .map(group -> "    <fileGrp USE=\"" + group.getKey() + "\">\n" + group.getValue() + "    </fileGrp>\n")
                .collect(Collectors.joining());
        return DOCUMENT.formatted(id, label, files, physical, logical);
    }
}
