package org.airprox.input;

/** The values that a setting may take. */
public enum Range {
  /** Any finite value. */
  ANY,
  /** Above zero. */
  POSITIVE,
  /** Zero or above. */
  NOT_NEGATIVE,
  /** From 0 to 1. */
  PROBABILITY,
  /** From -90 to 90 degrees. */
  LATITUDE,
  /** From -180 to 180 degrees. */
  LONGITUDE
}
