package org.newsdock.check;

import java.util.List;

/**
 * A folder that people browse, with its pages in reading order.
 *
 * @param listed whether it is an entry of the contents; the others hold targets and the like
 */
public record Edition(String folder, String title, String name, boolean listed, List<Page> pages, boolean soundName) {
    public int pageCount() {
        return (int) pages.stream().filter(Page::counts).count();
    }
}
