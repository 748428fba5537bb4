package org.newsdock.oversight.statistics;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/statistics_LANGUAGE.properties}. */
@MessageBundle(value = "statistics", locale = "en")
public interface StatisticsMessages {
    String acceptedAtFirstRoundtrip();

    String acceptedFirstTime();

    String all();

    String axis_hours();

    String axis_pages();

    String axis_percent();

    String batchesDecided();

    String code();

    String commonestFinding();

    String daysAndMonthsFollowThe();

    String downloadAllFindingsAsCsv();

    String downloadAsCsv();

    String downloadSuppliersAsCsv();

    String error();

    String errorsAndWarningsWaivedOr();

    String findings();

    String from();

    String fromWhenARoundtripWas();

    String howGoodIsEachSupplier();

    String howItIsCounted();

    String medianTimeToDecision();

    String month();

    String monthByMonth();

    String nOfM(int n, int m);

    String noErrorsOrWarningsIn();

    String nothingWasDecidedInThis();

    String pagesAccepted();

    String roundtrips();

    String roundtripsPerBatch();

    String severity();

    String show();

    String statistics();

    String supplier();

    String theChartsShowTheSix();

    String theCommonestFindings();

    String theFiguresAreInThe();

    String theMeanNumberOfComplete();

    String thePagesOfTheRoundtrip();

    String theShareOfDecidedBatches();

    String to();

    String warning();
}
