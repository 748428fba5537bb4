package org.newsdock.web;

import static java.util.Objects.requireNonNullElse;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.newsdock.database.StoredEntity;
import org.newsdock.io.RefusedException;

/** The {@code limit} and {@code after} of a request for a list. Lists go by key, so a far part costs no more than the first. */
@RequestScoped
public class Paging {
    private static final int USUAL = 100;
    private static final int MOST = 1000;

    private final RoutingContext context;

    Paging(RoutingContext context) {
        this.context = context;
    }

    public int limit() {
        String text = context.request().getParam("limit", "");
        if (text.isEmpty()) {
            return USUAL;
        }
        if (!text.matches("0*[1-9]\\d*")) {
            throw RefusedException.invalid("'limit' must be a whole number from 1 up.");
        }
        int most = Requests.isApi(context) ? MOST : USUAL;
        return text.length() > 9 ? most : Math.min(most, Integer.parseInt(text));
    }

    /** The end of a query: one row more than is shown tells that there is a next part. */
    public String sql() {
        return " limit " + (limit() + 1);
    }

    public @Nullable String after() {
        return context.request().getParam("after");
    }

    public @Nullable Long afterId() {
        return Input.number("after", after());
    }

    public <T> Listing<T> of(List<T> rows, Function<T, Object> key) {
        if (rows.size() <= limit()) {
            return new Listing<>(rows, null);
        }
        StringBuilder next = new StringBuilder(context.request().path()).append('?');
        context.queryParams().forEach((name, value) -> {
            if (!name.equals("after")) {
                next.append(Urls.encode(name))
                        .append('=')
                        .append(Urls.encode(value))
                        .append('&');
            }
        });
        next.append("after=")
                .append(Urls.encode(key.apply(rows.get(limit() - 1)).toString()));
        return new Listing<>(rows.subList(0, limit()), (Requests.isApi(context) ? origin() : "") + next);
    }

    /** For a short list that is at hand whole, in the order of its ids. */
    public <T extends StoredEntity> Listing<T> ofAll(List<T> rows) {
        long after = requireNonNullElse(afterId(), 0L);
        return of(rows.stream().filter(row -> row.id > after).toList(), row -> row.id);
    }

    /** For a list that is worked out whole, and has no key but each item's place in it. */
    public <T> Listing<T> byPlace(List<T> all) {
        int from = (int) Math.min(all.size(), Math.max(0, requireNonNullElse(afterId(), 0L)));
        return of(all.subList(from, all.size()), last -> from + limit());
    }

    public String origin() {
        return Requests.origin(context);
    }
}
