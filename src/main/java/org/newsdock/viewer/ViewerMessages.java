package org.newsdock.viewer;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/viewer_LANGUAGE.properties}. */
@MessageBundle(value = "viewer", locale = "en")
public interface ViewerMessages {
    String articles();

    String cannotBeDrawn();

    String cannotBeRead();

    String foundInNOfM(int n, int m);

    String from();

    String namedByThePageBut();

    String noArticleWasFoundFor();

    String noneOfThePagesSearched();

    String notSearched();

    String search();

    String searchInTitle(String title);

    String searchTheRemainingPages();

    String text();

    String theTextCannotBeRead();

    String theTextIsSoLong();

    String thereMayBeMoreAmong();

    String typeTheWordsThatA();

    String withoutTextN(int n);
}
