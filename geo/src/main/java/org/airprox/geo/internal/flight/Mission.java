package org.airprox.geo.internal.flight;

import java.nio.file.Path;
import java.util.List;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.internal.Bounds;
import org.airprox.geo.internal.GeoJsonText;
import org.airprox.geo.internal.height.Ground;
import org.airprox.geo.internal.height.Height;
import org.airprox.input.internal.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A QGroundControl mission, as the points that the aircraft flies through, from the ground on.
 *
 * @param items the number of items in the file
 */
public record Mission(LatLon home, int items, List<Waypoint> waypoints, List<String> warnings) {
  /** What the altitude of a waypoint is measured from. */
  public enum Datum {
    HOME,
    SEA_LEVEL,
    GROUND
  }

  /**
   * A point of the mission.
   *
   * @param speed on the leg to this point, in m/s; NaN when the plan gives none
   * @param hold seconds to wait there
   */
  public record Waypoint(
      LatLon position, double altitude, Datum datum, double speed, double hold) {}

  public static Mission read(Path file) {
    return new PlanReader(file.toString())
        .read(GeoJsonText.parse(TextFile.read(file), file.toString()).get(0));
  }

  /** The height of a waypoint. Without a ground, the land is taken to be level with home. */
  public Height height(Waypoint waypoint, LocalFrame frame, @Nullable Ground ground) {
    return switch (waypoint.datum) {
      case SEA_LEVEL -> Height.aboveSeaLevel(waypoint.altitude);
      case GROUND -> Height.aboveGround(waypoint.altitude);
      case HOME ->
          ground == null
              ? Height.aboveGround(waypoint.altitude)
              : Height.aboveSeaLevel(ground.elevation(frame.toLocal(home)) + waypoint.altitude);
    };
  }

  public List<LatLon> extent() {
    return Bounds.of(waypoints.stream().map(Waypoint::position)).outline();
  }
}
