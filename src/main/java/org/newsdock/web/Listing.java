package org.newsdock.web;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One part of a list, and the address of the next part. */
public record Listing<T>(List<T> items, @Nullable String next) {
    public <R> Listing<R> map(Function<T, R> change) {
        return new Listing<>(items.stream().map(change).toList(), next);
    }
}
