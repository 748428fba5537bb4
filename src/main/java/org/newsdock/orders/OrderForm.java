package org.newsdock.orders;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.newsdock.io.Labelled;
import org.newsdock.web.Input;

/**
 * What the forms of an order's page send, besides the rows of the grid.
 *
 * @param order the text itself, or with the grid the text that its titles are put into
 */
record OrderForm(Step step, String order, @Nullable String shown) {
    /** Which button was pressed. */
    enum Step implements Labelled {
        SAVE_TEXT,
        SAVE_GRID,
        MORE_ROWS,
        REMOVE
    }

    static OrderForm of(@Nullable String step, @Nullable String order, @Nullable String shown) {
        return new OrderForm(
                requireNonNullElse(Input.optionalChoice("step", Step.class, step), Step.SAVE_TEXT),
                requireNonNullElse(order, ""),
                shown);
    }
}
