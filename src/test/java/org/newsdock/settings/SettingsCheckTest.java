package org.newsdock.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.newsdock.testing.TestSettings;

class SettingsCheckTest {
    private static final String MAIL = "QUARKUS_MAILER_HOST=smtp.example.org QUARKUS_MAILER_USERNAME=newsdock"
            + " QUARKUS_MAILER_PASSWORD=hemmelig ";

    @Test
    void theDefaultsAreSound() {
        assertThat(SettingsCheck.of(Map.of(), 8080)).isEqualTo(new SettingsCheck(List.of(), List.of(), Map.of()));
    }

    @Test
    void everySettingThatIsMoreThanTextHasAFormWhichRefusesNonsense() {
        Set<String> texts = Set.of(
                "ADMIN_TOKEN",
                "PROFILES",
                "EXPORT_FOLDER",
                "DROP_FOLDER",
                "OIDC_CLIENT_ID",
                "OIDC_CLIENT_SECRET",
                "OIDC_SCOPES",
                "OIDC_GROUPS_CLAIM");
        for (ServerSetting setting : ServerSetting.all()) {
            if (!texts.contains(setting.variable().replace("NEWSDOCK_", ""))) {
                assertThat(check(setting.variable() + "=\"nonsense").faults())
                        .as(setting.variable())
                        .anyMatch(fault -> fault.startsWith(setting.variable() + " must be "));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NEWSDOCK_ZONE=Copenhagen              | Did you mean "Europe/Copenhagen"?
            NEWSDOCK_URL=newsdock.example.org     | such as https://
            NEWSDOCK_BEHIND_PROXY=ture            | true or false
            NEWSDOCK_RECHECK_EVERY=0              | above 0
            NEWSDOCK_CLAIM_LIFE=-5m               | such as 15s
            NEWSDOCK_UPLOAD_EXPIRY_HOURS=90m      | whole hours
            NEWSDOCK_SAMPLE_PERCENT=101           | from 0 to 100
            NEWSDOCK_DROP_SCAN=                   | such as 3s
            NEWSDOCK_ADMIN_TOKEN=a${hemmelig}     | names no variable
            QUARKUS_MAILER_HOST=smtp.example.org:587 | name alone
            QUARKUS_MAILER_PORT=70000             | such as 587
            QUARKUS_MAILER_FROM=Newsdock          | a mail address
            QUARKUS_MAILER_START_TLS=true         | REQUIRED
            QUARKUS_MAILER_TLS=starttls           | true or false
            QUARKUS_MAILER_TRUSTSTORE_PATHS=x.pem | can read
            """)
    void aWrongValueIsNamedWithAnExample(String setting, String example) {
        assertThat(check(setting).faults())
                .singleElement()
                .asString()
                .startsWith(setting.substring(0, setting.indexOf('=')))
                .contains(example)
                .doesNotContain("hemmelig");
    }

    @Test
    void theServerReadsTheUsualSpellings() {
        Settings settings = TestSettings.of(Map.of(
                "cache.bytes", "2 GB",
                "stalled-after", "1 hour",
                "upload.expiry.hours", "2 days",
                "sample-percent", "2,5 %",
                "zone", "europe/copenhagen",
                "csv.separator", "TAB",
                "behind-proxy", "yes",
                "url", "https://example.org/"));
        assertThat(settings.cacheBytes()).isEqualTo(2_000_000_000L);
        assertThat(settings.stalledAfter()).isEqualTo(Duration.ofHours(1));
        assertThat(settings.uploadExpiryHours()).isEqualTo(48);
        assertThat(settings.samplePercent()).contains(2.5);
        assertThat(settings.zone()).contains(ZoneId.of("Europe/Copenhagen"));
        assertThat(settings.csvSeparator()).contains('\t');
        assertThat(settings.behindProxy()).isTrue();
        assertThat(settings.url()).contains("https://example.org");
        assertThat(check("NEWSDOCK_URL=http://${NODE}:${quarkus.http.port} NODE=node_1")
                        .faults())
                .isEmpty();
    }

    @Test
    void aFolderMustBeOneOrBePossibleToMake(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        for (String name : List.of("NEWSDOCK_EXPORT_FOLDER", "NEWSDOCK_DROP_FOLDER", "NEWSDOCK_PROFILES")) {
            assertThat(check(name + "=" + file.resolve("below")).faults())
                    .singleElement()
                    .asString()
                    .startsWith(name);
            assertThat(check(name + "=" + folder.resolve("new/below")).faults()).isEmpty();
        }
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void singleSignOnNeedsAllItsSettings() {
        assertThat(String.join(
                        "\n",
                        check("NEWSDOCK_OIDC_ISSUER=https://login.example.org").faults()))
                .contains("OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET", "OIDC_GROUPS_OPERATOR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NEWSDOCK_OIDC_CLIENT_ID=newsdock                     | NEWSDOCK_OIDC_ISSUER
            NEWSDOCK_BEHIND_PROXY=true                           | NEWSDOCK_URL
            NEWSDOCK_PROFILES=nowhere                            | does not exist
            QUARKUS_MAILER_PORT=587                              | QUARKUS_MAILER_HOST
            QUARKUS_MAILER_HOST=::1 QUARKUS_MAILER_PORT=465      | QUARKUS_MAILER_TLS
            QUARKUS_MAILER_HOST=mail QUARKUS_MAILER_USERNAME=kb  | QUARKUS_MAILER_PASSWORD
            """)
    void whatHasNoEffectIsWarnedOf(String settings, String hint) {
        assertThat(check(settings).faults()).isEmpty();
        assertThat(check(settings).warnings()).singleElement().asString().contains(hint);
    }

    @Test
    void aMailPasswordNeedsTlsUnlessThatIsWaived() {
        Map<String, String> required = Map.of("quarkus.mailer.start-tls", "REQUIRED");
        assertThat(check(MAIL)).isEqualTo(new SettingsCheck(List.of(), List.of(), required));
        assertThat(check(MAIL + "QUARKUS_MAILER_START_TLS=optional").implied()).isEqualTo(required);
        assertThat(check(MAIL + "QUARKUS_MAILER_START_TLS=DISABLED").faults())
                .singleElement()
                .asString()
                .contains("NEWSDOCK_MAIL_PASSWORD_WITHOUT_TLS");
        assertThat(check(MAIL + "QUARKUS_MAILER_START_TLS=DISABLED QUARKUS_MAILER_TLS=true")
                        .faults())
                .isEmpty();
        assertThat(check(MAIL + "NEWSDOCK_MAIL_PASSWORD_WITHOUT_TLS=true").implied())
                .isEmpty();
        assertThat(check("QUARKUS_MAILER_HOST=smtp.example.org").implied()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "NEWSDOCK_TIMEZONE, NEWSDOCK_ZONE.",
        "NEWSDOCK_DATABASE_URL, NEWSDOCK_DB_URL.",
        "NEWSDOCK_LIMIT_FILE, NEWSDOCK_LIMIT_FILES.",
        "NEWSDOCK_MAIL_HOST, QUARKUS_MAILER_HOST.",
        "QUARKUS_MAILER_STARTTLS, QUARKUS_MAILER_START_TLS.",
        "NEWSDOCK_PORT, serve --port."
    })
    void aMisspeltNameGetsTheNearest(String name, String nearest) {
        assertThat(UnknownVariables.warnings(Set.of(name, "PATH", "NEWSDOCK_URL", "QUARKUS_MAILER_AUTH_METHODS")))
                .singleElement()
                .asString()
                .startsWith(name)
                .endsWith(nearest);
    }

    @Test
    void anAddressOfIpv6HasBrackets() {
        assertThat(ServerAddress.of("::1", 80)).isEqualTo("http://[::1]:80");
    }

    private static SettingsCheck check(String settings) {
        Map<String, String> environment = new HashMap<>();
        for (String setting : settings.strip().split(" ", -1)) {
            environment.put(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return SettingsCheck.of(environment, 8080);
    }
}
