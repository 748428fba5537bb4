package org.newsdock.check.format.jpeg;

import static org.newsdock.check.format.jpeg.JpegMarker.APP0;
import static org.newsdock.check.format.jpeg.JpegMarker.APP1;
import static org.newsdock.check.format.jpeg.JpegMarker.DNL;
import static org.newsdock.check.format.jpeg.JpegMarker.DQT;
import static org.newsdock.check.format.jpeg.JpegMarker.EOI;
import static org.newsdock.check.format.jpeg.JpegMarker.SOI;
import static org.newsdock.check.format.jpeg.JpegMarker.SOS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.image.Resolution;

/**
 * Follows a JPEG's markers (ITU-T T.81, annex B) up to its end marker, without decoding. Segments are passed over by
 * their lengths, so the markers of an embedded thumbnail are never seen. Like decoders, it lets padding pass.
 */
final class JpegParser {
    private final JpegBytes bytes;
    private final BitSet unscanned = new BitSet();
    private long markerAt;
    private int width;
    private int height;
    private boolean decodable;
    private @Nullable Resolution jfif;
    private @Nullable Resolution exif;

    private JpegParser(InputStream in) {
        bytes = new JpegBytes(in);
    }

    static JpegFacts parse(InputStream in) throws IOException, InvalidJpegException {
        return new JpegParser(in).file();
    }

    private JpegFacts file() throws IOException, InvalidJpegException {
        if (!bytes.has(1)) {
            throw new InvalidJpegException("Found an empty file, expected a JPEG.");
        }
        if (!bytes.has(2) || bytes.next() != 0xff || JpegMarker.of(bytes.next()) != SOI) {
            throw new InvalidJpegException("This is no JPEG: it does not start with the bytes FF D8.");
        }
        JpegMarker marker = nextMarker();
        while (marker != EOI) {
            segment(marker);
            long dataAt = bytes.position();
            boolean scan = marker == SOS;
            marker = nextMarker();
            if (scan && markerAt == dataAt) {
                throw damaged("a scan holds no data");
            }
        }
        if (width == 0 || height == 0 || !unscanned.isEmpty()) {
            throw damaged("the end marker comes before the picture is complete");
        }
        return new JpegFacts(width, height, jfif != null ? jfif : exif);
    }

    private JpegMarker nextMarker() throws IOException, InvalidJpegException {
        JpegMarker marker;
        do {
            marker = bytes.nextMarker();
        } while (marker.standsAlone());
        markerAt = bytes.position() - 2;
        if (marker == JpegMarker.RESERVED) {
            throw damaged("there is a marker that JPEG does not have");
        }
        if (marker == SOI) {
            throw damaged("another picture starts before this one has ended");
        }
        return marker;
    }

    private void segment(JpegMarker marker) throws IOException, InvalidJpegException {
        int length = bytes.take(2).getChar();
        if (length < 2) {
            throw damaged("a segment states an impossible length");
        }
        ByteBuffer body = bytes.take(length - 2);
        if (marker.isFrame()) {
            frame(body);
            decodable |= marker.isLossless();
        } else if (marker == SOS) {
            scan(body);
        } else if (marker == DQT) {
            decodable = true;
        } else if (marker == DNL && height == 0 && body.limit() == 2) {
            height = body.getChar(0);
        } else if (marker == APP0 && jfif == null) {
            jfif = JpegResolution.ofJfif(body);
        } else if (marker == APP1 && exif == null) {
            exif = JpegResolution.ofExif(body);
        }
    }

    private void frame(ByteBuffer body) throws InvalidJpegException {
        if (width != 0) {
            throw damaged("there is a second frame header");
        }
        if (body.limit() < 9 || body.limit() != 6 + 3 * (body.get(5) & 0xff) || body.getChar(3) == 0) {
            throw damaged("the frame header is faulty");
        }
        height = body.getChar(1);
        width = body.getChar(3);
        for (int component = 6; component < body.limit(); component += 3) {
            unscanned.set(body.get(component) & 0xff);
        }
    }

    private void scan(ByteBuffer body) throws InvalidJpegException {
        if (width == 0 || !decodable) {
            throw damaged("a scan comes before the " + (width == 0 ? "frame header" : "quantisation tables"));
        }
        if (body.limit() < 6 || body.limit() != 4 + 2 * (body.get(0) & 0xff)) {
            throw damaged("a scan header is faulty");
        }
        for (int component = 1; component < body.limit() - 3; component += 2) {
            unscanned.clear(body.get(component) & 0xff);
        }
    }

    private InvalidJpegException damaged(String what) {
        return new InvalidJpegException(
                String.format(Locale.ROOT, "The JPEG is damaged at byte %,d: %s.", markerAt, what));
    }
}
