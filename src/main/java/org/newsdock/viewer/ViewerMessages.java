package org.newsdock.viewer;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/viewer_LANGUAGE.properties}. */
@MessageBundle(value = "viewer", locale = "en")
public interface ViewerMessages {
    String cannotBeDrawn();
}
