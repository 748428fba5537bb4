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

    String address();

    String at();

    String autoAcceptLabel();

    String breadcrumbs();

    String byName();

    String changePassword();

    String copied();

    String copySheet();

    String correctionsOnlyLabel();

    String currentPassword();

    String disabled();

    String done();

    String dueDaysLabel();

    String firstStepsHeading();

    String issueToken();

    String issued();

    String localAddress();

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

    String sheetApi();

    String sheetBrowser();

    String sheetBrowserHeading();

    String sheetCurl();

    String sheetExports();

    String sheetHeading(String name);

    String sheetProgram();

    String sheetShownOnce();

    String sheetTerminalHeading();

    String signIn();

    String singleSignOn();

    String stepDecision();

    String stepDecisionHint();

    String stepDelivery();

    String stepDeliveryHint();

    String stepOrder();

    String stepOrderHint();

    String stepReviewer();

    String stepReviewerHint();

    String supplier();

    String supplierUserLabel();

    String suppliers();

    String toFrontPage();

    String token();

    String tokenPurpose();

    String tokenShownOnce();

    String tokensHeading();

    String userName();

    String users();
}
