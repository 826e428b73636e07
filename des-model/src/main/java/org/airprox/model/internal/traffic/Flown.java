package org.airprox.model.internal.traffic;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Route;

/**
 * Flights that are flown just as a file gives them.
 *
 * @param inOrder whether the n-th flight of the timetable takes the n-th route, and not a random
 *     one
 */
public record Flown(List<Route> routes, boolean inOrder) implements Mission {
  @Override
  public Route plan(Planning planning) {
    return routes.get(planning.random().nextInt(routes.size()));
  }

  Route plan(int number, RandomGenerator random) {
    return routes.get(
        inOrder ? Math.floorMod(number - 1, routes.size()) : random.nextInt(routes.size()));
  }
}
