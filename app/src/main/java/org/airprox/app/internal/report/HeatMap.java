package org.airprox.app.internal.report;

import org.airprox.app.internal.output.TextTable;
import tools.jackson.databind.node.ArrayNode;

/** A reading for each pair of two settings. Columns run rightwards and rows upwards, as added. */
public final class HeatMap extends Chart {
  private final ArrayNode cells = json.putArray("cells");

  public HeatMap(String title, String columnLabel, String rowLabel, Axis colour) {
    super("heat", title, new TextTable(columnLabel, rowLabel, colour.label()));
    json.put("columns", columnLabel).put("rows", rowLabel).set("colour", colour.json());
  }

  /** Adds a cell. */
  public HeatMap cell(String column, String row, Reading value) {
    value.into(cells.addObject().put("column", column).put("row", row));
    numbers.row(column, row, value.text());
    return this;
  }
}
