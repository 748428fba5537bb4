package org.newsdock.access;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/access_LANGUAGE.properties}. */
@MessageBundle(value = "access", locale = "en")
public interface AccessMessages {
    String access();

    String add();

    String addSupplier();

    String addSupplierHint();

    String addUser();

    String added();

    String at();

    String autoAcceptLabel();

    String breadcrumbs();

    String byName();

    String changePassword();

    String correctionsOnlyLabel();

    String currentPassword();

    String disabled();

    String dueDaysLabel();

    String issueToken();

    String issued();

    String name();

    String newPassword();

    String noSuppliers();

    String noTokens();

    String optionalPasswordLabel();

    String password();

    String policyHeading();

    String policyHint();

    String profile();

    String reviewPercentLabel();

    String revoke();

    String revoked();

    String role();

    String save();

    String saved();

    String settings();

    String signIn();

    String singleSignOn();

    String supplier();

    String suppliers();

    String tokenPurpose();

    String tokenShownOnce();

    String tokensHeading();

    String userName();

    String users();
}
