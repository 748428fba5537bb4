package org.newsdock.preservation;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/preservation_LANGUAGE.properties}. */
@MessageBundle(value = "preservation", locale = "en")
public interface PreservationMessages {
    String auditRunning();

    String cancelPurge();

    String changed();

    String damageCount(int n);

    String damageIntro();

    String damageKind();

    String damageLink();

    String damagedFiles();

    String downloadBag();

    String file();

    String files();

    String flaggedBag();

    String found();

    String lastVerified();

    String missing();

    String noDamage();

    String purge();

    String purgeKeeps();

    String purgeQuestion(String name);

    String purgeWarning();

    String purgedNotice(String time);

    String repaired();

    String roundtrip();

    String startAudit();

    String storedFiles();

    String supplier();

    String unreadable();

    String verifiedOnArrival();
}
