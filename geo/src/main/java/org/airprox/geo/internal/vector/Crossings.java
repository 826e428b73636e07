package org.airprox.geo.internal.vector;

import org.airprox.geo.internal.Geometries;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Counts where an outline crosses itself, since repairing a scribble takes hours. */
final class Crossings implements SegmentIntersector {
  private static final int MOST = 1000;

  private final LineIntersector intersector = new RobustLineIntersector();
  private int count;

  static boolean tooMany(Geometry polygon) {
    Crossings crossings = new Crossings();
    new MCIndexNoder(crossings)
        .computeNodes(
            Geometries.rings((Polygon) polygon).stream()
                .map(ring -> new BasicSegmentString(ring.getCoordinates(), null))
                .toList());
    return crossings.isDone();
  }

  @Override
  public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
    intersector.computeIntersection(
        a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
    if (intersector.hasIntersection() && intersector.isProper()) {
      count++;
    }
  }

  @Override
  public boolean isDone() {
    return count > MOST;
  }
}
