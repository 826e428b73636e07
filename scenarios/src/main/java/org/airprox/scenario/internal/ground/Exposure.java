package org.airprox.scenario.internal.ground;

import java.util.BitSet;
import java.util.List;
import org.airprox.geo.internal.raster.Grid;
import org.jspecify.annotations.Nullable;

/**
 * What stands and moves on the ground, cell by cell.
 *
 * @param unknown the cells for which no source gives any people
 * @param beyond the people outside the grid; null if nothing is known of them
 */
record Exposure(
    Grid grid, List<List<Exposure.Crowd>> cells, BitSet unknown, @Nullable Crowd beyond) {
  /** One kind of person, vehicle or aircraft that may be hit: a cylinder with people in it. */
  record Target(
      Victims victims,
      int index,
      double radius,
      double height,
      double speed,
      double occupants,
      double shelter,
      Day day) {}

  /** So many of a target in a square metre. */
  record Crowd(Target target, double density) {}

  /** What is in a cell, or beyond the grid if the index is negative. */
  List<Crowd> in(int cell) {
    if (cell >= 0) {
      return cells.get(cell);
    }
    return beyond == null ? List.of() : List.of(beyond);
  }

  boolean isUnknown(int cell) {
    return cell < 0 ? beyond == null : unknown.get(cell);
  }
}
