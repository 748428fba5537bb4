package org.newsdock.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Client;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class RefusedFormsTest {
    @Test
    void withoutJavaScriptARefusedFormComesBackWithItsTextInTheReadersLanguage() {
        Client admin = Client.admin().newUser("admin");
        Response refused = admin.request()
                .headers("Accept-Language", "da", "Referer", admin.url() + "/calendar?month=2016-05")
                .formParams("day", "i-morgen", "reason", "Strejke", "title", "avisen")
                .post("/calendar/excuses");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.asString())
                .contains(
                        "skal være en dato",
                        ">Strejke</textarea>",
                        "value=\"i-morgen\"",
                        "action=\"/calendar/excuses\"")
                .contains("name=\"next\" value=\"/calendar?month=2016-05\"", "href=\"/calendar?month=2016-05\"");
        assertThat(admin.form("/users", "name", "new/user", "role", "operator", "password", "a secret word")
                        .asString())
                .contains("value=\"new/user\"", "type=\"password\"")
                .doesNotContain("a secret word");
    }

    @Test
    void aFormsOwnAddressLeadsToItsPageAndSoDoesASignIn() {
        Client manager = Client.admin().newUser("manager");
        Map.of(
                        "/roundtrips/7/decision",
                        "/roundtrips/7",
                        "/roundtrips/7/notes/3/remove",
                        "/roundtrips/7",
                        "/roundtrips/7/pages/1/seen",
                        "/roundtrips/7",
                        "/calendar/excuses",
                        "/calendar",
                        "/users/3/password",
                        "/users/3",
                        "/custody/7/verify",
                        "/roundtrips/7",
                        "/language",
                        "/")
                .forEach((form, page) -> assertThat(manager.request().get(form).header("Location"))
                        .as(form)
                        .isEqualTo(page));
        Client nobody = new Client(manager.url(), 0, "", "ended", null);
        assertThat(nobody.request()
                        .header("Referer", manager.url() + "/roundtrips/7/pages/2")
                        .post("/roundtrips/7/notes")
                        .header("Location"))
                .isEqualTo("/login?next=%2Froundtrips%2F7%2Fpages%2F2");
        assertThat(nobody.request()
                        .header("Referer", "https://example.org//example.org")
                        .post("/language")
                        .header("Location"))
                .isEqualTo("/login");
    }
}
