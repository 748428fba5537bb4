package org.newsdock.check.content;

import java.util.ArrayList;
import java.util.List;
import org.newsdock.check.Entry;
import org.newsdock.check.layout.EmptyImages;
import org.newsdock.check.layout.Layout;

/** A file, and the name of the content check that is to read it. */
public record Request(String check, Entry file) {
    /** An empty image is the layout's to report, where the profile has a rule for that. */
    public static List<Request> contentOf(Layout layout) {
        List<Request> requests = new ArrayList<>();
        layout.items().flatMap(item -> item.members().stream()).forEach(member -> {
            String check = member.part().content();
            if (check != null && !EmptyImages.reports(member)) {
                requests.add(new Request(check, member.entry()));
            }
        });
        return requests;
    }

    public static List<Request> picturesOf(Layout layout) {
        return layout.items()
                .flatMap(item -> item.file("image").stream())
                .filter(file -> file.size() > 0)
                .map(file -> new Request(PictureInspector.NAME, file))
                .toList();
    }
}
