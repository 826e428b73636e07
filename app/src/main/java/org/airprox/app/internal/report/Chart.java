package org.airprox.app.internal.report;

import org.airprox.app.internal.output.TextTable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Something that {@code charts.js} can draw. */
public abstract sealed class Chart permits Plot, Bars, HeatMap {
  final ObjectNode json;
  final TextTable numbers;
  private final String title;

  Chart(String kind, String title, TextTable numbers) {
    this.json = JsonNodeFactory.instance.objectNode().put("kind", kind);
    this.title = title;
    this.numbers = numbers;
  }

  public final String title() {
    return title;
  }

  /** The argument of {@code AirproxCharts.draw}. */
  public final ObjectNode json() {
    return json.deepCopy();
  }

  /** What is drawn, for those who need the digits or cannot see the picture. */
  public final TextTable numbers() {
    return numbers;
  }
}
