package org.newsdock.settings;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.newsdock.io.SettingException;

/**
 * Checks the server's settings before anything is started or stored.
 *
 * @param faults each stops the start
 * @param warnings settings that are sound, but have no effect or a doubtful one
 * @param implied the properties of Quarkus's that follow from the settings
 */
public record SettingsCheck(List<String> faults, List<String> warnings, Map<String, String> implied) {

    public static SettingsCheck of(Map<String, String> environment, int port) {
        GivenSettings given = new GivenSettings(environment, port);
        ServerSetting.all().forEach(setting -> checkForm(given, setting));
        checkFolders(given);
        checkSingleSignOn(given);
        if (given.read("newsdock.behind-proxy", new SettingForm.Flag()).orElse(false) && !given.has("newsdock.url")) {
            given.warn("Links in notifications will go past the proxy. Set NEWSDOCK_URL to the public address,"
                    + " such as https://newsdock.example.org.");
        }
        Map<String, String> implied = MailSettings.check(given);
        return new SettingsCheck(given.faults(), given.warnings(), implied);
    }

    private static void checkForm(GivenSettings given, ServerSetting setting) {
        if (setting.standard().isPresent() && given.isBlank(setting.property())) {
            given.refuse(setting.variable() + " is empty. Unset it, or give it a value such as "
                    + setting.standard().get() + ".");
        } else if (given.has(setting.property())) {
            setting.form().ifPresent(form -> given.read(setting.property(), form));
        }
    }

    private static void checkFolders(GivenSettings given) {
        requireFolder(
                given,
                "newsdock.export.folder",
                SettingsCheck::canBeWritten,
                "a folder that Newsdock can write to, such as /srv/bags");
        // It may be root's, with each supplier's folder made in it by hand.
        requireFolder(
                given,
                "newsdock.drop.folder",
                folder -> (Files.isDirectory(folder) && Files.isExecutable(folder)) || canBeWritten(folder),
                "a folder that Newsdock can enter or make, such as /srv/drop");
        for (String name : List.of("profiles", "schemas")) {
            String property = "newsdock." + name;
            requireFolder(
                    given,
                    property,
                    folder -> {
                        if (Files.notExists(folder)) {
                            given.warn(ServerSetting.variableOf(property) + " names " + folder
                                    + ", which does not exist, so it adds no " + name + ".");
                            return true;
                        }
                        return Files.isDirectory(folder) && Files.isReadable(folder);
                    },
                    "a folder that Newsdock can read, such as /etc/newsdock/" + name);
        }
    }

    private static void requireFolder(GivenSettings given, String property, Predicate<Path> fits, String expected) {
        given.text(property).ifPresent(name -> {
            if (!namesFolder(name, fits)) {
                given.refuse(SettingException.mustBe(ServerSetting.variableOf(property), expected, name));
            }
        });
    }

    private static boolean namesFolder(String name, Predicate<Path> fits) {
        try {
            return fits.test(Path.of(name).toAbsolutePath());
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** One that is missing is made when it is needed. */
    private static boolean canBeWritten(Path folder) {
        Path parent = folder.getParent();
        return parent == null || Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
                ? Files.isDirectory(folder) && Files.isWritable(folder)
                : canBeWritten(parent);
    }

    private static void checkSingleSignOn(GivenSettings given) {
        if (!given.has("newsdock.oidc.issuer")) {
            ServerSetting.in("oidc.", Settings.Oidc.class).stream()
                    .filter(setting -> given.has(setting.property()))
                    .findFirst()
                    .ifPresent(setting -> given.warn(setting.variable()
                            + " has no effect, since single sign-on is off without NEWSDOCK_OIDC_ISSUER."));
            return;
        }
        if (!given.has("newsdock.oidc.client-id")) {
            given.refuse(
                    "Single sign-on needs NEWSDOCK_OIDC_CLIENT_ID: Newsdock's id at the provider, such as newsdock.");
        }
        if (!given.has("newsdock.oidc.client-secret")) {
            given.refuse(
                    "Single sign-on needs NEWSDOCK_OIDC_CLIENT_SECRET: the secret that the provider gave Newsdock.");
        }
        if (Stream.of("admin", "manager", "operator").noneMatch(role -> given.has("newsdock.oidc.groups." + role))) {
            given.refuse(
                    "Single sign-on needs a group that gives a role, such as NEWSDOCK_OIDC_GROUPS_OPERATOR=staff.");
        }
    }
}
