package org.newsdock.orders.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.newsdock.io.RefusedException;

class OrderTableTest {
    private static String days(Set<DayOfWeek> days) {
        return days.stream()
                .sorted()
                .map(day -> Integer.toString(day.getValue()))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            man-fre | 12345
            Man. – Lør. | 123456
            fra mandag til onsdag | 123
            fre-man | 1567
            tirs, tors og søndage | 247
            ti to lø | 246
            Mon to Thurs | 1234
            loer/soen | 67
            alle dage | 1234567
            hver fredag | 5
            weekdays + sun | 123457
            - | ''
            hverdage | refused
            daily, mon-fri | refused
            hver anden fredag | refused
            man-ons-fre | refused
            man- | refused
            t | refused
            1-5 | refused""")
    void weekdaysAreReadOrRefused(String cell, String expected) {
        assertThat(Weekdays.parse(cell).map(OrderTableTest::days).orElse("refused"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5.2016
            01-05-2016
            1/5-2016
            2016-05-01 00:00:00
            20160501
            1. maj 2016
            May 1, 2016
            1-May-2016""")
    void theFirstOfMayIsReadInEachForm(String cell) {
        assertThat(new TableDates(List.of(cell)).read(cell, 1)).isEqualTo("2016-05-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Titel;Dage¶¶avis;mna-fre | Row 3 has "mna-fre", which is not weekdays
            avis;mna-fre¶blad;man | Row 1 has "mna-fre"
            avis,man,tir¶blad,man,tir,onsdg | Row 2 has "onsdg"
            Titel;Man;Tir¶avis;x;måske | Row 2 has "måske", which is no tick
            Titel;Man;Tirsdg¶avis;x;x | The column "Tirsdg" holds ticks
            Titel;Dage;Udløber¶avis;man;1.5.2016 | The column "Udløber" holds dates
            Titel;Dage;Fra¶avis;man;1/5/2016 | either number can be the month
            Titel;Dage;Fra¶avis;man;1.5.16 | has no century
            Titel;Dage;Fra¶avis;man;31.2.2016 | is no date
            Titel;Dage;Fra¶avis;man;42491 | is no date
            Titel;Dage;Fra;Start¶avis;man | says the same
            Dage;Titel¶man;avis | first column
            Nr;Titel;Dage¶1;avis;man | first column
            Titel;Dage¶avis;man¶;tir | Row 3 has no title
            Titel;Dage¶sÃ¸ndag;man | Row 2 has "sÃ¸ndag", which is garbled
            Titel;Dage¶"avis;man¶blad;tir | never closed
            avis¶blad | no weekdays""")
    void whatIsNotUnderstoodIsNamed(String csv, String cause) {
        assertThatThrownBy(() -> OrderTable.ofCsv(csv.replace('¶', '\n')))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsPassedOverIsTold() {
        OrderTable table =
                OrderTable.ofCsv("blad;tir\nTitel;Dage;Pris\navis;man;12,50\nTitel;Dage;Pris\nI alt;;12,50\n");
        assertThat(table.lines()).extracting(OrderTable.Line::title).containsExactly("avis");
        assertThat(table.notes())
                .containsExactly(
                        "The column \"Pris\" was not read.",
                        "Row 1 stands above the header, and was not read.",
                        "Row 5 is a total, and was not read.");
    }

    @Test
    void aWorkbookThatIsCutOrHugeIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/test/resources/orders/libreoffice.xlsx"));
        assertThatThrownBy(() -> OrderTable.ofWorkbook(Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("damaged");

        ByteArrayOutputStream huge = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(huge)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[21_000_000]);
        }
        assertThatThrownBy(() -> OrderTable.ofWorkbook(huge.toByteArray())).hasMessageContaining("too large");
    }

    @Property(tries = 200, seed = "15")
    void anyWeekdaysComeBackWhateverTheSeparator(
            @ForAll @Size(min = 1, max = 6) List<Set<DayOfWeek>> titles,
            @ForAll @IntRange(max = 2) int kind,
            @ForAll boolean danish) {
        String separator = ";,\t".substring(kind, kind + 1);
        Locale language = Locale.forLanguageTag(danish ? "da" : "en");
        String csv = "Title" + separator + "Days\n"
                + titles.stream()
                        .map(days -> "avis" + separator
                                + days.stream()
                                        .map(day -> day.getDisplayName(TextStyle.SHORT, language))
                                        .collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("\n"));
        assertThat(OrderTable.ofCsv(csv).lines())
                .extracting(OrderTable.Line::weekdays)
                .isEqualTo(titles);
    }

    @Property(tries = 500, seed = "15")
    void anyTableIsReadOrRefusedWithACause(@ForAll @Size(max = 25) List<@IntRange(max = 15) Integer> pieces) {
        List<String> words = List.of(
                ";",
                ";",
                ";",
                "\n",
                "\n",
                ",",
                "\"",
                "Titel",
                "Dage",
                "man",
                "to",
                "-",
                "x",
                "Fra",
                "1.5.2016",
                "avis");
        try {
            assertThat(OrderTable.ofCsv(pieces.stream().map(words::get).collect(Collectors.joining()))
                            .lines())
                    .isNotEmpty()
                    .noneMatch(line -> line.title().isEmpty());
        } catch (RefusedException refused) {
            assertThat(refused).hasMessageEndingWith(".");
        }
    }
}
