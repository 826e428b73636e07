package org.airprox.scenario.internal.capacity;

import java.util.List;
import org.airprox.ips.internal.interval.Interval;

/**
 * The highest demand that meets a goal.
 *
 * @param factor on the scenario's demand. Unless it is solved, its mean is NaN, and its limits are
 *     the highest factor that was shown to meet the goal (or 0) and the lowest shown to miss it (or
 *     infinity).
 * @param trials in the order in which they were run
 */
public record Capacity(Capacity.Finding finding, Interval factor, List<Capacity.Trial> trials) {
  /** How the search ended. */
  public enum Finding {
    SOLVED,
    /** The goal is missed at the lowest demand allowed. */
    BELOW_RANGE,
    /** The goal is met at the highest demand allowed. */
    ABOVE_RANGE,
    /** The estimates are too rough, or the figure hardly depends on the demand. */
    UNDECIDED
  }

  /**
   * One estimate.
   *
   * @param decisive false for those that only look for the right range
   */
  public record Trial(
      double factor, Interval figure, boolean decisive, String method, List<String> warnings) {}
}
