import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.newsdock.demo.deliveries.AltoPage;
import org.newsdock.demo.deliveries.MetsAlto;
import org.newsdock.demo.typesetting.Gazette;

/** Writes a faultless METS/ALTO delivery in which no two files have the same bytes: FOLDER ISSUES. */
public final class MakeIssues {
    private static final int PAGES = 4;
    private static final int TITLES = 10;

    private MakeIssues() {}

    public static void main(String... args) {
        // A printed page's text, some 330 words in 4 articles, on an image that takes little room.
        var blocks = AltoPage.of(Gazette.page(LocalDate.of(1795, 6, 1), 2)).blocks();
        for (int issue = 0; issue < Integer.parseInt(args[1]); issue++) {
            List<AltoPage> pages = new ArrayList<>();
            for (int page = 0; page < PAGES; page++) {
                AltoPage small = AltoPage.small(issue * PAGES + page);
                pages.add(new AltoPage(
                        small.tiff(),
                        small.width(),
                        small.height(),
                        Stream.concat(blocks.stream(), small.blocks().stream()).toList()));
            }
            String title = "Post " + issue % TITLES;
            LocalDate date = LocalDate.of(1850, 1, 1).plusDays(issue / TITLES);
            MetsAlto.add(MetsAlto.empty("issues-RT1"), title + "/" + date, title, date, pages)
                    .seal()
                    .writeTo(Path.of(args[0]));
        }
    }
}
