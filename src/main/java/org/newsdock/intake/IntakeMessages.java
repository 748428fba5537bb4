package org.newsdock.intake;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/intake_LANGUAGE.properties}. */
@MessageBundle(value = "intake", locale = "en")
public interface IntakeMessages {
    String action();

    String bytesSent();

    String cause();

    String changedWhileRead();

    String copying();

    String correctionsOnly();

    String correctionsOnlyLabel();

    String dropFolder();

    String dropIntro();

    String failed();

    String files();

    String folder();

    String noDrops();

    String noTroubledDrops();

    String notAcknowledged();

    String notReceived();

    String pause();

    String paused();

    String pickedUp();

    String received();

    String refused();

    String remove();

    String removed();

    String resume();

    String retry();

    String retrying();

    String roundtripLink();

    String sending();

    String sessionExpired();

    String showAllDrops();

    String showTroubledDrops();

    String since();

    String size();

    String state();

    String supplier();

    String unpacking();

    String vanished();

    String waitingForFiles();

    String waitingForTransferComplete();

    String waitingUntilStill();
}
