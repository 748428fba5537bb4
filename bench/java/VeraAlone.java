import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** The peer for PDF: veraPDF's PDF/A-1b check on one page after another. Prints how many it read. */
public final class VeraAlone {
    private VeraAlone() {}

    public static void main(String... args) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        List<Path> pages;
        try (Stream<Path> all = Files.walk(Path.of(args[0]))) {
            pages = all.filter(path -> path.toString().endsWith(".pdf"))
                    .sorted()
                    .toList();
        }
        for (Path page : pages) {
            try (PDFAParser parser = Foundries.defaultInstance().createParser(page.toFile(), PDFAFlavour.PDFA_1_B);
                    PDFAValidator validator =
                            Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_1_B, 1, false, false, false)) {
                validator.validate(parser);
            }
        }
        System.out.println(pages.size());
    }
}
