package org.newsdock.settings;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.time.Duration;
import java.util.List;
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
    Optional<String> zone();

    @Meaning(value = "The address that notifications link to.", otherwise = "`http://localhost:PORT`")
    @WithDefault("http://localhost:${quarkus.http.port:8080}")
    String url();

    /** application.properties hands it to Quarkus. */
    @Meaning("Whether to believe a [proxy's](installing.md#behind-a-proxy) headers.")
    @WithDefault("false")
    boolean behindProxy();

    @Meaning(value = "The folder of the library's own profiles.", otherwise = "`profiles/` in the data folder")
    Optional<String> profiles();

    @Meaning("How many hours a tus upload is kept after its last byte.")
    @WithName("upload.expiry.hours")
    @WithDefault("168")
    int uploadExpiryHours();

    @Meaning("How long a roundtrip may receive nothing before it is shown as stalled.")
    @WithDefault("1h")
    Duration stalledAfter();

    @Meaning(
            value =
                    "The random share of pages in [the sample](operators.md#the-sample), in per cent. Once it is set, it holds even past the sample's limit.",
            otherwise = "5, within the limit")
    Optional<Double> samplePercent();

    @Meaning("The most pages in a roundtrip's sample.")
    @WithDefault("600")
    int sampleLimit();

    @Meaning("How long an operator's claim on a roundtrip lasts without work.")
    @WithDefault("30m")
    Duration claimLife();

    @Meaning("The room for drawn images. The least recently used go first.")
    @WithName("cache.bytes")
    @WithDefault("5000000000")
    long cacheBytes();

    @Meaning(value = "Where each accepted roundtrip's bag is written, as `NAME-ID`.", otherwise = "none")
    @WithName("export.folder")
    Optional<String> exportFolder();

    @Meaning("The time between two fixity audits of a roundtrip's stored files.")
    @WithName("recheck.every")
    @WithDefault("90d")
    Duration fixityAuditEvery();

    @Meaning(value = "The separator in CSV downloads: `,`, `;`, `|` or `tab`.", otherwise = "by the reader's language")
    @WithName("csv.separator")
    Optional<String> csvSeparator();

    @Meaning("The pause before a failed message is tried again. It doubles, up to an hour.")
    @WithName("notify.first-pause")
    @WithDefault("15s")
    Duration notifyFirstPause();

    DropFolder drop();

    Oidc oidc();

    interface DropFolder {
        @Meaning(
                value =
                        "The folder that holds the suppliers' drop folders. Newsdock must be able to read each delivery, and to write at its top.",
                otherwise = "`drop/` in the data folder")
        Optional<String> folder();

        @Meaning("The time between two scans of the drop folders.")
        @WithDefault("3s")
        Duration scan();

        @Meaning("How long a drop must stay unchanged before it is taken in.")
        @WithDefault("15s")
        Duration settle();

        @Meaning("The same, for a drop that lacks files which its checksums list.")
        @WithDefault("10m")
        Duration settleIncomplete();
    }

    interface Oidc {
        @Meaning(
                value = "The provider of [single sign-on](administration.md#single-sign-on).",
                otherwise = "none, so it is off")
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
                value = "The groups whose members are administrators, with commas between. A user's highest role wins.",
                otherwise = "none")
        @WithName("groups.admin")
        Optional<List<String>> adminGroups();

        @Meaning(value = "The groups whose members are managers.", otherwise = "none")
        @WithName("groups.manager")
        Optional<List<String>> managerGroups();

        @Meaning(value = "The groups whose members are operators.", otherwise = "none")
        @WithName("groups.operator")
        Optional<List<String>> operatorGroups();
    }
}
