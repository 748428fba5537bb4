package org.newsdock.check.format.mets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.mets.MetsFacts.PageDiv;
import org.newsdock.check.format.xml.Element;

/** The pages of a METS's physical map. */
final class MetsPages {
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,18}");

    private MetsPages() {}

    /** By their ORDER if each has its own, and else as written. */
    static List<PageDiv> of(MetsDocument mets) {
        List<Element> divs = new ArrayList<>();
        mets.physical().ifPresent(map -> gather(map, divs));
        if (divs.stream()
                        .map(MetsPages::order)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == divs.size()) {
            divs.sort(Comparator.comparing(div -> Objects.requireNonNull(order(div))));
        }
        return IntStream.range(0, divs.size())
                .mapToObj(i -> page(mets, divs.get(i), i + 1))
                .toList();
    }

    private static void gather(Element parent, List<Element> pages) {
        parent.all("div").forEach(div -> {
            boolean page = div.value("TYPE").toLowerCase(Locale.ROOT).endsWith("page")
                    || (div.first("fptr").isPresent() && div.first("div").isEmpty());
            if (page) {
                pages.add(div);
            } else {
                gather(div, pages);
            }
        });
    }

    private static @Nullable Long order(Element div) {
        return NUMBER.matcher(div.value("ORDER")).matches() ? Long.valueOf(div.value("ORDER")) : null;
    }

    private static PageDiv page(MetsDocument mets, Element div, int place) {
        List<Element> records = mets.records(div);
        List<String> fileIds = MetsDocument.pointers(div)
                .map(pointer -> pointer.value("FILEID"))
                .distinct()
                .toList();
        String label = Stream.of(div.value("ORDERLABEL"), div.value("LABEL"), ModsFields.pageNumber(records))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(Integer.toString(place));
        return new PageDiv(
                ModsFields.tidy(label),
                div.line(),
                order(div),
                fileIds.stream().flatMap(id -> mets.files().of(id).stream()).toList(),
                !fileIds.stream().allMatch(mets.files()::has),
                records.isEmpty() ? null : ModsFields.of(records));
    }
}
