package org.newsdock.review;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/review_LANGUAGE.properties}. */
@MessageBundle(value = "review", locale = "en")
public interface ReviewMessages {
    String abandon();

    String accept();

    String acceptAllQuestion(int n);

    String acceptAnyway();

    String acceptQuestion(String name);

    String acceptTicked();

    String acceptTogether();

    String acceptable();

    String acceptableWithWarnings(int n);

    String all();

    String allChanges();

    String allCount(String count);

    String allFindingsLink();

    String articles();

    String askedFor();

    String batch();

    String batchOrderLink();

    String beingChecked();

    String blockingDamage(int n);

    String blockingErrors(int n);

    String breadcrumbs();

    String byline(String who, String when);

    String cancel();

    String change();

    String changes();

    String changesHeading(int n);

    String changesLeftOut(String count);

    String changesLink();

    String changesPending();

    String checkAgain();

    String checkFailed();

    String checked();

    String checkedSoFar();

    String checksSkipped();

    String claim();

    String claimHolder(String who, String when);

    String claimedByColleague(String who);

    String cleanCheck();

    String compareLink();

    String comparePages();

    String confirmAbandon();

    String contents();

    String correctionsOnly();

    String decodingPictures();

    String deliveries();

    String diffTruncated();

    String downloadCsv();

    String draftMore(int n);

    String draftTitles(String titles);

    String earlierNotesHeading();

    String earlierUnchecked(int n);

    String edition();

    String editionCount(int n);

    String editions();

    String emptyFolder();

    String emptyQueue();

    String emptySample();

    String fileCount(String count);

    String files();

    String film();

    String filmTableHint();

    String films();

    String filmstrip();

    String findings();

    String fixedFindings();

    String flag();

    String folder();

    String frontPages();

    String history();

    String iiifManifest();

    String jointTable(int n);

    String leftOut(String count);

    String lightTable();

    String lookOverTogether();

    String loupe();

    String markSeen();

    String markSeenAndNext();

    String metadata();

    String more();

    String morePlaces(String count);

    String moreRules(int n);

    String name();

    String newFindings();

    String nextScreen();

    String noDecision();

    String noEarlierRoundtrip();

    String noFaults();

    String noFindings();

    String noImage();

    String noOrder();

    String noPageChanged();

    String noRoundtrips();

    String noTitles();

    String none();

    String noneText();

    String notChanged();

    String notCompared();

    String notDelivered();

    String notSeen();

    String notShown();

    String notes();

    String notesAndFindings();

    String notesForSupplier(int n);

    String ofTotal(int n);

    String openPage();

    String otherTitles();

    String othersLeftOut(String count);

    String outdatedCheck();

    String overflowInCsv(String count);

    String page();

    String pageAbsentIn(int n);

    String pageAndFileCount(int n, int m);

    String pageChanged();

    String pageCount(int n);

    String pageLink();

    String pageNotChanged();

    String pageRemoved();

    String pageWithoutImage();

    String pages();

    String path();

    String picturesPending();

    String picturesUnmeasured();

    String placeCount(int n);

    String previousScreen();

    String profile();

    String queue();

    String reason_added();

    String reason_corrected();

    String reason_example();

    String reason_front();

    String reason_noted();

    String reason_random();

    String received();

    String receivedFrom();

    String reelHeading(String name);

    String reelLink();

    String reject();

    String rejectQuestion(String name);

    String rejectionLabel();

    String rejectionOf(int n);

    String release();

    String remainingFindings();

    String remarkLabel();

    String reopen();

    String reportHeading(String name);

    String reportLink();

    String review();

    String roundtrip();

    String roundtripFindings(int n);

    String rule();

    String sameLines();

    String samePicture();

    String sampleAtDecision(int n, int m);

    String sampleDone();

    String sampleProgress(int n, int m);

    String screenFine();

    String screens();

    String seen();

    String select();

    String selectClean();

    String selectionHint();

    String severity();

    String show();

    String showAllRoundtrips();

    String size();

    String size_large();

    String size_medium();

    String size_small();

    String sourceChanges();

    String spotCheck();

    String stalled();

    String stalledSince(String when);

    String startSample();

    String state();

    String step_next_edition();

    String step_next_finding();

    String step_next_page();

    String step_previous_edition();

    String step_previous_finding();

    String step_previous_page();

    String stillReceiving();

    String stillUnseen(int n);

    String supersededNotice();

    String supersedes(int n);

    String supplier();

    String tableOfContents();

    String thisRoundtrip();

    String tick();

    String title();

    String titleCount(int n);

    String titleLink();

    String titleNotChanged(String title);

    String titlesAtFault();

    String titlesHint();

    String to();

    String toCorrect();

    String toleratedNotices(int n);

    String troubledDrops(int n);

    String undecided();

    String unticked(int n);

    String waived();

    String waivedCount(int n);

    String waiverCarriedOver(String number);

    String waivers();

    String wholeAtFault();

    String wholeDelivery();

    String withdraw();

    String withdrawDecision();

    String withdrawHint();

    String withdrawQuestion(String name);

    String withdrawnBy(String who);
}
