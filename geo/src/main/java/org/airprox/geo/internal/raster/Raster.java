package org.airprox.geo.internal.raster;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A window of a GeoTIFF in memory. Columns and rows count from the corner of the whole file. */
public final class Raster {
  final int left;
  final int top;
  final int columns;
  final int rows;
  private final float[] cells;

  Raster(int left, int top, int columns, int rows, float[] cells) {
    this.left = left;
    this.top = top;
    this.columns = columns;
    this.rows = rows;
    this.cells = cells;
  }

  /** The value of a cell; NaN for nodata and outside the window. */
  public double value(int column, int row) {
    return column < left || row < top || column >= left + columns || row >= top + rows
        ? Double.NaN
        : cells[(row - top) * columns + column - left];
  }

  /** Count, sum and range of the cells that hold data. */
  public DoubleSummaryStatistics statistics() {
    return IntStream.range(0, cells.length)
        .mapToDouble(i -> cells[i])
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
