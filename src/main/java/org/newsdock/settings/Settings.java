package org.newsdock.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;

/** {@code drop().settleIncomplete()} is set by {@code NEWSDOCK_DROP_SETTLE_INCOMPLETE}, and so on. */
@ConfigMapping(prefix = "newsdock")
public interface Settings {
    /** From {@code serve --data}. */
    String data();

    /** From {@code serve --demo}. */
    @WithDefault("false")
    boolean demo();

    /** From {@code serve --schemas}, or as {@code check} finds them. */
    Optional<String> schemas();

    @Meaning(value = "A value that is valid as an administrator's token.", otherwise = "none")
    @WithName("admin.token")
    Optional<String> adminToken();

    @Meaning(value = "The library's time zone, such as `Europe/Copenhagen`.", otherwise = "the machine's")
    @WithConverter(SettingForm.Zone.class)
    Optional<ZoneId> zone();

    /** It has no slash at its end. {@link ServerAddress} has an address also when this is not set. */
    @Meaning(
            value = "The address at which people reach Newsdock, for the links that it hands out.",
            otherwise = "the address that it listens on")
    @WithConverter(SettingForm.Origin.class)
    Optional<String> url();

    /** application.properties hands it to Quarkus. */
    @Meaning("Whether to believe a [proxy's](installing.md#behind-a-proxy) headers.")
    @WithDefault("false")
    @WithConverter(SettingForm.Flag.class)
    boolean behindProxy();

    @Meaning(value = "The folder of the library's own profiles.", otherwise = "`profiles/` in the data folder")
    Optional<String> profiles();

    @Meaning("How many hours a tus upload is kept after its last byte.")
    @WithName("upload.expiry.hours")
    @WithDefault("168")
    @WithConverter(SettingForm.Hours.class)
    int uploadExpiryHours();

    @Meaning("How long a roundtrip may receive nothing before it is shown as stalled.")
    @WithDefault("1h")
    @WithConverter(SettingForm.Span.class)
    Duration stalledAfter();

    @Meaning(
            value =
                    "The random share of pages in [the sample](operators.md#the-sample), in per cent. Once it is set, it holds even past the sample's limit.",
            otherwise = "5, within the limit")
    @WithConverter(SettingForm.Percent.class)
    Optional<Double> samplePercent();

    @Meaning("The most pages in a roundtrip's sample.")
    @WithDefault("600")
    @WithConverter(SettingForm.Count.class)
    int sampleLimit();

    @Meaning("How long an operator's claim on a roundtrip lasts without work.")
    @WithDefault("30m")
    @WithConverter(SettingForm.Span.class)
    Duration claimLife();

    @Meaning("The room for drawn images. The least recently used go first.")
    @WithName("cache.bytes")
    @WithDefault("5GB")
    @WithConverter(SettingForm.Bytes.class)
    long cacheBytes();

    @Meaning(value = "Where each accepted roundtrip's bag is written, as `NAME-ID`.", otherwise = "none")
    @WithName("export.folder")
    Optional<String> exportFolder();

    @Meaning("The time between two fixity audits of a roundtrip's stored files.")
    @WithName("recheck.every")
    @WithDefault("90d")
    @WithConverter(SettingForm.Interval.class)
    Duration fixityAuditEvery();

    @Meaning(value = "The separator in CSV downloads: `,`, `;`, `|` or `tab`.", otherwise = "by the reader's language")
    @WithName("csv.separator")
    @WithConverter(SettingForm.Separator.class)
    Optional<Character> csvSeparator();

    @Meaning("The pause before a failed message is tried again. It doubles, up to an hour.")
    @WithName("notify.first-pause")
    @WithDefault("15s")
    @WithConverter(SettingForm.Span.class)
    Duration notifyFirstPause();

    /** {@link MailSettings} hands it to the mailer. */
    @Meaning("Whether the mail server's password may be sent [without TLS](administration.md#mail).")
    @WithName("mail.password-without-tls")
    @WithDefault("false")
    @WithConverter(SettingForm.Flag.class)
    boolean mailPasswordWithoutTls();

    DropFolder drop();

    Oidc oidc();

    interface DropFolder {
        @Meaning(
                value =
                        "The folder that holds the suppliers' [drop folders](drop-folder.md). Newsdock must be able to read each delivery, and to write at its top.",
                otherwise = "`drop/` in the data folder")
        Optional<String> folder();

        @Meaning("The time between two scans of the drop folders.")
        @WithDefault("3s")
        @WithConverter(SettingForm.Span.class)
        Duration scan();

        @Meaning("How long a drop must stay unchanged before it is taken in.")
        @WithDefault("15s")
        @WithConverter(SettingForm.Span.class)
        Duration settle();

        @Meaning("The same, for a drop that lacks files which its checksums list.")
        @WithDefault("10m")
        @WithConverter(SettingForm.Span.class)
        Duration settleIncomplete();
    }

    interface Oidc {
        @Meaning(
                value = "The provider of [single sign-on](administration.md#single-sign-on).",
                otherwise = "none, so it is off")
        @WithConverter(SettingForm.Issuer.class)
        Optional<String> issuer();

        @Meaning(value = "Newsdock's id at the provider.", otherwise = "none")
        Optional<String> clientId();

        @Meaning(value = "Newsdock's secret at the provider.", otherwise = "none")
        Optional<String> clientSecret();

        @Meaning(value = "The scopes to ask for, besides `openid`.", otherwise = "`profile email`")
        Optional<String> scopes();

        @Meaning(
                value = "The claim that lists a user's groups. A dot leads into a nested claim.",
                otherwise = "`groups`")
        Optional<String> groupsClaim();

        @Meaning(
                value =
                        "The [groups](administration.md#groups) whose members are administrators. A user's highest role wins.",
                otherwise = "none")
        @WithName("groups.admin")
        @WithConverter(SettingForm.Groups.class)
        Optional<GroupNames> adminGroups();

        @Meaning(value = "The groups whose members are managers.", otherwise = "none")
        @WithName("groups.manager")
        @WithConverter(SettingForm.Groups.class)
        Optional<GroupNames> managerGroups();

        @Meaning(value = "The groups whose members are operators.", otherwise = "none")
        @WithName("groups.operator")
        @WithConverter(SettingForm.Groups.class)
        Optional<GroupNames> operatorGroups();
    }
}
