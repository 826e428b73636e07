package org.airprox.model.internal.traffic;

import java.util.random.RandomGenerator;
import org.airprox.model.flight.Performance;
import org.airprox.model.kernel.Law;
import org.jspecify.annotations.Nullable;

/** The laws of an aircraft's size and performance, drawn anew for each flight. */
public record AircraftType(
    Law diameter,
    Law height,
    Law cruiseSpeed,
    @Nullable Law climbRate,
    @Nullable Law descentRate,
    @Nullable Law acceleration,
    @Nullable Law deceleration,
    @Nullable Law turnRate) {

  Performance draw(RandomGenerator random) {
    return new Performance(
        cruiseSpeed.sample(random),
        draw(climbRate, Double.NaN, random),
        draw(descentRate, Double.NaN, random),
        draw(acceleration, Double.POSITIVE_INFINITY, random),
        draw(deceleration, Double.POSITIVE_INFINITY, random),
        draw(turnRate, Double.POSITIVE_INFINITY, random));
  }

  // Draws even for a missing law, so that variants of a scenario stay on the same numbers.
  private static double draw(@Nullable Law law, double otherwise, RandomGenerator random) {
    return (law == null ? new Law.Fixed(otherwise) : law).sample(random);
  }
}
