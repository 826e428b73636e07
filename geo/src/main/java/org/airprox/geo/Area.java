package org.airprox.geo;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.shape.Shape;
import org.locationtech.jts.geom.Geometry;

/**
 * Polygons, lines or points in a {@link LocalFrame}. Immutable and safe to share between threads.
 * Areas come from the factories here and from files; do not implement this interface.
 */
public interface Area {
  /** A single point. */
  static Area point(Point point) {
    return Shape.of(Geometries.point(Geometries.coordinate(point)));
  }

  /** A disc with a positive radius in metres. */
  static Area circle(Point centre, double radius) {
    return Shape.disc(centre, radius);
  }

  /** A line through two or more points. */
  static Area line(List<Point> points) {
    return Shape.of(Geometries.line(points.stream().map(Geometries::coordinate).toList()));
  }

  /**
   * A polygon with three or more corners, in either direction, closed or not.
   *
   * @throws IllegalArgumentException when the outline crosses itself or encloses nothing
   */
  static Area polygon(List<Point> corners) {
    Geometry polygon =
        Geometries.polygon(List.of(corners.stream().map(Geometries::coordinate).toList()));
    if (!polygon.isValid()) {
      throw new IllegalArgumentException(
          "the outline crosses itself or encloses nothing; give the corners in order around it");
    }
    return Shape.of(polygon);
  }

  /** A random point: uniform over polygons, along lines or among points, unless weighted. */
  Point sample(RandomGenerator random);

  /** Whether the point lies in the area or on its edge. */
  boolean contains(Point point);

  /** The size in square metres; zero for points and lines. */
  double size();

  /** The centre of gravity, which may lie outside a hollow shape. */
  Point centre();
}
