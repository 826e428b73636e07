package org.airprox.geo.internal.shape;

import java.util.List;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.locationtech.jts.geom.Geometry;

/** What every {@link Area} is inside Airprox: it adds the JTS geometry and segment queries. */
public interface Shape extends Area {
  static Shape of(Area area) {
    if (area instanceof Shape shape) {
      return shape;
    }
    throw new IllegalArgumentException("an Area must come from Airprox's own factories");
  }

  /** The shape of valid polygons, of lines or of points, in local metres. */
  static Shape of(Geometry geometry) {
    if (geometry.isEmpty()) {
      throw new IllegalArgumentException("the shape is empty");
    }
    return geometry.getDimension() == 2 ? new Surface(geometry) : new Strokes(geometry);
  }

  static Shape disc(Point centre, double radius) {
    return new Disc(centre, radius);
  }

  /** The area, sampled by choosing a piece by its weight and then a point in that piece. */
  static Shape weighted(Area whole, List<? extends Area> pieces, double[] weights) {
    return new Weighted(of(whole), List.copyOf(pieces), new Lottery(weights));
  }

  /** The geometry in local metres. It is shared: do not change it. */
  Geometry geometry();

  /**
   * The parts of a straight segment that lie inside, as fractions of its length: start and end of
   * the first part, then of the second, and so on. Empty for points and lines.
   */
  double[] inside(Point from, Point to);
}
