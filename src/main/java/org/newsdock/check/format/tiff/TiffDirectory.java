package org.newsdock.check.format.tiff;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** One image file directory. Every value that it points to lies inside the file. */
final class TiffDirectory {
    /** By field type. A reader must pass over a type that it does not know. */
    private static final int[] BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final Set<Integer> WHOLE_NUMBERS = Set.of(1, 3, 4, 6, 8, 9, 16, 17);
    private static final Set<Integer> FRACTIONS = Set.of(5, 10);
    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;
    private static final int MOST_VALUES = 20_000_000;

    private record Field(int type, long count, long offset) {}

    private final TiffBytes bytes;
    private final Map<Integer, Field> fields = new HashMap<>();
    private final long next;

    /** @param word the bytes of an offset: 4, or 8 in BigTIFF */
    TiffDirectory(TiffBytes bytes, long start, int word) throws IOException {
        this.bytes = bytes;
        int head = word == 4 ? 2 : 8;
        int each = 4 + 2 * word;
        bytes.requireInside(start, 1, head, "the directory");
        long count = bytes.number(start, head);
        bytes.requireInside(start + head, count, each, "the directory");
        long end = start + head + count * each;
        bytes.requireInside(end, 1, word, "the end of the directory");
        for (long at = start + head; at < end; at += each) {
            readField(at, word);
        }
        next = bytes.number(end, word);
    }

    private void readField(long at, int word) throws IOException {
        int tag = (int) bytes.number(at, 2);
        int type = (int) bytes.number(at + 2, 2);
        long count = bytes.number(at + 4, word);
        if (type < BYTES.length && BYTES[type] > 0 && count != 0) {
            boolean inPlace = count > 0 && count <= word / BYTES[type];
            long offset = inPlace ? at + 4 + word : bytes.number(at + 4 + word, word);
            bytes.requireInside(offset, count, BYTES[type], "the value of tag " + tag);
            fields.putIfAbsent(tag, new Field(type, count, offset));
        }
    }

    /** The offset of the next directory, or 0. */
    long next() {
        return next;
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    /** None if the tag is absent, or holds no whole numbers. */
    long[] numbers(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null || !WHOLE_NUMBERS.contains(field.type)) {
            return new long[0];
        }
        if (field.count > MOST_VALUES) {
            throw new InvalidTiffException("tag " + tag + " has more than the limit of " + MOST_VALUES + " values");
        }
        long[] numbers = new long[(int) field.count];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = bytes.number(field.offset + (long) i * BYTES[field.type], BYTES[field.type]);
        }
        return numbers;
    }

    long number(int tag, long otherwise) throws IOException {
        Field field = fields.get(tag);
        return field == null || !WHOLE_NUMBERS.contains(field.type)
                ? otherwise
                : bytes.number(field.offset, BYTES[field.type]);
    }

    /** 0 if it is absent. */
    double decimal(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field != null && FRACTIONS.contains(field.type)) {
            return bytes.number(field.offset, 4) / (double) bytes.number(field.offset + 4, 4);
        }
        if (field != null && field.type == FLOAT) {
            return Float.intBitsToFloat((int) bytes.number(field.offset, 4));
        }
        return field != null && field.type == DOUBLE
                ? Double.longBitsToDouble(bytes.number(field.offset, 8))
                : number(tag, 0);
    }
}
