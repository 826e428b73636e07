package org.airprox.scenario.internal.airspace;

import java.util.List;
import org.airprox.geo.Point;
import org.airprox.geo.internal.height.Ground;
import org.airprox.geo.internal.height.Height;
import org.airprox.geo.internal.height.Reference;
import org.airprox.geo.internal.raster.GeoTiff;
import org.airprox.geo.internal.raster.Terrain;
import org.airprox.model.internal.traffic.Router;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What the frame's heights count from: sea level over terrain or when every traffic's do, and the
 * ground otherwise.
 *
 * @param ground null when the scenario gives none
 * @param step the longest leg of a flight that follows the ground, m
 */
record Levels(Reference reference, @Nullable Ground ground, double step) {
  /** Terrain is loaded this far beyond the areas, for detours and manoeuvres, m. */
  private static final double MARGIN = 10_000;

  static Levels of(Draft draft, AirspaceBlock block) {
    AirspaceBlock.TerrainBlock terrain = block.terrain();
    if (terrain != null) {
      GeoTiff file = GeoTiff.open(terrain.file(), terrain.crs());
      file.warnings().forEach(draft.notes()::warn);
      Envelope box = draft.places().box();
      List<Point> corners =
          List.of(new Point(box.getMinX(), box.getMinY()), new Point(box.getMaxX(), box.getMaxY()));
      draft
          .notes()
          .assume(
              "heights in results, and a DAA configuration's altitude limits, are above sea level");
      return new Levels(
          Reference.SEA_LEVEL,
          new Terrain(file, draft.places().frame(), corners, MARGIN),
          terrain.step());
    }
    if (block.groundElevation() != null) {
      return new Levels(
          Reference.GROUND, Ground.level(block.groundElevation()), Double.POSITIVE_INFINITY);
    }
    TrafficDraft first = draft.traffics().iterator().next();
    for (TrafficDraft traffic : draft.traffics()) {
      if (of(traffic) != of(first)) {
        throw draft.error(
            traffic.path(),
            "its heights are "
                + of(traffic)
                + " and those of "
                + first.name()
                + " are "
                + of(first)
                + "; give airspace.terrain or airspace.ground_elevation, or the same \"heights\" for both");
      }
      if (of(traffic) == Reference.SEA_LEVEL && takesOff(traffic)) {
        throw draft.error(
            traffic.path(),
            "takes off from the ground and cruises above sea level; give airspace.terrain or airspace.ground_elevation");
      }
    }
    return new Levels(of(first), null, Double.POSITIVE_INFINITY);
  }

  /** What a traffic's altitudes count from. */
  static Reference of(TrafficDraft traffic) {
    Above.Heights heights = traffic.block().extras().get(Above.Heights.class);
    if (heights != null) {
      return heights.above().reference();
    }
    return traffic.block().mission().equals(FlightFiles.RECORDED)
        ? Reference.SEA_LEVEL
        : Reference.GROUND;
  }

  static boolean takesOff(TrafficDraft traffic) {
    return List.of("air_taxi", "loiter", FlightFiles.PLAN).contains(traffic.block().mission())
        || Boolean.TRUE.equals(traffic.block().verticalEnds());
  }

  /** A height in the frame. */
  double z(Height height, Point point, String place) {
    return height.in(reference, point, ground, place);
  }

  org.airprox.model.internal.traffic.Ground under(TrafficDraft traffic) {
    Ground known = ground;
    boolean overTerrain = known != null && reference == Reference.SEA_LEVEL;
    return new org.airprox.model.internal.traffic.Ground(
        known != null && overTerrain
            ? (x, y) -> known.elevation(new Point(x, y))
            : traffic.ground().terrain(),
        of(traffic) == Reference.GROUND,
        known == null || overTerrain ? 0 : -known.elevation(new Point(0, 0)),
        step,
        Router.DIRECT);
  }
}
