package org.airprox.scenario.internal.sampling;

import java.util.List;
import java.util.random.RandomGenerator;

/** Choices among weighted options. */
final class Draws {
  private Draws() {}

  /** An index, drawn in proportion to the weights. */
  static int index(List<Double> weights, RandomGenerator random) {
    double pick = random.nextDouble() * sum(weights);
    int chosen = 0;
    for (int i = 0; i < weights.size() && pick >= 0; i++) {
      chosen = weights.get(i) > 0 ? i : chosen;
      pick -= weights.get(i);
    }
    return chosen;
  }

  static double sum(List<Double> weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    return sum;
  }
}
