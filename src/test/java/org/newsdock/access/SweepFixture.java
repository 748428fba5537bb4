package org.newsdock.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.newsdock.testing.Client.expect;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.demo.deliveries.Sealer;
import org.newsdock.testing.Client;
import org.newsdock.testing.SmallSchemas;
import org.newsdock.testing.Tus;
import org.newsdock.web.Urls;

/** One supplier with one of everything, and a user of each role. It fills in the names in {@link RouteSweepTest}'s table. */
final class SweepFixture implements AutoCloseable {
    /** No other test delivers this day. */
    private static final LocalDate DAY = LocalDate.of(1931, 4, 17);

    private static final String TITLE = "hemmeligposten";
    private static final String FILM_BATCH = "400019310417";
    private static final Pattern NAME = Pattern.compile("\\{(\\w+)(!?)}");

    static final String INTERNAL_NOTE = "For the library alone";

    final Client admin = Client.admin().newUser("admin").withPassword();
    final Client manager = admin.newUser("manager").withPassword();
    final Client operator = admin.newUser("operator").withPassword();
    final Client owner = admin.newSupplier().withPassword();
    final Client otherSupplier = admin.newSupplier().withPassword();

    private final Jdbi jdbi;
    private final Map<String, Object> things = new HashMap<>();
    private int made;

    SweepFixture(Jdbi jdbi) {
        this.jdbi = jdbi;
        things.putAll(Map.of(
                "supplier",
                owner.supplierId(),
                "user",
                owner.id(),
                "username",
                owner.name(),
                "password",
                Urls.encode(Client.PASSWORD),
                "profile",
                "newspaper-pdf"));
        things.putAll(Map.of(
                "n",
                1,
                "file",
                "MD5SUMS.txt",
                "role",
                "metadata",
                "region",
                "full",
                "size",
                "100,",
                "rotation",
                0,
                "quality",
                "default.jpg"));
        things.put("film", owner.deliver(altoAlone()));
        things.put("accepted", decided(1, "accept"));
        things.put("rejected", decided(2, "reject"));
        things.put("rt", owner.deliver(day(3).put("unlisted.txt", "an error to waive")));
        things.put(
                "batch", owner.get("/api/batches?name=" + Newspaper.digits(DAY)).getLong("items[0].id"));
        for (String order : List.of("/api/suppliers/{supplier}/order", "/api/batches/{batch}/order")) {
            expect(204, manager.request().body("titles: {" + TITLE + ": []}").put(fill(order)));
        }
    }

    /** Texts that tell of the owner's deliveries. */
    List<String> deliveryNames() {
        return List.of(TITLE, Newspaper.digits(DAY));
    }

    /** Puts a real thing in place of each {@code {name}}, and makes it if it is not there. */
    String fill(String text) {
        return NAME.matcher(text)
                .replaceAll(
                        name -> Matcher.quoteReplacement(thing(name.group(1)).toString()));
    }

    /** Forgets each {@code {name!}}, so that the next call gets a new one. */
    void useUp(String path) {
        NAME.matcher(path)
                .results()
                .filter(name -> !name.group(2).isEmpty())
                .forEach(name -> things.remove(name.group(1)));
    }

    private Object thing(String name) {
        if (!things.containsKey(name)) {
            things.put(name, make(name));
        }
        return things.get(name);
    }

    private Object make(String name) {
        String unique = Newspaper.digits(DAY) + "-RT" + (10 + made++);
        return switch (name) {
            case "receiving" -> {
                long id = owner.begin(Newspaper.digits(DAY.plusDays(made)) + "-RT1");
                expect(201, owner.put(id, fill("{file}"), "a file".getBytes(UTF_8)));
                yield id;
            }
            case "upload" -> Tus.begin(owner, 1000, unique + ".zip").replace("/api/uploads/", "");
            case "token" -> add(owner, "/api/users/{user}/tokens", Map.of("label", TITLE));
            case "link" -> add(operator, "/api/roundtrips/{rt}/editions/{n}/links", Map.of());
            // EditionLinksTest tries the ones that work.
            case "secret" -> "of-no-link";
            case "note" -> add(operator, "/api/roundtrips/{rt}/notes", Map.of("text", INTERNAL_NOTE, "page", 1));
            case "waiver" ->
                add(
                        operator,
                        "/api/roundtrips/{rt}/waivers",
                        Map.of("code", "layout.unexpected", "reason", "Harmless"));
            case "excuse" ->
                add(
                        manager,
                        "/api/excuses",
                        Map.of("supplier", owner.supplier(), "day", DAY.toString(), "reason", "A strike"));
            case "subscription" ->
                add(
                        manager,
                        "/api/subscriptions",
                        Map.of(
                                "channel",
                                "mail",
                                "address",
                                "sweep@example.org",
                                "supplier",
                                owner.supplier(),
                                "events",
                                List.of("damaged")));
            case "schema" ->
                expect(
                                200,
                                admin.request()
                                        .contentType("application/xml")
                                        .body(SmallSchemas.mix().getBytes(UTF_8))
                                        .post("/api/schemas"))
                        .getString("name");
            // In trouble, and with no folder, so the scan leaves it alone.
            case "drop" ->
                jdbi.withHandle(handle -> handle.createQuery(
                                "insert into drop_folder (supplier_id, name, state) values (:supplier, :name, 'vanished') returning id")
                        .bind("supplier", things.get("supplier"))
                        .bind("name", unique)
                        .mapTo(Long.class)
                        .one());
            default -> throw new IllegalArgumentException("The fixture has no " + name);
        };
    }

    private long add(Client by, String path, Map<String, ?> body) {
        return expect(201, by.post(fill(path), body)).getLong("id");
    }

    private long decided(int roundtrip, String decision) {
        long id = owner.deliver(day(roundtrip));
        expect(200, manager.decide(id, decision, "A reason"));
        return id;
    }

    private static SampleDelivery day(int roundtrip) {
        return Newspaper.day(DAY, roundtrip, List.of(TITLE), 1);
    }

    /** Only a film has ALTO, and its scans would take seconds to encode. */
    private static SampleDelivery altoAlone() {
        return new SampleDelivery("B" + FILM_BATCH + "-RT1", Sealer.sidecars())
                .put(
                        FILM_BATCH + "-01/1795-06-01-01/" + TITLE + "-1795-06-01-01-0002.alto.xml",
                        "<alto><Page WIDTH='9' HEIGHT='9'/></alto>")
                .seal();
    }

    /** Removes what is not the supplier's alone, in case a sweep stops early: other tests share the server. */
    @Override
    public void close() {
        admin.request().delete("/api/schemas/mix");
        jdbi.useHandle(handle -> handle.createUpdate("delete from drop_folder where supplier_id = :supplier")
                .bind("supplier", things.get("supplier"))
                .execute());
    }
}
