package org.airprox.scenario.internal.ground;

/** Expected fatalities of falls, each weighted by a time or a probability, as they are summed. */
public final class Toll {
  private final double[] sums = new double[Victims.values().length];
  private double weight;
  private double overUnknown;

  void add(Victims victims, double amount) {
    sums[victims.ordinal()] += amount;
  }

  void weigh(double amount, boolean unknownGround) {
    weight += amount;
    overUnknown += unknownGround ? amount : 0;
  }

  public double of(Victims victims) {
    return sums[victims.ordinal()];
  }

  public double total() {
    double total = 0;
    for (double sum : sums) {
      total += sum;
    }
    return total;
  }

  /** The sum of the weights: along a path, its seconds. */
  public double weight() {
    return weight;
  }

  /** The part of the weight whose falls end where nothing is known of the people. */
  public double overUnknown() {
    return overUnknown;
  }
}
