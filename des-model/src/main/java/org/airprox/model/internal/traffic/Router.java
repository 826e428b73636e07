package org.airprox.model.internal.traffic;

import java.util.List;
import org.airprox.geo.Point;

/** Finds the way between two points. Immutable, or at least safe on many threads. */
public interface Router {
  Router DIRECT = (from, to) -> List.of(from, to);

  /** The corners of the way, both ends included. */
  List<Point> route(Point from, Point to);
}
