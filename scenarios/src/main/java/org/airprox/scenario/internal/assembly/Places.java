package org.airprox.scenario.internal.assembly;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.airprox.geo.Area;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.scenario.internal.file.AreaBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A scenario's named areas, in one local frame. */
public final class Places {
  /** Beyond this error of scale, distances are warned about; beyond ten times it, refused. */
  private static final double SCALE_ERROR = 1e-3;

  private final Document document;
  private final Notes notes;
  private final LocalFrame frame;
  private final Map<String, Area> areas = new LinkedHashMap<>();
  private final Map<String, Layer> layers = new HashMap<>();
  private final Map<String, List<LatLon>> extents = new LinkedHashMap<>();
  private final Map<String, AreaBlock> blocks;

  /**
   * Loads the areas.
   *
   * @param elsewhere other positions that the frame must cover, by their path in the file
   */
  Places(Document document, ScenarioFile file, Map<String, List<LatLon>> elsewhere, Notes notes) {
    this.document = document;
    this.notes = notes;
    this.blocks = file.areas();
    blocks.forEach((name, block) -> extents.put("areas." + name, extent(name, block)));
    extents.putAll(elsewhere);
    List<LatLon> all = extents.values().stream().flatMap(List::stream).toList();
    this.frame = LocalFrame.around(all.isEmpty() ? List.of(new LatLon(0, 0)) : all);
    checkSpread();
    blocks.forEach((name, block) -> areas.put(name, area(name, block)));
  }

  private List<LatLon> extent(String name, AreaBlock block) {
    if (block.file() != null) {
      Layer layer = read(block.file(), block.layer(), block.crs(), block.where());
      layers.put(name, layer);
      return layer.extent();
    }
    if (block.circle() != null) {
      return List.of(new LatLon(block.circle().lat(), block.circle().lon()));
    }
    return positions(block).stream().map(AreaBlock.Position::latLon).toList();
  }

  private static List<AreaBlock.Position> positions(AreaBlock block) {
    if (block.point() != null) {
      return List.of(block.point());
    }
    return Objects.requireNonNull(block.line() != null ? block.line() : block.polygon());
  }

  /** Blames the place that lies farthest from the others. */
  private void checkSpread() {
    String farthest = "";
    double distance = 0;
    double error = 0;
    for (Map.Entry<String, List<LatLon>> entry : extents.entrySet()) {
      for (LatLon position : entry.getValue()) {
        Point point = frame.toLocal(position);
        error = Math.max(error, Math.abs(frame.scaleError(point)));
      }
    }
    if (error <= SCALE_ERROR) {
      return;
    }
    for (Map.Entry<String, List<LatLon>> entry : extents.entrySet()) {
      LocalFrame here = LocalFrame.around(entry.getValue());
      double sum = 0;
      for (List<LatLon> other : extents.values()) {
        sum += here.toLocal(other.get(0)).distance(new Point(0, 0));
      }
      if (sum >= distance) {
        farthest = entry.getKey();
        distance = sum;
      }
    }
    String problem =
        String.format(
            Locale.ROOT,
            "lies about %.0f km from the rest of the scenario, so one flat frame distorts distances"
                + " by up to %.1f%%. Are latitude and longitude swapped?",
            distance / 1000 / Math.max(1, extents.size() - 1),
            100 * error);
    if (error > 10 * SCALE_ERROR) {
      throw document.error(farthest, problem);
    }
    notes.warn(document.place(farthest) + ": " + problem);
  }

  private Area area(String name, AreaBlock block) {
    Layer layer = layers.get(name);
    if (layer != null) {
      return layer.toArea(frame);
    }
    AreaBlock.Circle circle = block.circle();
    if (circle != null) {
      return Area.circle(frame.toLocal(new LatLon(circle.lat(), circle.lon())), circle.radius());
    }
    List<Point> points = local(block);
    try {
      if (block.point() != null) {
        return Area.point(points.get(0));
      }
      return block.line() != null ? Area.line(points) : Area.polygon(points);
    } catch (IllegalArgumentException e) {
      throw document.error("areas." + name, String.valueOf(e.getMessage()));
    }
  }

  private List<Point> local(AreaBlock block) {
    return positions(block).stream().map(each -> frame.toLocal(each.latLon())).toList();
  }

  /** Reads a GIS file, and notes it and its warnings. */
  public Layer read(
      Path file, @Nullable String name, @Nullable String crs, @Nullable Map<String, String> where) {
    Layer layer = Layer.read(file, name, crs);
    layer = where == null ? layer : layer.where(where);
    layer.files().forEach(notes::read);
    layer.warnings().forEach(notes::warn);
    return layer;
  }

  public LocalFrame frame() {
    return frame;
  }

  /** Positions that span each area, route and track, by their path in the file. */
  public Map<String, List<LatLon>> extents() {
    return Collections.unmodifiableMap(extents);
  }

  /** The box around all areas, routes and tracks. */
  public Envelope box() {
    Envelope box = new Envelope();
    areas
        .values()
        .forEach(area -> box.expandToInclude(Shape.of(area).geometry().getEnvelopeInternal()));
    extents.values().stream()
        .flatMap(List::stream)
        .map(frame::toLocal)
        .forEach(p -> box.expandToInclude(p.x(), p.y()));
    return box;
  }

  public Map<String, Area> areas() {
    return Collections.unmodifiableMap(areas);
  }

  /** The area that the key at {@code path} names. */
  public Area area(String name, String path) {
    return Names.lookUp(areas, name, "area", document, path);
  }

  /** Puts another area under an existing name, for example one weighted by population. */
  public void replace(String name, Area area) {
    areas.replace(name, area);
  }

  /** The lines of the area that the key at {@code path} names. */
  public List<List<Point>> lines(String name, String path) {
    AreaBlock block = Names.lookUp(blocks, name, "area", document, path);
    Layer layer = layers.get(name);
    List<List<Point>> lines = block.line() == null ? List.of() : List.of(local(block));
    lines = layer == null ? lines : layer.lines(frame);
    if (lines.isEmpty()) {
      throw document.error(path, "the area \"" + name + "\" holds no lines");
    }
    return lines;
  }
}
