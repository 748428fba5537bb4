package org.newsdock.oversight.notifications;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A message that is being sent. {@code messageId} is the same in every attempt. */
record OutgoingMessage(
        long id,
        String messageId,
        String address,
        @Nullable String secret,
        NotificationTopic event,
        String supplier,
        @Nullable Long roundtripId,
        String subject,
        String detail,
        Instant createdAt,
        int attempts) {
    String link(String origin) {
        String otherwise = event == NotificationTopic.OVERDUE ? "/calendar" : "/";
        return origin + (roundtripId == null ? otherwise : "/roundtrips/" + roundtripId);
    }
}
