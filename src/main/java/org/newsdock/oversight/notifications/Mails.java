package org.newsdock.oversight.notifications;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.ConfigValue;

/** Sends a message as plain text. */
@ApplicationScoped
public class Mails {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final ReactiveMailer mailer;

    Mails(ReactiveMailer mailer) {
        this.mailer = mailer;
    }

    boolean hasServer() {
        return isSet("quarkus.mailer.host");
    }

    /** The mailer's own default, localhost, is nobody's choice. Defaults have the lowest ordinal. */
    static boolean isSet(String setting) {
        ConfigValue value = ConfigProvider.getConfig().getConfigValue(setting);
        return value.getValue() != null && !value.getValue().isBlank() && value.getSourceOrdinal() > Integer.MIN_VALUE;
    }

    /** Returns why it failed, if it did. */
    Optional<String> send(OutgoingMessage message, String link) {
        String text =
                (message.subject() + ": " + message.event().label() + "\n" + link + "\n\n" + message.detail()).strip()
                        + "\n";
        Mail mail = Mail.withText(
                        message.address(),
                        oneLine("[Newsdock] " + message.event().label() + ": " + message.subject()),
                        text)
                .addHeader("Auto-Submitted", "auto-generated");
        try {
            mailer.send(mail).await().atMost(TIMEOUT);
            return Optional.empty();
        } catch (io.smallrye.mutiny.TimeoutException e) {
            return Optional.of("The mail server did not answer within " + TIMEOUT.toSeconds() + " seconds.");
        } catch (RuntimeException e) {
            return Optional.of(oneLine("The mail was not sent: " + explain(requireNonNullElse(e.getCause(), e))));
        }
    }

    private static String explain(Throwable cause) {
        String message = requireNonNullElse(cause.getMessage(), cause.toString());
        if (message.startsWith("STARTTLS required")) {
            return "the mail server offers no TLS, which is required. Use a port that has it, or see"
                    + " NEWSDOCK_MAIL_PASSWORD_WITHOUT_TLS and QUARKUS_MAILER_START_TLS.";
        }
        return ExceptionUtils.indexOfType(cause, SSLException.class) < 0
                ? message
                : "no secure connection could be made. See QUARKUS_MAILER_TLS and QUARKUS_MAILER_TRUSTSTORE_PATHS. "
                        + ExceptionUtils.getRootCauseMessage(cause);
    }

    /** A line break in a name would begin a header of its own. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]+", " ")
                .codePoints()
                .limit(300)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
