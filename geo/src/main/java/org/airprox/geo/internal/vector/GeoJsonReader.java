package org.airprox.geo.internal.vector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.airprox.geo.internal.GeoJsonText;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.geo.internal.height.HeightBand;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.databind.JsonNode;

/** Reads GeoJSON, and the two formats of UAS zones that build on it: ED-318 and ED-269. */
final class GeoJsonReader {
  private final Reading reading;

  private GeoJsonReader(Reading reading) {
    this.reading = reading;
  }

  static void read(List<JsonNode> documents, Reading reading) {
    JsonNode first = documents.get(0);
    reading.format = "GeoJSON";
    reading.useCrs(() -> crs(first.path("crs"), reading.place));
    String name = GeoJsonText.text(first.path("name"));
    if (reading.wantsLayer() && !name.isEmpty()) {
      reading.chooseLayer(List.of(name));
    }
    GeoJsonReader reader = new GeoJsonReader(reading);
    for (JsonNode document : documents) {
      JsonNode list =
          document.isArray()
              ? document
              : document.has("UASZoneList")
                  ? document.path("UASZoneList")
                  : document.path("features");
      if (list.isArray()) {
        list.forEach(reader::feature);
      } else {
        reader.feature(document);
      }
    }
  }

  private static Crs crs(JsonNode member, String place) {
    if (member.isMissingNode() || member.isNull()) {
      return Crs.wgs84();
    }
    JsonNode properties = member.path("properties");
    return Crs.parse(
        member.isString()
            ? member.asString()
            : properties.has("code")
                ? "EPSG:" + GeoJsonText.text(properties.path("code"))
                : GeoJsonText.text(properties.path("name")),
        place);
  }

  private void feature(JsonNode node) {
    JsonNode geometry = node.path("geometry");
    if (geometry.isArray()
        && (node.has("identifier") || geometry.path(0).has("horizontalProjection"))) {
      reading.format = "ED-269";
      UasZones.noteTimes(node, reading);
      UasZones.noteRadii(geometry, reading);
      reading.add(
          attributes(node),
          () ->
              elements(geometry).stream()
                  .map(
                      volume ->
                          new Feature.Part(
                              projection(volume.path("horizontalProjection")),
                              UasZones.ed269Band(volume)))
                  .toList());
    } else if (node.has("geometry") || GeoJsonText.text(node.path("type")).equals("Feature")) {
      Map<String, String> attributes = attributes(node.path("properties"));
      if (node.has("id")) {
        attributes.putIfAbsent("id", GeoJsonText.text(node.path("id")));
      }
      UasZones.noteTimes(node.path("properties"), reading);
      reading.add(attributes, () -> parts(geometry, null));
    } else if (node.has("coordinates") || node.has("geometries")) {
      reading.add(Map.of(), () -> parts(node, null));
    } else {
      throw new InputException(
          reading.place,
          "is JSON, but not GeoJSON, ED-269 or ED-318: expected \"features\", \"geometry\" or \"coordinates\"");
    }
  }

  private static Map<String, String> attributes(JsonNode properties) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : properties.properties()) {
      JsonNode value = entry.getValue();
      // ED-318 gives a text as a list of translations, of which the first is kept.
      String text =
          value.path(0).has("text")
              ? GeoJsonText.text(value.path(0).path("text"))
              : value.isArray()
                  ? value
                      .valueStream()
                      .map(GeoJsonText::text)
                      .filter(item -> !item.isEmpty())
                      .collect(Collectors.joining(","))
                  : GeoJsonText.text(value);
      if (!text.isEmpty() || value.isString()) {
        attributes.put(entry.getKey(), text);
      }
    }
    return attributes;
  }

  private List<Feature.Part> parts(JsonNode geometry, @Nullable HeightBand inherited) {
    if (geometry.isNull() || geometry.isMissingNode()) {
      return List.of();
    }
    HeightBand band = inherited;
    if (geometry.path("layer").isObject()) {
      reading.format = "ED-318";
      band = UasZones.ed318Band(geometry.path("layer"));
    }
    if (geometry.has("geometries")) {
      List<Feature.Part> parts = new ArrayList<>();
      for (JsonNode member : elements(geometry.path("geometries"))) {
        parts.addAll(parts(member, band));
      }
      return parts;
    }
    JsonNode extent = geometry.path("extent");
    return List.of(
        new Feature.Part(
            extent.has("radius") || extent.has("subType")
                ? circle(
                    geometry.path("coordinates"), UasZones.number(extent.path("radius"), "radius"))
                : shape(geometry),
            band));
  }

  private Geometry projection(JsonNode node) {
    return GeoJsonText.text(node.path("type")).equalsIgnoreCase("Circle")
        ? circle(node.path("center"), UasZones.number(node.path("radius"), "radius"))
        : shape(node);
  }

  private Geometry circle(JsonNode centre, double radius) {
    if (!reading.crs().isWgs84()) {
      throw new IllegalArgumentException("a circular zone must be given in WGS84");
    }
    Coordinate c = GeoJsonText.position(centre);
    Geometry circle = Geodesy.circle(reading.crs().toLatLon(c.x, c.y), radius);
    reading.limits.addVertices(circle.getNumPoints());
    return circle;
  }

  private static Geometry shape(JsonNode geometry) {
    JsonNode c = geometry.path("coordinates");
    if (c.isNull() || (c.isArray() && c.isEmpty())) {
      return Geometries.collect(List.of());
    }
    String type = GeoJsonText.text(geometry.path("type"));
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> Geometries.point(GeoJsonText.position(c));
      case "multipoint" ->
          Geometries.collect(positions(c).stream().map(Geometries::point).toList());
      case "linestring" -> Geometries.line(positions(c));
      case "multilinestring" ->
          Geometries.collect(
              elements(c).stream().map(line -> Geometries.line(positions(line))).toList());
      case "polygon" -> polygon(c);
      case "multipolygon" ->
          Geometries.collect(elements(c).stream().map(GeoJsonReader::polygon).toList());
      default -> throw new IllegalArgumentException("unknown type of geometry \"" + type + "\"");
    };
  }

  private static Polygon polygon(JsonNode rings) {
    return Geometries.polygon(elements(rings).stream().map(GeoJsonReader::positions).toList());
  }

  private static List<Coordinate> positions(JsonNode list) {
    return elements(list).stream().map(GeoJsonText::position).toList();
  }

  private static List<JsonNode> elements(JsonNode list) {
    if (!list.isArray()) {
      throw new IllegalArgumentException("expected a list; check the nesting of the coordinates");
    }
    return list.valueStream().toList();
  }
}
