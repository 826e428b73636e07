package org.airprox.scenario.internal.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.sampling.ForcedModes;
import org.airprox.scenario.internal.sampling.PairStart;

/**
 * First guesses at a proposal, and better ones from a pilot run. The variance is least when each
 * choice is made in proportion to the root of its second moment. Part of the first guess is always
 * kept, since a pilot run can miss a cause altogether.
 */
final class Proposals {
  private static final double KEPT = 0.3;
  private static final double MOST_FORCED = 0.8;

  private Proposals() {}

  /** Forces about one and a half of the modes of each start. */
  static SortedMap<String, Double> forced(List<Mode> modes) {
    SortedMap<String, Double> forced = new TreeMap<>();
    modes.forEach(mode -> forced.put(mode.name(), Math.min(0.4, 1.5 / modes.size())));
    return forced;
  }

  /** Twice as much for the classes in which events are likeliest. */
  static List<Double> shares(List<Boolean> likely) {
    double all = likely.size() + Collections.frequency(likely, true);
    return likely.stream().map(each -> (each ? 2 : 1) / all).toList();
  }

  static Strategy improved(Strategy first, Trial trial, int events) {
    Strategy tried = trial.strategy();
    List<Double> scores = new ArrayList<>();
    for (int i = 0; i < tried.shares().size(); i++) {
      scores.add(Math.sqrt(trial.moment(PairStart.choice(i), events) * tried.shares().get(i)));
    }
    double all = scores.stream().mapToDouble(Double::doubleValue).sum();
    List<Double> shares = new ArrayList<>(tried.shares());
    for (int i = 0; i < shares.size() && all > 0; i++) {
      shares.set(i, blend(first.shares().get(i), shares.get(i), scores.get(i) / all));
    }
    SortedMap<String, Double> forced = new TreeMap<>(tried.forced());
    forced.replaceAll(
        (mode, chance) -> {
          double on = Math.sqrt(trial.moment(ForcedModes.choice(mode, true), events) * chance);
          double off =
              Math.sqrt(trial.moment(ForcedModes.choice(mode, false), events) * (1 - chance));
          return on + off == 0
              ? chance
              : Math.min(
                  MOST_FORCED,
                  blend(first.forced().getOrDefault(mode, chance), chance, on / (on + off)));
        });
    return tried.withProposal(List.copyOf(shares), forced);
  }

  private static double blend(double first, double tried, double best) {
    return KEPT * first + (1 - KEPT) * (tried + 3 * best) / 4;
  }
}
