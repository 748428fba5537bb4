package org.newsdock.search;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/search_LANGUAGE.properties}. */
@MessageBundle(value = "search", locale = "en")
public interface SearchMessages {
    String dayCount(int n);

    String earlier();

    String examples();

    String gap();

    String gapCount(int n);

    String later();

    String months();

    String monthsOfYear();

    String noMatches();

    String noTitles();

    String undated();

    String weekday_1();

    String weekday_2();

    String weekday_3();

    String weekday_4();

    String weekday_5();

    String weekday_6();

    String weekday_7();

    String years();
}
