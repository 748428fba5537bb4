package org.newsdock.access.sso;

import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.newsdock.database.Columns;

/** What an ID token says of a user's groups, in the claim of this name. */
record ClaimedGroups(IDTokenClaimsSet claims, String name) {
    private static final int LONGEST_LIST = 2000;

    List<String> groups() {
        Object value = value();
        return value instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : value instanceof String one ? List.of(one) : List.of();
    }

    /** A dot leads into a nested claim, as in {@code realm_access.roles}, unless a claim has that whole name. */
    private @Nullable Object value() {
        Object value = claims.getClaim(name);
        if (value == null) {
            value = claims.toJSONObject();
            for (String step : name.split("\\.", -1)) {
                value = value instanceof Map<?, ?> map ? map.get(step) : null;
            }
        }
        return value;
    }

    /** It tells users their own groups, and never those that would give a role. */
    String whyNoRole(SsoMessages texts) {
        if (!groups().isEmpty()) {
            return texts.noRole(listed(groups()));
        }
        if (isOverage()) {
            return texts.groupsLeftOut();
        }
        return value() instanceof List<?>
                ? texts.noGroups(name)
                : texts.noClaim(name, listed(new TreeSet<>(claims.toJSONObject().keySet())));
    }

    /** Past 200 groups, Entra ID only tells where they can be fetched, or that there are some. */
    private boolean isOverage() {
        return (claims.getClaim("_claim_names") instanceof Map<?, ?> elsewhere && elsewhere.containsKey(name))
                || (name.equals("groups") && "true".equals(String.valueOf(claims.getClaim("hasgroups"))));
    }

    private static String listed(Collection<String> names) {
        return Columns.storable(StringUtils.abbreviate(
                names.stream().map(each -> '"' + each + '"').collect(Collectors.joining(", ")), LONGEST_LIST));
    }
}
