import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Validates each PDF in a folder as PDF/A-1b, and prints how many it judged: FOLDER THREADS. */
public final class VeraPdfAlone {
    private VeraPdfAlone() {}

    public static void main(String... args) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        List<Callable<Boolean>> validations;
        try (Stream<Path> all = Files.walk(Path.of(args[0]))) {
            validations = all.filter(path -> path.toString().endsWith(".pdf"))
                    .sorted()
                    .<Callable<Boolean>>map(pdf -> () -> isJudged(pdf))
                    .toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(Integer.parseInt(args[1]));
        try {
            int judged = 0;
            for (Future<Boolean> result : pool.invokeAll(validations)) {
                judged += result.get() ? 1 : 0;
            }
            System.out.println(judged);
        } finally {
            pool.shutdown();
        }
    }

    private static boolean isJudged(Path pdf) throws Exception {
        try (PDFAParser parser = Foundries.defaultInstance().createParser(pdf.toFile(), PDFAFlavour.PDFA_1_B);
                PDFAValidator validator =
                        Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_1_B, 1, false, false, false)) {
            return validator.validate(parser).getTotalAssertions() > 0;
        }
    }
}
