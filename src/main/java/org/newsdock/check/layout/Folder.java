package org.newsdock.check.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.newsdock.check.profile.FolderSpec;

/** A delivered folder, matched with the profile. */
public final class Folder implements Placed {
    private final FolderSpec spec;
    private final String path;
    private final boolean sound;
    private final boolean stray;
    private final boolean holdsFile;
    private final Scope scope;
    private final NameTree dir;
    final List<Folder> folders = new ArrayList<>();
    final List<Item> items = new ArrayList<>();

    /** @param stray it has no place, lies below a misnamed folder, and borrows its parent's spec to class its files */
    Folder(FolderSpec spec, NameTree dir, Scope scope, boolean sound, boolean stray) {
        this.spec = spec;
        this.path = dir.path;
        this.holdsFile = dir.holdsFile();
        this.scope = scope;
        this.dir = dir;
        this.sound = sound;
        this.stray = stray;
    }

    public FolderSpec spec() {
        return spec;
    }

    @Override
    public String id() {
        return stray ? "" : spec.id();
    }

    @Override
    public String path() {
        return path;
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The path of something in this folder. */
    public String resolve(String name) {
        return path.isEmpty() ? name : path + "/" + name;
    }

    @Override
    public Map<String, String> values() {
        return scope.bound();
    }

    @Override
    public boolean sound() {
        return sound;
    }

    public List<Folder> folders() {
        return Collections.unmodifiableList(folders);
    }

    public List<Item> items() {
        return Collections.unmodifiableList(items);
    }

    /** This folder and all below it. */
    public Stream<Folder> tree() {
        return Stream.concat(Stream.of(this), folders.stream().flatMap(Folder::tree));
    }

    Scope scope() {
        return scope;
    }

    /** Whether a file or a folder in it has that name. */
    boolean holds(String name) {
        return dir.dirs.containsKey(name)
                || dir.files.stream().anyMatch(file -> file.name().equals(name));
    }

    boolean stray() {
        return stray;
    }

    boolean holdsFile() {
        return holdsFile;
    }

    /** Whether it is one of any depth that leads further down. */
    boolean holdsOwnKind() {
        return spec.anyDepth() && folders.stream().anyMatch(child -> child.id().equals(id()));
    }
}
