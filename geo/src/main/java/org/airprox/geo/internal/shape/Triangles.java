package org.airprox.geo.internal.shape;

import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Polygons cut into triangles, to draw uniform points without rejection. */
final class Triangles {
  /** Ear clipping is quadratic, so larger polygons are halved first. */
  private static final int MOST_CORNERS = 500;

  private static final int MOST_HALVINGS = 60;

  /** For each triangle a corner and the two sides that leave it. */
  private final double[] sides;

  private final Lottery lottery;

  Triangles(Geometry polygons) {
    // As objects, the triangles of the largest polygons would not fit in a small heap.
    DoubleStream.Builder corners = DoubleStream.builder();
    DoubleStream.Builder areas = DoubleStream.builder();
    Consumer<Polygon> triangles =
        triangle -> {
          Coordinate[] c = triangle.getCoordinates();
          corners
              .add(c[0].x)
              .add(c[0].y)
              .add(c[1].x - c[0].x)
              .add(c[1].y - c[0].y)
              .add(c[2].x - c[0].x)
              .add(c[2].y - c[0].y);
          areas.add(triangle.getArea());
        };
    // In normal form, so that a seed draws the same points whichever way a file winds its rings.
    Geometries.polygons(polygons.norm()).forEach(polygon -> cut(polygon, 0, triangles));
    lottery = new Lottery(areas.build().toArray());
    sides = corners.build().toArray();
  }

  private static void cut(Polygon polygon, int depth, Consumer<Polygon> triangles) {
    if (polygon.getNumPoints() <= MOST_CORNERS && clipEars(polygon, triangles)) {
      return;
    }
    if (depth == MOST_HALVINGS) {
      // By now the piece is a billionth of the polygon's width.
      return;
    }
    Envelope box = polygon.getEnvelopeInternal();
    Coordinate middle = box.centre();
    boolean wide = box.getWidth() > box.getHeight();
    for (Envelope half :
        List.of(
            new Envelope(
                box.getMinX() - 1,
                wide ? middle.x : box.getMaxX() + 1,
                box.getMinY() - 1,
                wide ? box.getMaxY() + 1 : middle.y),
            new Envelope(
                wide ? middle.x : box.getMinX() - 1,
                box.getMaxX() + 1,
                wide ? box.getMinY() - 1 : middle.y,
                box.getMaxY() + 1))) {
      Geometry piece =
          OverlayNGRobust.overlay(
              polygon, Geometries.FACTORY.toGeometry(half), OverlayNG.INTERSECTION);
      Geometries.polygons(piece).forEach(part -> cut(part, depth + 1, triangles));
    }
  }

  /** False when the triangles do not add up to the polygon, as happens with touching holes. */
  private static boolean clipEars(Polygon polygon, Consumer<Polygon> triangles) {
    try {
      Geometry result = PolygonTriangulator.triangulate(polygon);
      if (Math.abs(result.getArea() - polygon.getArea()) > 1e-9 * polygon.getArea() + 1e-6) {
        return false;
      }
      Geometries.polygons(result).forEach(triangles);
      return true;
    } catch (IllegalStateException noEar) {
      return false;
    }
  }

  Point sample(RandomGenerator random) {
    int at = 6 * lottery.draw(random);
    double u = random.nextDouble();
    double v = random.nextDouble();
    if (u + v > 1) {
      u = 1 - u;
      v = 1 - v;
    }
    return new Point(
        sides[at] + u * sides[at + 2] + v * sides[at + 4],
        sides[at + 1] + u * sides[at + 3] + v * sides[at + 5]);
  }
}
