package org.newsdock.access.sso;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.newsdock.access.Role;
import org.newsdock.settings.Settings;

/** The settings of single sign-on. The start has checked that it has all that it needs, if it is on. */
@Named
@ApplicationScoped
public class SsoSettings {
    private final Settings.Oidc oidc;

    SsoSettings(Settings settings) {
        oidc = settings.oidc();
    }

    public boolean isOn() {
        return filled(oidc.issuer()).isPresent();
    }

    String issuer() {
        return required(oidc.issuer());
    }

    String clientId() {
        return required(oidc.clientId());
    }

    String clientSecret() {
        return required(oidc.clientSecret());
    }

    String scopes() {
        return filled(oidc.scopes()).orElse("profile email");
    }

    String groupsClaim() {
        return filled(oidc.groupsClaim()).orElse("groups");
    }

    /** The highest role that any of these groups gives. */
    Optional<Role> role(List<String> groups) {
        return Stream.of(
                        Map.entry(Role.ADMIN, oidc.adminGroups()),
                        Map.entry(Role.MANAGER, oidc.managerGroups()),
                        Map.entry(Role.OPERATOR, oidc.operatorGroups()))
                .filter(role -> role.getValue()
                        .filter(names -> groups.stream().anyMatch(names::includes))
                        .isPresent())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Optional<String> filled(Optional<String> setting) {
        return setting.map(String::strip).filter(value -> !value.isEmpty());
    }

    private static String required(Optional<String> setting) {
        return filled(setting).orElseThrow();
    }
}
