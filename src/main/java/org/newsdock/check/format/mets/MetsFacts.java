package org.newsdock.check.format.mets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a METS says of its object. Files are given as indexes into the locations.
 *
 * @param objectId its OBJID
 * @param title its LABEL, else its first MODS title, else empty
 * @param hasMods it holds MODS, or points at some
 * @param pointsOn it has an mptr
 * @param described what its records say
 * @param pages in reading order
 */
public record MetsFacts(
        @Nullable String objectId,
        String type,
        String label,
        String title,
        boolean hasMods,
        boolean pointsOn,
        ModsFields described,
        List<Location> locations,
        List<Heading> headings,
        List<PageDiv> pages,
        List<Heading> articles) {

    /**
     * An FLocat, or an mdRef.
     *
     * @param label the ORDERLABEL that the physical map gives its file, or empty
     * @param use the USE of its file, or else of that file's group
     * @param stated its sizes and sums, in the METS and in PREMIS
     * @param areas the IDs in it that areas name, each with its line, all with spaces between: a METS has thousands
     */
    public record Location(
            String href, int line, boolean mdRef, String label, String use, List<Stated> stated, String areas) {}

    /** @param algorithm as written, or empty; {@link #SIZE} for a size */
    public record Stated(String algorithm, String value, int line) {
        public static final String SIZE = "size";
    }

    /** A TOC_object or an article, with the first files that it points at. */
    public record Heading(String label, List<Integer> images) {}

    /**
     * @param order its ORDER, if that is a number
     * @param broken one of its FILEIDs names no file
     * @param described what its own MODS says, if it has any
     */
    public record PageDiv(
            String label,
            int line,
            @Nullable Long order,
            List<Integer> files,
            boolean broken,
            @Nullable ModsFields described) {}
}
