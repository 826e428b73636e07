package org.airprox.scenario.internal.airspace;

import java.nio.file.Path;
import java.util.Map;
import org.airprox.geo.Area;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.internal.FileKind;
import org.airprox.geo.internal.raster.GeoTiff;
import org.airprox.geo.internal.raster.Population;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.input.Block;
import org.airprox.input.Setting;
import org.airprox.scenario.internal.assembly.Draft;
import org.jspecify.annotations.Nullable;

/** Where people live. */
@Block("Where people live, from a raster or from polygons.")
public record PopulationBlock(
    @Setting(help = "A GeoTIFF of people per cell, or a GIS file of polygons with counts.")
        Path file,
    @Setting(help = "For polygons: the attribute that holds the count.") @Nullable String attribute,
    @Setting(help = "The layer of the file, if it has several.") @Nullable String layer,
    @Setting(help = "Keeps the features that have these attribute values.")
        @Nullable Map<String, String> where,
    @Setting(help = "The file's coordinate system, if it states none.") @Nullable String crs) {

  /** Reads at least the people of a region, for the block at {@code path}. */
  public Population read(Draft draft, Area region, String path) {
    LocalFrame frame = draft.places().frame();
    Population people;
    if (FileKind.of(file) == FileKind.RASTER) {
      if (attribute != null || layer != null || where != null) {
        throw draft.error(path, "attribute, layer and where do not apply to a raster");
      }
      people = Population.of(GeoTiff.open(file, crs), frame, region);
    } else {
      Layer census = draft.places().read(file, layer, crs, where);
      if (attribute == null) {
        throw draft.error(
            path,
            "needs the \"attribute\" that counts people; choose from "
                + String.join(", ", census.attributeNames()));
      }
      people = Population.of(census, attribute, frame);
    }
    people.warnings().forEach(draft.notes()::warn);
    return people;
  }
}
