package org.newsdock.viewer;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/viewer_LANGUAGE.properties}. */
@MessageBundle(value = "viewer", locale = "en")
public interface ViewerMessages {
    String articles();

    String continueSearch();

    String from();

    String linkDays();

    String linkExpires();

    String linkMadeAt();

    String linkMadeBy();

    String linkShownOnce();

    String linksHeading();

    String linksIntro();

    String makeLink();

    String missingArticles();

    String moreArticlesHint();

    String noArticles();

    String noLinks();

    String noMatches();

    String notSearched();

    String revokeLink();

    String search();

    String searchHeading(String title);

    String searchPrompt();

    String searchSummary(int n, int m);

    String searchTruncated();

    String text();

    String textlessCount(int n);

    String undrawable();

    String unreadableFiles();

    String unreadableText();
}
