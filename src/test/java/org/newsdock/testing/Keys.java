package org.newsdock.testing;

import com.microsoft.playwright.Page;

/** Works a page by its keys, and counts them and the page loads. Typed text is not counted. */
public final class Keys {
    private final Page page;
    private int pressed;
    private int loads;

    public Keys(Page page) {
        this.page = page;
        page.onLoad(loaded -> loads++);
    }

    /** Shift and Ctrl count as keys of their own. */
    public Keys press(String key) {
        page.locator("html[data-ready]").waitFor();
        pressed += key.matches("[A-Z*?]|.+\\+.+") ? 2 : 1;
        page.keyboard().press(key);
        return this;
    }

    public Keys type(String text) {
        page.keyboard().type(text);
        return this;
    }

    /** Presses a key, and waits until the page has been replaced, by a load or in place. */
    public Keys go(String key) {
        page.evaluate("document.querySelector('main').dataset.left = 'yes'");
        press(key);
        page.locator("html[data-ready] main:not([data-left])").waitFor();
        return this;
    }

    /** Presses a key, and waits for its dialog. */
    public Keys open(String key) {
        press(key);
        page.locator("dialog[open]").last().waitFor();
        return this;
    }

    /** Waits for the light table's pictures, and says that the screen is fine. */
    public Keys screenIsFine() {
        page.waitForFunction("() => !document.querySelector('.light-table > li:not([data-shown], [data-failed])')");
        return go("g");
    }

    public int pressed() {
        return pressed;
    }

    public int loads() {
        return loads;
    }
}
