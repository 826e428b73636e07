package org.airprox.scenario.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;

/** Splitting levels for scenarios that give none. */
final class Ladders {
  /** The miss distances of the NLR study, m. */
  private static final List<Strategy.Rung> NLR =
      List.of(
          new Strategy.Rung(100, 30, 0),
          new Strategy.Rung(50, 15, 0),
          new Strategy.Rung(25, 10, 0));

  /** The candidates' sizes, as multiples of the event's. */
  private static final List<Double> SIZES = List.of(12.0, 10.0, 8.0, 6.0, 4.5, 3.3, 2.3, 1.5);

  /** Their look-aheads, as shares of the alerting horizon. */
  private static final List<Double> AHEAD = List.of(0.8, 0.55, 0.4, 0.28, 0.18, 0.1, 0.04, 0.0);

  /** A level is worth its cost if at most this share of the particles gets there from the last. */
  private static final double WORTHWHILE = 0.35;

  private Ladders() {}

  static List<Strategy.Rung> missDistances(EventDefinition event) {
    List<Strategy.Rung> rungs =
        NLR.stream()
            .filter(
                r ->
                    r.horizontal() >= 1.5 * event.radius()
                        && r.vertical() >= 1.5 * event.halfHeight())
            .toList();
    return rungs.isEmpty() ? List.of(around(event, 4, 0), around(event, 2, 0)) : rungs;
  }

  /** More levels than are needed, for a pilot run to thin out. */
  static List<Strategy.Rung> candidates(Scenario scenario) {
    AvoidanceLogic.Reach daa = scenario.avoidance();
    double horizon = daa == null ? 60 : daa.horizontalTime();
    return IntStream.range(0, SIZES.size())
        .mapToObj(i -> around(scenario.leading(), SIZES.get(i), AHEAD.get(i) * horizon))
        .toList();
  }

  private static Strategy.Rung around(EventDefinition event, double times, double lookAhead) {
    double sensed =
        event.volume() == null ? 0 : (event.volume().horizontalReach(1) - event.radius());
    return new Strategy.Rung(
        times * event.radius(), times * event.halfHeight(), Math.rint(lookAhead + sensed));
  }

  /** Keeps the levels at which the pilot run lost most of its particles, and any that it missed. */
  static List<Strategy.Rung> thinned(Trial trial) {
    List<Strategy.Rung> kept = new ArrayList<>();
    double sinceLast = 1;
    for (int i = 0; i < trial.strategy().rungs().size(); i++) {
      sinceLast *= trial.fraction(i);
      if (sinceLast <= WORTHWHILE) {
        kept.add(trial.strategy().rungs().get(i));
        sinceLast = 1;
      }
    }
    return kept;
  }
}
