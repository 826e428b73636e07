package org.airprox.scenario.internal.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event of the scenario, and the pairs of traffics that it covers. */
record Pairing(String event, @Nullable List<String> between, @Nullable String focal) {
  boolean covers(String one, String other) {
    return (focal == null || focal.equals(one) || focal.equals(other))
        && (between == null
            || between.equals(List.of(one, other))
            || between.equals(List.of(other, one)));
  }

  /**
   * The first of some events that covers a pair, so that no pair counts twice; null if none does.
   */
  static @Nullable String first(List<Pairing> events, String one, String other) {
    for (Pairing each : events) {
      if (each.covers(one, other)) {
        return each.event;
      }
    }
    return null;
  }
}
