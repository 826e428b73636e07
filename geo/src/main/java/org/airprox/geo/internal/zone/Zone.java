package org.airprox.geo.internal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.airprox.geo.Area;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.height.Ground;
import org.airprox.geo.internal.height.Height;
import org.airprox.geo.internal.height.HeightBand;
import org.airprox.geo.internal.height.Reference;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.geo.internal.vector.Feature;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** An area with a floor and a ceiling. Immutable. */
public record Zone(String name, Area area, HeightBand band) {
  /** How often the ground is read where a limit has to be converted, in metres. */
  private static final double GROUND_STEP = 10;

  /**
   * One zone for each volume in a layer.
   *
   * @param otherwise the limits of features whose file gives none
   */
  public static List<Zone> of(Layer layer, LocalFrame frame, HeightBand otherwise) {
    List<Zone> zones = new ArrayList<>();
    for (Feature feature : layer.features()) {
      for (Feature.Part part : feature.parts()) {
        Geometry polygons = layer.polygons(feature, part, frame);
        if (polygons.isEmpty()) {
          throw new InputException(
              layer.place() + ", " + feature.label(),
              "a zone must be a polygon or a circle; select the zones with \"where\"");
        }
        zones.add(
            new Zone(
                feature.label(),
                Shape.of(polygons),
                part.band() == null ? otherwise : part.band()));
      }
    }
    if (zones.isEmpty()) {
      throw new InputException(layer.place(), "holds no zones");
    }
    return zones;
  }

  public boolean contains(Point point, Height height, @Nullable Ground ground) {
    return area.contains(point)
        && limit(band.lower(), height.reference(), point, ground) <= height.metres()
        && height.metres() <= limit(band.upper(), height.reference(), point, ground);
  }

  /**
   * Whether flight between two heights can be in this zone anywhere, so that routes must go round.
   * The ground is read along the outline and on a lattice of 100 by 100 points inside.
   */
  public boolean reaches(
      double lowest, double highest, Reference reference, @Nullable Ground ground) {
    if (!needsGround(reference)) {
      return band.lower().metres() <= highest && lowest <= band.upper().metres();
    }
    Geometry geometry = Shape.of(area).geometry();
    Envelope box = geometry.getEnvelopeInternal();
    Stream<Point> lattice =
        IntStream.range(0, 10_000)
            .mapToObj(
                i ->
                    new Point(
                        box.getMinX() + (i % 100 + 0.5) / 100 * box.getWidth(),
                        box.getMinY() + (i / 100 + 0.5) / 100 * box.getHeight()))
            .filter(area::contains);
    List<Point> points =
        Stream.concat(Arrays.stream(geometry.getCoordinates()).map(Geometries::toPoint), lattice)
            .toList();
    // Asked apart, since a slope may pass through the band between two points.
    return points.stream().anyMatch(p -> limit(band.lower(), reference, p, ground) <= highest)
        && points.stream().anyMatch(p -> lowest <= limit(band.upper(), reference, p, ground));
  }

  /** As {@link Shape#inside}, for a straight leg that may climb or descend. */
  public double[] inside(
      Point from,
      double fromHeight,
      Point to,
      double toHeight,
      Reference reference,
      @Nullable Ground ground) {
    double[] over = Shape.of(area).inside(from, to);
    if (over.length == 0) {
      return over;
    }
    List<double[]> parts = new ArrayList<>();
    for (int i = 0; i < over.length; i += 2) {
      double span = over[i + 1] - over[i];
      int steps = needsGround(reference) ? 1 + (int) (span * from.distance(to) / GROUND_STEP) : 1;
      double start = over[i];
      double[] before = clearances(from, fromHeight, to, toHeight, start, reference, ground);
      for (int step = 1; step <= steps; step++) {
        double end = step == steps ? over[i + 1] : over[i] + span * step / steps;
        double[] after = clearances(from, fromHeight, to, toHeight, end, reference, ground);
        addWithin(start, end, before, after, parts);
        start = end;
        before = after;
      }
    }
    return parts.stream().flatMapToDouble(DoubleStream::of).toArray();
  }

  /** How far a point of the leg is above the floor, and how far below the ceiling. */
  private double[] clearances(
      Point from,
      double fromHeight,
      Point to,
      double toHeight,
      double share,
      Reference reference,
      @Nullable Ground ground) {
    Point p =
        new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    double height = fromHeight + share * (toHeight - fromHeight);
    return new double[] {
      height - limit(band.lower(), reference, p, ground),
      limit(band.upper(), reference, p, ground) - height
    };
  }

  private static void addWithin(
      double start, double end, double[] before, double[] after, List<double[]> parts) {
    double first = start;
    double last = end;
    for (int i = 0; i < before.length; i++) {
      double zero = start + (end - start) * before[i] / (before[i] - after[i]);
      if (before[i] < 0 && after[i] < 0) {
        return;
      } else if (before[i] < 0) {
        first = Math.max(first, zero);
      } else if (after[i] < 0) {
        last = Math.min(last, zero);
      }
    }
    if (first < last && !parts.isEmpty() && parts.get(parts.size() - 1)[1] == first) {
      parts.get(parts.size() - 1)[1] = last;
    } else if (first < last) {
      parts.add(new double[] {first, last});
    }
  }

  /** Whether a limit has another reference, so that meeting it takes terrain or an elevation. */
  public boolean needsGround(Reference reference) {
    return differs(band.lower(), reference) || differs(band.upper(), reference);
  }

  private static boolean differs(Height limit, Reference reference) {
    return Double.isFinite(limit.metres()) && limit.reference() != reference;
  }

  private double limit(Height limit, Reference reference, Point point, @Nullable Ground ground) {
    return limit.in(reference, point, ground, name);
  }
}
