package org.newsdock.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Browser.accessible;
import static org.newsdock.testing.Browser.sees;
import static org.newsdock.testing.Client.expect;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.WaitUntilState;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.demo.typesetting.PageDesign;
import org.newsdock.testing.Browser;
import org.newsdock.testing.Client;
import org.newsdock.testing.Keys;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class DeskBrowserTest {
    private static Browser browser;

    @Inject
    Jdbi jdbi;

    private Client supplier;
    private Client operator;
    private Page page;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void signIn() {
        supplier = Client.admin().newSupplier();
        operator = Client.admin().newUser("operator");
        page = browser.signIn(operator);
    }

    @AfterEach
    void leave() {
        page.context().close();
    }

    private static List<String> titles(int count) {
        String town = Samples.newTitle();
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> "%s_blad%02d".formatted(town, n))
                .toList();
    }

    private Keys openQueue() {
        page.navigate("/?supplier=" + supplier.supplier());
        return new Keys(page);
    }

    private JsonPath sample(long id) {
        return operator.get("/api/roundtrips/" + id + "/sample");
    }

    @Test
    void aDayOf55TitlesIsReviewedInFewKeysAndAPageIsFoundInOneSearch() {
        List<String> titles = titles(55);
        long id = supplier.deliver(Samples.titles(Samples.DAY, 1, titles, 20)
                .edit(Samples.page(Samples.DAY, titles.get(30), 9) + ".xml", "</pdfinfo>", "</pdfinfo> "));
        long next = supplier.deliver(Samples.titles(Samples.DAY.plusDays(1), 1, titles.subList(0, 1), 1));

        Keys keys = openQueue().press("j").go("Enter");
        assertThat(page.locator(".wall > li").first().innerText()).contains("Blad31", "1 error");
        keys.press("v").type("A space at the end").go("Enter");
        sees(page, "1 waived");
        keys.go("g").press("ArrowDown").press("ArrowRight");
        String flagged = page.locator("[data-current] .caption").innerText();
        keys.open("Space").open("f").type("The lower half is cut off").go("Enter");
        page.locator("#loupe[open] .viewer-tools").waitFor();
        keys.press("Space");
        while (!page.url().contains("finished")) {
            keys.screenIsFine();
        }
        sees(page, "The whole sample has been seen.");
        keys.open("R");
        assertThat(page.locator("[name=reason]").inputValue())
                .contains(flagged + ": The lower half is cut off")
                .doesNotContain("checksum");
        keys.go("Control+Enter");

        assertThat(page.url()).contains("/roundtrips/" + next);
        JsonPath decision = supplier.roundtrip(id).setRootPath("decision");
        assertThat(decision.getInt("looked.sampleSeen"))
                .isEqualTo(decision.getInt("looked.sampleSize"))
                .isGreaterThan(100);
        assertThat(supplier.page("/")).contains("54 fine, 1 to correct");
        assertThat(keys.pressed()).isLessThanOrEqualTo(35);
        assertThat(keys.loads()).isLessThanOrEqualTo(5);

        // The keys that rejected one batch can never accept the next.
        keys.open("R").press("Control+Enter");
        sees(page, "Reject 20160502-RT1?");
        assertThat(supplier.state(next)).isEqualTo("in-review");
        keys.press("Escape")
                .press("/")
                .type(PageDesign.name(titles.get(11)) + " 1.5.2016 3")
                .go("Enter");
        assertThat(page.locator("main > header").innerText()).contains("Blad12", "Page 3 of 20");
    }

    @Test
    void aKeyThatComesBeforeAClosedDialogHasLostTheFocusIsThePages() {
        page.navigate("/roundtrips/" + supplier.deliver(Samples.day(1)));
        new Keys(page).open("R");
        Object focused = page.evaluate("""
                () => {
                  const reason = document.activeElement;
                  reason.closest('dialog').close();
                  reason.dispatchEvent(new KeyboardEvent('keydown', {key: '/', bubbles: true}));
                  return document.activeElement.name;
                }""");
        assertThat(focused).isEqualTo("q");
    }

    @Test
    void tenCleanBatchesAreAcceptedTogetherWithEveryFrontPageSeen() {
        List<String> titles = titles(55);
        List<Long> ids = IntStream.range(0, 10)
                .mapToObj(day -> expect(
                                202,
                                supplier.upload(
                                        Samples.titles(Samples.DAY.plusDays(day), 1, titles, 2)
                                                .zip(),
                                        ""))
                        .getLong("id"))
                .toList();
        long faulty = supplier.deliver(Samples.titles(Samples.DAY.plusDays(10), 1, titles.subList(0, 1), 1)
                .put("stray.txt", "x"));
        ids.forEach(supplier::checked);

        Keys tried = openQueue()
                .press("j")
                .press("x")
                .press("j")
                .press("j")
                .press("x")
                .press("k")
                .press("x")
                .press("x");
        assertThat(page.locator("#queue :checked").count()).isEqualTo(2);
        accessible(page);
        tried.open("A");
        sees(page, "Accept 2 roundtrips?");
        accessible(page);

        Keys keys = openQueue().go("g");
        while (!page.url().contains("finished")) {
            keys.screenIsFine();
        }
        keys.open("A").go("Enter");
        assertThat(keys.pressed()).isLessThanOrEqualTo(20);
        assertThat(ids).map(supplier::state).containsOnly("accepted");
        assertThat(supplier.state(faulty)).isEqualTo("in-review");
        int unseenFronts = jdbi.withHandle(handle ->
                handle.createQuery("""
                        select count(*) from page p left join seen s using (roundtrip_id, key)
                        where roundtrip_id = any (:ids::bigint[]) and number = 1 and s.key is null""").bind("ids", ids).mapTo(Integer.class).one());
        assertThat(unseenFronts).isZero();
    }

    @Test
    void onlyPicturesThatWereShownCountAsSeen() {
        List<String> titles = titles(24);
        long id = supplier.deliver(Samples.titles(Samples.DAY, 1, titles, 1)
                .put(Samples.page(Samples.DAY, titles.get(0), 1) + ".pdf", "no PDF")
                .seal());
        page.navigate("/sample?id=" + id);
        String slow = page.locator(".light-table img").nth(10).getAttribute("src");
        String upcoming = (String)
                page.evaluate("document.querySelector('#upcoming').content.querySelector('img').getAttribute('src')");
        List<Route> held = new ArrayList<>();
        page.route(url -> url.endsWith(slow), held::add);
        page.reload(new Page.ReloadOptions().setWaitUntil(WaitUntilState.DOMCONTENTLOADED));
        sees(page, "Not shown");
        Keys keys = new Keys(page).press("g");
        sees(page, "have not been shown yet");
        assertThat(sample(id).getInt("seen")).isZero();

        page.waitForCondition(() -> !held.isEmpty());
        page.waitForRequest(
                request -> request.url().endsWith(upcoming), () -> held.get(0).resume());
        accessible(page);
        keys.screenIsFine();
        assertThat(sample(id).getInt("seen"))
                .as("neither the broken one nor the preloaded")
                .isEqualTo(20);
        keys.screenIsFine();
        sees(page, "1 page of the sample has not been seen.");

        page.navigate("/roundtrips/" + id + "/pages/1");
        sees(page, "The PDF cannot be opened");
        assertThat(page.locator("[data-key=g]").isDisabled()).isTrue();
    }

    @Test
    void whatIsTypedOutlastsAnErrorAWaiverGoingBackAndAnEndedSession() {
        long id = supplier.deliver(Samples.changedPage(1));
        String second = "/roundtrips/" + id + "/pages/2";
        page.navigate(second);
        Keys keys = new Keys(page).press("f").press("Enter");
        sees(page, "'text' is required.");
        keys.type("jkgq: Cropped")
                .press("Escape")
                .press("v")
                .type("Read it through")
                .go("Enter");
        sees(page, "Waived");
        keys.go("j");
        assertThat(page.locator("[name=text]").inputValue()).isEmpty();
        page.goBack();
        sees(page, "It has not been saved.");
        assertThat(page.locator("[name=text]").inputValue()).isEqualTo("jkgq: Cropped");
        accessible(page);
        keys.press("f").go("Enter");
        page.reload();
        assertThat(operator.get("/api/roundtrips/" + id + "/notes").getList("items.text"))
                .containsExactly("jkgq: Cropped");
        assertThat(page.locator("[name=text]").inputValue()).isEmpty();

        // Typed before the dialog has come.
        keys.press("R").type("Again, please");
        page.waitForFunction("() => document.querySelector('#question textarea')?.value.endsWith('Again, please')");
        accessible(page);
        jdbi.useHandle(handle -> handle.execute("delete from session where user_id = ?", operator.id()));
        keys.go("Control+Enter");
        page.getByLabel("User name").fill(operator.name());
        page.getByLabel("Password").fill(Client.PASSWORD);
        keys.go("Enter");
        page.locator("#question[open]").waitFor();
        assertThat(page.url()).endsWith(second);
        assertThat(page.locator("#question textarea").inputValue()).endsWith("Again, please");

        expect(200, Client.admin().newUser("operator").decide(id, "accept", ""));
        keys.press("Control+Enter");
        sees(page, "already accepted by");
        assertThat(page.locator("#question textarea").inputValue()).endsWith("Again, please");
    }

    @Test
    void rt2IsComparedByTheViewersKeysAndAcceptedOnAPhone() {
        long first = supplier.deliver(Samples.changedPage(1));
        expect(
                201,
                operator.post(
                        "/api/roundtrips/" + first + "/notes",
                        Map.of("page", 2, "internal", false, "text", "Damaged")));
        expect(200, operator.decide(first, "reject", "Page 2"));
        long id = supplier.deliver(Samples.day(2)
                .edit(Samples.page("øboen", 1) + ".xml", "</pdfinfo>", "</pdfinfo><!-- new -->")
                .seal());
        page.navigate("/roundtrips/" + id);
        Keys keys = new Keys(page).go("y");
        sees(page, "page changed");
        accessible(page);
        keys.open("?");
        accessible(page);
        keys.press("Escape").go("h").go("j");
        page.locator(".viewer-tools:visible").waitFor();
        String whole = "() => document.querySelector('.viewer img').offsetWidth";
        int width = (int) page.evaluate(whole);
        keys.press("+").press("o").press("b").go("y");
        accessible(page);
        keys.go("g");
        sees(page, "<!-- new -->");
        page.waitForFunction(
                "width => document.querySelector('.viewer.placed[data-contrast=strong] img[style*=\"90deg\"]')?.offsetWidth > width",
                width);

        page.navigate("/roundtrips/" + id + "/editions/1/search?q=havneposten");
        keys.press("j").go("Enter");
        page.locator(".viewer .found[d^=M]").waitFor();
        page.locator("#page-text mark").first().waitFor();

        page.setViewportSize(390, 800);
        for (String path : List.of(
                "/",
                "/titles?name=havneposten",
                "/calendar",
                "/sample?id=" + id,
                "/roundtrips/" + id,
                "/roundtrips/" + id + "/pages/1")) {
            page.navigate(path);
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(path)
                    .isEqualTo(390);
        }
        assertThat(page.locator(".viewer").boundingBox().width).isEqualTo(390);
        page.locator("#accept").click();
        page.getByLabel("I accept in spite of this").check();
        accessible(page);
        Browser.press(page, "Accept");
        page.waitForCondition(() -> page.url().contains("decided=" + id));
        assertThat(supplier.state(id)).isEqualTo("accepted");
    }

    @Test
    void theOtherPagesAreAccessible() {
        long id = supplier.deliver(Samples.changedPage(1));
        String roundtrip = "/roundtrips/" + id;
        String film = "/roundtrips/"
                + supplier.deliver(Microfilm.batch("400022028241", 1, 1, 3).put("400022028241-01/stray.txt", "x"));
        for (String path : List.of(
                film,
                roundtrip + "/findings",
                roundtrip + "/tree",
                roundtrip + "/report",
                roundtrip + "/editions/1",
                roundtrip + "/editions/1/search?q=og",
                "/batches/" + supplier.roundtrip(id).getLong("batchId"),
                "/titles?name=havneposten",
                "/search?q=havne%201.5.2016%2099",
                "/orders",
                "/drops",
                "/nothing",
                "/login")) {
            page.navigate(path);
            accessible(page);
        }
    }
}
