package org.newsdock.check.microfilm;

/**
 * What an ALTO says. The size and the accuracy are those of its first {@code Page}.
 *
 * @param image the name of its image, without folders
 * @param outside how many words reach outside their {@code Page}
 */
public record AltoFacts(
        String unit, String image, String width, String height, String accuracy, int lines, int words, int outside) {}
