package org.airprox.geo.internal.vector;

import java.util.List;
import java.util.Map;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.height.HeightBand;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One record of a layer.
 *
 * @param number its place in the file, from 1
 * @param parts its geometry; none for a record that has no shape
 */
public record Feature(int number, Map<String, String> attributes, List<Part> parts) {
  private static final List<String> NAME_KEYS = List.of("name", "identifier", "nom", "id");

  /**
   * A geometry whose x is longitude and whose y is latitude.
   *
   * @param band the vertical limits, when the file gives them
   */
  public record Part(Geometry geometry, @Nullable HeightBand band) {}

  /** The value of an attribute. An exact key wins; otherwise letter case does not matter. */
  public @Nullable String attribute(String key) {
    String exact = attributes.get(key);
    if (exact != null) {
      return exact;
    }
    return attributes.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(key))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  /** How messages name it. */
  public String label() {
    for (String key : NAME_KEYS) {
      String name = attribute(key);
      if (name != null && !name.isBlank()) {
        return "feature " + number + " (" + name + ")";
      }
    }
    return "feature " + number;
  }

  /** Its single points, lines and polygons. */
  public List<Geometry> geometries() {
    return parts.stream().flatMap(part -> Geometries.parts(part.geometry()).stream()).toList();
  }
}
