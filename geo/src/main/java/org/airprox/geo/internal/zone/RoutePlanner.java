package org.airprox.geo.internal.zone;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.input.InputException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Shortest routes that keep a buffer from zones, whatever the zones' heights. Build one and share
 * it: it is safe between threads, and a route depends on nothing but its ends.
 */
public final class RoutePlanner {
  /** The most outward corners that the buffered zones may have. */
  public static final int MOST_CORNERS = 20_000;

  /** Outlines are thinned by this share of the buffer, which saves most of their corners. */
  private static final double THINNING = 0.02;

  /**
   * Makes up for thinning and for the chords of rounded corners, so that the buffer always holds.
   */
  private static final double WIDENING = 1.045;

  private final List<Zone> zones;
  private final ToDoubleFunction<Zone> buffers;
  private final List<Shape> pockets;
  private final LocalFrame frame;
  private final String place;
  private final VisibilityGraph graph;

  /**
   * Prepares the zones.
   *
   * @param buffer the least distance from any zone, in metres
   * @param place what messages name, such as the traffic whose routes these are
   */
  public RoutePlanner(List<Zone> zones, double buffer, LocalFrame frame, String place) {
    this(zones, zone -> buffer, frame, place);
  }

  /** As above, with a buffer of its own for each zone. */
  public RoutePlanner(
      List<Zone> zones, ToDoubleFunction<Zone> buffers, LocalFrame frame, String place) {
    this.zones = List.copyOf(zones);
    this.buffers = buffers;
    this.frame = frame;
    this.place = place;
    Geometry closed = Geometries.union(zones.stream().map(this::widened).toList());
    graph = new VisibilityGraph(closed);
    pockets =
        Geometries.polygons(closed).stream()
            .flatMap(polygon -> Geometries.rings(polygon).stream().skip(1))
            .map(ring -> Shape.of(Geometries.FACTORY.createPolygon(ring)))
            .sorted(Comparator.comparingDouble(Shape::size))
            .toList();
    if (graph.size() > MOST_CORNERS) {
      throw new InputException(
          place,
          "the zones have more than the limit of "
              + MOST_CORNERS
              + " corners for routing; select fewer, or give a larger buffer");
    }
  }

  private Geometry widened(Zone zone) {
    Geometry geometry = Shape.of(zone.area()).geometry();
    double buffer = buffers.applyAsDouble(zone);
    if (!(buffer >= 0 && Double.isFinite(buffer))) {
      throw new InputException(place, "the buffer must not be negative");
    }
    if (buffer > 0) {
      return Geometries.mended(
          TopologyPreservingSimplifier.simplify(
              BufferOp.bufferOp(geometry, WIDENING * buffer, new BufferParameters(8)),
              THINNING * buffer));
    }
    if (geometry.getDimension() < 2) {
      throw new InputException(
          place, "zone " + zone.name() + " is a point or a line, so it needs a buffer");
    }
    return geometry;
  }

  /** Whether a route may start or end at this point. */
  public boolean allows(Point point) {
    return !graph.blocks(point);
  }

  /** Numbers the parts into which the zones cut the plane. Routes stay within one part. */
  public int part(Point point) {
    for (int i = 0; i < pockets.size(); i++) {
      if (pockets.get(i).contains(point)) {
        return i + 1;
      }
    }
    return 0;
  }

  /** The turning points of the shortest route, both ends included. */
  public List<Point> route(Point from, Point to) {
    requireFree(from, "origin");
    requireFree(to, "destination");
    List<Point> route = graph.shortest(from, to);
    if (route.isEmpty()) {
      throw new InputException(
          place,
          "there is no route from "
              + describe(from)
              + " to "
              + describe(to)
              + ": the zones and their buffer enclose one of them");
    }
    return route;
  }

  private void requireFree(Point point, String role) {
    if (graph.blocks(point)) {
      Geometry at = Geometries.point(Geometries.coordinate(point));
      Zone zone =
          Collections.min(
              zones,
              Comparator.comparingDouble(
                  z -> Shape.of(z.area()).geometry().distance(at) - buffers.applyAsDouble(z)));
      throw new InputException(
          place,
          "the "
              + role
              + " at "
              + describe(point)
              + " lies inside "
              + (zone.area().contains(point)
                  ? ""
                  : String.format(
                      Locale.ROOT, "the %.0f m buffer of ", buffers.applyAsDouble(zone)))
              + "the zone "
              + zone.name());
    }
  }

  private String describe(Point point) {
    return Geodesy.describe(frame.toLatLon(point));
  }
}
