package org.newsdock.review;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/review_LANGUAGE.properties}. */
@MessageBundle(value = "review", locale = "en")
public interface ReviewMessages {
    String abandonIt();

    String accept();

    String age();

    String all();

    String allCount(String count);

    String articles();

    String batch();

    String beingChecked();

    String byWhoWhen(String who, String when);

    String canBeAcceptedButN(int n);

    String checkAgain();

    String checkedSoFar();

    String correctionsOnly();

    String decision();

    String deleteTheFilesThatHave();

    String deliveries();

    String edition();

    String editions();

    String files();

    String filesAreStillArriving();

    String findings();

    String folder();

    String giveThisBatchItsOwn();

    String history();

    String listAndFilterAll();

    String measuredSoFar();

    String metadata();

    String more();

    String nDropsAreInTrouble(int n);

    String nErrorStandInThe(int n);

    String nPages(int n);

    String name();

    String newsdockCouldNotFinishThe();

    String next();

    String noFaults();

    String noFindings();

    String noImage();

    String noOrderApplies();

    String noRoundtripsToShow();

    String noTitlesWereRecognised();

    String none();

    String notDelivered();

    String notEverythingWasChecked();

    String nothingHereIsWaitingFor();

    String nothingStandsInTheWay();

    String pages();

    String path();

    String previous();

    String profile();

    String queue();

    String reasonARejectionNeedsOne();

    String received();

    String receivedFrom();

    String reject();

    String reopen();

    String roundtrip();

    String rule();

    String seeThePage();

    String severity();

    String show();

    String showAllRoundtrips();

    String size();

    String stalled();

    String stalledNoFileHasArrived(String when);

    String state();

    String supersededByALaterRoundtrip();

    String supplier();

    String tableOfContents();

    String theOrderOrTheProfile();

    String thePicturesAreStillBeing();

    String thisEditionHasNoPages();

    String thisFolderIsEmpty();

    String thisRoundtrip();

    String title();

    String titlesAndEditions();

    String to();

    String undecided();

    String whatYouHadTyped();

    String youAreHere();
}
