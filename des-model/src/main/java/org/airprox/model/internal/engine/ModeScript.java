package org.airprox.model.internal.engine;

import java.util.List;

/**
 * A stretch of a mode's history that an estimator has drawn and weighted. It is state, so clones
 * keep it. After {@code until}, the mode's own law takes over.
 *
 * @param initiallyOn the value before the first switch
 * @param switches ascending seconds since the host's start, none after {@code until}
 */
public record ModeScript(boolean initiallyOn, List<Double> switches, double until) {
  /** Names one mode of one host. */
  public record Target(long host, String mode) {}

  public ModeScript {
    switches = List.copyOf(switches);
  }
}
