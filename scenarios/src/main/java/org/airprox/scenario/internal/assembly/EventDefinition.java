package org.airprox.scenario.internal.assembly;

import java.util.List;
import org.airprox.model.kernel.Volume;
import org.airprox.scenario.internal.file.EventBlock;
import org.jspecify.annotations.Nullable;

/**
 * An event to be counted.
 *
 * @param volume null for a collision, and for an event of single aircraft
 * @param radius horizontal size, m; for a collision, that of the largest pair of aircraft
 * @param halfHeight likewise; infinite if height does not matter
 * @param between the two traffics that it is limited to, or nothing
 * @param focal a traffic that the pair must include
 * @param solo whether it happens to single aircraft, whose agents count it
 */
public record EventDefinition(
    String name,
    @Nullable Volume volume,
    double radius,
    double halfHeight,
    List<String> between,
    @Nullable String focal,
    boolean solo,
    EventBlock.@Nullable Target target) {

  /** The total by which an agent reports an event of its own aircraft. */
  public static String soloTotal(String event) {
    return "solo/" + event;
  }

  /** Whether a pair from these two traffics can have the event. */
  public boolean covers(String one, String other) {
    if (solo || (focal != null && !focal.equals(one) && !focal.equals(other))) {
      return false;
    }
    return between.isEmpty()
        || (between.get(0).equals(one) && between.get(1).equals(other))
        || (between.get(0).equals(other) && between.get(1).equals(one));
  }

  /** Whether a traffic's flights and hours belong in the event's rates. */
  public boolean covers(String traffic) {
    if (solo) {
      return focal == null || focal.equals(traffic);
    }
    return between.isEmpty() || between.contains(traffic);
  }
}
