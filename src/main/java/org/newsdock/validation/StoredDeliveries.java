package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.engine.Checker;
import org.newsdock.check.engine.Survey;
import org.newsdock.check.fixity.EarlierSums;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.EarlierSum;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Transactions;

/** A stored roundtrip as the engine sees it. */
@ApplicationScoped
class StoredDeliveries {
    private final StoredFiles files;

    StoredDeliveries(StoredFiles files) {
        this.files = files;
    }

    Delivery of(Roundtrip roundtrip, Profile profile) {
        return Transactions.call(() -> {
            Delivery delivery = files.delivery(roundtrip);
            return roundtrip.baseId == null ? delivery : delivery.inheriting(earlierSums(roundtrip, profile));
        });
    }

    /** Its table of contents, whatever its state. Only METS files are opened, and one that is lost gives nothing. */
    Survey survey(Roundtrip roundtrip, Profile profile) {
        return new Checker(profile, Order.NONE).survey(files.asItLies(roundtrip));
    }

    /** A file that corrections do not replace still answers to the manifest that it came with. */
    private List<EarlierSum> earlierSums(Roundtrip roundtrip, Profile profile) throws IOException {
        if (roundtrip.baseId == null) {
            return List.of();
        }
        Roundtrip base = Roundtrip.get(roundtrip.baseId);
        Delivery before = files.asItLies(base);
        EarlierSums.sources(profile, before).forEach(manifest -> files.requireSoundManifest(base, manifest.path()));
        List<EarlierSum> sums = new ArrayList<>(EarlierSums.listedIn(profile, before));
        Function<EarlierSum, String> subject = sum -> sum.bag() + "\0" + sum.path();
        Set<String> listedAnew = sums.stream().map(subject).collect(Collectors.toSet());
        earlierSums(base, profile).stream()
                .filter(sum -> !listedAnew.contains(subject.apply(sum)))
                .forEach(sums::add);
        Set<String> sent = files.rows(roundtrip).stream()
                .filter(file -> file.inheritedFrom() == null)
                .map(StoredFile::path)
                .collect(Collectors.toSet());
        sums.removeIf(sum -> sent.contains(sum.path()));
        return sums;
    }
}
