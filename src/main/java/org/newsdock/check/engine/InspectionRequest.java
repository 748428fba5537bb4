package org.newsdock.check.engine;

import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.pictures.PictureInspector;
import org.newsdock.check.profile.ConfiguredCheck;
import org.newsdock.check.profile.PartCheck;

/**
 * A file, and the content check that is to read it.
 */
public record InspectionRequest(PartCheck as, Entry file) {
    private static final PartCheck SHOWN = PartCheck.of(ConfiguredCheck.withoutSettings(PictureInspector.NAME));
    private static final PartCheck UNSHOWN = PartCheck.of(ConfiguredCheck.withoutSettings(PictureInspector.UNSHOWN));

    public InspectionRequest(ConfiguredCheck check, Entry file) {
        this(PartCheck.of(check), file);
    }

    /** To decode a picture or a PDF. */
    static InspectionRequest ofPicture(Entry file, boolean shown) {
        return new InspectionRequest(shown ? SHOWN : UNSHOWN, file);
    }

    public ConfiguredCheck check() {
        return as.check();
    }

    boolean readsPicture() {
        return ContentChecks.named(check().name()).reads().pictures();
    }

    InspectionRequest inWhole(Delivery payload) {
        return new InspectionRequest(as, payload.inWhole(file));
    }

    public boolean decodes() {
        return draws() || check().equals(UNSHOWN.check());
    }

    /** Whether it is for a picture that is shown. */
    public boolean draws() {
        return check().equals(SHOWN.check());
    }
}
