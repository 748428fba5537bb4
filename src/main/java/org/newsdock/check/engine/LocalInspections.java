package org.newsdock.check.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.pictures.GreyLevels;
import org.newsdock.check.profile.ConfiguredCheck;
import org.newsdock.check.worker.Workers;
import org.newsdock.io.Cores;
import org.newsdock.io.FullDisk;
import org.newsdock.io.Progress;
import org.newsdock.io.SettingException;

/** Inspects files on this machine, on all its cores. */
public final class LocalInspections implements Inspections, AutoCloseable {
    /** Keeps the cores evenly loaded to the end. */
    private static final long GROUP_BYTES = 64L << 20;

    private final Inspectors inspectors;
    private final boolean pixels;
    private final Workers workers = new Workers(Runtime.getRuntime().availableProcessors());
    private final Workers light = Workers.light(Runtime.getRuntime().availableProcessors());

    public LocalInspections(@Nullable Path schemaFolder, boolean pixels) {
        this.inspectors = new Inspectors(schemaFolder);
        this.pixels = pixels;
    }

    public Workers workers() {
        return workers;
    }

    public Inspectors inspectors() {
        return inspectors;
    }

    @Override
    public boolean measuresPixels() {
        return pixels;
    }

    @Override
    public Inspections alongside(Consumer<Entry> work) {
        return new Inspections() {
            @Override
            public List<Inspection<?>> of(List<InspectionRequest> requests, Progress progress) {
                return onAllCores(requests, progress, work);
            }

            @Override
            public boolean measuresPixels() {
                return pixels;
            }
        };
    }

    @Override
    public List<Inspection<?>> of(List<InspectionRequest> requests, Progress progress) {
        return onAllCores(requests, progress, file -> {});
    }

    private List<Inspection<?>> onAllCores(List<InspectionRequest> requests, Progress progress, Consumer<Entry> first) {
        progress.start(
                "Content",
                requests.stream().mapToLong(request -> request.file().size()).sum());
        Inspection<?>[] results = new Inspection<?>[requests.size()];
        Cores.map(groups(requests), group -> {
            List<InspectionRequest> these = group.stream().map(requests::get).toList();
            these.forEach(request -> first.accept(request.file()));
            Iterator<Inspection<?>> made = together(these)
                    .orElseGet(() -> these.stream()
                            .<Inspection<?>>map(this::orUnreadable)
                            .toList())
                    .iterator();
            for (int index : group) {
                results[index] = made.next();
                progress.advance(requests.get(index).file().size());
            }
            return group;
        });
        return Arrays.asList(results);
    }

    /** On this thread alone. */
    public List<Inspection<?>> inspect(List<InspectionRequest> requests) throws IOException {
        Inspection<?>[] results = new Inspection<?>[requests.size()];
        for (List<Integer> group : groups(requests)) {
            List<Inspection<?>> made =
                    together(group.stream().map(requests::get).toList()).orElse(null);
            for (int i = 0; i < group.size(); i++) {
                results[group.get(i)] = made == null ? inspect(requests.get(group.get(i))) : made.get(i);
            }
        }
        return Arrays.asList(results);
    }

    /** The indexes of the requests, with those together that go to a child in one call. */
    private List<List<Integer>> groups(List<InspectionRequest> requests) {
        List<List<Integer>> groups = new ArrayList<>();
        Map<ConfiguredCheck, List<Integer>> open = new HashMap<>();
        for (int index = 0; index < requests.size(); index++) {
            ConfiguredCheck check = requests.get(index).check();
            List<Integer> group = open.get(check);
            if (group == null
                    || group.size() == inspectors.get(check).filesToACall()
                    || group.size() * requests.get(index).file().size() > GROUP_BYTES) {
                group = new ArrayList<>(1);
                open.put(check, group);
                groups.add(group);
            }
            group.add(index);
        }
        return groups;
    }

    /** Empty if the files must be taken one by one, which also finds the one that fails. */
    private Optional<List<Inspection<?>>> together(List<InspectionRequest> group) {
        ConfiguredCheck check = group.get(0).check();
        return group.size() == 1
                ? Optional.empty()
                : InspectJob.of(group, inspectors, null)
                        .tryIn(light, inspectors.get(check).factsType());
    }

    private Inspection<?> orUnreadable(InspectionRequest request) {
        try {
            return inspect(request);
        } catch (IOException e) {
            if (FullDisk.caused(e)) {
                throw new SettingException(
                        "The disk of the temporary folder is full, so the content cannot be checked.", e);
            }
            return Inspection.failed(FileFinding.of(
                    FindingCode.LAYOUT_UNEXPECTED,
                    "plain-files",
                    "This file cannot be read, so its content was not checked."));
        }
    }

    /** @throws IOException if the file cannot be read at all */
    public Inspection<?> inspect(InspectionRequest request) throws IOException {
        Inspector<?> inspector = inspectors.get(request.check());
        Path file = request.file().location();
        return inspector.isolated()
                ? InspectJob.of(List.of(request), inspectors, null)
                        .runIn(inspector.filesToACall() > 1 ? light : workers, inspector.factsType())
                : inspector.inspect(file);
    }

    /** As {@link #inspect(InspectionRequest)} for a picture that is shown. The thumbnail is written if it can be drawn. */
    public Inspection<?> inspectAndDraw(InspectionRequest picture, Path thumbnail) throws IOException {
        return InspectJob.of(List.of(picture), inspectors, thumbnail).runIn(workers, GreyLevels.class);
    }

    @Override
    public void close() {
        workers.close();
        light.close();
    }
}
