package org.airprox.model.internal.traffic;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Route;
import org.airprox.model.kernel.Law;

/** Level flight from a random point of a periodic box, in a random direction, for a given time. */
public record Roam(double width, double depth, Law duration) implements Mission {
  @Override
  public Route plan(Planning planning) {
    RandomGenerator random = planning.random();
    double x = (random.nextDouble() - 0.5) * width;
    double y = (random.nextDouble() - 0.5) * depth;
    double track = 2 * Math.PI * random.nextDouble();
    double length = duration.sample(random) * planning.performance().cruiseSpeed();
    double z = planning.altitude(track);
    Leg leg = Leg.cruise(x + length * Math.sin(track), y + length * Math.cos(track), z);
    return new Route(x, y, z, List.of(leg), false);
  }
}
