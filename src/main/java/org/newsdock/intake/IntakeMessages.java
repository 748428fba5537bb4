package org.newsdock.intake;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/intake_LANGUAGE.properties}. */
@MessageBundle(value = "intake", locale = "en")
public interface IntakeMessages {
    String aChangeToTheFolder();

    String aRoundtripInReviewFollows();

    String batchItNeedNotHave();

    String byName();

    String change();

    String checkBeforeYouSend();

    String examples();

    String forLabel();

    String giveOneBatchItsOwn();

    String noSuppliersYet();

    String none();

    String order();

    String orderForName(String name);

    String ordersAndProfiles();

    String profile();

    String profiles();

    String save();

    String standingOrder();

    String standingOrders();

    String supplier();

    String theLatestBatchesWithAn();

    String theOrderInYamlLeave();

    String version();

    String writeTheOrder();

    String youAreHere();
}
