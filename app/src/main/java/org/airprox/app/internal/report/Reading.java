package org.airprox.app.internal.report;

import org.airprox.app.internal.output.TextTable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A value on a chart, with its 95% interval. An infinite {@code high} means no upper bound. */
public record Reading(double mean, double low, double high) {
  /** A value without sampling error, such as a closed form's. */
  public static Reading exact(double value) {
    return new Reading(value, value, value);
  }

  String text() {
    return low == high || Double.isNaN(mean)
        ? TextTable.number(mean)
        : TextTable.estimate(mean, low, high);
  }

  ObjectNode into(ObjectNode json) {
    return json.put("mean", finite(mean))
        .put("low", finite(low))
        .put("high", finite(high))
        .put("text", text());
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
