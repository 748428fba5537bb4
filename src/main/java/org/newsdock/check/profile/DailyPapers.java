package org.newsdock.check.profile;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Profiles of daily papers: those that compare a delivery's titles with the weekdays of an order. */
public final class DailyPapers {
    private DailyPapers() {}

    public static boolean isDaily(Profile profile) {
        return titles(profile).isPresent();
    }

    /** The key of an order that holds the titles. */
    public static Optional<String> orderKey(Profile profile) {
        return titles(profile).map(check -> check.setting("order"));
    }

    /** The name of the first roundtrip of a day's papers, if the day alone tells it. */
    public static Optional<String> firstName(Profile profile, LocalDate day) {
        return titles(profile).map(check -> check.setting("date")).stream()
                .flatMap(date -> profile.tree().forms().stream()
                        .filter(form -> form.name().values().contains(date))
                        .flatMap(form -> form.name().shape(date).dateFormats().stream()
                                .map(format -> format.replace(
                                                "yyyy", day.toString().substring(0, 4))
                                        .replace("MM", day.toString().substring(5, 7))
                                        .replace("dd", day.toString().substring(8)))
                                .flatMap(text -> DeliveryNames.numbers(1)
                                        .map(number ->
                                                form.name().render(Map.of(date, text, Form.ROUNDTRIP, number))))))
                .filter(name -> of(profile, name).equals(Optional.of(day)))
                .findFirst();
    }

    /** The rule that reports a title which is due and absent. */
    public static Optional<String> dueRule(Profile profile) {
        return titles(profile).map(check -> check.setting("absent"));
    }

    /** The day whose papers a delivery of this name holds. A form in which no title is due, such as a mutation, has none. */
    public static Optional<LocalDate> of(Profile profile, String deliveryName) {
        return titles(profile).flatMap(check -> {
            Set<String> forms =
                    profile.rule(check.setting("absent")).map(Rule::forms).orElse(Set.of());
            return profile.tree().forms().stream()
                    .filter(form -> forms.isEmpty() || forms.contains(form.id()))
                    .flatMap(form -> dates(form, check.setting("date"), deliveryName))
                    .findFirst();
        });
    }

    private static Stream<LocalDate> dates(Form form, String value, String deliveryName) {
        return form.name().match(form.stated(deliveryName)).map(values -> values.get(value)).stream()
                .flatMap(text -> form.name().shape(value).dateFormats().stream()
                        .flatMap(format -> DateSpan.parse(text, format).stream()))
                .map(DateSpan::from);
    }

    private static Optional<OrderCheck> titles(Profile profile) {
        return profile.tree().orderChecks().stream()
                .filter(check -> check.kind() == OrderCheck.Kind.ORDERED_TITLES)
                .findFirst();
    }
}
