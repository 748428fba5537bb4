package org.newsdock.check.pdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.verapdf.core.EncryptedPdfException;
import org.verapdf.core.ModelParsingException;
import org.verapdf.core.ValidationException;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.gf.model.GFModelParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.validation.validators.ValidatorFactory;

/** Runs veraPDF. */
final class Vera {
    static {
        VeraGreenfieldFoundryProvider.initialise();
    }

    /** @param pages those that are there, whatever count the file claims */
    record Verdict(List<Failure> failures, int pages) {}

    private Vera() {}

    static Verdict validate(Path file) throws EncryptedPdfException, ModelParsingException, ValidationException, IOException {
        try (GFModelParser parser = GFModelParser.createModelWithFlavour(file.toFile(), PDFAFlavour.PDFA_1_B);
                PDFAValidator validator = ValidatorFactory.createValidator(PDFAFlavour.PDFA_1_B, 1, false, false, false)) {
            int pages = parser.getPDDocument().getPages().size();
            List<Failure> failures = validator.validate(parser).getFailedChecks().keySet().stream()
                    .map(rule -> new Failure(rule.getClause(), rule.getTestNumber()))
                    .toList();
            return new Verdict(failures, pages);
        }
    }
}
