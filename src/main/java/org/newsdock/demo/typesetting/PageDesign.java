package org.newsdock.demo.typesetting;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import org.apache.commons.text.WordUtils;

/** Lays out a page: the masthead or the running head, and stories on a grid of five columns. */
public final class PageDesign {
    /** A place on the grid. Top and bottom are in percent; a slot with no headline size holds an advertisement. */
    private record Slot(int column, int columns, int top, int bottom, int headlineSize, int pictured) {}

    private static final List<List<Slot>> LAYOUTS = List.of(
            List.of(
                    new Slot(0, 4, 0, 68, 46, 4),
                    new Slot(4, 1, 0, 36, 16, 0),
                    new Slot(4, 1, 36, 68, 16, 1),
                    new Slot(0, 3, 68, 100, 24, 1),
                    new Slot(3, 2, 68, 100, 0, 0)),
            List.of(new Slot(0, 5, 0, 60, 52, 4), new Slot(0, 2, 60, 100, 22, 0), new Slot(2, 3, 60, 100, 26, 2)),
            List.of(
                    new Slot(1, 4, 0, 64, 42, 3),
                    new Slot(0, 1, 0, 50, 16, 1),
                    new Slot(0, 1, 50, 100, 16, 0),
                    new Slot(1, 4, 64, 100, 26, 2)),
            List.of(
                    new Slot(0, 3, 0, 78, 38, 3),
                    new Slot(3, 2, 0, 46, 22, 2),
                    new Slot(3, 2, 46, 78, 20, 0),
                    new Slot(0, 5, 78, 100, 0, 0)),
            List.of(
                    new Slot(0, 5, 0, 48, 34, 3),
                    new Slot(0, 3, 48, 100, 28, 3),
                    new Slot(3, 2, 48, 74, 20, 0),
                    new Slot(3, 2, 74, 100, 0, 0)));
    private static final List<List<String>> ADVERTISEMENTS = List.of(
            List.of("Friskbagt hver morgen", "Rugbrød og kanelsnegle fra klokken 6", "BAGERIET PÅ TORVET"),
            List.of("Tag cyklen i år", "Eftersyn og nye dæk, mens du venter", "CYKELSMEDEN VED ÅEN"),
            List.of("Stort bogudsalg", "Tre bøger for 100 kroner hele ugen", "BOGLADEN I SMØGEN"),
            List.of("En dag på øen", "Børn sejler gratis med i weekenden", "FÆRGEN TIL MÅGENÆS"));
    private static final int[] ACCENTS = {0xa8231d, 0x174a7c, 0x1d6250, 0x9a4a12, 0x5b2a62};
    private static final DateTimeFormatter DATE_LINE =
            DateTimeFormatter.ofPattern("EEEE d. MMMM uuuu", Locale.forLanguageTag("da"));
    private static final double MARGIN = 36;
    private static final double WIDTH = Sheet.WIDTH - 2 * MARGIN;
    private static final double MIDDLE = Sheet.WIDTH / 2.0;

    private final Sheet sheet = new Sheet();
    private final LocalDate date;
    private final String name;
    private final int accent;
    private final Random random;

    private PageDesign(LocalDate date, String title, Random random) {
        this.date = date;
        this.name = name(title);
        this.accent = ACCENTS[Math.floorMod(name.hashCode(), ACCENTS.length)];
        this.random = random;
    }

    public static PrintedPage compose(LocalDate date, String title, int number, int variant) {
        PageDesign design = new PageDesign(date, title, seeded(date + "/" + title + "/" + number + "/" + variant));
        // Layouts and topics take turns, so neither the next page nor the next variant looks like this one.
        int turn = seeded(date.toString()).nextInt(1000) + title.chars().sum() + number + 2 * variant;
        return design.print(title, number, turn);
    }

    /** The name that a title's folder stands for: Skive Folkeblad for skive_folkeblad. */
    public static String name(String title) {
        return WordUtils.capitalize(
                Normalizer.normalize(title, Normalizer.Form.NFC).replace('_', ' '), '-', ' ');
    }

    private PrintedPage print(String title, int number, int turn) {
        String section = number == 1 ? "Forside" : topic(turn).section();
        double top = number == 1 ? masthead() : runningHead(number, section);
        Box area = new Box(MARGIN, top, WIDTH, Sheet.HEIGHT - MARGIN - top);
        List<Slot> slots = LAYOUTS.get(Math.floorMod(turn, number == 1 ? 3 : LAYOUTS.size()));
        Compositor compositor = new Compositor(sheet, random, accent);
        String leadHeadline = "";
        String leadBody = "";
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            Box box = place(slot, area);
            if (slot.headlineSize() == 0) {
                advertisement(box, turn);
                continue;
            }
            Story story = new Story(topic(turn + 2 * i), random);
            String headline = story.headline(Math.floorDiv(turn, StoryTopic.ALL.size()) + i);
            String body = compositor.set(story, headline, slot.headlineSize(), box, slot.columns(), slot.pictured());
            if (i == 0) {
                leadHeadline = headline;
                leadBody = body;
            }
        }
        return new PrintedPage(date, title, number, section, sheet.pdf(), sheet.text(), leadHeadline, leadBody);
    }

    /** Draws the rules that part the slot from its neighbours, and returns the room within them. */
    private Box place(Slot slot, Box area) {
        double step = (WIDTH + Compositor.GUTTER) / 5;
        Box box = new Box(
                MARGIN + slot.column() * step,
                area.y() + area.height() * slot.top() / 100,
                slot.columns() * step - Compositor.GUTTER,
                area.height() * (slot.bottom() - slot.top()) / 100 - 10);
        if (slot.column() > 0) {
            sheet.fill(box.x() - Compositor.GUTTER / 2, box.y(), 0.5, box.height(), 0x999999);
        }
        if (slot.top() > 0) {
            sheet.fill(box.x(), box.y(), box.width(), 1.5, Sheet.INK);
        }
        return box.from(box.y() + 7);
    }

    private double masthead() {
        boolean reversed = name.length() % 2 == 1;
        double size = Math.min(86, (WIDTH - 40) / Typeface.HEADLINE.width(name, 1));
        if (reversed) {
            sheet.fill(MARGIN, MARGIN, WIDTH, 104, accent);
        } else {
            sheet.fill(MARGIN, MARGIN, WIDTH, 5, accent);
        }
        sheet.centre(name, Typeface.HEADLINE, size, reversed ? Sheet.WHITE : Sheet.INK, MIDDLE, 88 + size * 0.33);
        sheet.fill(MARGIN, 144, WIDTH, 0.7, Sheet.INK);
        sheet.write(dateLine(), Typeface.LABEL, 9, Sheet.INK, MARGIN, 157);
        sheet.centre("Uafhængigt dagblad for by, land og øer", Typeface.BODY, 9, Sheet.INK, MIDDLE, 157);
        flushRight("NR. " + date.getDayOfYear() + " · PRIS 25 KR.", 157);
        sheet.fill(MARGIN, 163, WIDTH, 2.5, Sheet.INK);
        return 170;
    }

    private double runningHead(int number, String section) {
        sheet.write(number + "  " + section, Typeface.LABEL, 17, accent, MARGIN, 52);
        sheet.centre(name, Typeface.HEADLINE, 15, Sheet.INK, MIDDLE, 52);
        flushRight(dateLine(), 52);
        sheet.fill(MARGIN, 60, WIDTH, 3, accent);
        return 68;
    }

    private void advertisement(Box box, int turn) {
        List<String> lines = ADVERTISEMENTS.get(Math.floorMod(turn, ADVERTISEMENTS.size()));
        int colour = ACCENTS[random.nextInt(ACCENTS.length)];
        Box inner = box.inset(8);
        double middle = box.x() + box.width() / 2;
        double size = Math.min(50, (inner.width() - 24) / Typeface.HEADLINE.width(lines.get(0), 1));
        double smaller = Math.min(size / 2, (inner.width() - 24) / Typeface.BODY.width(lines.get(1), 1));
        double baseline = box.y() + box.height() * 0.42;
        sheet.fill(box, colour);
        sheet.fill(inner.x(), inner.y(), inner.width(), inner.height() - 44, 0xfaf0d7);
        sheet.centre("ANNONCE", Typeface.LABEL, 6, colour, middle, inner.y() + 12);
        sheet.centre(lines.get(0), Typeface.HEADLINE, size, colour, middle, baseline);
        sheet.centre(lines.get(1), Typeface.BODY, smaller, Sheet.INK, middle, baseline + smaller + 16);
        sheet.centre(lines.get(2), Typeface.LABEL, 18, Sheet.WHITE, middle, box.bottom() - 20);
    }

    private void flushRight(String text, double baseline) {
        sheet.write(text, Typeface.LABEL, 9, Sheet.INK, MARGIN + WIDTH - Typeface.LABEL.width(text, 9), baseline);
    }

    private String dateLine() {
        return date.format(DATE_LINE).toUpperCase(Locale.ROOT);
    }

    private static StoryTopic topic(int turn) {
        return StoryTopic.ALL.get(Math.floorMod(turn, StoryTopic.ALL.size()));
    }

    private static Random seeded(String key) {
        return new Random(
                UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits());
    }
}
