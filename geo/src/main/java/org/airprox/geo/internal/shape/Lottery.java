package org.airprox.geo.internal.shape;

import java.util.random.RandomGenerator;

/** Draws an index with a chance proportional to its weight, in constant expected time. */
final class Lottery {
  private final double[] cumulative;

  /** Where the search starts for each equal share of the total. */
  private final int[] guide;

  Lottery(double[] weights) {
    cumulative = new double[weights.length];
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      total += weights[i];
      cumulative[i] = total;
    }
    if (!(total > 0 && total < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the shape has no extent");
    }
    for (int i = 0; i < weights.length; i++) {
      cumulative[i] /= total;
    }
    guide = new int[weights.length];
    for (int share = 0, i = 0; share < guide.length; share++) {
      while (cumulative[i] <= (double) share / guide.length) {
        i++;
      }
      guide[share] = i;
    }
  }

  int draw(RandomGenerator random) {
    if (guide.length == 1) {
      return 0;
    }
    double u = random.nextDouble();
    int i = guide[(int) (u * guide.length)];
    while (cumulative[i] <= u) {
      i++;
    }
    return i;
  }
}
