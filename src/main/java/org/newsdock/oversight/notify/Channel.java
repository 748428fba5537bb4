package org.newsdock.oversight.notify;

import org.newsdock.database.Labelled;

public enum Channel implements Labelled {
    MAIL,
    WEBHOOK
}
