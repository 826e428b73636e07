package org.airprox.model.internal.engine;

import java.util.Arrays;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Kinematics;
import org.jspecify.annotations.Nullable;

/**
 * Finds neighbours without trying all pairs. Aircraft are filed under the place where they last
 * looked around, and look again before they can be a {@link #skin()} away from it. The cells wrap
 * around, so open airspace needs no bounds: far aircraft that share a cell are sifted out.
 *
 * <p>A search gives tickets, which hold until an aircraft is next added, moved or removed.
 */
final class Grid {
  private static final int OPEN_CELLS = 64;
  private static final int MOST_CELLS = 512;

  /** A ticket is a row's number, followed by this many bits for the place in that row. */
  private static final int PLACE_BITS = 22;

  private final Space space;
  private final int columns;
  private final double cellX;
  private final double cellY;
  private final @Nullable Row[] rows;
  private int[] found = new int[16];

  Grid(Space space, double cell) {
    this.space = space;
    this.columns = count(space.width(), cell);
    this.rows = new Row[count(space.depth(), cell)];
    this.cellX = space.repeats() ? space.width() / columns : cell;
    this.cellY = space.repeats() ? space.depth() / rows.length : cell;
  }

  private static int count(double period, double cell) {
    if (Double.isInfinite(cell)) {
      return 1;
    }
    return Double.isFinite(period) ? (int) Math.min(MOST_CELLS, period / cell) : OPEN_CELLS;
  }

  /** How far an aircraft may fly before it looks again, m. */
  double skin() {
    return Math.min(cellX, cellY) / 4;
  }

  void add(Node aircraft) {
    row(rowOf(aircraft.anchorY)).add(columnOf(aircraft.anchorX), aircraft);
  }

  void remove(Node aircraft) {
    row(rowOf(aircraft.anchorY)).remove(columnOf(aircraft.anchorX), aircraft);
  }

  /** Must follow every change of a filed aircraft's motion. */
  void update(Node aircraft) {
    row(rowOf(aircraft.anchorY)).update(columnOf(aircraft.anchorX), aircraft);
  }

  /** Files an aircraft under a new place, or for the first time. */
  void anchor(Node aircraft, double x, double y) {
    boolean stays =
        aircraft.placed
            && columnOf(x) == columnOf(aircraft.anchorX)
            && rowOf(y) == rowOf(aircraft.anchorY);
    if (aircraft.placed && !stays) {
      remove(aircraft);
    }
    aircraft.placed = true;
    aircraft.anchorX = x;
    aircraft.anchorY = y;
    if (stays) {
      update(aircraft);
    } else {
      add(aircraft);
    }
  }

  /** Tickets for the aircraft filed within a range of a point. */
  int[] within(double x, double y, double range) {
    int count = 0;
    if (Double.isInfinite(cellX)) {
      count = sift(0, 0, 1, x, y, Double.POSITIVE_INFINITY, count);
      return Arrays.copyOf(found, count);
    }
    int first = columnOf(x - range);
    int last = first + span(x, range, cellX, columns);
    int row = rowOf(y - range);
    for (int left = span(y, range, cellY, rows.length); left > 0; left--) {
      count = sift(row, first, Math.min(last, columns), x, y, range, count);
      if (last > columns) {
        count = sift(row, 0, last - columns, x, y, range, count);
      }
      row = row + 1 == rows.length ? 0 : row + 1;
    }
    return Arrays.copyOf(found, count);
  }

  private static int span(double middle, double range, double cell, int most) {
    int first = (int) Math.floor((middle - range) / cell);
    return (int) Math.min(most, Math.floor((middle + range) / cell) - first + 1);
  }

  /** Adds the tickets from some columns of a row to those found, and gives the new count. */
  private int sift(int number, int from, int to, double x, double y, double range, int before) {
    Row row = rows[number];
    if (row == null) {
      return before;
    }
    int end = row.begin(to);
    if (found.length < before + end) {
      found = Arrays.copyOf(found, 2 * (before + end));
    }
    double width = space.width();
    double depth = space.depth();
    int count = before;
    for (int at = row.begin(from); at < end; at++) {
      double dx = Space.nearest(row.anchorX(at) - x, width);
      double dy = Space.nearest(row.anchorY(at) - y, depth);
      // Writing every ticket, and keeping some, spares a branch that cannot be predicted.
      found[count] = number << PLACE_BITS | at;
      count += (int) (~Double.doubleToRawLongBits(range * range - (dx * dx + dy * dy)) >>> 63);
    }
    return count;
  }

  Node aircraft(int ticket) {
    return row(ticket >>> PLACE_BITS).aircraft(place(ticket));
  }

  boolean fliesStraight(int ticket) {
    return row(ticket >>> PLACE_BITS).fliesStraight(place(ticket));
  }

  /** The state of an aircraft that {@link #fliesStraight}. */
  Kinematics straightAt(int ticket, double time) {
    return row(ticket >>> PLACE_BITS).straightAt(place(ticket), time);
  }

  private static int place(int ticket) {
    return ticket & ((1 << PLACE_BITS) - 1);
  }

  private Row row(int number) {
    Row row = rows[number];
    if (row == null) {
      row = new Row(columns);
      rows[number] = row;
    }
    return row;
  }

  private int columnOf(double x) {
    return columns == 1 ? 0 : Math.floorMod((int) Math.floor(x / cellX), columns);
  }

  private int rowOf(double y) {
    return rows.length == 1 ? 0 : Math.floorMod((int) Math.floor(y / cellY), rows.length);
  }
}
