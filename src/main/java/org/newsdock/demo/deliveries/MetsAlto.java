package org.newsdock.demo.deliveries;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.newsdock.demo.typesetting.Gazette;
import org.newsdock.io.Algorithm;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Digests;

/** Deliveries of the profile {@code mets-alto}. An issue is {@code mets.xml}, with {@code images/0001.tif} and {@code text/0001.xml} for a page. */
public final class MetsAlto {
    private static final Pattern FILE = Pattern.compile("SIZE=\"[0-9]*\" CHECKSUM=\"\\w*\"(.*?href=\"([^\"]*)\")");
    private static final String METS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink">
              <dmdSec ID="MODS"><mdWrap MDTYPE="MODS"><xmlData><mods xmlns="http://www.loc.gov/mods/v3">
                <titleInfo><title>%s</title></titleInfo>
                <originInfo><dateIssued>%s</dateIssued></originInfo>
              </mods></xmlData></mdWrap></dmdSec>
              <fileSec>
                <fileGrp USE="master">
            %s    </fileGrp>
                <fileGrp USE="text">
            %s    </fileGrp>
              </fileSec>
              <structMap TYPE="PHYSICAL"><div TYPE="sequence">
            %s  </div></structMap>
              <structMap TYPE="LOGICAL"><div TYPE="issue" DMDID="MODS">
            %s  </div></structMap>
            </mets>
            """;

    private MetsAlto() {}

    /** Sealing writes the size and the SHA-256 of each file into the METS that names it. */
    public static SampleDelivery empty(String name) {
        return new SampleDelivery(name, files -> {
            files.replaceAll((path, bytes) -> path.endsWith("mets.xml") ? withSums(path, bytes, files) : bytes);
            files.put(Sealer.MARKER, new byte[0]);
        });
    }

    public static SampleDelivery gazette(String name, LocalDate date, int pages) {
        List<AltoPage> scans = IntStream.rangeClosed(1, pages)
                .mapToObj(number -> AltoPage.of(Gazette.page(date, number)))
                .toList();
        return add(empty(name), date.toString(), Gazette.TITLE, date, scans).seal();
    }

    /** Adds an issue of small pages, which no other title or day has. */
    public static SampleDelivery add(SampleDelivery delivery, String folder, String title, LocalDate date, int pages) {
        return add(
                delivery,
                folder,
                title,
                date,
                IntStream.rangeClosed(1, pages)
                        .mapToObj(number -> AltoPage.small(Math.floorMod(
                                Objects.hash(title, date.toEpochDay() * 1000 + number), Integer.MAX_VALUE)))
                        .toList());
    }

    public static SampleDelivery add(
            SampleDelivery delivery, String folder, String title, LocalDate date, List<AltoPage> pages) {
        StringBuilder images = new StringBuilder();
        StringBuilder texts = new StringBuilder();
        StringBuilder physical = new StringBuilder();
        StringBuilder logical = new StringBuilder();
        for (int number = 1; number <= pages.size(); number++) {
            AltoPage page = pages.get(number - 1);
            String stem = String.format(Locale.ROOT, "%04d", number);
            delivery.put(DeliveryPath.join(folder, "images/" + stem + ".tif"), page.tiff());
            delivery.put(DeliveryPath.join(folder, "text/" + stem + ".xml"), page.alto(stem + ".tif"));
            images.append(file("IMAGE" + number, "images/" + stem + ".tif"));
            texts.append(file("TEXT" + number, "text/" + stem + ".xml"));
            physical.append(
                    "    <div TYPE=\"page\" ORDER=\"%1$s\"><fptr FILEID=\"IMAGE%1$s\"/><fptr FILEID=\"TEXT%1$s\"/></div>\n"
                            .formatted(number));
            for (Map.Entry<String, String> block : page.headings().entrySet()) {
                logical.append(
                        "    <div TYPE=\"article\" LABEL=\"%s\"><fptr><area FILEID=\"TEXT%s\" BETYPE=\"IDREF\" BEGIN=\"%s\"/></fptr></div>\n"
                                .formatted(block.getValue(), number, block.getKey()));
            }
        }
        return delivery.put(
                DeliveryPath.join(folder, "mets.xml"),
                METS.formatted(StringEscapeUtils.escapeXml10(title), date, images, texts, physical, logical));
    }

    private static String file(String id, String href) {
        return "      <file ID=\"" + id
                + "\" SIZE=\"0\" CHECKSUM=\"\" CHECKSUMTYPE=\"SHA-256\"><FLocat LOCTYPE=\"URL\" xlink:href=\"" + href
                + "\"/></file>\n";
    }

    private static byte[] withSums(String path, byte[] mets, Map<String, byte[]> files) {
        return FILE.matcher(new String(mets, StandardCharsets.UTF_8))
                .replaceAll(file -> {
                    byte[] bytes = files.get(DeliveryPath.join(DeliveryPath.folderOf(path), file.group(2)));
                    return bytes == null
                            ? "$0"
                            : "SIZE=\"" + bytes.length + "\" CHECKSUM=\"" + Digests.of(bytes, Algorithm.SHA256)
                                    + "\"$1";
                })
                .getBytes(StandardCharsets.UTF_8);
    }
}
