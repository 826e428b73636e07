package org.airprox.geo.internal.raster;

import java.util.ArrayList;
import java.util.List;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.input.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Square cells in a local frame. An array of values for it runs west to east, then south to north.
 *
 * @param cell the side of a cell in metres
 */
public record Grid(double west, double south, double cell, int columns, int rows) {
  public static final int MOST_CELLS = 4_000_000;

  /** The grid, aligned with the origin, that covers an area. */
  public static Grid covering(Area area, double cell, String place) {
    Envelope box = Shape.of(area).geometry().getEnvelopeInternal();
    double first = Math.floor(box.getMinX() / cell);
    double bottom = Math.floor(box.getMinY() / cell);
    double columns = Math.max(1, Math.ceil(box.getMaxX() / cell) - first);
    double rows = Math.max(1, Math.ceil(box.getMaxY() / cell) - bottom);
    if (!(cell > 0 && columns * rows <= MOST_CELLS)) {
      throw new InputException(
          place,
          "the grid would have more than the limit of " + MOST_CELLS + " cells; make them larger");
    }
    return new Grid(first * cell, bottom * cell, cell, (int) columns, (int) rows);
  }

  public int size() {
    return columns * rows;
  }

  /** The index of the cell that holds a point, or -1. */
  public int index(Point point) {
    double column = Math.floor((point.x() - west) / cell);
    double row = Math.floor((point.y() - south) / cell);
    return column >= 0 && column < columns && row >= 0 && row < rows
        ? (int) row * columns + (int) column
        : -1;
  }

  /** The corners of a cell, anticlockwise from the south-west. */
  public List<Point> corners(int index) {
    double x = west + index % columns * cell;
    double y = south + index / columns * cell;
    return List.of(
        new Point(x, y),
        new Point(x + cell, y),
        new Point(x + cell, y + cell),
        new Point(x, y + cell));
  }

  /** Adds to each cell the density times the area that it shares with the polygons. */
  void spread(Geometry polygons, double density, double[] values) {
    for (Polygon polygon : Geometries.polygons(polygons)) {
      double sign = 1;
      for (LinearRing ring : Geometries.rings(polygon)) {
        spread(ring, sign * density, values);
        sign = -1;
      }
    }
  }

  private void spread(LinearRing ring, double density, double[] values) {
    Envelope box = ring.getEnvelopeInternal();
    List<Coordinate> whole = List.of(ring.getCoordinates());
    for (int row = (int) Math.max(0, (box.getMinY() - south) / cell);
        row < rows && south + row * cell < box.getMaxY();
        row++) {
      List<Coordinate> strip =
          clip(clip(whole, 1, south + row * cell, 1), 1, south + (row + 1) * cell, -1);
      for (int column = (int) Math.max(0, (box.getMinX() - west) / cell);
          column < columns && west + column * cell < box.getMaxX();
          column++) {
        List<Coordinate> piece =
            clip(clip(strip, 0, west + column * cell, 1), 0, west + (column + 1) * cell, -1);
        double twice = 0;
        for (int i = 2; i < piece.size(); i++) {
          Coordinate first = piece.get(0);
          twice +=
              (piece.get(i - 1).x - first.x) * (piece.get(i).y - first.y)
                  - (piece.get(i - 1).y - first.y) * (piece.get(i).x - first.x);
        }
        values[row * columns + column] += density * Math.abs(twice) / 2;
      }
    }
  }

  /** Sutherland and Hodgman's clipping to one side of a line, which keeps the area of any ring. */
  private static List<Coordinate> clip(List<Coordinate> ring, int axis, double at, int side) {
    List<Coordinate> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Coordinate a = ring.get(i);
      Coordinate b = ring.get((i + 1) % ring.size());
      double da = side * (a.getOrdinate(axis) - at);
      double db = side * (b.getOrdinate(axis) - at);
      if (da >= 0) {
        kept.add(a);
      }
      if (da * db < 0) {
        kept.add(
            new Coordinate(a.x + (b.x - a.x) * da / (da - db), a.y + (b.y - a.y) * da / (da - db)));
      }
    }
    return kept;
  }
}
