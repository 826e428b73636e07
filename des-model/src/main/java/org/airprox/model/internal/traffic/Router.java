package org.airprox.model.internal.traffic;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.geo.Area;
import org.airprox.geo.Point;

/** Finds the way between two points. Immutable, or at least safe on many threads. */
public interface Router {
  Router DIRECT = (from, to) -> List.of(from, to);

  /** A random point of an area at which a flight may start or end. */
  default Point end(Area area, RandomGenerator random) {
    return area.sample(random);
  }

  /** The corners of the way, both ends included. */
  List<Point> route(Point from, Point to);
}
