package org.airprox.app.internal.report;

import org.airprox.app.internal.output.TextTable;
import tools.jackson.databind.node.ObjectNode;

/** Something that {@code charts.js} can draw. */
public sealed interface Chart permits Plot, Bars, HeatMap {
  String title();

  /** The argument of {@code AirproxCharts.draw}. */
  ObjectNode json();

  /** What is drawn, for those who need the digits or cannot see the picture. */
  TextTable numbers();
}
