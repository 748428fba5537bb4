package org.newsdock.intake.tus;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/upload_LANGUAGE.properties}. */
@MessageBundle(value = "upload", locale = "en")
public interface UploadMessages {
    String chooseArchives();

    String chooseFolder();

    String deliveredAs(String name);

    String dropZoneLabel();

    String heading();

    String unreadableFile();

    String uploadHint();
}
