package org.newsdock.oversight.calendar;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.batch.Alert;
import org.newsdock.database.Transactions;
import org.newsdock.jobs.Jobs;
import org.newsdock.oversight.notifications.NotificationTopic;

/** Tells once of each title that passes its deadline. */
@ApplicationScoped
class OverdueAlerts implements Jobs.Source {
    private final Jdbi jdbi;
    private final Calendar calendar;
    private final Event<Alert> alerts;

    OverdueAlerts(Jdbi jdbi, Calendar calendar, Event<Alert> alerts) {
        this.jdbi = jdbi;
        this.calendar = calendar;
        this.alerts = alerts;
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of(Tasks.recurring("overdue", FixedDelay.ofMinutes(1)).execute((job, context) -> tell()));
    }

    void tell() {
        Transactions.run(() -> calendar.overdue().forEach(late -> {
            List<String> titles = markAsTold(late);
            if (!titles.isEmpty()) {
                alerts.fire(new Alert(
                        NotificationTopic.OVERDUE.label(),
                        late.supplierId(),
                        null,
                        late.supplier() + " is overdue for " + late.day(),
                        "These titles have not arrived: " + String.join(", ", titles) + "."));
            }
        }));
    }

    /** Returns the titles that had not been told of before. An old order may have one that is too long for the index. */
    private List<String> markAsTold(Calendar.Overdue late) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        insert into overdue_told (supplier_id, day, title) select :supplier, :day, left(unnest(:titles::text[]), 600)
                        on conflict do nothing returning title""")
                .bind("supplier", late.supplierId())
                .bind("day", late.day())
                .bind("titles", late.titles())
                .mapTo(String.class)
                .list());
    }
}
