package org.newsdock.check.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.Profile;

/** A delivery as the profile sees it: its folders and files with their kinds and bound values. */
public final class Layout {
    private final Folder root;
    private final Map<String, List<Placed>> byId = new HashMap<>();

    Layout(Folder root) {
        this.root = root;
        root.tree()
                .flatMap(folder -> Stream.<Placed>concat(Stream.of(folder), folder.items.stream()))
                .forEach(placed -> byId.computeIfAbsent(placed.id(), id -> new ArrayList<>())
                        .add(placed));
    }

    /** The form that the name has; a wrong name is judged as the first form. */
    public static Form formOf(Profile profile, String deliveryName) {
        List<Form> forms = profile.tree().forms();
        return forms.stream()
                .filter(form -> form.read(deliveryName).isPresent())
                .filter(form -> form.name()
                        .match(form.stated(deliveryName))
                        .filter(found -> Scope.NONE.possible(form.name(), found))
                        .isPresent())
                .findFirst()
                .orElse(forms.get(0));
    }

    public Folder root() {
        return root;
    }

    /** All folders or items of that kind, the misnamed ones too. */
    public List<Placed> all(String id) {
        return Collections.unmodifiableList(byId.getOrDefault(id, List.of()));
    }

    public Stream<Folder> folders(String id) {
        return all(id).stream().filter(Folder.class::isInstance).map(Folder.class::cast);
    }

    public Stream<Item> items() {
        return root.tree().flatMap(folder -> folder.items.stream());
    }
}
