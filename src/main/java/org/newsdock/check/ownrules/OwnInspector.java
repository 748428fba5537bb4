package org.newsdock.check.ownrules;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.format.xml.SchemaException;
import org.newsdock.check.format.xml.XmlValidation;
import org.newsdock.io.SettingException;

/** Holds an XML file to files that a profile brings. That it is malformed is for its content check to say. */
public abstract class OwnInspector<C> implements Inspector<Void> {
    private final ProfileFiles files;
    private @Nullable C compiled;

    OwnInspector(Map<String, String> settings) {
        files = ProfileFiles.of(settings);
    }

    abstract C compile(ProfileFiles given) throws SchemaException;

    /** @throws SchemaException with what is wrong with the profile's files */
    public final void requireUsable() throws SchemaException {
        compile(files);
    }

    final ProfileFiles files() {
        return files;
    }

    final synchronized C compiled() {
        try {
            if (compiled == null) {
                compiled = compile(files);
            }
            return compiled;
        } catch (SchemaException e) {
            throw new SettingException("A file of the profile has changed, and cannot be used: " + e.getMessage(), e);
        }
    }

    @Override
    public final Class<Void> factsType() {
        return Void.class;
    }

    /** The hash of the profile's files is among the settings. */
    @Override
    public final String version() {
        return "1/" + XmlValidation.NONE.version();
    }

    @Override
    public final boolean isolated() {
        return true;
    }

    @Override
    public final int filesToACall() {
        return 20;
    }
}
