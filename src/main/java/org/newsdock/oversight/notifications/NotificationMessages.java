package org.newsdock.oversight.notifications;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/notifications_LANGUAGE.properties}. */
@MessageBundle(value = "notifications", locale = "en")
public interface NotificationMessages {
    String about();

    String accepted();

    String add();

    String addSubscription();

    String address();

    String addressLabel();

    String all();

    String allSuppliers();

    String attempts();

    String cancelled();

    String channel();

    String damaged();

    String downloadMessages();

    String downloadSubscriptions();

    String event();

    String events();

    String failed();

    String lastError();

    String mailAddress();

    String messages();

    String nextAttempt();

    String noMailServer();

    String noMessages();

    String noSubscriptions();

    String notifications();

    String overdue();

    String queued();

    String rejected();

    String remove();

    String secretShownOnce();

    String sent();

    String show();

    String state();

    String subscriptions();

    String supplier();

    String supplierHint();

    String validated();

    String waiting();

    String withdrawn();
}
