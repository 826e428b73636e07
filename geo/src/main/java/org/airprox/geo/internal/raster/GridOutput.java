package org.airprox.geo.internal.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.airprox.geo.Area;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.internal.GeoJsonOutput;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes values on a local grid for a GIS. NaN stands for nodata. */
public final class GridOutput {
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int TAGS = 14;

  private GridOutput() {}

  /** A FeatureCollection in WGS84 with a square for each cell that is neither zero nor nodata. */
  public static ObjectNode geoJson(Grid grid, double[] values, String property, LocalFrame frame) {
    ObjectNode collection = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
    ArrayNode features = collection.putArray("features");
    for (int i = 0; i < grid.size(); i++) {
      if (Math.abs(values[i]) > 0) {
        ObjectNode feature = features.addObject().put("type", "Feature");
        feature.putObject("properties").put(property, values[i]);
        feature.set("geometry", GeoJsonOutput.geometry(Area.polygon(grid.corners(i)), frame));
      }
    }
    return collection;
  }

  /** A GeoTIFF of 32-bit floats in the frame's own projection, so that no cell is resampled. */
  public static byte[] geoTiff(Grid grid, double[] values, LocalFrame frame) {
    int[] keys = geoKeys();
    double[] doubles = {
      grid.cell(),
      grid.cell(),
      0,
      0,
      0,
      0,
      grid.west(),
      grid.south() + grid.rows() * grid.cell(),
      0,
      0,
      0,
      frame.origin().lon(),
      frame.origin().lat()
    };
    int doublesAt = 8 + 2 + 12 * TAGS + 4;
    int keysAt = doublesAt + 8 * doubles.length;
    int cellsAt = keysAt + 2 * keys.length;
    int[][] tags = {
      {256, LONG, 1, grid.columns()},
      {257, LONG, 1, grid.rows()},
      {258, SHORT, 1, 32},
      {259, SHORT, 1, 1},
      {262, SHORT, 1, 1},
      {273, LONG, 1, cellsAt},
      {278, LONG, 1, grid.rows()},
      {279, LONG, 1, 4 * grid.size()},
      {339, SHORT, 1, 3},
      {33550, 12, 3, doublesAt},
      {33922, 12, 6, doublesAt + 24},
      {34735, SHORT, keys.length, keysAt},
      {34736, 12, 4, doublesAt + 72},
      {42113, 2, 4, 'n' | 'a' << 8 | 'n' << 16}
    };
    ByteBuffer out = ByteBuffer.allocate(cellsAt + 4 * grid.size()).order(ByteOrder.LITTLE_ENDIAN);
    out.put((byte) 'I').put((byte) 'I').putShort((short) 42).putInt(8).putShort((short) TAGS);
    for (int[] tag : tags) {
      out.putShort((short) tag[0]).putShort((short) tag[1]).putInt(tag[2]).putInt(tag[3]);
    }
    out.putInt(0);
    Arrays.stream(doubles).forEach(out::putDouble);
    Arrays.stream(keys).forEach(key -> out.putShort((short) key));
    for (int row = grid.rows() - 1; row >= 0; row--) {
      for (int column = 0; column < grid.columns(); column++) {
        out.putFloat((float) values[row * grid.columns() + column]);
      }
    }
    return out.array();
  }

  /** Each key is its number, the tag that holds its value or 0, a count, and the value or index. */
  private static int[] geoKeys() {
    int[][] keys = {
      {1, 1, 0, 11}, // version, and the number of keys
      {1024, 0, 1, 1}, // projected
      {1025, 0, 1, 1}, // a pixel is an area
      {2048, 0, 1, 4326}, // on WGS84
      {3072, 0, 1, 32767}, // a system of its own
      {3074, 0, 1, 32767}, // a projection of its own
      {3075, 0, 1, 12}, // azimuthal equidistant
      {3076, 0, 1, 9001}, // metres
      {3082, 34736, 1, 0}, // false easting
      {3083, 34736, 1, 1}, // false northing
      {3088, 34736, 1, 2}, // longitude of the centre
      {3089, 34736, 1, 3} // latitude of the centre
    };
    return Arrays.stream(keys).flatMapToInt(Arrays::stream).toArray();
  }
}
