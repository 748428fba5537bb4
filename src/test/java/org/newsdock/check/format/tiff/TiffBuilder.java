package org.newsdock.check.format.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SortedMap;
import java.util.TreeMap;

/** A TIFF of 64 by 96 grey pixels in three strips at 300 dpi, in which any tag can be set. Its directory comes first. */
public final class TiffBuilder {
    static final int DATA = 1024;

    private final SortedMap<Integer, long[]> tags = new TreeMap<>();
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private int word = 4;
    private long next;
    private byte[] data = new byte[64 * 96];

    public TiffBuilder() {
        set(256, 64)
                .set(257, 96)
                .set(258, 8)
                .set(262, 1)
                .set(278, 32)
                .set(282, 300)
                .set(283, 300);
        set(273, DATA, DATA + 2048, DATA + 4096).set(279, 2048, 2048, 2048);
    }

    /** With no values, the tag is left out. */
    public TiffBuilder set(int tag, long... values) {
        tags.put(tag, values);
        tags.values().removeIf(each -> each.length == 0);
        return this;
    }

    /** One strip of coded bytes. */
    public TiffBuilder coded(int compression, byte[] strip) {
        data = strip;
        return set(259, compression).set(278).set(273, DATA).set(279, strip.length);
    }

    TiffBuilder bigEndian() {
        order = ByteOrder.BIG_ENDIAN;
        return this;
    }

    TiffBuilder big() {
        word = 8;
        return this;
    }

    TiffBuilder next(long offset) {
        next = offset;
        return this;
    }

    public byte[] bytes() {
        ByteBuffer out = ByteBuffer.allocate(DATA + data.length).order(order);
        out.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949));
        if (word == 4) {
            out.putShort((short) 42).putInt(8).putShort((short) tags.size());
        } else {
            out.putShort((short) 43)
                    .putShort((short) 8)
                    .putShort((short) 0)
                    .putLong(16)
                    .putLong(tags.size());
        }
        ByteBuffer values = out.duplicate().order(order).position(DATA / 2);
        tags.forEach((tag, numbers) -> field(tag, numbers, out, values));
        offset(out, next);
        return out.put(DATA, data).array();
    }

    private void field(int tag, long[] numbers, ByteBuffer out, ByteBuffer values) {
        boolean fraction = tag == 282 || tag == 283;
        ByteBuffer own = ByteBuffer.allocate(Math.max(word, numbers.length * (fraction ? 8 : 4)))
                .order(order);
        for (long number : numbers) {
            own.putInt((int) number);
        }
        if (fraction) {
            own.putInt(1);
        }
        offset(out.putShort((short) tag).putShort((short) (fraction ? 5 : 4)), numbers.length);
        if (own.capacity() > word) {
            offset(out, values.position());
        }
        (own.capacity() > word ? values : out).put(own.array());
    }

    private ByteBuffer offset(ByteBuffer out, long value) {
        return word == 4 ? out.putInt((int) value) : out.putLong(value);
    }
}
