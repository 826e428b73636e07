package org.airprox.model.internal.avoidance;

import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Encounter;
import org.airprox.model.kernel.Signal;

/**
 * What the DAA system saw and said at one tick. Resolutions are costly and seldom read, so the
 * report holds what is needed to work them out.
 *
 * @param memory the logic's memory before this tick
 */
record Report(Encounter encounter, AvoidanceLogic.Memory memory, boolean alert) implements Signal {
  /** Sent in place of a report when the system stops working. */
  enum Off implements Signal {
    DAA
  }
}
