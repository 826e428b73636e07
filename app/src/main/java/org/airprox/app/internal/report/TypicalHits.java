package org.airprox.app.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.result.Hit;

/** Picks the hits that a report replays: one of each kind, the kinds with most risk first. */
final class TypicalHits {
  private static final int MOST = 4;

  /** Simulated events that all of a report's replays may take: a few seconds. */
  private static final double BUDGET = 5e6;

  /**
   * A hit that stands for its kind.
   *
   * @param share of its event's sampled weight that hits of its kind carry
   */
  record Choice(Hit hit, double share) {}

  private TypicalHits() {}

  /** How many replays fit the budget. One replay is one particle's line of descent. */
  static int affordable(Strategy strategy) {
    return (int) Math.min(MOST, BUDGET / Math.max(1, strategy.work() / strategy.particles()));
  }

  /** Takes from the events in turn, in the order given. */
  static List<Choice> of(List<Hit> hits, List<String> events, int count) {
    List<List<Choice>> ranked = events.stream().map(event -> kinds(hits, event)).toList();
    return IntStream.range(0, count)
        .boxed()
        .flatMap(rank -> ranked.stream().flatMap(kinds -> kinds.stream().skip(rank).limit(1)))
        .limit(count)
        .toList();
  }

  private static List<Choice> kinds(List<Hit> hits, String event) {
    List<Hit> own = hits.stream().filter(hit -> hit.event().equals(event)).toList();
    double all = weight(own);
    return own.stream()
        .collect(Collectors.groupingBy(TypicalHits::kind, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(kind -> new Choice(kind.get(0), weight(kind) / all))
        .sorted(Comparator.comparingDouble(Choice::share).reversed())
        .toList();
  }

  private static List<String> kind(Hit hit) {
    return IntStream.rangeClosed(1, hit.aircraft())
        .mapToObj(
            i ->
                hit.label("traffic", i) + "/" + hit.label("phase", i) + "/" + hit.label("modes", i))
        .sorted()
        .toList();
  }

  private static double weight(List<Hit> hits) {
    return hits.stream().mapToDouble(Hit::weight).sum();
  }
}
