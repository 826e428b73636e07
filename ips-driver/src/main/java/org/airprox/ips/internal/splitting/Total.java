package org.airprox.ips.internal.splitting;

import java.io.Serializable;

/**
 * What the roots contributed to one total. A root's contribution is the weighted sum over all its
 * descendants; it is not divided by the number of roots.
 *
 * @param sum of the contributions
 * @param sumOfSquares of the contributions
 * @param largest the greatest contribution
 * @param roots how many roots contributed
 * @param hits the raw number of non-zero additions, clones included
 */
public record Total(double sum, double sumOfSquares, double largest, long roots, long hits)
    implements Serializable {
  public static final Total NONE = new Total(0, 0, 0, 0, 0);

  /** Pools this with the same total of an independent run with as many roots. */
  public Total plus(Total other) {
    return new Total(
        sum + other.sum,
        sumOfSquares + other.sumOfSquares,
        Math.max(largest, other.largest),
        roots + other.roots,
        hits + other.hits);
  }

  /** The number of equal contributions that would be as informative. */
  public double effectiveSize() {
    return sumOfSquares == 0 ? 0 : sum * sum / sumOfSquares;
  }

  /** The share of the total that its largest contribution carries. */
  public double largestShare() {
    return sum == 0 ? 0 : largest / sum;
  }
}
