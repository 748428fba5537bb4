package org.newsdock.demo.typesetting;

import java.awt.geom.Ellipse2D;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Prints what is on a film: the pages of an invented newspaper of 1795, a test target and a brik. */
public final class Gazette {
    public static final String TITLE = "Strandkiøbing Tidende";
    public static final int WIDTH = 1240;
    public static final int HEIGHT = 1750;

    private static final double MIDDLE = WIDTH / 2.0;
    private static final double MARGIN = 90;
    private static final double COLUMN = 512;
    private static final DateTimeFormatter DATE_LINE =
            DateTimeFormatter.ofPattern("EEEE'en den' d. MMMM uuuu.", Locale.forLanguageTag("da"));
    private static final List<String> HEADINGS = List.of(
            "Indenlandske Efterretninger.", "Bekiendtgiørelser.", "Fra Havnen.", "Adskilligt.", "Avertissementer.");
    private static final List<String> WHO = List.of(
            "En Skipper fra Norge",
            "En skikkelig Enke",
            "Byens Organist",
            "Mølleren uden for Vesterport",
            "En reisende Kiøbmand",
            "Apothekeren paa Torvet",
            "En ung Karl af Landet",
            "Oldermanden for Bagerlauget");
    private static final List<String> WHAT = List.of(
            "har til Salg et Partie gode Bræder, Tiære og tørret Fisk",
            "søger til Mikkelsdag tvende Værelser med Kiøkken og Brændested",
            "har paa Veien til Kirken tabt et Sølvuhr med Kiæde",
            "agter med første gode Vind at afgaae til Lybek, og medtager Fragtgods",
            "lader ved offentlig Auction bortsælge endeel Bøger, Kobber og Sengeklæder",
            "tilbyder Underviisning i Regning, Skrivning og det tydske Sprog",
            "har nylig hiembragt Kaffebønner, Sukker og fiin Thee til billig Priis");
    private static final List<String> THEN = List.of(
            "Nærmere Efterretning gives paa Adressecontoiret.",
            "Vedkommende behage at melde sig inden otte Dage.",
            "Hvilket herved bekiendtgiøres for det ærede Publikum.",
            "Man henvende sig i Strandgaden No. 14, første Sal.");

    private Gazette() {}

    public static Leaf page(LocalDate date, int number) {
        Random random = new Random(date.toEpochDay() * 7919 + number * 104_729L);
        Leaf leaf = new Leaf(WIDTH, HEIGHT, random);
        double top = 150;
        if (number == 1) {
            leaf.centre("Med Kongelig allernaadigst Privilegium.", Typeface.BODY, 28, MIDDLE, 135);
            leaf.centre(TITLE + ".", Typeface.HEADLINE, 86, MIDDLE, 245);
            leaf.rule(MARGIN, 285, WIDTH - 2 * MARGIN, 2);
            String day = DATE_LINE.format(date);
            leaf.centre(Character.toUpperCase(day.charAt(0)) + day.substring(1), Typeface.BODY, 32, MIDDLE, 330);
            top = 355;
        } else {
            leaf.centre(TITLE + ". Side " + number + ".", Typeface.BODY, 28, MIDDLE, 128);
        }
        leaf.rule(MARGIN, top, WIDTH - 2 * MARGIN, 5);
        leaf.rule(MIDDLE - 1, top + 22, 2, HEIGHT - MARGIN - top - 22);
        for (double x : new double[] {MARGIN, WIDTH - MARGIN - COLUMN}) {
            column(leaf, random, new Box(x, top + 10, COLUMN, HEIGHT - MARGIN - top - 10));
        }
        return leaf;
    }

    public static Leaf target() {
        Leaf leaf = new Leaf(WIDTH, HEIGHT, new Random(1));
        leaf.centre("RESOLUTION TEST TARGET", Typeface.LABEL, 64, MIDDLE, 220);
        for (int group = 0; group < 12; group++) {
            double bar = 20 - 1.5 * group;
            int row = group / 3;
            double x = 170 + group % 3 * 330.0;
            double y = 340 + row * 330.0;
            for (int i = 0; i < 3; i++) {
                leaf.rule(x + 2 * i * bar, y, bar, 5 * bar);
                leaf.rule(x + 7 * bar, y + 2 * i * bar, 5 * bar, bar);
            }
            leaf.centre(String.valueOf(group + 1), Typeface.LABEL, 40, x + 6 * bar, y + 170);
        }
        return leaf;
    }

    /** A brik is a marker that was filmed to say something of the original, here that it is stained. */
    public static Leaf brik() {
        Leaf leaf = new Leaf(WIDTH, HEIGHT, new Random(2));
        leaf.stroke(new Ellipse2D.Double(MIDDLE - 420, 440, 840, 840), 14);
        leaf.centre("ORIGINALEN", Typeface.LABEL, 84, MIDDLE, 830);
        leaf.centre("ER PLETTET", Typeface.LABEL, 84, MIDDLE, 950);
        return leaf;
    }

    private static void column(Leaf leaf, Random random, Box box) {
        double y = box.y();
        int heading = random.nextInt(HEADINGS.size());
        for (int notice = 0; notice < 16; notice++) {
            if (notice % 4 == 0 && box.bottom() - y > 280) {
                String text = HEADINGS.get(heading++ % HEADINGS.size());
                leaf.centre(text, Typeface.HEADLINE, 30, box.x() + COLUMN / 2, y + 48);
                y += 60;
            }
            String text = pick(WHO, random) + " " + pick(WHAT, random) + ". " + pick(THEN, random);
            y = leaf.paragraph(text, 26, box.from(y)).orElse(y);
        }
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    public static boolean isHeading(String line) {
        return HEADINGS.contains(line);
    }
}
