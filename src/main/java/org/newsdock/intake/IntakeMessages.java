package org.newsdock.intake;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/intake_LANGUAGE.properties}. */
@MessageBundle(value = "intake", locale = "en")
public interface IntakeMessages {
    String aChangeToTheFolder();

    String aFolderSentBySftp();

    String aRoundtripInReviewFollows();

    String action();

    String batchItNeedNotHave();

    String byName();

    String cause();

    String change();

    String changedWhileRead();

    String checkBeforeYouSend();

    String copying();

    String dropFolder();

    String examples();

    String failed();

    String files();

    String folder();

    String forLabel();

    String giveOneBatchItsOwn();

    String noDropIsInTrouble();

    String noSuppliersYet();

    String none();

    String notAcknowledged();

    String nothingHasBeenDroppedYet();

    String order();

    String orderForName(String name);

    String ordersAndProfiles();

    String pickedUp();

    String profile();

    String profiles();

    String refused();

    String removed();

    String save();

    String showAllDrops();

    String showOnlyThoseInTrouble();

    String since();

    String size();

    String standingOrder();

    String standingOrders();

    String state();

    String supplier();

    String theLatestBatchesWithAn();

    String theOrderInYamlLeave();

    String tryAgain();

    String vanished();

    String version();

    String waitingForFiles();

    String waitingForTransferComplete();

    String waitingUntilStill();

    String writeTheOrder();

    String youAreHere();
}
