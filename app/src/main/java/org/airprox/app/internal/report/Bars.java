package org.airprox.app.internal.report;

import org.airprox.app.internal.output.TextTable;
import tools.jackson.databind.node.ArrayNode;

/** Horizontal bars with intervals. On a log scale, where length means nothing, they are dots. */
public final class Bars extends Chart {
  private final ArrayNode bars = json.putArray("bars");
  private final ArrayNode references = json.putArray("references");

  public Bars(String title, Axis scale) {
    super("bars", title, new TextTable("Case", scale.label()));
    json.set("x", scale.json());
  }

  /** Adds a bar below the others. */
  public Bars bar(String label, Reading value) {
    return bar(label, "", value);
  }

  /** Adds a bar in the colour of its series, beside the other bars with the same label. */
  public Bars bar(String label, String series, Reading value) {
    value.into(bars.addObject().put("label", label).put("series", series));
    numbers.row(series.isEmpty() ? label : label + ", " + series, value.text());
    return this;
  }

  /** Adds a line across the bars, such as a target level of safety. */
  public Bars reference(String label, double value) {
    references.addObject().put("axis", "x").put("label", label).put("value", value);
    return this;
  }
}
