package org.airprox.input;

/** What a quantity measures. Each constant names the SI unit in which code receives it. */
public enum Dimension {
  /** A plain number, which may also be written as a percentage. */
  NONE,
  /** Metres. */
  LENGTH,
  /** Square metres. */
  AREA,
  /** Seconds. */
  TIME,
  /** Metres per second. */
  SPEED,
  /** Metres per second squared. */
  ACCELERATION,
  /** Radians. */
  ANGLE,
  /** Radians per second. */
  TURN_RATE,
  /** Kilograms. */
  MASS,
  /** Joules. */
  ENERGY,
  /** Watts. */
  POWER,
  /** Occurrences per second. */
  RATE,
  /** A count per square metre. */
  DENSITY,
  /** Kilograms per cubic metre. */
  MASS_DENSITY
}
