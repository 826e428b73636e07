package org.airprox.app.internal.report;

import java.util.List;
import org.airprox.app.internal.output.TextTable;
import org.airprox.input.Dimension;
import org.airprox.input.internal.units.Quantities;
import tools.jackson.databind.node.ArrayNode;

/** Lines and points over two numeric axes, with intervals and reference lines. */
public final class Plot extends Chart {
  /** A reading at a position on the horizontal axis. */
  public record Point(double x, Reading y) {
    /** An estimate with its interval. */
    public Point(double x, double mean, double low, double high) {
      this(x, new Reading(mean, low, high));
    }

    /** A value without sampling error. */
    public Point(double x, double y) {
      this(x, Reading.exact(y));
    }
  }

  private final ArrayNode series = json.putArray("series");
  private final ArrayNode references = json.putArray("references");

  public Plot(String title, Axis horizontal, Axis vertical) {
    super("plot", title, new TextTable("Series", horizontal.label(), vertical.label()));
    json.set("x", horizontal.json()).set("y", vertical.json());
  }

  /** Adds marked points, joined in the order given. */
  public Plot line(String name, List<Point> points) {
    return add(name, "line", points);
  }

  /** Adds marked points that stand alone. */
  public Plot scatter(String name, List<Point> points) {
    return add(name, "scatter", points);
  }

  /** Adds a dashed line without marks, for a fit or a formula. */
  public Plot curve(String name, List<Point> points) {
    return add(name, "curve", points);
  }

  /** Adds a horizontal line, such as a target level of safety. */
  public Plot referenceY(String label, double y) {
    return reference("y", label, y);
  }

  /** Adds a vertical line, such as the capacity that was found. */
  public Plot referenceX(String label, double x) {
    return reference("x", label, x);
  }

  private Plot add(String name, String style, List<Point> points) {
    ArrayNode data = series.addObject().put("name", name).put("style", style).putArray("points");
    for (Point point : points) {
      point.y().into(data.addObject().put("x", point.x()));
      numbers.row(name, Quantities.format(point.x(), Dimension.NONE), point.y().text());
    }
    return this;
  }

  private Plot reference(String axis, String label, double value) {
    references.addObject().put("axis", axis).put("label", label).put("value", value);
    return this;
  }
}
