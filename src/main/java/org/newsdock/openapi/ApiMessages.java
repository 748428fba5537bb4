package org.newsdock.openapi;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/api_LANGUAGE.properties}. */
@MessageBundle(value = "api", locale = "en")
public interface ApiMessages {
    String body();

    String document();

    String everyUser();

    String heading();

    String intro();

    String listOf();

    String method();

    String optional();

    String orNull();

    String required();

    String sections();

    String shapes();

    String who();
}
