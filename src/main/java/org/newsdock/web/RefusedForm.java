package org.newsdock.web;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;

/**
 * What a refused form had sent, so that the answer can show it again. With JavaScript the form itself stays on the
 * screen instead.
 */
public record RefusedForm(String method, String action, List<Field> fields) {
    private static final Set<String> LONG_TEXTS = Set.of("reason", "text", "order");
    private static final Set<String> SHORT_TEXTS =
            Set.of("name", "label", "title", "address", "day", "first", "last", "from", "to", "month", "q");
    private static final Set<String> PASSWORDS = Set.of("password", "current");

    /** {@code type} is that of an input, or {@code textarea}. */
    public record Field(String name, String value, String type) {
        static Field of(String name, String value) {
            if (PASSWORDS.contains(name)) {
                return new Field(name, "", "password");
            }
            return new Field(
                    name,
                    value,
                    LONG_TEXTS.contains(name) ? "textarea" : SHORT_TEXTS.contains(name) ? "text" : "hidden");
        }
    }

    /** Empty if nothing in it was typed. */
    static Optional<RefusedForm> of(RoutingContext context, Problem problem) {
        List<Field> fields = new ArrayList<>();
        boolean posted = context.request().method() == HttpMethod.POST;
        ResteasyReactiveRequestContext request = CurrentRequestManager.get();
        FormData form = request == null ? null : request.getFormData();
        if (posted && form != null) {
            form.forEach(name -> form.get(name).stream()
                    .filter(value -> !value.isFileItem() && !name.equals("csrf-token"))
                    .forEach(value -> fields.add(Field.of(name, value.getValue()))));
        } else if (!posted && problem.status() == 400) {
            Urls.parameters(context.request().query()).forEach((name, value) -> fields.add(Field.of(name, value)));
        }
        return fields.stream().allMatch(field -> field.type().equals("hidden"))
                ? Optional.empty()
                : Optional.of(
                        new RefusedForm(posted ? "post" : "get", Html.localOr(context.normalizedPath(), "/"), fields));
    }
}
