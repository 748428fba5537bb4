package org.newsdock.settings;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.newsdock.io.SettingException;

/** Checks the settings of Quarkus's mailer, which by itself sends a password in the clear if a server offers no TLS. */
final class MailSettings {
    private static final String MAILER = "quarkus.mailer.";
    private static final String START_TLS = MAILER + "start-tls";
    private static final List<String> NAMES = List.of(
            "host", "port", "from", "username", "password", "tls", "ssl", "start-tls", "login", "truststore.paths");

    private MailSettings() {}

    static List<String> variables() {
        return NAMES.stream()
                .map(name -> ServerSetting.variableOf(MAILER + name))
                .toList();
    }

    /** Returns the properties that keep the password off a plain connection. */
    static Map<String, String> check(GivenSettings given) {
        checkForms(given);
        if (!given.has(MAILER + "host")
                && Stream.of("port", "username", "password").anyMatch(name -> given.has(MAILER + name))) {
            given.warn("Mail waits until QUARKUS_MAILER_HOST names a server, such as smtp.example.org.");
        }
        boolean hasPassword = given.has(MAILER + "password");
        if (hasPassword != given.has(MAILER + "username")) {
            given.warn("Mail is sent without signing in, unless both QUARKUS_MAILER_USERNAME and"
                    + " QUARKUS_MAILER_PASSWORD are set.");
        }
        boolean tls = beginsWithTls(given);
        if (!tls && given.text(MAILER + "port").equals(Optional.of("465"))) {
            given.warn("A mail server on port 465 usually needs QUARKUS_MAILER_TLS=true.");
        }
        boolean signsIn = hasPassword
                && given.has(MAILER + "username")
                && !given.text(MAILER + "login").orElse("").equalsIgnoreCase("disabled");
        if (!signsIn || flag(given, "newsdock.mail.password-without-tls").orElse(false)) {
            return Map.of();
        }
        String startTls = given.text(START_TLS).orElse("");
        if (!tls && startTls.equalsIgnoreCase("disabled")) {
            given.refuse("QUARKUS_MAILER_START_TLS=DISABLED would send the mail password without TLS. Unset it, or"
                    + " set QUARKUS_MAILER_TLS=true, or allow that with NEWSDOCK_MAIL_PASSWORD_WITHOUT_TLS=true.");
        } else if (!tls && startTls.equalsIgnoreCase("optional")) {
            given.warn("QUARKUS_MAILER_START_TLS=OPTIONAL is read as REQUIRED, since there is a password."
                    + " NEWSDOCK_MAIL_PASSWORD_WITHOUT_TLS=true allows a plain connection.");
        }
        // A connection that begins with TLS meets this too.
        return Map.of(START_TLS, "REQUIRED");
    }

    private static void checkForms(GivenSettings given) {
        given.match(
                MAILER + "host",
                "[\\p{L}\\p{N}._-]+|\\[?[\\p{XDigit}.]*(:[\\p{XDigit}.]*){2,}]?",
                "a host's name alone, such as smtp.example.org");
        given.text(MAILER + "port")
                .filter(port -> !port.matches("[1-9]\\d{0,4}") || Integer.parseInt(port) > 65_535)
                .ifPresent(port ->
                        given.refuse(SettingException.mustBe("QUARKUS_MAILER_PORT", "a port, such as 587", port)));
        String mailbox = "[^\\s@<>(),;]+@[^\\s@<>(),;]+";
        given.match(
                MAILER + "from",
                mailbox + "( +\\(.*\\))?|[^<>]*<" + mailbox + ">",
                "a mail address, such as newsdock@example.org");
        given.match(START_TLS, "(?i)disabled|optional|required", "REQUIRED, OPTIONAL or DISABLED");
        given.match(MAILER + "login", "(?i)disabled|none|required|xoauth2", "NONE, REQUIRED, DISABLED or XOAUTH2");
        given.text(MAILER + "truststore.paths")
                .filter(paths -> !Stream.of(paths.split(","))
                        .map(path -> new File(path.strip()))
                        .allMatch(file -> file.isFile() && file.canRead()))
                .ifPresent(paths -> given.refuse(SettingException.mustBe(
                        "QUARKUS_MAILER_TRUSTSTORE_PATHS",
                        "files that Newsdock can read, such as /etc/newsdock/mail-ca.pem",
                        paths)));
    }

    /** As the mailer decides it: trusting all, or naming a TLS configuration, also turns it on. */
    private static boolean beginsWithTls(GivenSettings given) {
        Optional<Boolean> tls = flag(given, MAILER + "tls");
        boolean ssl = flag(given, MAILER + "ssl").orElse(false);
        boolean trustAll = flag(given, MAILER + "trust-all").orElse(false);
        return given.has(MAILER + "tls-configuration-name") ? tls.orElse(true) : ssl || tls.orElse(trustAll);
    }

    private static Optional<Boolean> flag(GivenSettings given, String property) {
        return given.read(property, new SettingForm.Flag());
    }
}
