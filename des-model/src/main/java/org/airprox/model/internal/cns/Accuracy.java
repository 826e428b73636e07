package org.airprox.model.internal.cns;

import java.util.List;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Mode;
import org.jspecify.annotations.Nullable;

/**
 * Standard deviations of an error on each axis: position in m, velocity in m/s.
 *
 * @param when the mode in which they hold; null for always
 */
public record Accuracy(
    @Nullable Mode when,
    double horizontal,
    double vertical,
    double groundSpeed,
    double verticalSpeed) {

  /** The worst of those that hold for an aircraft now; of all of them if it is null. */
  public static Accuracy worst(List<Accuracy> all, @Nullable Entity aircraft) {
    Accuracy worst = new Accuracy(null, 0, 0, 0, 0);
    for (Accuracy each : all) {
      if (aircraft == null || each.when == null || aircraft.isOn(each.when)) {
        worst =
            new Accuracy(
                null,
                Math.max(worst.horizontal, each.horizontal),
                Math.max(worst.vertical, each.vertical),
                Math.max(worst.groundSpeed, each.groundSpeed),
                Math.max(worst.verticalSpeed, each.verticalSpeed));
      }
    }
    return worst;
  }

  boolean isPerfect() {
    return horizontal == 0 && vertical == 0 && groundSpeed == 0 && verticalSpeed == 0;
  }
}
