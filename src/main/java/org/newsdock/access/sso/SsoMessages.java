package org.newsdock.access.sso;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/sso_LANGUAGE.properties}. */
@MessageBundle(value = "sso", locale = "en")
public interface SsoMessages {
    String disabled();

    String groupsLeftOut();

    String noClaim(String claim, String claims);

    String noGroups(String claim);

    String noRole(String groups);

    String signOutAtProvider();

    String signedOut();

    String stillSignedInAtProvider();
}
