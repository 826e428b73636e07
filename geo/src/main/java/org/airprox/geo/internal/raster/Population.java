package org.airprox.geo.internal.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.airprox.geo.Area;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.geo.internal.vector.Feature;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.input.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Counts of people, each spread evenly over its raster cell or census polygon. Immutable. */
public final class Population {
  /** The most inhabited raster cells in one region. */
  public static final int MOST_CELLS = 250_000;

  private record Piece(Geometry polygons, double people) {}

  private final String place;
  private final List<Piece> pieces;
  private final List<String> warnings;

  private Population(String place, List<Piece> pieces, List<String> warnings) {
    this.place = place;
    this.pieces = pieces;
    this.warnings = List.copyOf(warnings);
  }

  /** The people in the box around a region, from a raster of people per cell. */
  public static Population of(GeoTiff file, LocalFrame frame, Area region) {
    Raster raster = file.read(Shape.of(region).geometry().getEnvelopeInternal(), frame);
    List<Piece> pieces = new ArrayList<>();
    for (int row = raster.top; row < raster.top + raster.rows; row++) {
      for (int column = raster.left; column < raster.left + raster.columns; column++) {
        double people = raster.value(column, row);
        if (people < 0) {
          throw new InputException(
              file.place(),
              "a cell holds "
                  + people
                  + " people; if that stands for nodata, say so with gdal_translate -a_nodata");
        } else if (people > 0 && pieces.size() == MOST_CELLS) {
          throw new InputException(
              file.place(),
              "has more than the limit of "
                  + MOST_CELLS
                  + " inhabited cells in the region; make the cells larger with gdalwarp -r sum");
        } else if (people > 0) {
          List<Coordinate> corners =
              Stream.of(
                      file.position(column, row),
                      file.position(column + 1, row),
                      file.position(column + 1, row + 1),
                      file.position(column, row + 1))
                  .map(frame::toLocal)
                  .map(Geometries::coordinate)
                  .toList();
          pieces.add(new Piece(Geometries.polygon(List.of(corners)), people));
        }
      }
    }
    return new Population(file.place(), pieces, file.warnings());
  }

  /** The people of census polygons, whose attribute gives their count. */
  public static Population of(Layer layer, String attribute, LocalFrame frame) {
    layer.requireAttribute(attribute);
    List<Piece> pieces = new ArrayList<>();
    int blank = 0;
    for (Feature feature : layer.features()) {
      String text = feature.attribute(attribute);
      String place = layer.place() + ", " + feature.label();
      if (text == null || text.isBlank()) {
        blank++;
        continue;
      }
      if (!text.matches("\\d{1,20}(\\.\\d*)?([eE][-+]?\\d{1,2})?")) {
        throw new InputException(
            place, attribute + " must be a count of people, not \"" + text + "\"");
      }
      double people = Double.parseDouble(text);
      if (people > 0) {
        Geometry polygons =
            Geometries.union(
                feature.parts().stream()
                    .map(part -> layer.polygons(feature, part, frame))
                    .toList());
        if (polygons.getArea() == 0) {
          throw new InputException(place, "has people, but no polygon to put them in");
        }
        pieces.add(new Piece(polygons, people));
      }
    }
    return new Population(
        layer.place(),
        pieces,
        blank == 0
            ? List.of()
            : List.of(
                layer.place()
                    + ": "
                    + blank
                    + " features have no "
                    + attribute
                    + " and count as empty"));
  }

  public List<String> warnings() {
    return warnings;
  }

  /** All the people that were read. */
  public double total() {
    return pieces.stream().mapToDouble(Piece::people).sum();
  }

  /** The people in an area of polygons. */
  public double within(Area area) {
    return clipped(area).stream().mapToDouble(Piece::people).sum();
  }

  /** The people in each cell. Nobody who lives on the grid is lost or counted twice. */
  public double[] on(Grid grid) {
    double[] people = new double[grid.size()];
    pieces.forEach(
        piece -> grid.spread(piece.polygons, piece.people / piece.polygons.getArea(), people));
    // Subtracting a hole can leave a rounding error below zero.
    Arrays.setAll(people, i -> Math.max(0, people[i]));
    return people;
  }

  /** The same area, with points drawn where its people live. */
  public Area weigh(Area area) {
    List<Piece> inside = clipped(area);
    if (inside.isEmpty()) {
      throw new InputException(place, "has no people in the area, so it cannot weight it");
    }
    return Shape.weighted(
        area,
        inside.stream().map(piece -> Shape.of(piece.polygons)).toList(),
        inside.stream().mapToDouble(Piece::people).toArray());
  }

  private List<Piece> clipped(Area area) {
    if (area.size() == 0) {
      throw new InputException(
          place, "population applies to polygons and circles, not to points or lines");
    }
    PreparedGeometry outline = PreparedGeometryFactory.prepare(Shape.of(area).geometry());
    List<Piece> inside = new ArrayList<>();
    for (Piece piece : pieces) {
      if (outline.containsProperly(piece.polygons)) {
        inside.add(piece);
      } else if (outline.intersects(piece.polygons)) {
        Geometry shared =
            Geometries.collect(
                Geometries.polygons(
                    OverlayNGRobust.overlay(
                        piece.polygons, outline.getGeometry(), OverlayNG.INTERSECTION)));
        if (shared.getArea() > 1e-6) {
          inside.add(new Piece(shared, piece.people * shared.getArea() / piece.polygons.getArea()));
        }
      }
    }
    return inside;
  }
}
