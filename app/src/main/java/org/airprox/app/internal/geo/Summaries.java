package org.airprox.app.internal.geo;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.airprox.geo.LatLon;
import org.airprox.geo.internal.Bounds;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Outliers;
import org.airprox.geo.internal.flight.Mission;
import org.airprox.geo.internal.flight.Tracks;
import org.airprox.geo.internal.height.HeightBand;
import org.airprox.geo.internal.raster.GeoTiff;
import org.airprox.geo.internal.vector.Feature;
import org.airprox.geo.internal.vector.Layer;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The facts of each kind of file. All begin with features, bbox and area_km2. */
final class Summaries {
  private Summaries() {}

  static ObjectNode ofLayers(Map<String, Layer> layers) {
    Collection<Layer> all = layers.values();
    Layer.Source source = all.iterator().next().source();
    ObjectNode node = totals(all).put("format", source.format());
    node.put(
        "crs",
        all.stream()
            .map(layer -> layer.source().crs())
            .distinct()
            .collect(Collectors.joining(", ")));
    List<Feature> features = all.stream().flatMap(layer -> layer.features().stream()).toList();
    List<String> kinds = List.of("points", "lines", "polygons");
    features.stream()
        .flatMap(feature -> feature.geometries().stream())
        .collect(Collectors.groupingBy(g -> g.getDimension(), TreeMap::new, Collectors.counting()))
        .forEach((dimension, count) -> node.put(kinds.get(dimension), count));
    all.stream()
        .flatMap(layer -> layer.attributeNames().stream())
        .distinct()
        .forEach(node.putArray("attributes")::add);
    ArrayNode listed = node.putArray("layers");
    if (layers.size() > 1) {
      layers.forEach(
          (name, layer) -> listed.addObject().put("name", name).setAll(totals(List.of(layer))));
    } else {
      source.layers().forEach(name -> listed.addObject().put("name", name));
    }
    for (Feature feature : features) {
      for (Feature.Part part : feature.parts()) {
        HeightBand band = part.band();
        if (band != null) {
          node.withArrayProperty("volumes")
              .addObject()
              .put("zone", feature.label())
              .put("lower", band.lower().toString())
              .put("upper", band.upper().toString());
        }
      }
    }
    Map<String, List<LatLon>> extents = new LinkedHashMap<>();
    layers.entrySet().stream()
        .filter(entry -> entry.getValue().hasGeometry())
        .forEach(entry -> extents.put("layer " + entry.getKey(), entry.getValue().extent()));
    return warn(
        node,
        Stream.concat(
                all.stream().flatMap(layer -> layer.warnings().stream()),
                Outliers.warnings(extents).stream())
            .distinct()
            .toList());
  }

  private static ObjectNode totals(Collection<Layer> layers) {
    return start(
        layers.stream().mapToLong(layer -> layer.features().size()).sum(),
        layers.stream()
            .filter(Layer::hasGeometry)
            .flatMap(layer -> layer.extent().stream())
            .toList(),
        layers.stream().mapToDouble(Layer::geodesicArea).sum());
  }

  /** Its features are the cells that hold data, and its area is that of the whole raster. */
  static ObjectNode ofRaster(GeoTiff file) {
    List<LatLon> outline = file.outline();
    DoubleSummaryStatistics cells = file.readAll().statistics();
    ObjectNode node =
        start(cells.getCount(), outline, Geodesy.area(outline))
            .put("format", "GeoTIFF")
            .put("crs", file.crsName());
    node.put("columns", file.columns())
        .put("rows", file.rows())
        .put("valid_cells", cells.getCount())
        .put("sum", cells.getSum());
    if (cells.getCount() > 0) {
      node.put("min", cells.getMin()).put("max", cells.getMax()).put("mean", cells.getAverage());
    }
    return warn(node, file.warnings());
  }

  static ObjectNode ofMission(Mission mission) {
    List<Mission.Waypoint> points = mission.waypoints();
    double length =
        IntStream.range(1, points.size())
            .mapToDouble(
                i -> Geodesy.distance(points.get(i - 1).position(), points.get(i).position()))
            .sum();
    return warn(
        start(mission.items(), mission.extent(), 0)
            .put("format", "QGroundControl plan")
            .put("waypoints", points.size())
            .put("length_km", length / 1000),
        mission.warnings());
  }

  static ObjectNode ofTracks(Tracks tracks) {
    ObjectNode node = start(tracks.rows(), tracks.extent(), 0).put("format", "recorded tracks");
    ArrayNode listed = node.putArray("tracks");
    for (Tracks.Track track : tracks.tracks()) {
      DoubleSummaryStatistics altitudes =
          track.fixes().stream().mapToDouble(Tracks.Fix::altitude).summaryStatistics();
      listed
          .addObject()
          .put("name", track.name())
          .put("positions", track.fixes().size())
          .put("duration_s", track.duration())
          .put("length_km", track.length() / 1000)
          .put("lowest_m", altitudes.getMin())
          .put("highest_m", altitudes.getMax());
    }
    return warn(node, tracks.warnings());
  }

  private static ObjectNode start(long features, List<LatLon> extent, double area) {
    ObjectNode node =
        JsonNodeFactory.instance.objectNode().put("features", features).putNull("bbox");
    if (!extent.isEmpty()) {
      Bounds box = Bounds.of(extent.stream());
      node.putArray("bbox").add(box.west()).add(box.south()).add(box.east()).add(box.north());
    }
    return node.put("area_km2", area / 1e6);
  }

  private static ObjectNode warn(ObjectNode node, List<String> warnings) {
    warnings.forEach(node.putArray("warnings")::add);
    return node;
  }
}
