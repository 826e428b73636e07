package org.airprox.geo.internal.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.airprox.geo.Area;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Bounds;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The features of one layer of a vector or airspace file, in WGS84. Immutable. */
public final class Layer {
  /**
   * Where a layer came from.
   *
   * @param layers the names of all layers in the file
   * @param files all files that were read, sidecars included
   */
  public record Source(
      String format, String crs, List<String> layers, List<Path> files, List<String> warnings) {}

  private final String place;
  private final Source source;
  private final List<Feature> features;
  private final boolean encodingGuessed;

  Layer(String place, Source source, List<Feature> features, boolean encodingGuessed) {
    this.place = place;
    this.source = source;
    this.features = List.copyOf(features);
    this.encodingGuessed = encodingGuessed;
  }

  /**
   * Reads a file of any supported format.
   *
   * @param layer which layer, where the file has several
   * @param crs the coordinate system as an EPSG code or WKT, in place of what the file says
   */
  public static Layer read(Path file, @Nullable String layer, @Nullable String crs) {
    Reading reading = new Reading(file, layer, crs);
    Formats.read(reading);
    return reading.finish();
  }

  /** The features that have all these attribute values. It is an error when there are none. */
  public Layer where(Map<String, String> wanted) {
    List<Feature> kept = features;
    List<String> warnings = new ArrayList<>(source.warnings());
    for (Map.Entry<String, String> entry : new TreeMap<>(wanted).entrySet()) {
      List<Feature> among = kept;
      kept = Selection.where(among, entry.getKey(), entry.getValue(), place);
      String missed = Selection.misread(entry.getValue(), Selection.values(among, entry.getKey()));
      if (!missed.isEmpty()) {
        String problem =
            entry.getKey()
                + " = \""
                + entry.getValue()
                + "\" matches only some of the features that seem to be meant"
                + missed;
        // With no guess in the reading, the two may truly be different names.
        if (encodingGuessed) {
          throw new InputException(place, problem);
        }
        warnings.add(place + ": " + problem);
      }
    }
    return new Layer(
        place,
        new Source(
            source.format(), source.crs(), source.layers(), source.files(), List.copyOf(warnings)),
        kept,
        encodingGuessed);
  }

  /** The file, as messages name it. */
  public String place() {
    return place;
  }

  public Source source() {
    return source;
  }

  public List<Feature> features() {
    return features;
  }

  /** All files that were read, sidecars included. */
  public List<Path> files() {
    return source.files();
  }

  public List<String> attributeNames() {
    return Selection.keys(features);
  }

  /** Refuses an attribute that no feature has, listing those that exist. */
  public void requireAttribute(String key) {
    Selection.requireAttribute(features, key, place);
  }

  /** What the user should know about these features. A badly broken polygon is refused here too. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(source.warnings());
    features.forEach(feature -> warnings.addAll(check(feature)));
    long shapeless = features.stream().filter(feature -> feature.parts().isEmpty()).count();
    if (shapeless > 0) {
      warnings.add(
          place
              + ": "
              + shapeless
              + " of "
              + features.size()
              + " features have no geometry and are left out");
    }
    if (geometries().map(Geometry::getDimension).distinct().count() > 1) {
      warnings.add(
          place
              + ": mixes kinds of geometry; as an area only its "
              + (dimension() == 2 ? "polygons" : "lines")
              + " count");
    }
    return warnings;
  }

  public boolean hasGeometry() {
    return geometries().findAny().isPresent();
  }

  public Bounds bounds() {
    requireGeometry();
    return Bounds.of(
        geometries().flatMap(g -> Arrays.stream(g.getCoordinates())).map(Geometries::toLatLon));
  }

  /** A few positions that span the layer, for {@link LocalFrame#around}. */
  public List<LatLon> extent() {
    return bounds().outline();
  }

  /** The sum of the polygons' geodesic areas in square metres; overlaps count twice. */
  public double geodesicArea() {
    return geometries().mapToDouble(Geodesy::area).sum();
  }

  /** The union of the polygons or, without any, the lines or, without any, the points. */
  public Area toArea(LocalFrame frame) {
    requireGeometry();
    int dimension = dimension();
    features.forEach(this::check);
    List<Geometry> local =
        geometries()
            .filter(g -> g.getDimension() == dimension)
            .map(g -> Geometries.mended(Geometries.toLocal(g, frame)))
            .toList();
    Geometry all = dimension == 2 ? Geometries.union(local) : Geometries.collect(local);
    if (all.isEmpty()) {
      throw new InputException(place, "its shapes have no extent");
    }
    return Shape.of(all);
  }

  /** The valid union of the polygons in one part of a feature; empty when it has none. */
  public Geometry polygons(Feature feature, Feature.Part part, LocalFrame frame) {
    List<Polygon> polygons = Geometries.polygons(part.geometry());
    polygons.forEach(polygon -> Validity.check(polygon, place + ", " + feature.label()));
    return Geometries.union(
        polygons.stream().map(g -> Geometries.mended(Geometries.toLocal(g, frame))).toList());
  }

  /** Every line, in the order and direction of the file. It is an error when there are none. */
  public List<List<Point>> lines(LocalFrame frame) {
    List<List<Point>> lines =
        geometries()
            .filter(g -> g.getDimension() == 1)
            .map(
                g ->
                    Arrays.stream(g.getCoordinates())
                        .map(c -> frame.toLocal(Geometries.toLatLon(c)))
                        .toList())
            .toList();
    if (lines.isEmpty()) {
      throw new InputException(place, "holds no lines");
    }
    return lines;
  }

  private List<String> check(Feature feature) {
    return feature.geometries().stream()
        .flatMap(g -> Geometries.polygons(g).stream())
        .flatMap(polygon -> Validity.check(polygon, place + ", " + feature.label()).stream())
        .toList();
  }

  private Stream<Geometry> geometries() {
    return features.stream().flatMap(feature -> feature.geometries().stream());
  }

  private int dimension() {
    return geometries().mapToInt(Geometry::getDimension).max().orElse(0);
  }

  private void requireGeometry() {
    if (!hasGeometry()) {
      throw new InputException(place, "holds no geometry");
    }
  }
}
