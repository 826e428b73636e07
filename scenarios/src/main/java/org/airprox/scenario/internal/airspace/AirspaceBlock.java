package org.airprox.scenario.internal.airspace;

import java.nio.file.Path;
import java.util.Map;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.jspecify.annotations.Nullable;

/** The ground and the no-fly zones. */
@Block("Terrain and no-fly zones.")
public record AirspaceBlock(
    @Setting(help = "Level ground at this height above sea level.", unit = Dimension.LENGTH)
        @Nullable Double groundElevation,
    @Setting(help = "The ground, from a GeoTIFF.") @Nullable TerrainBlock terrain,
    @Setting(help = "Named no-fly zones.", otherwise = "{}") Map<String, ZoneBlock> zones) {
  static final AirspaceBlock EMPTY = new AirspaceBlock(null, null, Map.of());

  public AirspaceBlock {
    if (groundElevation != null && terrain != null) {
      throw new IllegalArgumentException("give either ground_elevation or terrain, not both");
    }
  }

  /** Terrain. */
  public record TerrainBlock(
      @Setting(help = "A GeoTIFF of heights above sea level.") Path file,
      @Setting(help = "The file's coordinate system, if it states none.") @Nullable String crs,
      @Setting(
              help = "Flights above ground take a new height this often.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE,
              otherwise = "200 m")
          double step) {
    public TerrainBlock {
      if (step < 10) {
        throw new IllegalArgumentException("the step must be at least 10 m");
      }
    }
  }
}
