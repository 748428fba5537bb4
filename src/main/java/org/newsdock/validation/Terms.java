package org.newsdock.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.KnownProfiles;
import org.newsdock.batch.Orders;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.Checker;
import org.newsdock.check.Finding;
import org.newsdock.check.Severity;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;

/** The profile and the order that a roundtrip is judged by, and a notice if its order does not suit its profile. */
record Terms(Profile profile, @Nullable String orderText, Order order, List<Finding> notices) {
    static Terms of(Roundtrip roundtrip, KnownProfiles profiles) {
        Profile profile = profiles.named(roundtrip.profile);
        String text = roundtrip.batch.order();
        try {
            return new Terms(profile, text, Orders.parse(text, profile), List.of());
        } catch (ProfileException e) {
            String message = "The order was not applied, since it does not suit the profile " + profile.name() + ". "
                    + e.getMessage();
            return new Terms(
                    profile,
                    text,
                    Order.NONE,
                    List.of(new Finding("check.skipped", Severity.NOTICE, "", "order-applies", message, List.of())));
        }
    }

    Checker checker() {
        return new Checker(profile, order);
    }
}
