package org.airprox.daa;

/**
 * The way out of a conflict in one dimension.
 *
 * @param conflict false if the present value is acceptable
 * @param lower the nearest acceptable value to the left or below; NaN if there is none
 * @param upper the nearest acceptable value to the right or above; NaN if there is none
 * @param prefersUpper the side to take
 */
public record Resolution(boolean conflict, double lower, double upper, boolean prefersUpper) {
  /** No conflict. */
  public static final Resolution CLEAR = new Resolution(false, Double.NaN, Double.NaN, false);

  /** The value on the preferred side; NaN with no conflict or no way out. */
  public double preferred() {
    return prefersUpper ? upper : lower;
  }
}
