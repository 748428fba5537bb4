package org.newsdock.viewer.iiif;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;

@QuarkusTest
class EditionLinksTest {
    @Inject
    Jdbi jdbi;

    private Client operator;
    private long id;
    private String links;

    private void deliverTwoEditionsOfOnePage() {
        operator = Client.admin().newUser("operator");
        id = Client.admin().newSupplier().deliver(Samples.titles(Samples.DAY, 1, List.of("havneposten", "øboen"), 1));
        links = "/api/roundtrips/" + id + "/editions/2/links";
    }

    @Test
    void aLinkOpensItsEditionAloneAlsoWhenThatIsRenumbered() {
        deliverTwoEditionsOfOnePage();
        String url = issue().getString("url");
        String base = url.replace("/manifest.json", "");
        Response manifest = anyone(url);
        assertThat(manifest.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(manifest.asString()).doesNotContain("/roundtrips/");
        JsonPath read = JsonPath.from(manifest.asString());
        assertThat(read.getString("id")).isEqualTo(url);
        assertThat(anyone(read.getString("items[0].items[0].items[0].body.service[0].id"))
                        .header("Location"))
                .isEqualTo(base + "/pages/2/info.json");
        assertThat(statuses(base, 2)).containsOnly(200);
        assertThat(statuses(base, 1)).containsOnly(404);
        String secret = base.substring(base.lastIndexOf('/') + 1);
        problem(401, given().header("Authorization", "Bearer " + secret).get(operator.url() + "/api/roundtrips/" + id));
        assertThat(Client.admin().page("/api/audit?action=link-issued&actor=" + operator.name()))
                .contains("udgave1")
                .doesNotContain(secret);

        // As a check by another profile can do.
        jdbi.useHandle(handle -> {
            for (String step : List.of("position + 10", "13 - position")) {
                handle.execute("update edition set position = " + step + " where roundtrip_id = ?", id);
                handle.execute("update page set position = " + step + " where roundtrip_id = ?", id);
            }
            handle.execute("update page set edition = position where roundtrip_id = ?", id);
        });
        assertThat(JsonPath.from(anyone(url).asString()).getString("label")).isEqualTo(read.getString("label"));
        assertThat(statuses(base, 1)).containsOnly(200);
        assertThat(statuses(base, 2)).containsOnly(404);
    }

    @Test
    void aLinkEndsWhenItIsRevokedOrExpiresOrItsMakerIsDisabled() {
        deliverTwoEditionsOfOnePage();
        assertThat(problem(400, operator.post(links, Map.of("days", 91)))).contains("from 1 to 90 days");
        JsonPath revoked = issue();
        JsonPath expired = issue();
        JsonPath orphaned = issue();
        assertThat(Duration.between(Instant.now(), Instant.parse(expired.getString("expiresAt"))))
                .isBetween(Duration.ofHours(167), Duration.ofHours(168));

        problem(404, operator.request().delete(links.replace("/2/links", "/1/links/") + revoked.getLong("id")));
        expect(204, operator.request().delete(links + "/" + revoked.getLong("id")));
        assertEnded(revoked);
        jdbi.useHandle(handle -> handle.execute(
                "update edition_link set expires_at = now() - interval '1 second' where id = ?",
                expired.getLong("id")));
        assertEnded(expired);
        assertThat(operator.get(links).getList("items.id", Long.class)).containsExactly(orphaned.getLong("id"));
        assertThat(anyone(orphaned.getString("url")).statusCode()).isEqualTo(200);

        assertThat(operator.form(links.replace("/api", ""), "days", "1").asString())
                .containsPattern("/iiif/[\\w-]{43}/manifest.json");
        assertThat(operator.danishPage(links.replace("/api", "")))
                .contains("Tilbagekald")
                .doesNotContain("/iiif/");

        expect(
                200,
                Client.admin()
                        .request()
                        .contentType("application/json")
                        .body(Map.of("disabled", true))
                        .patch("/api/users/" + operator.id()));
        assertEnded(orphaned);
    }

    private JsonPath issue() {
        return expect(201, operator.post(links, Map.of()));
    }

    private static void assertEnded(JsonPath link) {
        Response answer = anyone(link.getString("url"));
        assertThat(answer.statusCode()).isEqualTo(404);
        assertThat(answer.asString()).contains("expired or is revoked");
        assertThat(statuses(link.getString("url").replace("/manifest.json", ""), 2))
                .containsOnly(404);
    }

    private static List<Integer> statuses(String base, int page) {
        return List.of("info.json", "full/60,/0/default.jpg").stream()
                .map(part -> anyone(base + "/pages/" + page + "/" + part).statusCode())
                .toList();
    }

    private static Response anyone(String url) {
        return given().redirects().follow(false).urlEncodingEnabled(false).get(url);
    }
}
