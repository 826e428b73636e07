package org.airprox.model.flight;

import org.airprox.model.kernel.Signal;

/** What an aircraft is doing. A change is published to its agents. */
public enum Phase implements Signal {
  /** Vertical take-off. */
  CLIMB,
  CRUISE,
  /** A planned hover, or holding in a contingency. */
  HOVER,
  /** Vertical or emergency landing. */
  DESCENT,
  FALL
}
