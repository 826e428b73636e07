package org.airprox.geo.internal.raster;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.internal.BinaryFile;
import org.airprox.geo.internal.FileKind;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.Limits;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.geo.internal.height.Height;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** A GeoTIFF whose header has been read. Cells are read by window, so the file may be huge. */
public final class GeoTiff {
  private static final int OUTLINE_STEPS = 32;

  private final Path file;
  private final TiffCells cells;
  private final Crs crs;
  private final AffineTransformation toCrs;
  private final AffineTransformation toCell;
  private final double verticalUnit;
  private final List<String> warnings = new ArrayList<>();

  private GeoTiff(Path file, TiffTags tags, @Nullable String statedCrs) {
    this.file = file;
    cells = new TiffCells(tags);
    GeoKeys keys = new GeoKeys(tags);
    toCrs = keys.placement();
    try {
      toCell = toCrs.getInverse();
    } catch (NoninvertibleTransformationException e) {
      throw new IllegalArgumentException("its cells have no size", e);
    }
    crs = Crs.choose(statedCrs, () -> keys.crs(place()), place(), warnings);
    verticalUnit =
        keys.verticalUnit() == 1 && cells.metadata("unittype").matches("(?i)ft|.*f(oo|ee)t")
            ? Height.FOOT
            : keys.verticalUnit();
    if (tags.integer(277, 1) > 1) {
      warnings.add(
          place() + ": has " + tags.integer(277, 1) + " bands, of which the first is read");
    }
  }

  /** Reads the header; {@code crs} replaces the coordinate system that the file gives. */
  public static GeoTiff open(Path file, @Nullable String crs) {
    if (FileKind.of(file) != FileKind.RASTER) {
      throw new InputException(file.toString(), "is not a GeoTIFF");
    }
    return with(file, channel -> new GeoTiff(file, new TiffTags(channel), crs));
  }

  private interface Access<T> {
    T apply(FileChannel channel) throws IOException;
  }

  private static <T> T with(Path file, Access<T> access) {
    try (FileChannel channel = FileChannel.open(file)) {
      return access.apply(channel);
    } catch (EOFException e) {
      throw new InputException(file.toString(), "the file is cut short", e);
    } catch (IOException e) {
      throw BinaryFile.unreadable(file, e);
    } catch (IllegalArgumentException e) {
      throw new InputException(file.toString(), String.valueOf(e.getMessage()), e);
    }
  }

  public String place() {
    return file.toString();
  }

  public int columns() {
    return cells.width;
  }

  public int rows() {
    return cells.height;
  }

  public String crsName() {
    return crs.name();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  double verticalUnit() {
    return verticalUnit;
  }

  /** The position at a column and row; whole numbers are the corners of cells. */
  LatLon position(double column, double row) {
    Coordinate c = toCrs.transform(new Coordinate(column, row), new Coordinate());
    try {
      // A global grid's edge may overshoot the pole by half a cell.
      return crs.toLatLon(
          c.x, crs.isGeographic() && Math.abs(c.y) < 91 ? Math.max(-90, Math.min(90, c.y)) : c.y);
    } catch (IllegalArgumentException e) {
      throw new InputException(place(), String.valueOf(e.getMessage()), e);
    }
  }

  /** The column and row of a position, as x and y. */
  Coordinate cell(LatLon position) {
    Coordinate c = crs.fromLatLon(position);
    if (crs.isGeographic()) {
      double middle =
          toCrs.transform(new Coordinate(columns() / 2.0, rows() / 2.0), new Coordinate()).x;
      c.x = middle + Math.IEEEremainder(c.x - middle, 360);
    }
    return toCell.transform(c, new Coordinate());
  }

  /** Positions round the edge of the raster. */
  public List<LatLon> outline() {
    return around(new Envelope(0, columns(), 0, rows())).map(c -> position(c.x, c.y)).toList();
  }

  private static Stream<Coordinate> around(Envelope box) {
    return IntStream.range(0, 4 * OUTLINE_STEPS)
        .mapToObj(
            i -> {
              double share = (double) (i % OUTLINE_STEPS) / OUTLINE_STEPS;
              int side = i / OUTLINE_STEPS;
              return new Coordinate(
                  box.getMinX() + box.getWidth() * new double[] {share, 1, 1 - share, 0}[side],
                  box.getMinY() + box.getHeight() * new double[] {0, share, 1, 1 - share}[side]);
            });
  }

  public Raster readAll() {
    return read(0, 0, columns(), rows());
  }

  /** The cells that cover a box in local metres, with a margin of two cells. */
  Raster read(Envelope box, LocalFrame frame) {
    Envelope window = new Envelope();
    around(box)
        .map(c -> cell(frame.toLatLon(Geometries.toPoint(c))))
        .filter(Coordinate::isValid)
        .forEach(window::expandToInclude);
    if (!window.intersects(new Envelope(0, columns(), 0, rows()))) {
      throw new InputException(
          place(),
          "does not cover the region around "
              + Geodesy.describe(frame.toLatLon(Geometries.toPoint(box.centre())))
              + ": it lies around "
              + Geodesy.describe(position(columns() / 2.0, rows() / 2.0)));
    }
    window.expandBy(2);
    Envelope kept = window.intersection(new Envelope(0, columns(), 0, rows()));
    int left = (int) kept.getMinX();
    int top = (int) kept.getMinY();
    return read(
        left, top, (int) Math.ceil(kept.getMaxX()) - left, (int) Math.ceil(kept.getMaxY()) - top);
  }

  private Raster read(int left, int top, int columns, int rows) {
    if ((long) columns * rows > Limits.MOST_CELLS) {
      throw new InputException(
          place(),
          String.format(
              Locale.ROOT,
              "%d by %d cells are more than the limit of %,d; make the cells larger with gdalwarp",
              columns,
              rows,
              Limits.MOST_CELLS));
    }
    return new Raster(
        left,
        top,
        columns,
        rows,
        with(file, channel -> cells.read(channel, left, top, columns, rows)));
  }
}
