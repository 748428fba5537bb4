package org.newsdock.check.drawing;

import java.util.Locale;
import org.newsdock.io.SettingException;
import org.newsdock.io.Variable;

/** The setting that has every JPEG 2000 picture decoded at full size. */
public final class FullDecode {
    private FullDecode() {}

    public static boolean isOn() {
        String text = Variable.FULL_DECODE.valueOrStandard();
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw new SettingException(
                        Variable.FULL_DECODE.fullName() + " must be true or false, not '" + text + "'.");
        };
    }
}
