package org.newsdock.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Client;
import org.newsdock.testing.Routes;
import org.newsdock.testing.TestDatabase;
import org.newsdock.testing.Tus;

/** Calls every route as nobody, as each role, and as another supplier. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class RouteSweepTest {
    /**
     * Who may use each route: the Supplier that owns the thing, an Operator, a Manager, an Administrator, or anyone if it
     * is open. Write a new row from docs/api.md, not from the route's annotations.
     *
     * <p>{@link SweepFixture} fills in each {@code {name}}; a {@code !} says that the call uses the thing up. After the
     * path can come the status to expect, and a body, where an empty one would be refused before the owner is looked at.
     */
    private static final String TABLE = """
            open GET         /login
            open POST        /login 303 username={username}&password={password}
            open GET         /login/sso 404
            open GET         /login/sso/callback 404
            open GET         /assets/icon.svg
            open GET         /q/openapi
            open GET         /q/health
            open GET         /q/health/live
            open GET         /q/health/ready
            open GET         /q/health/started
            -OMA GET         /q/metrics
            SOMA POST        /logout 303
            SOMA POST        /language
            open GET         /api-docs

            ---A GET,POST    /api/users
            ---A PATCH       /api/users/{user}
            S--A GET,POST    /api/users/{user}/tokens {"label": "another"}
            S--A DELETE      /api/users/{user}/tokens/{token!}
            ---A GET,POST    /users
            S--A GET         /users/{user}
            ---A POST        /users/{user}
            S--A POST        /users/{user}/password current={password}&password={password}
            S--A POST        /users/{user}/tokens label=another
            S--A POST        /users/{user}/tokens/{token!}/revoke
            SOMA GET         /api/suppliers
            ---A POST        /api/suppliers
            --MA PATCH       /api/suppliers/{supplier}
            --MA GET         /suppliers
            ---A POST        /suppliers
            --MA GET,POST    /suppliers/{supplier}

            SOMA GET         /api/profiles
            SOMA GET         /api/profiles/{profile}
            SOMA GET         /api/suppliers/{supplier}/order
            --MA PUT,DELETE  /api/suppliers/{supplier}/order
            SOMA GET         /api/batches/{batch}/order
            --MA PUT,DELETE  /api/batches/{batch}/order
            --MA POST        /api/batches
            SOMA GET         /orders
            --MA GET,POST    /orders/suppliers/{supplier}
            --MA POST        /orders/batches supplier={supplier}
            --MA GET,POST    /orders/batches/{batch}
            --MA POST        /orders/suppliers/{supplier}/import
            --MA POST        /orders/batches/{batch}/import
            ---A GET,POST    /api/schemas
            ---A DELETE      /api/schemas/{schema!}
            ---A GET,POST    /schemas
            ---A POST        /schemas/{schema!}/remove

            S--- GET         /api/rulebook
            S--- GET         /api/criteria?name=20160501-RT1
            S--- POST        /api/deliveries
            S--- POST        /api/roundtrips
            S--- POST        /api/roundtrips/{receiving}/reuse {"files": []}
            S--- POST        /api/roundtrips/{receiving}/damaged {"files": []}
            S--- PUT,DELETE  /api/roundtrips/{receiving}/files/{file}
            S--- POST        /api/roundtrips/{receiving}/files
            S--- POST        /api/roundtrips/{receiving}/complete
            S-M- DELETE      /api/roundtrips/{receiving!}
            S-M- POST        /roundtrips/{receiving!}/abandon
            S--- OPTIONS,POST /api/uploads
            S--- GET,HEAD,PATCH,POST /api/uploads/{upload}
            S--- DELETE      /api/uploads/{upload!}
            S--- GET         /upload
            SOMA GET         /api/drops
            SOMA POST        /api/drops/{drop!}/retry
            SOMA GET         /drops
            SOMA POST        /drops/{drop!}/retry

            SOMA GET         /api/batches
            SOMA GET         /api/batches/{batch}
            SOMA GET         /api/roundtrips
            SOMA GET         /api/roundtrips/{rt}
            SOMA GET         /api/roundtrips/{rt}/findings
            SOMA GET         /api/roundtrips/{rt}/files
            SOMA GET         /api/roundtrips/{rt}/files/{file}
            SOMA GET         /api/roundtrips/{rt}/events
            SOMA GET         /api/roundtrips/{rt}/changes
            SOMA GET         /api/roundtrips/{rt}/report
            SOMA GET         /api/roundtrips/{rt}/report.csv
            SOMA GET         /api/roundtrips/{rt}/editions/{n}/manifest.json
            -OMA GET,POST    /api/roundtrips/{rt}/editions/{n}/links
            -OMA DELETE      /api/roundtrips/{rt}/editions/{n}/links/{link!}
            -OMA GET,POST    /roundtrips/{rt}/editions/{n}/links
            -OMA POST        /roundtrips/{rt}/editions/{n}/links/{link!}/revoke
            open GET         /iiif/{secret}/manifest.json 404
            open GET         /iiif/{secret}/pages/{n} 404
            open GET         /iiif/{secret}/pages/{n}/info.json 404
            open GET         /iiif/{secret}/pages/{n}/{region}/{size}/{rotation}/{quality} 404
            SOMA GET         /api/roundtrips/{rt}/pages/{n}/iiif 303
            SOMA GET         /api/roundtrips/{rt}/pages/{n}/iiif/info.json
            SOMA GET         /api/roundtrips/{rt}/pages/{n}/iiif/{region}/{size}/{rotation}/{quality}
            SOMA GET         /api/roundtrips/{film}/pages/{n}/words
            SOMA GET         /api/roundtrips/{film}/pages/{n}/hits?q=a
            SOMA GET         /api/search?q=posten
            SOMA GET         /search
            SOMA GET         /titles
            SOMA GET         /
            SOMA GET         /batches/{batch}
            SOMA GET         /roundtrips/{rt}
            SOMA GET         /roundtrips/{rt}/validating
            SOMA GET         /roundtrips/{rt}/findings
            SOMA GET         /roundtrips/{rt}/tree
            SOMA GET         /roundtrips/{film}/reel
            SOMA GET         /roundtrips/{rt}/report
            SOMA GET         /roundtrips/{rt}/changes
            SOMA GET         /roundtrips/{rt}/changes/pages/{n}
            SOMA GET         /roundtrips/{rt}/editions/{n}
            SOMA GET         /roundtrips/{rt}/editions/{n}/search
            SOMA GET         /roundtrips/{rt}/pages/{n}
            SOMA GET         /roundtrips/{rt}/pages/{n}/thumbnail.jpg
            SOMA GET         /roundtrips/{rt}/pages/{n}/image.jpg
            SOMA GET         /roundtrips/{rt}/pages/{n}/text
            SOMA GET         /roundtrips/{rt}/pages/{n}/xml/{role}
            SOMA GET         /roundtrips/{rt}/pages/{n}/articles

            -OMA GET         /api/roundtrips/{rt}/waivers
            -OM- POST        /api/roundtrips/{rt}/waivers
            -OM- DELETE      /api/roundtrips/{rt}/waivers/{waiver!}
            SOMA GET         /api/roundtrips/{rt}/notes
            -OM- POST        /api/roundtrips/{rt}/notes
            -OM- DELETE      /api/roundtrips/{rt}/notes/{note!}
            -OM- POST,DELETE /api/roundtrips/{rt}/claim
            -OM- GET         /api/roundtrips/{rt}/sample
            -OM- POST        /api/roundtrips/{rt}/decision
            --M- POST        /api/roundtrips/{rt}/withdraw
            -OMA POST        /api/roundtrips/{rejected}/check
            --M- POST        /api/roundtrips/{rt}/reopen
            -OM- POST        /roundtrips/{rt}/waivers
            -OM- POST        /roundtrips/{rt}/waivers/{waiver!}/withdraw
            -OM- POST        /roundtrips/{rt}/notes
            -OM- POST        /roundtrips/{rt}/notes/{note!}/remove
            -OM- POST        /roundtrips/{rt}/claim
            -OM- POST        /roundtrips/{rt}/pages/{n}/seen
            -OMA GET         /sample?id={rt}
            -OM- POST        /sample/seen
            -OM- POST        /roundtrips/{rt}/ticks
            -OM- GET         /roundtrips/{rt}/accept
            -OM- GET         /roundtrips/{rt}/reject
            -OM- POST        /roundtrips/{rt}/decision
            -OM- GET,POST    /acceptance?id={rt}
            --M- GET         /roundtrips/{rt}/withdraw 409
            --M- POST        /roundtrips/{rt}/withdraw
            -OMA POST        /roundtrips/{rejected}/check
            --M- POST        /roundtrips/{rt}/reopen

            -OM- GET         /api/roundtrips/{accepted}/bag
            -OMA GET,POST    /api/roundtrips/{accepted}/verify
            --M- POST        /api/roundtrips/{rejected}/purge
            --MA GET         /api/damaged
            --MA GET         /api/damaged.csv
            --MA GET         /custody
            -OMA POST        /custody/{accepted}/verify
            --M- GET,POST    /custody/{rejected}/purge

            -OMA GET         /api/calendar
            -OMA GET         /api/calendar.csv
            -OMA GET         /api/overdue
            -OMA GET         /api/overdue.csv
            --MA GET         /api/stuck
            --MA GET         /api/stuck.csv
            --MA GET,POST    /api/excuses
            --MA GET         /api/excuses.csv
            --MA DELETE      /api/excuses/{excuse!}
            --MA GET,PUT     /api/title-dates
            --MA GET         /api/title-dates.csv
            -OMA GET         /calendar
            --MA POST        /calendar/excuses
            --MA POST        /calendar/excuses/{excuse!}/withdraw
            --MA POST        /calendar/title-dates
            -OMA GET         /api/history
            -OMA GET         /api/history.csv
            -OMA GET         /history
            --MA GET         /api/statistics
            --MA GET         /api/statistics.csv
            --MA GET         /api/statistics/suppliers
            --MA GET         /api/statistics/suppliers.csv
            --MA GET         /api/statistics/findings
            --MA GET         /api/statistics/findings.csv
            --MA GET         /statistics
            --MA GET         /api/audit
            --MA GET         /api/audit.csv
            --MA GET         /audit
            --MA GET         /audit.csv
            --MA GET,POST    /api/subscriptions
            --MA GET         /api/subscriptions.csv
            --MA DELETE      /api/subscriptions/{subscription!}
            --MA GET         /api/notifications
            --MA GET         /api/notifications.csv
            --MA GET,POST    /notifications
            --MA POST        /notifications/subscriptions/{subscription!}/remove
            """;

    private static final Pattern ROW = Pattern.compile("(open|[S-][O-][M-][A-]) (\\S+) +(\\S+) ?(\\d{3})? ?(.*)");

    /** The lists in which the owner must find itself, or else it would prove nothing that another does not. */
    private static final List<String> OWN_LISTS = List.of(
            "/",
            "/titles",
            "/api/search?q=posten",
            "/orders",
            "/drops",
            "/api/suppliers",
            "/api/batches",
            "/api/roundtrips",
            "/api/drops");

    /** What a refused call could have changed, besides the upload, which only its owner can read. */
    private static final List<String> STATE = List.of(
            "/api/batches/{batch}",
            "/api/batches/{batch}/order",
            "/api/suppliers/{supplier}/order",
            "/api/users/{user}/tokens",
            "/api/roundtrips/{receiving}/files",
            "/api/roundtrips/{receiving}/events",
            "/api/roundtrips/{rt}/notes",
            "/api/roundtrips/{rt}/waivers",
            "/api/schemas");

    private record Route(
            String who,
            String method,
            String path,
            @Nullable Integer status,
            String body) {
        boolean allows(char role) {
            return who.equals("open") || who.indexOf(role) >= 0;
        }

        boolean reads() {
            return method.equals("GET") || method.equals("HEAD");
        }

        boolean isApi() {
            return path.startsWith("/api/") || path.startsWith("/q/");
        }

        /** Whether the path names something of the first supplier's. */
        boolean isOwned() {
            return path.replace("{profile}", "").contains("{");
        }
    }

    private record Answer(String call, int status, String location, String body) {
        boolean leadsToSignIn() {
            return status == 303 && location.matches("(https?://[^/]+)?/login(\\?.*)?");
        }
    }

    @Inject
    Jdbi jdbi;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<String> failures = new ArrayList<>();
    private SweepFixture fixture;

    @Test
    void theTableHasEveryRouteAndNoOther() throws IOException, ClassNotFoundException {
        assertThat(Routes.all())
                .containsExactlyInAnyOrderElementsOf(table().stream()
                        .map(route -> Routes.name(route.method(), route.path().replaceFirst("\\?.*", "")))
                        .toList());
    }

    @Test
    void everyRouteAdmitsThoseWhoMayUseItAndNoOthers() throws Exception {
        List<Route> routes = table();
        try (SweepFixture made = new SweepFixture(jdbi)) {
            fixture = made;
            routes.forEach(route -> fixture.fill(route.path()));
            for (String list : OWN_LISTS) {
                assertThat(fixture.owner.page(list))
                        .as(list)
                        .containsAnyOf(ownersNames().toArray(String[]::new));
            }

            List<String> before = state();
            for (Route route : routes) {
                callAsNobody(route);
                callAsRolesThatMayNot(route);
                callAsAnotherSupplier(route);
            }
            assertThat(failures).isEmpty();
            assertThat(state()).as("after the calls that must change nothing").isEqualTo(before);

            // Reading comes first, since a change can remove what there is to read.
            for (boolean reading : List.of(true, false)) {
                for (Route route : routes) {
                    if (route.reads() == reading) {
                        callAsRolesThatMay(route);
                    }
                }
            }
            assertThat(failures).isEmpty();
        }
    }

    private void callAsNobody(Route route) throws Exception {
        Answer answer = call(route, null, "");
        if (route.who().equals("open")) {
            expectAdmitted(route, answer);
        } else {
            expect(route.isApi() ? answer.status() == 401 : answer.leadsToSignIn(), answer, "must ask for a sign-in");
        }
        expectNoneOf(ownersNames(), answer);
    }

    private void callAsRolesThatMayNot(Route route) throws Exception {
        for (char role : "SOMA".toCharArray()) {
            if (!route.allows(role)) {
                Answer answer = call(route, user(role), "");
                expect(answer.status() == 403, answer, "must be 403");
            }
        }
    }

    private void callAsAnotherSupplier(Route route) throws Exception {
        Answer answer = call(route, fixture.otherSupplier, "");
        expectNoneOf(ownersNames(), answer);
        if (!route.allows('S')) {
            expect(answer.status() == 403, answer, "must be 403");
        } else if (route.isOwned()) {
            expect(answer.status() == 403 || answer.status() == 404, answer, "must be 403 or 404 for another supplier");
        } else {
            expectAdmitted(route, answer);
            if (route.reads()) {
                // A page may repeat the name that was asked for.
                expectNoneOf(
                        fixture.deliveryNames(),
                        call(
                                route,
                                fixture.otherSupplier,
                                (route.path().contains("?") ? "&" : "?") + "supplier=" + fixture.owner.supplier()));
            }
        }
    }

    private void callAsRolesThatMay(Route route) throws Exception {
        for (char role : "SOMA".toCharArray()) {
            if (route.allows(role)) {
                Answer answer = call(route, user(role), "");
                expectAdmitted(route, answer);
                if (role == 'S') {
                    expectNoneOf(List.of(SweepFixture.INTERNAL_NOTE), answer);
                }
                fixture.useUp(route.path());
            }
        }
    }

    /** A change may still be refused for its body or for the thing's state, which is past the guard. */
    private void expectAdmitted(Route route, Answer answer) {
        int status = answer.status();
        if (route.status() != null) {
            expect(status == route.status(), answer, "must be " + route.status());
        } else if (route.reads()) {
            expect(status / 100 == 2, answer, "must be answered");
        } else {
            expect(
                    status < 500 && !Set.of(401, 403, 404, 405).contains(status) && !answer.leadsToSignIn(),
                    answer,
                    "must get past the guard");
        }
    }

    private void expectNoneOf(List<String> secrets, Answer answer) {
        secrets.forEach(secret -> expect(!answer.body().contains(secret), answer, "must not show " + secret));
    }

    private void expect(boolean holds, Answer answer, String rule) {
        if (!holds) {
            failures.add(answer.call() + " " + rule + ", and answered " + answer.status() + "\n");
        }
    }

    private List<String> ownersNames() {
        return Stream.concat(Stream.of(fixture.owner.supplier()), fixture.deliveryNames().stream())
                .toList();
    }

    private List<String> state() {
        return Stream.concat(
                        STATE.stream().map(path -> fixture.admin.page(fixture.fill(path))),
                        Stream.of("/api/suppliers", "/api/drops", "/api/uploads/{upload}")
                                .map(path -> fixture.owner.page(fixture.fill(path))))
                .toList();
    }

    private Client user(char role) {
        return switch (role) {
            case 'S' -> fixture.owner;
            case 'O' -> fixture.operator;
            case 'M' -> fixture.manager;
            default -> fixture.admin;
        };
    }

    /** By Java's own client, since REST Assured is too slow for a thousand calls. */
    private Answer call(Route route, @Nullable Client user, String query) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(fixture.admin.url() + fixture.fill(route.path()) + query))
                .timeout(Duration.ofMinutes(1));
        if (user != null) {
            request.header("Authorization", "Bearer " + user.token());
        }
        if (route.path().startsWith("/api/uploads")) {
            request.headers("Tus-Resumable", "1.0.0", "Upload-Offset", "0", "X-HTTP-Method-Override", "PATCH");
        }
        if (Set.of("POST", "PUT", "PATCH").contains(route.method())) {
            addBody(route, request);
        } else {
            request.method(route.method(), HttpRequest.BodyPublishers.noBody());
        }
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        return new Answer(
                route.method() + " " + route.path() + query + " as " + (user == null ? "nobody" : user.name()),
                response.statusCode(),
                response.headers().firstValue("Location").orElse(""),
                response.body());
    }

    private void addBody(Route route, HttpRequest.Builder request) {
        String type = route.isApi() ? "application/json" : "application/x-www-form-urlencoded";
        String body = route.isApi() && route.body().isEmpty() ? "{}" : fixture.fill(route.body());
        if (route.path().startsWith("/api/uploads")) {
            type = Tus.BYTES;
        } else if (route.path().equals("/schemas")) {
            type = "multipart/form-data; boundary=x";
            body = "--x\r\nContent-Disposition: form-data; name=\"files\"; filename=\"a.xsd\"\r\n\r\n<a/>\r\n--x--\r\n";
        }
        request.header("Content-Type", type).method(route.method(), HttpRequest.BodyPublishers.ofString(body));
    }

    private static List<Route> table() {
        List<Route> routes = new ArrayList<>();
        for (String line : TABLE.lines().filter(each -> !each.isEmpty()).toList()) {
            Matcher row = ROW.matcher(line);
            assertThat(row.matches()).as(line).isTrue();
            Integer status = row.group(4) == null ? null : Integer.valueOf(row.group(4));
            for (String method : row.group(2).split(",", -1)) {
                routes.add(new Route(row.group(1), method, row.group(3), status, row.group(5)));
            }
        }
        return routes;
    }
}
