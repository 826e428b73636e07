package org.airprox.geo.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;

/** Finds a layer that lies far from the rest, which usually means swapped coordinates. */
public final class Outliers {
  private static final double FAR = 300_000;

  private Outliers() {}

  /** A warning for each place, given by its name and extent, that lies far from the main group. */
  public static List<String> warnings(Map<String, List<LatLon>> extents) {
    Map<String, Reach> reaches = new LinkedHashMap<>();
    extents.forEach((name, extent) -> reaches.put(name, Reach.of(extent)));
    Reach hub = null;
    long most = 0;
    for (Reach reach : reaches.values()) {
      long near = reaches.values().stream().filter(other -> reach.gap(other) <= FAR).count();
      if (near > most) {
        most = near;
        hub = reach;
      }
    }
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<String, Reach> entry : reaches.entrySet()) {
      Reach reach = entry.getValue();
      if (hub != null && hub.gap(reach) > FAR) {
        LatLon c = reach.centre;
        boolean swapped =
            Math.abs(c.lon()) <= 90
                && hub.gap(new Reach(new LatLon(c.lon(), c.lat()), reach.radius)) <= FAR;
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s lies at %s, %.0f km from the rest at %s; %s",
                entry.getKey(),
                Geodesy.describe(c),
                Geodesy.distance(c, hub.centre) / 1000,
                Geodesy.describe(hub.centre),
                swapped
                    ? "latitude and longitude seem to be swapped in one of them"
                    : "check its coordinate system, and whether latitude and longitude are swapped"));
      }
    }
    return warnings;
  }

  private record Reach(LatLon centre, double radius) {
    static Reach of(List<LatLon> extent) {
      LatLon centre = LocalFrame.around(extent).origin();
      return new Reach(
          centre, extent.stream().mapToDouble(p -> Geodesy.distance(centre, p)).max().orElse(0));
    }

    double gap(Reach other) {
      return Geodesy.distance(centre, other.centre) - radius - other.radius;
    }
  }
}
