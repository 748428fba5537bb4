package org.newsdock.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;

/** Cuts work that grows with a delivery into pieces of a bounded size. */
public final class Pieces {

    private Pieces() {}

    public static <T> List<List<T>> of(Collection<T> items, int size) {
        List<T> all = List.copyOf(items);
        List<List<T>> pieces = new ArrayList<>();
        for (int from = 0; from < all.size(); from += size) {
            pieces.add(all.subList(from, Math.min(all.size(), from + size)));
        }
        return pieces;
    }

    /** A piece also ends once it weighs that much. */
    public static <T> List<List<T>> of(Collection<T> items, int size, ToLongFunction<T> weigh, long weight) {
        List<List<T>> pieces = new ArrayList<>();
        Iterator<T> rest = items.iterator();
        while (rest.hasNext()) {
            List<T> piece = new ArrayList<>();
            long sum = 0;
            while (rest.hasNext() && piece.size() < size && sum < weight) {
                T item = rest.next();
                piece.add(item);
                sum += weigh.applyAsLong(item);
            }
            pieces.add(piece);
        }
        return pieces;
    }
}
