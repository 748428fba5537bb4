package org.newsdock.orders;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/orders_LANGUAGE.properties}. */
@MessageBundle(value = "orders", locale = "en")
public interface OrderMessages {
    String asText();

    String batchNameLabel();

    String batchOrderHeading();

    String batchOrdersHeading();

    String breadcrumbs();

    String byName();

    String change();

    String day_FRIDAY();

    String day_MONDAY();

    String day_SATURDAY();

    String day_SUNDAY();

    String day_THURSDAY();

    String day_TUESDAY();

    String day_WEDNESDAY();

    String delivered();

    String discard();

    String editOrder();

    String effect_added();

    String effect_changed();

    String effect_removed();

    String examples();

    String fileLabel();

    String firstDate();

    String folder();

    String forLabel();

    String gridHint();

    String importHint();

    String lastDate();

    String localCheckHeading();

    String moreRows();

    String near(String title);

    String noSuppliers();

    String none();

    String notOrdered();

    String notYet();

    String order();

    String orderChangeHint();

    String orderHeading(String name);

    String orderLabel();

    String ordered();

    String ordersAndProfiles();

    String preview();

    String profile();

    String profiles();

    String profilesRefused();

    String proposedFromDeliveries();

    String proposedFromStanding();

    String realName();

    String remove();

    String removeOrder();

    String removeOwnHint();

    String removeStandingHint();

    String saveOrder();

    String saveText();

    String savedNow();

    String standingOrder();

    String standingOrders();

    String supplier();

    String tally(long titles, long added, long changed, long removed);

    String unsaved();

    String version();
}
