package org.newsdock.web;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/web_LANGUAGE.properties}. */
@MessageBundle(value = "web", locale = "en")
public interface WebMessages {
    String chosenByEachDeliverysName();

    String deliveries();

    String dropFolder();

    String fromRtNumber(String number);

    String kind_article();

    String kind_brik();

    String kind_missing();

    String kind_page();

    String kind_picture();

    String kind_target();

    String kind_unmatched();

    String main();

    String more();

    String nErrors(int n);

    String nNotices(int n);

    String nWarnings(int n);

    String orders();

    String profile();

    String queue();

    String role();

    String role_admin();

    String role_manager();

    String role_operator();

    String role_supplier();

    String sectionName(String name);

    String severity_error();

    String severity_notice();

    String severity_warning();

    String signOut();

    String skipToTheContent();

    String state_accepted();

    String state_failed();

    String state_in_review();

    String state_receiving();

    String state_rejected();

    String state_superseded();

    String state_validating();

    String supplierForThatRoleOnly();

    String suppliers();

    String theServerDidNotAnswer();

    String thisPageHasNoWord();

    String toTheFirstPage();

    String upload();

    String users();

    String wholePage();

    String wordBoxes();

    String youAreHere();

    String zoomIn();

    String zoomOut();
}
