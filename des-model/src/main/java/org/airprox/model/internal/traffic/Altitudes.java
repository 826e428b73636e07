package org.airprox.model.internal.traffic;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.model.kernel.Law;

/** The law of a flight's cruise altitude: a mixture of bands and single levels. */
public record Altitudes(List<Altitudes.Part> parts) {
  /** One of the mixture's parts, with its probability. */
  public record Part(double share, Law law, boolean wrongLayer) {}

  /** A drawn altitude. */
  public record Level(double height, boolean wrongLayer) {}

  public Altitudes {
    parts = List.copyOf(parts);
  }

  public static Altitudes of(Law law) {
    return new Altitudes(List.of(new Part(1, law, false)));
  }

  public Level sample(RandomGenerator random) {
    return sampleWithin(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, random);
  }

  /** The probability of a height above {@code low} and not above {@code high}. */
  public double within(double low, double high) {
    double mass = 0;
    for (Part part : parts) {
      mass += part.share() * (part.law().above(low) - part.law().above(high));
    }
    return mass;
  }

  /** Draws on the condition of {@link #within}, which must have some probability. */
  public Level sampleWithin(double low, double high, RandomGenerator random) {
    double pick = random.nextDouble() * within(low, high);
    Part chosen = parts.get(0);
    for (Part part : parts) {
      double mass = part.share() * (part.law().above(low) - part.law().above(high));
      if (mass > 0 && pick >= 0) {
        chosen = part;
      }
      pick -= mass;
    }
    Law tail = new Law.Uniform(chosen.law().above(high), chosen.law().above(low));
    return new Level(chosen.law().exceededWith(tail.sample(random)), chosen.wrongLayer());
  }
}
