package org.newsdock.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            staff, students,                      | staff + students
            a;b                                   | a;b
            role=a,role=b                         | role=a + role=b
            KB\\staff,KB\\\\heads                 | KB\\staff + KB\\heads
            "Papers, daily", staff                | Papers, daily + staff
            Papers\\, daily,staff                 | Papers, daily + staff
            cn=it,ou=groups,dc=kb                 | cn=it,ou=groups,dc=kb
            staff, cn=it,dc=kb; cn=heads,dc=kb; x | staff + cn=it,dc=kb + cn=heads,dc=kb + x
            /cn=it,dc=kb                          | /cn=it,dc=kb
            CN=Papers\\, daily,OU=Groups          | CN=Papers\\, daily,OU=Groups
            cn=it\\,dc=kb,cn=heads\\,dc=kb,staff  | cn=it,dc=kb + cn=heads,dc=kb + staff
            """)
    void splitsOnlyBetweenNames(String text, String names) {
        assertThat(GroupNames.parse(text).orElseThrow().names()).containsExactly(names.split(" \\+ "));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "\"open", "\"a\"b", "CN=Papers, daily,OU=Groups", "cn=a,dc=kb,cn=b,dc=kb", "a\\"})
    void refusesWhatCouldBeReadInTwoWays(String text) {
        assertThat(GroupNames.parse(text)).isEmpty();
    }

    @Test
    void anLdapNameIsMatchedWholeAndAsLdapDoes() {
        GroupNames names = GroupNames.parse("cn=it, ou=groups, dc=kb; Staff").orElseThrow();
        assertThat(List.of("CN=IT,OU=Groups,DC=kb", "Staff")).allMatch(names::includes);
        assertThat(List.of("cn=it", "ou=groups,dc=kb", "it", "cn=it\\,ou=groups,dc=kb", "staff", "", "cn=\"\"", "cn=#"))
                .noneMatch(names::includes);
    }

    @Property(seed = "15", tries = 200)
    void noPartOfAnLdapNameIsAGroup(
            @ForAll @Size(min = 1, max = 4) List<@AlphaChars @StringLength(min = 1, max = 6) String> units) {
        List<String> parts = units.stream().map(unit -> "ou=" + unit).toList();
        String name = parts.stream().collect(Collectors.joining(",", "cn=it,", ""));
        GroupNames names = GroupNames.parse("staff," + name + ";heads").orElseThrow();
        assertThat(List.of("staff", name, "heads")).allMatch(names::includes);
        assertThat(parts).noneMatch(names::includes);
    }

    @Property(seed = "15", tries = 2000)
    void noTextGivesAnEmptyNameOrThrows(
            @ForAll @StringLength(max = 10) @Chars({'c', '=', ',', ';', '"', '\\', ' ', '/', '#'}) String text) {
        assertThat(GroupNames.parse(text).filter(names -> names.includes(""))).isEmpty();
    }
}
