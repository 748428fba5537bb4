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

    String carriedOverFromRtNumber(String number);

    String changesSinceThePreviousRoundtrip();

    String checkAgain();

    String checkedSoFar();

    String claim();

    String claimedByWhoUntilWhen(String who, String when);

    String correctionsOnly();

    String decision();

    String deleteTheFilesThatHave();

    String deliveries();

    String edition();

    String editions();

    String files();

    String filesAreStillArriving();

    String filmNameInReelOrder(String name);

    String findings();

    String folder();

    String giveThisBatchItsOwn();

    String history();

    String iiifManifest();

    String inTheSample();

    String listAndFilterAll();

    String lookAtTheSample();

    String markAsSeen();

    String measuredSoFar();

    String metadata();

    String more();

    String nDropsAreInTrouble(int n);

    String nErrorStandInThe(int n);

    String nOfTheSamplesM(int n, int m);

    String nPages(int n);

    String nWaived(int n);

    String name();

    String newsdockCouldNotFinishThe();

    String noFaults();

    String noFindings();

    String noImage();

    String noOrderApplies();

    String noRoundtripsToShow();

    String noTitlesWereRecognised();

    String none();

    String notDelivered();

    String notEverythingWasChecked();

    String notSeen();

    String notes();

    String notesFromEarlierRoundtrips();

    String nothingHereIsWaitingFor();

    String nothingStandsInTheWay();

    String pages();

    String path();

    String profile();

    String queue();

    String reasonARejectionNeedsOne();

    String received();

    String receivedFrom();

    String reject();

    String release();

    String reopen();

    String reportForTheSupplier();

    String review();

    String roundtrip();

    String rule();

    String sampleNOfMSeen(int n, int m);

    String seeThePage();

    String seen();

    String seenGoOn();

    String severity();

    String show();

    String showAllRoundtrips();

    String size();

    String stalled();

    String stalledNoFileHasArrived(String when);

    String state();

    String step_next_edition();

    String step_next_finding();

    String step_next_page();

    String step_previous_edition();

    String step_previous_finding();

    String step_previous_page();

    String supersededByALaterRoundtrip();

    String supplier();

    String tableOfContents();

    String theFilmInReelOrder();

    String theOrderOrTheProfile();

    String thePicturesAreStillBeing();

    String thePicturesHadNotAll();

    String thisFolderIsEmpty();

    String thisRoundtrip();

    String title();

    String titlesAndEditions();

    String to();

    String undecided();

    String waivers();

    String whatYouHadTyped();

    String withdraw();

    String withdrawnByWho(String who);

    String youAreHere();
}
