package org.airprox.ips.internal.batch;

/** Why a campaign ended. */
public enum StopReason {
  /** The fixed number of batches was run. */
  EFFORT,
  /** Every figure reached the relative error asked for. */
  PRECISION,
  /** The most batches allowed were run before the relative error was reached. */
  EFFORT_CAP,
  TIME_LIMIT,
  INTERRUPTED
}
