package org.airprox.scenario.internal.airspace;

import org.airprox.geo.internal.height.Reference;
import org.airprox.input.Block;
import org.airprox.input.Setting;

/** What heights in a scenario count from. */
public enum Above {
  GROUND,
  SEA_LEVEL;

  Reference reference() {
    return this == GROUND ? Reference.GROUND : Reference.SEA_LEVEL;
  }

  /** A traffic's {@code heights}. */
  @Block("What the traffic's altitudes are measured from.")
  public record Heights(@Setting(help = "What the traffic's altitudes count from.") Above above) {}
}
