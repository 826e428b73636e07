package org.airprox.model.internal.engine;

import java.util.List;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Blueprint;

/**
 * What all particles of a run share.
 *
 * @param duration the frame lasts this long, and then until the last flight has ended
 * @param cell side of the cells of the neighbour grid, m; infinite to try all pairs, which is
 *     quicker when few are airborne
 */
public record Setup(
    Blueprint region, double duration, List<Watch> watches, Space space, double cell) {
  /** Watches are kept as bits of a long, and the kernel needs one for collisions. */
  public static final int MOST_WATCHES = Long.SIZE - 1;

  public Setup {
    watches = List.copyOf(watches);
    if (watches.size() > MOST_WATCHES) {
      throw new IllegalArgumentException("more than " + MOST_WATCHES + " events and levels");
    }
    // In a box, a pair's nearest image must stay the same between two looks at it.
    cell = Math.min(cell, Math.min(space.width(), space.depth()) / 4);
  }
}
