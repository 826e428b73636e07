package org.airprox.scenario.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;

/** Splitting levels for scenarios that give none. */
final class Ladders {
  /** The miss distances of the NLR study, m. */
  private static final double[][] NLR = {{100, 30}, {50, 15}, {25, 10}};

  /** Candidates: multiples of the event's size, and shares of the alerting horizon. */
  private static final double[][] PREDICTIVE = {
    {12, 0.8}, {10, 0.55}, {8, 0.4}, {6, 0.28}, {4.5, 0.18}, {3.3, 0.1}, {2.3, 0.04}, {1.5, 0}
  };

  /** A level is worth its cost if at most this share of the particles gets there from the last. */
  private static final double WORTHWHILE = 0.35;

  private Ladders() {}

  static List<Strategy.Rung> missDistances(EventDefinition event) {
    List<Strategy.Rung> rungs = new ArrayList<>();
    for (double[] size : NLR) {
      if (size[0] >= 1.5 * event.radius() && size[1] >= 1.5 * event.halfHeight()) {
        rungs.add(new Strategy.Rung(size[0], size[1], 0));
      }
    }
    return rungs.isEmpty() ? List.of(around(event, 4, 0), around(event, 2, 0)) : rungs;
  }

  /** More levels than are needed, for a pilot run to thin out. */
  static List<Strategy.Rung> candidates(Scenario scenario) {
    AvoidanceLogic.Reach daa = scenario.avoidance();
    double horizon = daa == null ? 60 : daa.horizontalTime();
    return Arrays.stream(PREDICTIVE)
        .map(each -> around(scenario.leading(), each[0], each[1] * horizon))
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
