package org.airprox.scenario.internal.sampling;

import java.util.random.RandomGenerator;
import org.airprox.model.internal.traffic.Altitudes;
import org.airprox.model.internal.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * Draws the cruise altitudes of a pair, the second often near the first, and gives the likelihood
 * ratio. Either flight is equally likely to be drawn first, so that a rare level of either, such as
 * a wrong layer, is found.
 */
final class CloseLevels implements Traffic.LevelDraw {
  private final double window;
  private final double chance;
  private @Nullable Altitudes firstLaw;
  private @Nullable Altitudes secondLaw;
  private double first;
  private double second;
  private boolean secondFlight;

  /** With the given chance, the second altitude is drawn within the window around the first. */
  CloseLevels(double window, double chance) {
    this.window = window;
    this.chance = Double.isFinite(window) ? chance : 0;
  }

  /** Says that the draws from now on are the other flight's. */
  void nextFlight() {
    secondFlight = true;
  }

  // Only a flight's first altitude takes part; a mission may draw more.
  @Override
  public Altitudes.Level draw(Altitudes law, RandomGenerator random) {
    if (secondFlight ? secondLaw != null : firstLaw != null) {
      return law.sample(random);
    }
    boolean near =
        secondFlight && firstLaw != null && random.nextDouble() < chance && mass(law, first) > 0;
    Altitudes.Level level =
        near ? law.sampleWithin(first - window, first + window, random) : law.sample(random);
    if (secondFlight) {
      secondLaw = law;
      second = level.height();
    } else {
      firstLaw = law;
      first = level.height();
    }
    return level;
  }

  double weight() {
    if (firstLaw == null || secondLaw == null || chance == 0) {
      return 1;
    }
    return 1
        / (1
            - chance
            + chance * (gain(secondLaw, second, first) + gain(firstLaw, first, second)) / 2);
  }

  /** How much likelier a height is when it is drawn near another than when it is drawn freely. */
  private double gain(Altitudes law, double height, double centre) {
    double mass = mass(law, centre);
    if (mass <= 0) {
      return 1;
    }
    return height > centre - window && height <= centre + window ? 1 / mass : 0;
  }

  private double mass(Altitudes law, double centre) {
    return law.within(centre - window, centre + window);
  }
}
