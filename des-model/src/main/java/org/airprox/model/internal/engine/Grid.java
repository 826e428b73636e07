package org.airprox.model.internal.engine;

import java.util.Arrays;
import java.util.function.Consumer;
import org.airprox.model.internal.separation.Space;

/**
 * Finds neighbours without trying all pairs. Aircraft are filed under the place where they last
 * looked around, and look again before they can be a {@link #skin()} away from it. The cells wrap
 * around, so open airspace needs no bounds: far aircraft that share a cell are sifted out.
 */
final class Grid {
  private static final int OPEN_CELLS = 64;
  private static final int MOST_CELLS = 512;

  private final Space space;
  private final int columns;
  private final int rows;
  private final double cellX;
  private final double cellY;
  private final Node[][] cells;

  Grid(Space space, double cell) {
    this.space = space;
    this.columns = count(space.width(), cell);
    this.rows = count(space.depth(), cell);
    this.cellX = space.repeats() ? space.width() / columns : cell;
    this.cellY = space.repeats() ? space.depth() / rows : cell;
    this.cells = new Node[columns * rows][];
    Arrays.fill(cells, new Node[0]);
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

  // Cells stay in order of launch, so a restored world finds neighbours in the same order.
  void add(Node aircraft) {
    int index = index(aircraft.anchorX, aircraft.anchorY);
    Node[] cell = Arrays.copyOf(cells[index], cells[index].length + 1);
    int at = cell.length - 1;
    for (; at > 0 && cell[at - 1].serial > aircraft.serial; at--) {
      cell[at] = cell[at - 1];
    }
    cell[at] = aircraft;
    cells[index] = cell;
  }

  void remove(Node aircraft) {
    int index = index(aircraft.anchorX, aircraft.anchorY);
    Node[] kept = new Node[cells[index].length - 1];
    int at = 0;
    for (Node each : cells[index]) {
      if (each != aircraft) {
        kept[at++] = each;
      }
    }
    cells[index] = kept;
  }

  void move(Node aircraft, double x, double y) {
    boolean refile = index(x, y) != index(aircraft.anchorX, aircraft.anchorY);
    if (refile) {
      remove(aircraft);
    }
    aircraft.anchorX = x;
    aircraft.anchorY = y;
    if (refile) {
      add(aircraft);
    }
  }

  /** Visits the aircraft filed within a range of a point. */
  void visit(double x, double y, double range, Consumer<Node> visitor) {
    if (cells.length == 1) {
      for (Node each : cells[0]) {
        visitor.accept(each);
      }
      return;
    }
    int west = (int) Math.floor((x - range) / cellX);
    int south = (int) Math.floor((y - range) / cellY);
    int across = (int) Math.min(columns, Math.floor((x + range) / cellX) - west + 1);
    int up = (int) Math.min(rows, Math.floor((y + range) / cellY) - south + 1);
    double width = space.width();
    double depth = space.depth();
    int firstColumn = Math.floorMod(west, columns);
    int row = Math.floorMod(south, rows);
    for (int i = 0; i < up; i++, row = row + 1 == rows ? 0 : row + 1) {
      int column = firstColumn;
      for (int j = 0; j < across; j++, column = column + 1 == columns ? 0 : column + 1) {
        for (Node each : cells[row * columns + column]) {
          double dx = Space.nearest(each.anchorX - x, width);
          double dy = Space.nearest(each.anchorY - y, depth);
          if (dx * dx + dy * dy <= range * range) {
            visitor.accept(each);
          }
        }
      }
    }
  }

  private int index(double x, double y) {
    return Math.floorMod((int) Math.floor(y / cellY), rows) * columns
        + Math.floorMod((int) Math.floor(x / cellX), columns);
  }
}
