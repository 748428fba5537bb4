package org.newsdock.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;

/** The groups that give a role. Commas lie between them, but an LDAP name keeps its own, and ends at a semicolon. */
public record GroupNames(List<String> names) {
    private static final String KNOWN_TYPE = "(?i:cn|ou|dc|o|c|l|st|uid|street)\\s*=";
    private static final String ANY_TYPE = "[A-Za-z][\\w.-]*\\s*=";
    private static final Pattern HAS_LDAP_NAME = Pattern.compile("(^|[,;/\"])\\s*" + KNOWN_TYPE);
    /** Keycloak puts a group's path before its name. */
    private static final Pattern RDN = Pattern.compile("\\s*(/([^=]*/)?)?" + ANY_TYPE + ".*");

    private static final Pattern ESCAPED_NAME = Pattern.compile(".*=.*,\\s*" + KNOWN_TYPE + ".*");
    private static final Pattern TWO_NAMES = Pattern.compile("(?i).*(?<!\\\\),\\s*dc\\s*=[^,]*,\\s*cn\\s*=.*");

    /** Empty if it is unclear where a name ends. To guess could give a role for a part of a name. */
    static Optional<GroupNames> parse(String text) {
        String ends = HAS_LDAP_NAME.matcher(text).find() ? ",;" : ",";
        Matcher part = Pattern.compile(
                        "\\G(?:\\s*+\"([^\"]+)\"\\s*+|(?!\\s*\")((?:[^\\\\" + ends + "]++|\\\\.)*+))([,;]|$)")
                .matcher(text);
        List<String> names = new ArrayList<>();
        List<String> run = new ArrayList<>();
        while (part.find()) {
            boolean quoted = part.group(1) != null;
            String name = quoted ? part.group(1) : part.group(2).replaceAll("\\\\([,\\\\])", "$1");
            if (!quoted
                    && RDN.matcher(name).matches()
                    && !ESCAPED_NAME.matcher(name).matches()) {
                run.add(name);
            } else if (!run.isEmpty()
                    && !name.isBlank()
                    && (isLdap(run) || ESCAPED_NAME.matcher(name).matches())) {
                return Optional.empty();
            } else {
                endRun(run, names);
                names.add(name.strip());
            }
            if (!part.group(3).equals(",")) {
                endRun(run, names);
            }
            if (part.group(3).isEmpty()) {
                names.removeIf(String::isEmpty);
                boolean clear = !names.isEmpty() && names.stream().noneMatch(TWO_NAMES.asMatchPredicate());
                return clear ? Optional.of(new GroupNames(List.copyOf(names))) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static boolean isLdap(List<String> run) {
        return run.stream().anyMatch(HAS_LDAP_NAME.asPredicate());
    }

    private static void endRun(List<String> run, List<String> names) {
        if (isLdap(run)) {
            names.add(String.join(
                            ",",
                            run.stream()
                                    .map(rdn -> rdn.replaceAll("(?<!\\\\),", "\\\\,"))
                                    .toList())
                    .strip());
        } else {
            run.forEach(name -> names.add(name.strip()));
        }
        run.clear();
    }

    /** LDAP names are compared as LDAP does, whatever their case and the spaces after their commas. */
    public boolean includes(String group) {
        return names.stream().anyMatch(name -> name.equals(group) || sameLdapName(name, group));
    }

    @SuppressWarnings("BanJNDI") // LdapName only parses, and looks nothing up.
    private static boolean sameLdapName(String one, String other) {
        try {
            return HAS_LDAP_NAME.matcher(one).lookingAt() && new LdapName(one).equals(new LdapName(other));
        } catch (InvalidNameException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return false;
        }
    }
}
