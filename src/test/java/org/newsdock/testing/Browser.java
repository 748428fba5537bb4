package org.newsdock.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The Chromium on the PATH. Without one the test is skipped, unless the build requires browser tests. */
public final class Browser implements AutoCloseable {
    private final Playwright playwright;
    private final com.microsoft.playwright.Browser chromium;
    private final List<String> scriptErrors = new CopyOnWriteArrayList<>();

    public Browser() {
        Path program = Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(Browser::absent);
        playwright = Playwright.create();
        chromium = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(List.of("--disable-gpu", "--disable-quic")));
    }

    private static Path absent() {
        String message = "Browser test skipped: there is no Chromium on the PATH.";
        assertThat(Boolean.getBoolean("newsdock.browser.required")).as(message).isFalse();
        System.out.println(message);
        return Assumptions.abort(message);
    }

    /** A window of its own, in which the user has signed in. */
    public Page signIn(Client user) {
        return signIn(user.url(), user.withPassword().name(), Client.PASSWORD);
    }

    public Page signIn(String url, String name, String password) {
        Page page = chromium.newContext(new com.microsoft.playwright.Browser.NewContextOptions()
                        .setBaseURL(url)
                        .setViewportSize(1280, 800))
                .newPage();
        page.setDefaultTimeout(20_000);
        page.onPageError(scriptErrors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                scriptErrors.add(message.text());
            }
        });
        page.navigate("/");
        page.getByLabel("User name").fill(name);
        page.getByLabel("Password").fill(password);
        press(page, "Sign in");
        page.getByText("Sign out").waitFor();
        return page;
    }

    public static void press(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .first()
                .click();
    }

    public static void follow(Page page, String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                .first()
                .click();
    }

    /** axe-core finds no violation of WCAG 2.1 AA, in light or in dark. */
    public static void accessible(Page page) {
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            // Only the colours differ in the dark.
            AxeBuilder axe = scheme == ColorScheme.DARK
                    ? new AxeBuilder(page).withRules(List.of("color-contrast"))
                    : new AxeBuilder(page).withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"));
            assertThat(axe.setLegacyMode(true).analyze().getViolations())
                    .as(page.url() + " " + scheme)
                    .extracting(
                            rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                    .isEmpty();
        }
    }

    public static void sees(Page page, String text) {
        page.getByText(text).locator("visible=true").first().waitFor();
    }

    @Override
    public void close() {
        playwright.close();
        assertThat(scriptErrors).isEmpty();
    }
}
