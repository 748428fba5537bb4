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

    String bytesSent();

    String cause();

    String change();

    String changedWhileRead();

    String checkBeforeYouSend();

    String copying();

    String correctionsOnly();

    String correctionsOnlyLayTheFiles();

    String dragArchivesHereOrChoose();

    String dropFolder();

    String examples();

    String failed();

    String files();

    String folder();

    String forLabel();

    String giveOneBatchItsOwn();

    String noAnswerTryingAgain();

    String noDropIsInTrouble();

    String noSuppliersYet();

    String none();

    String notAcknowledged();

    String notReceived();

    String nothingHasBeenDroppedYet();

    String oneZipTarOrTar();

    String order();

    String orderForName(String name);

    String ordersAndProfiles();

    String pause();

    String paused();

    String pickedUp();

    String profile();

    String profiles();

    String received();

    String refused();

    String remove();

    String removed();

    String resume();

    String save();

    String seeTheRoundtrip();

    String sending();

    String showAllDrops();

    String showOnlyThoseInTrouble();

    String since();

    String size();

    String standingOrder();

    String standingOrders();

    String state();

    String supplier();

    String theFileCannotBeRead();

    String theLatestBatchesWithAn();

    String theOrderInYamlLeave();

    String tryAgain();

    String unpacking();

    String uploadArchives();

    String vanished();

    String version();

    String waitingForFiles();

    String waitingForTransferComplete();

    String waitingUntilStill();

    String writeTheOrder();

    String youAreHere();

    String youAreSignedOutLoad();
}
