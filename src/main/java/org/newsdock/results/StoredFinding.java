package org.newsdock.results;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.PageKind;
import org.newsdock.check.model.Severity;

/**
 * @param members the first paths that it stands for, if it is one finding for many alike
 * @param waiver the id of the waiver that covers it
 * @param edition with {@code page}, the position of what it is about, where it is about one
 */
public record StoredFinding(
        long id,
        FindingCode code,
        Severity severity,
        String path,
        String rule,
        String message,
        List<String> members,
        @Nullable Long waiver,
        @JsonIgnore @Nullable Integer edition,
        @JsonIgnore @Nullable Integer page,
        @JsonIgnore @Nullable PageKind pageKind,
        @JsonIgnore @Nullable String pageSection,
        @JsonIgnore @Nullable String pageLabel) {
    static final String SELECT = """
            select f.id, f.code, f.severity, f.path, f.rule, f.message,
                array(select m.path from finding_place m where m.finding_id = f.id and m.path <> f.path limit 1000) as members,
                f.waiver_id as waiver, own.edition, own.page,
                   g.kind as page_kind, g.section as page_section, g.label as page_label
            from finding f join finding_place own on own.finding_id = f.id and own.path = f.path
            left join lateral (select kind, section, label from page
                               where roundtrip_id = f.roundtrip_id and position = own.page limit 1) g on true""";

    @JsonProperty
    public boolean waived() {
        return waiver != null;
    }

    @JsonIgnore
    public boolean isBlocking() {
        return severity == Severity.ERROR && waiver == null;
    }

    /** The style in which it is marked. */
    @JsonIgnore
    public String tone() {
        return waived() ? "waived" : severity.label();
    }
}
