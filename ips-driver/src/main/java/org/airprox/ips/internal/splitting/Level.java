package org.airprox.ips.internal.splitting;

import java.io.Serializable;

/**
 * How the particles fared on the way to one level.
 *
 * @param particles how many were run; 0 after the run died out
 * @param survivors how many reached the level
 * @param probability the weighted chance of reaching the level from the start
 * @param ancestors the distinct roots that the survivors descend from
 * @param effectiveSize Kish's effective sample size of the survivors' weights
 */
public record Level(
    int particles, int survivors, double probability, int ancestors, double effectiveSize)
    implements Serializable {
  /** The unweighted share of particles that reached the level. */
  public double fraction() {
    return particles == 0 ? 0 : (double) survivors / particles;
  }
}
