package org.airprox.ips.internal.splitting;

import java.util.HashMap;
import java.util.Map;

/**
 * Shares out the particles of the next stage among the survivors.
 *
 * <p>Every survivor keeps one offspring. Of the spare places, half are split evenly between the
 * strata and half go by score alone. The score is the square root of the weight, because light
 * particles are often light for being near the event. The places are drawn systematically.
 *
 * @param expected each survivor's expected offspring, by which its weight must be divided
 * @param offspring each survivor's drawn offspring
 */
record Selection(double[] expected, int[] offspring) {
  private static final double EVEN_SHARE = 0.5;

  static Selection draw(double[] weights, long[] strata, int particles, double uniform) {
    int survivors = weights.length;
    Map<Long, Double> stratumScores = new HashMap<>();
    double allScores = 0;
    for (int i = 0; i < survivors; i++) {
      stratumScores.merge(strata[i], Math.sqrt(weights[i]), Double::sum);
      allScores += Math.sqrt(weights[i]);
    }
    int spare = particles - survivors;
    double[] expected = new double[survivors];
    int[] offspring = new int[survivors];
    double cumulative = uniform;
    int given = 0;
    for (int i = 0; i < survivors; i++) {
      double score = Math.sqrt(weights[i]);
      double evenShare =
          score / stratumScores.getOrDefault(strata[i], score) / stratumScores.size();
      double extra = spare * (EVEN_SHARE * evenShare + (1 - EVEN_SHARE) * score / allScores);
      cumulative += extra;
      // Rounding must neither lose a place nor add one.
      int due = i == survivors - 1 ? spare : Math.min(spare, (int) cumulative);
      expected[i] = 1 + extra;
      offspring[i] = 1 + due - given;
      given = due;
    }
    return new Selection(expected, offspring);
  }
}
