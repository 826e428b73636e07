package org.airprox.scenario.internal.airspace;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.airprox.geo.Area;
import org.airprox.geo.LatLon;
import org.airprox.geo.internal.height.Height;
import org.airprox.geo.internal.height.HeightBand;
import org.airprox.geo.internal.height.Reference;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.geo.internal.zone.Zone;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.locationtech.jts.geom.Envelope;

/** The volumes of one entry of {@code airspace.zones}. */
record Zones(String name, ZoneBlock block, List<Zone> volumes) {
  /** Of a national file, only the zones this near the scenario are kept, m. */
  private static final double NEAR = 50_000;

  private static final double NARROWEST = 0.01;

  /** Reads an entry, and adds a file's extent to those that are checked for outliers. */
  static Zones read(Draft draft, String name, ZoneBlock block, Map<String, List<LatLon>> extents) {
    String path = path(name);
    Reference reference = block.above() == null ? Reference.GROUND : block.above().reference();
    HeightBand band =
        new HeightBand(
            block.floor() == null ? Height.SURFACE : new Height(block.floor(), reference),
            block.ceiling() == null ? Height.UNLIMITED : new Height(block.ceiling(), reference));
    if (block.file() == null) {
      Area area = draft.places().area(Objects.requireNonNull(block.area()), path + ".area");
      if ((area.size() == 0) != (block.width() != null)) {
        throw draft.error(
            path,
            "lines and points need a \"width\" to be a zone, and polygons and circles take none");
      }
      if (block.width() != null && block.width() < NARROWEST) {
        throw draft.error(path + ".width", "must be at least 1 cm");
      }
      area =
          block.width() == null
              ? area
              : Shape.of(Shape.of(area).geometry().buffer(block.width() / 2));
      return new Zones(name, block, List.of(new Zone(name, area, band)));
    }
    Layer layer = draft.places().read(block.file(), block.layer(), block.crs(), block.where());
    if ((block.floor() != null || block.ceiling() != null)
        && layer.features().stream()
            .flatMap(feature -> feature.parts().stream())
            .allMatch(part -> part.band() != null)) {
      throw draft.error(
          path, "the file gives every zone's limits, so floor and ceiling have no effect");
    }
    extents.put(path, layer.extent());
    Envelope near = draft.places().box();
    near.expandBy(NEAR);
    List<Zone> all = Zone.of(layer, draft.places().frame(), band);
    List<Zone> kept =
        all.stream()
            .filter(zone -> near.intersects(Shape.of(zone.area()).geometry().getEnvelopeInternal()))
            .map(zone -> new Zone(name + ", " + zone.name(), zone.area(), zone.band()))
            .toList();
    if (kept.isEmpty()) {
      draft
          .notes()
          .warn(
              path + ": none of its zones lies within 50 km of the scenario, so it has no effect");
    } else if (kept.size() < all.size()) {
      draft
          .notes()
          .assume(
              path
                  + ": "
                  + (all.size() - kept.size())
                  + " of "
                  + all.size()
                  + " zones lie over 50 km away and are left out");
    }
    return new Zones(name, block, kept);
  }

  String path() {
    return path(name);
  }

  private static String path(String name) {
    return "airspace.zones." + name;
  }

  boolean avoidedBy(TrafficDraft traffic) {
    return block.avoidedBy() == null || block.avoidedBy().contains(traffic.name());
  }
}
