package org.airprox.scenario.internal.ground;

/**
 * Dalamagkidis's fatality model. The root covers α/β alone: only then does the energy α kill half
 * of those hit at shelter 0.5, as Su, Xu and Inalhan define it.
 */
public record Lethality(double alpha, double beta) {
  /** The probability that someone who is hit with this energy (J) dies. */
  public double probability(double energy, double shelter) {
    if (energy <= 0) {
      return 0;
    }
    // With no shelter the power is a step at beta, on which it is 1 for any shelter.
    double power = energy == beta ? 1 : Math.pow(beta / energy, 1 / (4 * shelter));
    return 1 / (1 + Math.sqrt(alpha / beta) * power);
  }
}
