package org.airprox.app.internal.report;

import org.airprox.app.internal.output.TextTable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A reading for each pair of two settings. Columns run rightwards and rows upwards, as added. */
public final class HeatMap implements Chart {
  private final String title;
  private final ObjectNode json = JsonNodeFactory.instance.objectNode().put("kind", "heat");
  private final ArrayNode cells = json.putArray("cells");
  private final TextTable numbers;

  public HeatMap(String title, String columnLabel, String rowLabel, Axis colour) {
    this.title = title;
    json.put("columns", columnLabel).put("rows", rowLabel).set("colour", colour.json());
    numbers = new TextTable(columnLabel, rowLabel, colour.label());
  }

  /** Adds a cell. */
  public HeatMap cell(String column, String row, Reading value) {
    value.into(cells.addObject().put("column", column).put("row", row));
    numbers.row(column, row, value.text());
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public ObjectNode json() {
    return json.deepCopy();
  }

  @Override
  public TextTable numbers() {
    return numbers;
  }
}
