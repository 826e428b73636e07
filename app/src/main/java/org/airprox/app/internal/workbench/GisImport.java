package org.airprox.app.internal.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.airprox.geo.internal.vector.Feature;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.result.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Takes in a data file, and tells what a GIS file holds. */
final class GisImport {
  private static final List<String> ENDINGS =
      List.of(
          "geojson",
          "json",
          "shp",
          "shx",
          "dbf",
          "prj",
          "cpg",
          "gpkg",
          "kml",
          "kmz",
          "zip",
          "csv",
          "txt",
          "air",
          "openair",
          "tif",
          "tiff",
          "asc",
          "conf",
          "plan",
          "waypoints");
  private static final int MOST_VALUES = 500;

  private final Folder folder;

  GisImport(Folder folder) {
    this.folder = folder;
  }

  /** Stores a new file. It never takes the place of another. */
  synchronized ObjectNode store(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    if (!ENDINGS.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))) {
      throw new InputException(name, "only data files are taken: " + String.join(", ", ENDINGS));
    }
    if (!Files.exists(file)) {
      Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
    } else if (Files.size(file) != bytes.length
        || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      throw new InputException(name, "another file has this name already; rename one of them");
    }
    return Json.object().put("path", folder.name(file));
  }

  /** The layer's size, and the values by which its features can be picked. */
  ObjectNode describe(String name, String layerName, String crs) {
    Path file = folder.resolve(name);
    if (!folder.holdsWithSidecars(file)) {
      throw new InputException(name, "a file that goes with it " + Folder.OUTSIDE);
    }
    Layer layer =
        Layer.read(file, layerName.isBlank() ? null : layerName, crs.isBlank() ? null : crs);
    ObjectNode info = Json.object().put("features", layer.features().size());
    info.put("format", layer.source().format()).put("crs", layer.source().crs());
    layer.warnings().forEach(info.putArray("warnings")::add);
    ObjectNode attributes = info.putObject("attributes");
    for (String key : layer.attributeNames()) {
      ArrayNode values = attributes.putArray(key);
      layer.features().stream()
          .map(Feature::attributes)
          .map(all -> all.getOrDefault(key, ""))
          .filter(value -> !value.isEmpty())
          .distinct()
          .sorted()
          .limit(MOST_VALUES)
          .forEach(values::add);
    }
    return info;
  }
}
