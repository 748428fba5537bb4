package org.newsdock.testing;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.web.Urls;

/** One user of the API. */
public record Client(String url, long id, String name, String token, String supplier) {
    public static final String ADMIN_TOKEN = "the-administrators-token-for-tests";
    public static final String PASSWORD = "a password for tests";

    /** Of the server in this JVM. */
    public static Client admin() {
        return admin("http://127.0.0.1:" + RestAssured.port);
    }

    public static Client admin(String url) {
        return new Client(url, 0, "admin", ADMIN_TOKEN, null);
    }

    public Client newUser(String role) {
        return newUser(role, null);
    }

    public Client newUser(String role, String supplier) {
        String user = unique(role);
        Map<String, String> body = new HashMap<>(Map.of("name", user, "role", role));
        body.put("supplier", supplier);
        JsonPath made = expect(201, post("/api/users", body));
        return new Client(url, made.getLong("id"), user, made.getString("token"), supplier);
    }

    /** Lets it sign in with {@link #PASSWORD}. A new user has none, since hashing one is slow. */
    public Client withPassword() {
        expect(
                200,
                admin(url)
                        .request()
                        .contentType("application/json")
                        .body(Map.of("password", PASSWORD))
                        .patch("/api/users/" + id));
        return this;
    }

    public Client newSupplier() {
        return newSupplier(Map.of());
    }

    /** A user of a new supplier with these settings. */
    public Client newSupplier(Map<String, ?> settings) {
        Map<String, Object> body = new HashMap<>(settings);
        body.put("name", unique("press"));
        return newUser("supplier", expect(201, post("/api/suppliers", body)).getString("name"));
    }

    public long supplierId() {
        return get("/api/suppliers").getLong("items[0].id");
    }

    public RequestSpecification request() {
        return given().baseUri(url)
                .port(URI.create(url).getPort())
                .filter(ApiContract.INSTANCE)
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .header("Authorization", "Bearer " + token);
    }

    public JsonPath get(String path) {
        return expect(200, request().get(path));
    }

    public Response post(String path, Object json) {
        return request().contentType("application/json").body(json).post(path);
    }

    public Response upload(byte[] archive, String query) {
        return request().contentType("application/octet-stream").body(archive).post("/api/deliveries" + query);
    }

    /** Uploads the delivery, and waits until it is checked. */
    public long deliver(SampleDelivery delivery) {
        long roundtrip = expect(202, upload(delivery.zip(), "")).getLong("id");
        checked(roundtrip);
        return roundtrip;
    }

    public long begin(String delivery) {
        return expect(201, post("/api/roundtrips", Map.of("name", delivery))).getLong("id");
    }

    public Response put(long roundtrip, String path, byte[] bytes) {
        return request()
                .contentType("application/octet-stream")
                .body(bytes)
                .put("/api/roundtrips/" + roundtrip + "/files/" + Urls.path(path));
    }

    public JsonPath checked(long roundtrip) {
        return await().atMost(Duration.ofSeconds(120))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .until(
                        () -> roundtrip(roundtrip),
                        json -> json.get("checkedAt") != null || json.get("failure") != null);
    }

    public JsonPath roundtrip(long roundtrip) {
        return get("/api/roundtrips/" + roundtrip);
    }

    public String state(long roundtrip) {
        return roundtrip(roundtrip).getString("state");
    }

    /** Its errors and warnings, each as "code path". */
    public List<String> faults(long roundtrip) {
        List<Map<String, Object>> items =
                get("/api/roundtrips/" + roundtrip + "/findings?limit=1000").getList("items");
        return items.stream()
                .filter(item -> !item.get("severity").equals("notice"))
                // All tests share a database, in which another may have accepted the same day.
                .filter(item -> !item.get("code").equals("roundtrip.duplicate"))
                .map(item -> item.get("code") + " " + item.get("path"))
                .toList();
    }

    public Response decide(long roundtrip, String decision, String reason) {
        return post("/api/roundtrips/" + roundtrip + "/decision", Map.of("decision", decision, "reason", reason));
    }

    public String page(String path) {
        Response response = request().get(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        assertThat(response.asString())
                .as("a value that the template did not find")
                .doesNotContain("NOT_FOUND");
        return response.asString();
    }

    public static JsonPath expect(int status, Response response) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        return new QuickJsonPath(response.asString());
    }

    /** The detail of a problem document with this status. */
    public static String problem(int status, Response response) {
        JsonPath problem = expect(status, response);
        assertThat(response.contentType()).startsWith("application/problem+json");
        assertThat(problem.getInt("status")).isEqualTo(status);
        return problem.getString("detail");
    }

    private static String unique(String start) {
        return start + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** Sends a page's form, with names and values in turn. */
    public Response form(String path, Object... fields) {
        RequestSpecification request = request().contentType("application/x-www-form-urlencoded; charset=UTF-8");
        for (int i = 0; i < fields.length; i += 2) {
            request.formParam((String) fields[i], Urls.encode(fields[i + 1].toString()));
        }
        return request.post(path);
    }

    /** A page as a Danish browser gets it. */
    public String danishPage(String path) {
        return request().header("Accept-Language", "da").get(path).asString();
    }
}
