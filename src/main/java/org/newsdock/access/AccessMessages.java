package org.newsdock.access;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/access_LANGUAGE.properties}. */
@MessageBundle(value = "access", locale = "en")
public interface AccessMessages {
    String aDaysPapersAreDue();

    String access();

    String add();

    String addASupplier();

    String addAUser();

    String added();

    String at();

    String byName();

    String changeThePassword();

    String copyTheTokenNowIt();

    String currentPassword();

    String disabled();

    String issueAToken();

    String issued();

    String laterRoundtripsHoldOnlyThe();

    String name();

    String newPassword();

    String noSuppliersYet();

    String noTokensYet();

    String password();

    String passwordEmptyForTokensOnly();

    String profile();

    String revoke();

    String revoked();

    String role();

    String save();

    String saved();

    String settings();

    String signIn();

    String supplier();

    String suppliers();

    String thenAddAUserFor();

    String tokensForTheApi();

    String useSingleSignOn();

    String usedFor();

    String userName();

    String users();

    String youAreHere();
}
