package org.airprox.model.internal.engine;

import java.util.List;
import org.airprox.model.internal.separation.Foresight;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.separation.Span;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Volume;

/**
 * Rules out, from the grid's own numbers, the neighbours that cannot matter to an aircraft before
 * its next look. When in doubt it keeps them, so it changes no answer.
 *
 * @param here the aircraft's state now
 * @param seconds until its next look
 * @param swerve the most by which its velocity changes until then, m/s
 */
record Sieve(Grid grid, Space space, double now, Kinematics here, double seconds, double swerve) {
  /** With more kinds of alarm than this, it is quicker to ask each neighbour for its own. */
  private static final int FEW_ALARMS = 4;

  private static final double ROUNDING_SECONDS = 1e-6;

  static Sieve around(Node own, Kinematics here, Grid grid, Space space, double now) {
    double seconds = own.nextLook - now + ROUNDING_SECONDS;
    double swerve = own.motion.isStraight() ? 0 : own.motion.acceleration() * seconds;
    return new Sieve(grid, space, now, here, seconds, swerve);
  }

  /** Whether a neighbour surely stays beyond a horizontal range and outside some volumes. */
  boolean rulesOut(int ticket, double range, List<Volume> alarms) {
    if (!grid.fliesStraight(ticket) || alarms.size() > FEW_ALARMS) {
      return false;
    }
    Relative pair = space.between(here, grid.straightAt(ticket, now));
    if (Span.canClose(
            pair.x(), pair.y(), pair.vx(), pair.vy(), range + Span.MARGIN, swerve, seconds)
        || (swerve > 0
            && !space.keepsImage(
                pair, (Math.abs(pair.vx()) + Math.abs(pair.vy()) + swerve) * seconds))) {
      return false;
    }
    for (int i = 0; i < alarms.size(); i++) {
      Volume alarm = alarms.get(i);
      boolean outside =
          (alarm instanceof Foresight known && known.excludes(pair, swerve, seconds))
              || (swerve == 0 && alarm.entry(pair) > seconds);
      if (!outside) {
        return false;
      }
    }
    return true;
  }
}
