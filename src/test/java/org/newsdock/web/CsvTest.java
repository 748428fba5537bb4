package org.newsdock.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CsvTest {
    private static String written(char separator, Object... cells) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Csv.write(out, separator, List.of("a", "b"), rows -> rows.add(cells));
        return out.toString(UTF_8);
    }

    @Test
    void quotesAsRfc4180Says() throws IOException {
        assertThat(written(',', "blå", "x,y", "say \"no\"", "two\nlines", null, "x;y"))
                .isEqualTo("\uFEFFa,b\r\nblå,\"x,y\",\"say \"\"no\"\"\",\"two\nlines\",,x;y\r\n");
        assertThat(written(';', "x;y", "x,y")).isEqualTo("\uFEFFa;b\r\n\"x;y\";x,y\r\n");
    }

    @Test
    void noCellIsAFormula() throws IOException {
        for (String cell : List.of("=1+1", "+1+1", "-1+1", "@SUM(A1)", "\tx", "\rx", " =1")) {
            assertThat(written(',', "x", cell).replace("\"", "")).endsWith("x,'" + cell + "\r\n");
        }
    }

    @Test
    void numbersStayNumbers() throws IOException {
        assertThat(written(',', -5, -0.5, 1e10, "-7")).endsWith("\n-5,-0.5,10000000000,-7\r\n");
        assertThat(written(';', -5, -0.5)).endsWith("\n-5;-0,5\r\n");
    }

    @Test
    void theSettingGoesBeforeTheLanguage() {
        assertThat(new Csv(Optional.empty()).separator("en")).isEqualTo(',');
        assertThat(new Csv(Optional.empty()).separator("da")).isEqualTo(';');
        assertThat(new Csv(Optional.of(',')).separator("da")).isEqualTo(',');
        assertThat(new Csv(Optional.of('\t')).separator("en")).isEqualTo('\t');
    }
}
