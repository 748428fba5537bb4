package org.newsdock.access.sso;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.RSAKey;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.access.Sessions;
import org.newsdock.access.User;
import org.newsdock.database.Transactions;
import org.newsdock.testing.Client;
import org.newsdock.testing.TestSettings;

@QuarkusTest
class SsoTest {
    private final String name = "person-" + UUID.randomUUID();
    private LoopbackProvider provider;

    @BeforeEach
    void turnOn() throws IOException, JOSEException {
        provider = new LoopbackProvider();
        use(Map.of(
                "oidc.issuer",
                provider.issuer,
                "oidc.client-id",
                "newsdock",
                "oidc.client-secret",
                "secret",
                "oidc.groups.admin",
                "cn=it,ou=groups,dc=kb",
                "oidc.groups.manager",
                "heads",
                "oidc.groups.operator",
                "staff, students"));
    }

    private static void use(Map<String, String> settings) {
        QuarkusMock.installMockForType(new SsoSettings(TestSettings.of(settings)), SsoSettings.class);
    }

    @AfterEach
    void turnOff() {
        provider.close();
    }

    @Test
    void makesTheUserOnceAndGivesTheHighestRoleAnewEachTime() throws JOSEException {
        Response first = signIn(Map.of("groups", List.of("staff", "heads")));
        assertThat(first.header("Location")).as(first.asString()).endsWith("/audit");
        assertThat(auditStatus(first)).isEqualTo(200);
        assertThat(auditStatus(signIn(Map.of("groups", "students", "preferred_username", "renamed"))))
                .isEqualTo(403);
        assertThat(Client.admin().get("/api/audit?q=" + name).getList("items.action"))
                .containsExactly("sign-in", "role-changed", "sign-in", "user-created");
    }

    @Test
    void shutsOutThoseWithoutAGroupAndTheDisabled() throws JOSEException {
        refused(signIn(Map.of("groups", List.of("guests"))), 403, "in no group");
        assertThat(signIn(Map.of()).statusCode()).isEqualTo(303);
        long id = Transactions.call(() -> User.named(name).orElseThrow().id);
        Client.problem(
                409,
                Client.admin()
                        .request()
                        .contentType("application/json")
                        .body(Map.of("password", Client.PASSWORD))
                        .patch("/api/users/" + id));
        Client.expect(
                200,
                Client.admin()
                        .request()
                        .contentType("application/json")
                        .body(Map.of("disabled", true))
                        .patch("/api/users/" + id));
        refused(signIn(Map.of()), 403, "disabled");
        assertThat(Client.admin()
                        .get("/api/audit?action=sign-in-failed&actor=" + name)
                        .getList("items"))
                .hasSize(2);
    }

    @Test
    void anLdapNameGivesItsRoleAndNoPartOfItDoes() throws JOSEException {
        refused(signIn(Map.of("groups", List.of("cn=it", "ou=groups", "dc=kb"))), 403, "in no group");
        assertThat(auditStatus(signIn(Map.of("groups", List.of("CN=IT,OU=Groups,DC=kb")))))
                .isEqualTo(200);
    }

    @Test
    void saysWhyItFoundNoRole() throws JOSEException {
        refused(signIn(Map.of("groups", List.of("<b>guests"))), 403, "Its groups are: &quot;&lt;b&gt;guests");
        refused(signIn(Map.of("groups", List.of())), 403, "is empty");
        refused(signInWithOnly(Map.of("roles", List.of("staff"))), 403, "has no claim &quot;groups");
        refused(signInWithOnly(Map.of("_claim_names", Map.of("groups", "src1"))), 403, "overage");
        refused(signInWithOnly(Map.of("hasgroups", true)), 403, "overage");
        assertThat(Client.admin().get("/api/audit?actor=" + name).getList("items.detail", String.class))
                .anyMatch(detail -> detail.contains("\"roles\""))
                .anyMatch(detail -> detail.contains("\"<b>guests\""));
    }

    @Test
    void signsOutAtTheProviderTooOrSaysThatItCouldNot() throws JOSEException {
        Response session = signIn(Map.of());
        String callback = Client.admin().url() + "/login/sso/callback";
        assertThat(signOut(session))
                .contains(
                        "content=\"0; url=" + provider.issuer + "/sign-out?",
                        "realm=1",
                        "id_token_hint=ey",
                        "post_logout_redirect_uri=" + URLEncoder.encode(callback, UTF_8));
        assertThat(auditStatus(session)).isEqualTo(303);
        assertThat(browser().get(callback).header("Location")).endsWith("/login");
        assertThat(signOut(signIn(Map.of("groups", Collections.nCopies(500, "staff")))))
                .contains("client_id=newsdock")
                .doesNotContain("id_token_hint");

        Response another = signIn(Map.of());
        provider.close();
        assertThat(signOut(another)).contains("still signed in there").doesNotContain("refresh");
        assertThat(auditStatus(another)).isEqualTo(303);
    }

    @Test
    void leavesALocalUserOfTheSameNameAlone() throws JOSEException {
        Client local = Client.admin().newUser("manager");
        assertThat(auditStatus(signIn(Map.of("preferred_username", local.name()))))
                .isEqualTo(403);
        assertThat(local.get("/api/audit?action=sign-in&q=" + local.name()).getList("items.actor"))
                .containsExactly(local.name() + " (2)");
    }

    @Test
    void refusesATokenThatIsNotValid() throws JOSEException {
        refused(signIn(Map.of(), LoopbackProvider.newKey()), 401, "Invalid signature");
        refused(signIn(Map.of("nonce", "another")), 401, "nonce");
        refused(signIn(Map.of("aud", "another")), 401, "audience");
        refused(signIn(Map.of("iss", provider.issuer + "/another")), 401, "issuer");
        refused(signIn(Map.of("exp", 1000L)), 401, "Expired");
    }

    @Test
    void finishesOnlyOnceAndInTheBrowserThatBegan() throws JOSEException {
        Response begun = begin();
        String back =
                provider.authorize(begun.header("Location"), Map.of("sub", name, "groups", "staff"), provider.key);
        refused(browser().get(back), 400, "not begun in this browser");
        refused(browser().cookies(begin().cookies()).get(back), 400, "not begun in this browser");
        refused(browser().cookies(begun.cookies()).get(back + "x"), 400, "not begun in this browser");
        assertThat(browser().cookies(begun.cookies()).get(back).statusCode()).isEqualTo(303);
        refused(browser().cookies(begun.cookies()).get(back), 401, "invalid_grant");
    }

    @Test
    void tellsOfAProviderThatIsDownAndIsOffWithoutAnIssuer() {
        assertThat(browser().get("/login").asString()).contains("/login/sso");
        provider.close();
        refused(begin(), 502, "is not answering");
        use(Map.of());
        assertThat(browser().get("/login").asString()).doesNotContain("/login/sso");
        refused(begin(), 404, "not set up");
    }

    private Response signIn(Map<String, Object> claims) throws JOSEException {
        return signIn(claims, provider.key);
    }

    private Response signIn(Map<String, Object> claims, RSAKey key) throws JOSEException {
        Map<String, Object> all =
                new HashMap<>(Map.of("sub", name, "preferred_username", name, "groups", List.of("staff")));
        all.putAll(claims);
        Response begun = begin();
        return browser().cookies(begun.cookies()).get(provider.authorize(begun.header("Location"), all, key));
    }

    private Response signInWithOnly(Map<String, Object> claims) throws JOSEException {
        Map<String, Object> all = new HashMap<>(claims);
        all.put("groups", null);
        return signIn(all);
    }

    private static String signOut(Response signedIn) {
        String session = signedIn.cookie(Sessions.COOKIE);
        String csrf = StringUtils.substringBetween(
                browser().cookie(Sessions.COOKIE, session).get("/titles").asString(), "csrf-token\" content=\"", "\"");
        return browser()
                .cookie(Sessions.COOKIE, session)
                .formParam("csrf-token", csrf)
                .post("/logout")
                .asString();
    }

    private static Response begin() {
        return browser().get("/login/sso?next=/audit");
    }

    private static int auditStatus(Response signedIn) {
        return browser()
                .cookie(Sessions.COOKIE, signedIn.cookie(Sessions.COOKIE))
                .get("/audit")
                .statusCode();
    }

    private static void refused(Response response, int status, String cause) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        assertThat(response.asString()).contains(cause);
        assertThat(response.cookies()).doesNotContainKey(Sessions.COOKIE);
    }

    private static RequestSpecification browser() {
        return given().baseUri(Client.admin().url()).redirects().follow(false);
    }
}
