package org.newsdock.check.image;

import java.io.IOException;
import java.nio.file.Path;

/** What drawing needs to know. Nothing else is looked at, so a file that is invalid in a detail can still be shown. */
public record Jp2Outline(int width, int height, int levels) {
    /** @throws IOException with the cause as a clause, if the size or the levels cannot be found */
    public static Jp2Outline read(Path file) throws IOException {
        try (Jp2Bytes bytes = new Jp2Bytes(file)) {
            for (Jp2Box box = Jp2Box.first(bytes); box != null; box = box.next(bytes.size())) {
                if (box.is("jp2c")) {
                    return of(Segment.size(box), bytes.size());
                }
            }
            throw new Jp2Fault("it has no codestream box (jp2c)");
        } catch (Jp2Fault fault) {
            throw new IOException("the JPEG 2000 header is cut short or damaged: " + fault.getMessage(), fault);
        }
    }

    private static Jp2Outline of(Segment first, long limit) throws IOException {
        Jp2Fields size = first.fields();
        size.skip(2);
        long right = size.number("width", 4, 1, Integer.MAX_VALUE);
        long bottom = size.number("height", 4, 1, Integer.MAX_VALUE);
        Segment segment = first;
        while (segment.marker() != Segment.COD) {
            segment = segment.next(limit);
        }
        Jp2Fields style = segment.fields();
        style.skip(5);
        return new Jp2Outline((int) right, (int) bottom, style.oneByte("number of decomposition levels"));
    }
}
