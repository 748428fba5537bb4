package org.newsdock.check.rules.microfilm;

import org.newsdock.check.content.Inspector;
import org.newsdock.check.format.xml.Schemas;
import org.newsdock.check.format.xml.Standard;

/** The content checks for the XML of a microfilm batch. */
public final class MicrofilmInspectors {
    private static final String FILM = "http://www.statsbiblioteket.dk/avisdigitalisering/microfilm/1/0/";
    private static final String MODS = "http://www.loc.gov/mods/v3";
    private static final String MIX = "http://www.loc.gov/mix/v20";

    private MicrofilmInspectors() {}

    public static Inspector<FilmFacts> film(Schemas schemas) {
        return new XmlInspector<>(FilmFacts.class, schemas.own("film"), FILM, "reelMetadata", () -> FilmFacts::of);
    }

    public static Inspector<EditionFacts> edition(Schemas schemas) {
        return new XmlInspector<>(
                EditionFacts.class, schemas.standard(Standard.MODS), MODS, "mods", () -> EditionFacts::of);
    }

    public static Inspector<PageFacts> page(Schemas schemas) {
        return new XmlInspector<>(PageFacts.class, schemas.standard(Standard.MODS), MODS, "mods", () -> PageFacts::of);
    }

    public static Inspector<Void> mods(Schemas schemas) {
        return new XmlInspector<>(Void.class, schemas.standard(Standard.MODS), MODS, "mods", () -> root -> null);
    }

    public static Inspector<MixFacts> mix(Schemas schemas) {
        return new XmlInspector<>(MixFacts.class, schemas.standard(Standard.MIX), MIX, "mix", () -> MixFacts::of);
    }
}
