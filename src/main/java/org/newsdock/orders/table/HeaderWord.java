package org.newsdock.orders.table;

import java.util.Optional;
import java.util.stream.Stream;
import org.newsdock.io.Spelling;

/** What the word above a column says that it holds. */
enum HeaderWord {
    /** In the first column the title, and in another its real name. */
    TITLE(
            "(avis|rigtigt?|fuldt?|real|full|display|newspaper)?(tit(el|ler|les?)|navn|name)|avis(er|en)?|(news)?papers?|blad|publi[ck]ation"),
    FOLDER("mappe(navn)?|folder(name)?"),
    WEEKDAYS(
            "(uge|udgivelses|leverings|week|publication|delivery)?(dage?|days?)|daysof(the)?week|udkommer|published|due|frekvens|frequency|schedule"),
    FIRST("(first|foerste|start|starts|starter|begin|(gyldig)?fra|(valid)?from|since)" + HeaderWord.OF_WHAT),
    LAST("(last|sidste|slut|slutter|end|ends|stop|ophoer|ophoert|(gyldig|ind)?til|(valid)?to|until)"
            + HeaderWord.OF_WHAT);

    private static final String OF_WHAT =
            "(dato|date|dag|day|udgave|issue|edition|nummer|udgivelse|udgivelsesdato|levering)?";

    private final String words;

    HeaderWord(String words) {
        this.words = words;
    }

    /** A remark in brackets is passed over. */
    static Optional<HeaderWord> of(String cell) {
        String plain = Spelling.plain(cell.replaceFirst("(?s)\\(.*", ""));
        return Stream.of(values()).filter(word -> plain.matches(word.words)).findFirst();
    }

    /** A newspaper may itself be called Avisen, so that word alone makes no header. */
    static boolean isSurelyTitle(String cell) {
        return isTitle(cell) && !Spelling.plain(cell).matches("avis(en)?|blad");
    }

    static boolean isTitle(String cell) {
        return of(cell).filter(word -> word == TITLE || word == FOLDER).isPresent();
    }
}
