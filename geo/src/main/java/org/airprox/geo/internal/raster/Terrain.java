package org.airprox.geo.internal.raster;

import java.util.Arrays;
import java.util.Collection;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.height.Ground;
import org.airprox.input.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Ground elevation from a GeoTIFF, interpolated between the centres of its cells. Immutable. */
public final class Terrain implements Ground {
  /** The projections are solved on a lattice of this many steps a side, and interpolated. */
  private static final int STEPS = 128;

  private final GeoTiff file;
  private final LocalFrame frame;
  private final Envelope box;
  private final Raster raster;
  private final Coordinate[] lattice = new Coordinate[(STEPS + 1) * (STEPS + 1)];

  /** Reads the terrain under the box around some points, widened by a margin in metres. */
  public Terrain(GeoTiff file, LocalFrame frame, Collection<Point> region, double margin) {
    this.file = file;
    this.frame = frame;
    box = new Envelope();
    region.forEach(point -> box.expandToInclude(point.x(), point.y()));
    box.expandBy(Math.max(1, margin));
    raster = file.read(box, frame);
    Arrays.setAll(
        lattice,
        i ->
            file.cell(
                frame.toLatLon(
                    new Point(
                        box.getMinX() + box.getWidth() * (i % (STEPS + 1)) / STEPS,
                        box.getMinY() + box.getHeight() * (i / (STEPS + 1)) / STEPS))));
  }

  /** The elevation. Over nodata or outside the region it is an input error, never a guess. */
  @Override
  public double elevation(Point point) {
    if (!box.contains(point.x(), point.y())) {
      throw missing(point);
    }
    double u = (point.x() - box.getMinX()) / box.getWidth() * STEPS;
    double v = (point.y() - box.getMinY()) / box.getHeight() * STEPS;
    int i = Math.min(STEPS - 1, (int) u);
    int j = Math.min(STEPS - 1, (int) v);
    double column = 0;
    double row = 0;
    for (int corner = 0; corner < 4; corner++) {
      Coordinate c = lattice[(j + corner / 2) * (STEPS + 1) + i + corner % 2];
      column += weight(corner, u - i, v - j) * c.x;
      row += weight(corner, u - i, v - j) * c.y;
    }
    if (Double.isNaN(column + row)
        || Double.isNaN(raster.value((int) Math.floor(column), (int) Math.floor(row)))) {
      throw missing(point);
    }
    return file.verticalUnit() * between(column - 0.5, row - 0.5);
  }

  /** Bilinear among those of the four nearest cells that hold data. */
  private double between(double column, double row) {
    int i = (int) Math.floor(column);
    int j = (int) Math.floor(row);
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      double value = raster.value(i + corner % 2, j + corner / 2);
      if (!Double.isNaN(value)) {
        sum += weight(corner, column - i, row - j) * value;
        weights += weight(corner, column - i, row - j);
      }
    }
    return sum / weights;
  }

  private static double weight(int corner, double u, double v) {
    return (corner % 2 == 0 ? 1 - u : u) * (corner / 2 == 0 ? 1 - v : v);
  }

  private InputException missing(Point point) {
    return new InputException(
        file.place(),
        "has no elevation at "
            + Geodesy.describe(frame.toLatLon(point))
            + "; the terrain must cover every flight and zone");
  }
}
