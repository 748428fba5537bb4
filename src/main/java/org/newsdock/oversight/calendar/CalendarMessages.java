package org.newsdock.oversight.calendar;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts are in {@code messages/calendar_LANGUAGE.properties}. */
@MessageBundle(value = "calendar", locale = "en")
public interface CalendarMessages {
    String all();

    String calendar();

    String day();

    String deadline(String time);

    String downloadAllCsv();

    String downloadCsv();

    String due();

    String emptyCalendar();

    String excuseDay();

    String excusedDays();

    String failingJob(String job);

    String firstDate();

    String lastDate();

    String month();

    String moreDays(int n);

    String moreRejected(int n);

    String moreTitles(int n);

    String nothingOverdue();

    String nothingStuck();

    String nothingToDo();

    String optionalTitleLabel();

    String overdue();

    String reason();

    String rejected();

    String reportLink();

    String save();

    String show();

    String standingOrderLink();

    String stuck();

    String stuckDuration(String age);

    String supplier();

    String title();

    String titleDatesHeading();

    String titlesAtFault();

    String toDo();

    String upload();

    String uploadNamed(String name);

    String uploadOther();

    String withdraw();
}
