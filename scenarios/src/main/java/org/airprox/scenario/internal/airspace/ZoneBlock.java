package org.airprox.scenario.internal.airspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.jspecify.annotations.Nullable;

/** No-fly zones, from one area or one file. */
public record ZoneBlock(
    @Setting(help = "Name of the area that is the zone.") @Nullable String area,
    @Setting(help = "A file of zones: ED-269, ED-318, OpenAir or any GIS file of polygons.")
        @Nullable Path file,
    @Setting(help = "The layer of the file, if it has several.") @Nullable String layer,
    @Setting(help = "Keeps the features that have these attribute values.")
        @Nullable Map<String, String> where,
    @Setting(help = "The file's coordinate system, if it states none.") @Nullable String crs,
    @Setting(
            help = "Makes an area's lines into corridors, and its points into discs, this wide.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        @Nullable Double width,
    @Setting(
            help = "Lower limit, where the file gives none; the surface if left out.",
            unit = Dimension.LENGTH,
            range = Range.NOT_NEGATIVE)
        @Nullable Double floor,
    @Setting(
            help = "Upper limit, where the file gives none; unlimited if left out.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        @Nullable Double ceiling,
    @Setting(help = "What floor and ceiling count from; the ground if left out.")
        @Nullable Above above,
    @Setting(
            help = "The least horizontal distance that routes keep.",
            unit = Dimension.LENGTH,
            range = Range.NOT_NEGATIVE,
            otherwise = "0 m")
        double buffer,
    @Setting(
            help = "Routes pass this far below the floor, instead of going round.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        @Nullable Double passBelow,
    @Setting(
            help =
                "The traffics that plan to keep out; if left out, all that plan their own routes.")
        @Nullable List<String> avoidedBy) {
  public ZoneBlock {
    if ((area == null) == (file == null)) {
      throw new IllegalArgumentException("give exactly one of area and file");
    }
    if (file == null
        ? layer != null || where != null || crs != null
        : width != null || passBelow != null) {
      throw new IllegalArgumentException(
          "layer, where and crs go with a file; width and pass_below with an area");
    }
    if (floor != null && ceiling != null && floor >= ceiling) {
      throw new IllegalArgumentException("the floor must be below the ceiling");
    }
    if (above != null && floor == null && ceiling == null) {
      throw new IllegalArgumentException("\"above\" goes with a floor or a ceiling");
    }
    if (passBelow != null && (floor == null || floor <= passBelow)) {
      throw new IllegalArgumentException("pass_below needs a floor that is higher than it");
    }
  }
}
