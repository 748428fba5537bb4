package org.newsdock.web;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/web_LANGUAGE.properties}. */
@MessageBundle(value = "web", locale = "en")
public interface WebMessages {
    String add();

    String added();

    String articles();

    String audienceLibrary();

    String audienceSupplier();

    String auditTrail();

    String automaticProfile();

    String breadcrumbs();

    String calendar();

    String category();

    String category_blurred();

    String category_cropped();

    String category_missing();

    String category_other();

    String category_wrong_date();

    String changeCounts(String changed, String added, String removed);

    String changed();

    String changelog();

    String close();

    String contrast();

    String deliveries();

    String discardDraft();

    String downloadFile();

    String draftRestored();

    String dropFolder();

    String earlierRoundtrip(String number);

    String errorCount(int n);

    String field_address();

    String field_current();

    String field_day();

    String field_first();

    String field_from();

    String field_label();

    String field_last();

    String field_month();

    String field_name();

    String field_order();

    String field_password();

    String field_q();

    String field_reason();

    String field_text();

    String field_title();

    String field_to();

    String forLabel();

    String goBack();

    String history();

    String internal();

    String keyDecide();

    String keyEditions();

    String keyFindings();

    String keyFlag();

    String keyLayers();

    String keyLeaveField();

    String keyLightTable();

    String keyLoupe();

    String keyMove();

    String keyPicture();

    String keyRoundtripActions();

    String keyScreenFine();

    String keyScreens();

    String keySeen();

    String keySelect();

    String keySend();

    String keySizes();

    String keyUp();

    String keyZoom();

    String keys();

    String keysEverywhere();

    String keysLightTable();

    String keysQueue();

    String keysViewer();

    String kind_article();

    String kind_brik();

    String kind_missing();

    String kind_page();

    String kind_picture();

    String kind_target();

    String kind_unmatched();

    String main();

    String manage();

    String mark_accepted();

    String mark_excused();

    String mark_expected();

    String mark_in_review();

    String mark_missing();

    String mark_not_due();

    String mark_passed();

    String mark_rejected();

    String missingPages(String pages);

    String more();

    String mutationBaseMissing();

    String mutationOfDay();

    String mutationsLabel();

    String noImage();

    String noPages();

    String noText();

    String noWordBoxes();

    String notDone();

    String note();

    String noteCount(int n);

    String noticeCount(int n);

    String notifications();

    String orders();

    String profile();

    String quality();

    String queue();

    String rawSource();

    String remove();

    String removed();

    String role();

    String role_admin();

    String role_manager();

    String role_operator();

    String role_supplier();

    String rotate();

    String search();

    String searchAll();

    String searchEdition();

    String searchExample();

    String sectionName(String name);

    String seen();

    String serverUnavailable();

    String severity_error();

    String severity_notice();

    String severity_warning();

    String showArticles();

    String showSource(String name);

    String showText();

    String signOut();

    String singleKeysLabel();

    String skipLink();

    String spaceKey();

    String state_accepted();

    String state_failed();

    String state_in_review();

    String state_receiving();

    String state_rejected();

    String state_superseded();

    String state_validating();

    String statistics();

    String storedFiles();

    String supplierOfUser();

    String suppliers();

    String text();

    String textTruncated(int n);

    String titleTally(int n, int m);

    String titles();

    String tryAgain();

    String unreadableText();

    String upload();

    String users();

    String waive();

    String waiveCount(int n);

    String waiveError();

    String waived();

    String waiverReason();

    String warningCount(int n);

    String wholePage();

    String withdrawn();

    String wordBoxes();

    String zoomIn();

    String zoomOut();
}
