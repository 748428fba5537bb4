package org.newsdock.profiles;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.io.RefusedException;
import org.newsdock.settings.Settings;
import org.newsdock.store.Store;

/** The built-in profiles, and the library's own from a folder that is read again when it changes. */
@Startup
@ApplicationScoped
public class ServerProfiles {
    private static final int LEVELS = 8;

    private final Path folder;
    private String stamp;
    private Profiles profiles;
    private @Nullable String fault;

    /** A faulty profile stops the start. */
    ServerProfiles(Store store, Settings settings) {
        folder = settings.profiles().map(Path::of).orElseGet(() -> store.area("profiles"));
        stamp = stampOf(folder.toFile(), LEVELS);
        profiles = read(folder);
    }

    /** While a change to the folder is faulty, the profiles stay as they were before it. */
    public synchronized Profiles current() {
        String now = stampOf(folder.toFile(), LEVELS);
        if (!now.equals(stamp)) {
            stamp = now;
            try {
                profiles = read(folder);
                fault = null;
            } catch (ProfileException e) {
                fault = e.getMessage();
                Log.errorf("A change to the profiles is refused. %s", fault);
            }
        }
        return profiles;
    }

    public synchronized @Nullable String fault() {
        current();
        return fault;
    }

    public Profile named(String name) {
        Profiles known = current();
        return known.named(name)
                .orElseThrow(() -> RefusedException.invalid("There is no profile named '" + name + "'. There are: "
                        + known.all().stream().map(Profile::name).collect(Collectors.joining(", ")) + "."));
    }

    /** What its profiles say that can have no effect. */
    public List<String> warnings() {
        return current().all().stream()
                .flatMap(profile -> profile.warnings().stream())
                .distinct()
                .toList();
    }

    private static Profiles read(Path folder) {
        Profiles read = Profiles.withFolder(folder);
        read.all().stream()
                .flatMap(profile -> profile.warnings().stream())
                .distinct()
                .forEach(warning -> Log.warn(warning));
        return read;
    }

    /** With the folders in it, where a profile may keep its schemas. */
    private static String stampOf(File folder, int levels) {
        return Arrays.stream(requireNonNullElse(folder.listFiles(), new File[0]))
                .map(file -> file.getName() + "/" + file.length() + "/" + file.lastModified()
                        + (levels > 0 && !file.getName().startsWith(".") && file.isDirectory()
                                ? stampOf(file, levels - 1)
                                : ""))
                .sorted()
                .collect(Collectors.joining("/"));
    }
}
