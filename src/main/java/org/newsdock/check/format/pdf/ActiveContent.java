package org.newsdock.check.format.pdf;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;

/** Where {@code pdf-passive} differs from veraPDF: scripts anywhere and XFA count, and an invisible signature does not. */
final class ActiveContent {
    private static final Set<String> SCRIPTED_ACTIONS = Set.of("JavaScript", "Rendition");

    private final COSDictionary catalog;
    private final List<COSDictionary> dictionaries;

    ActiveContent(COSDictionary catalog, List<COSDictionary> dictionaries) {
        this.catalog = catalog;
        this.dictionaries = dictionaries;
    }

    /** Sentences for the message, each after a space; empty if there is neither a script nor XFA. */
    String scriptsAndXfa() {
        boolean script = dictionaries.stream().anyMatch(ActiveContent::runsScript) || hasStartingScript();
        return (script ? " It holds a script (JavaScript)." : "") + (hasXfa() ? " It holds an XFA form." : "");
    }

    /** As {@link #scriptsAndXfa}. A link is an annotation. */
    String fieldsAndAnnotations() {
        COSDictionary form = catalog.getCOSDictionary(COSName.ACRO_FORM);
        boolean annotated = dictionaries.stream().anyMatch(page -> holdsAny(page, COSName.ANNOTS));
        return (form != null && holdsAny(form, COSName.FIELDS) ? " It has a form field." : "")
                + (annotated ? " It has an annotation, such as a link or a comment." : "");
    }

    private static boolean holdsAny(COSDictionary dictionary, COSName key) {
        return dictionary.getDictionaryObject(key) instanceof COSArray items && items.size() > 0;
    }

    /** Whether each form field that has no fixed look is a signature that cannot be seen and does nothing. */
    boolean onlySignaturesLackALook() {
        List<COSDictionary> lacking = dictionaries.stream()
                .filter(dictionary -> COSName.WIDGET.equals(dictionary.getCOSName(COSName.SUBTYPE)))
                .filter(widget -> widget.getCOSDictionary(COSName.AP) == null)
                .toList();
        return !lacking.isEmpty()
                && lacking.stream().allMatch(widget -> isInvisible(widget) && isPassiveSignature(widget));
    }

    /** The key JS alone proves nothing: a font or a property of the document may have that name. */
    private static boolean runsScript(COSDictionary action) {
        String type = action.getNameAsString(COSName.S, "");
        if (type.equals("URI")) {
            return action.getString(COSName.URI, "")
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .startsWith("javascript:");
        }
        return SCRIPTED_ACTIONS.contains(type) && holdsScript(action);
    }

    /** In this tree a script need not say that it is one. */
    private boolean hasStartingScript() {
        COSDictionary names = catalog.getCOSDictionary(COSName.NAMES);
        COSDictionary tree = names == null ? null : names.getCOSDictionary(COSName.JAVA_SCRIPT);
        return tree != null && Dictionaries.under(tree).stream().anyMatch(ActiveContent::holdsScript);
    }

    private static boolean holdsScript(COSDictionary action) {
        COSBase script = action.getDictionaryObject(COSName.JS);
        return script instanceof COSString || script instanceof COSStream;
    }

    private boolean hasXfa() {
        COSDictionary form = catalog.getCOSDictionary(COSName.ACRO_FORM);
        COSBase xfa = form == null ? null : form.getDictionaryObject(COSName.XFA);
        return xfa instanceof COSArray packets ? packets.size() > 0 : xfa != null;
    }

    private static boolean isInvisible(COSDictionary dictionary) {
        PDAnnotationWidget widget = new PDAnnotationWidget(dictionary);
        PDRectangle place = widget.getRectangle();
        return widget.isHidden()
                || widget.isNoView()
                || place == null
                || place.getWidth() == 0
                || place.getHeight() == 0;
    }

    /** A widget takes its type from the nearest field above it, and may take actions from any. */
    private static boolean isPassiveSignature(COSDictionary widget) {
        Set<COSDictionary> climbed = Collections.newSetFromMap(new IdentityHashMap<>());
        COSName type = null;
        for (COSDictionary field = widget;
                field != null && climbed.add(field);
                field = field.getCOSDictionary(COSName.PARENT)) {
            if (field.getDictionaryObject(COSName.A) != null || field.getDictionaryObject(COSName.AA) != null) {
                return false;
            }
            type = type == null ? field.getCOSName(COSName.FT) : type;
        }
        return COSName.SIG.equals(type);
    }
}
