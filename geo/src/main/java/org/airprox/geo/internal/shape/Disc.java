package org.airprox.geo.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** An exact circle. Only its geometry is a polygon, which just encloses it. */
record Disc(Point centre, double radius) implements Shape {
  private static final int SIDES = 180;

  Disc {
    if (!(radius > 0 && Double.isFinite(radius))) {
      throw new IllegalArgumentException("a radius must be above 0");
    }
  }

  @Override
  public Point sample(RandomGenerator random) {
    while (true) {
      double x = 2 * random.nextDouble() - 1;
      double y = 2 * random.nextDouble() - 1;
      if (x * x + y * y < 1) {
        return new Point(centre.x() + radius * x, centre.y() + radius * y);
      }
    }
  }

  @Override
  public boolean contains(Point point) {
    return centre.distance(point) <= radius;
  }

  @Override
  public double size() {
    return Math.PI * radius * radius;
  }

  @Override
  public Geometry geometry() {
    double reach = radius / StrictMath.cos(Math.PI / SIDES);
    List<Coordinate> corners = new ArrayList<>();
    for (int i = 0; i < SIDES; i++) {
      double angle = 2 * Math.PI * i / SIDES;
      corners.add(
          new Coordinate(
              centre.x() + reach * StrictMath.cos(angle),
              centre.y() + reach * StrictMath.sin(angle)));
    }
    return Geometries.polygon(List.of(corners));
  }

  @Override
  public double[] inside(Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = dx * dx + dy * dy;
    if (squared == 0) {
      return contains(from) ? new double[] {0, 1} : new double[0];
    }
    double x = centre.x() - from.x();
    double y = centre.y() - from.y();
    double nearest = (x * dx + y * dy) / squared;
    double aside = x * dy - y * dx;
    double half = Math.sqrt(radius * radius * squared - aside * aside) / squared;
    double start = Math.max(0, nearest - half);
    double end = Math.min(1, nearest + half);
    return start < end ? new double[] {start, end} : new double[0];
  }
}
