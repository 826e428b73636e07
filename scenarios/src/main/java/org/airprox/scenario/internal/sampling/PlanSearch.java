package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Finds a pair of plans that has lags in one class of {@link Closeness}. It draws many pairs from
 * their own laws and takes one in proportion to how many lags it has, so it works for any mission.
 */
final class PlanSearch {
  /** Pairs are drawn one by one until this many qualify, or until the cap. */
  private static final int WANTED = 4;

  private static final int MOST_PAIRS = 150;

  /** Two crowds of plans are sized to hold about this many pairs whose ends are near. */
  private static final int NEAR_PAIRS = 30;

  private static final int LARGEST_CROWD = 400;

  /** What comparing two plans costs, in events of the simulation. */
  private static final int PAIR_WORK = 4;

  /**
   * The pair that was taken.
   *
   * @param weight of a lag drawn evenly from {@code lags}, per second of start time
   */
  record Found(Sketch first, Sketch second, Lags lags, double weight) {}

  private final Scenario scenario;
  private final List<List<Traffic>> pairs;
  private final List<Double> rates;
  private final List<Closeness> closer;
  private final Closeness wanted;
  private final int crowd;

  /**
   * Makes a search.
   *
   * @param rates for each pair of traffics, the product of their rates; halved within one traffic
   * @param classes ends with the class to search, after those that it leaves out
   */
  PlanSearch(
      Scenario scenario, List<List<Traffic>> pairs, List<Double> rates, List<Closeness> classes) {
    this.scenario = scenario;
    this.pairs = pairs;
    this.rates = rates;
    this.closer = classes.subList(0, classes.size() - 1);
    this.wanted = classes.get(classes.size() - 1);
    this.crowd = Double.isFinite(wanted.ends()) ? crowdSize() : 0;
  }

  /** The size affects only the cost and the variance, so a rough count will do. */
  private int crowdSize() {
    RandomGenerator random = Keys.stream(0);
    int size = LARGEST_CROWD;
    double mostNear = 0;
    for (int trial = 0; trial < Math.min(pairs.size(), 16); trial++) {
      List<Traffic> pair = pairs.get(pairs.size() <= 16 ? trial : Draws.index(rates, random));
      Sketch[] seconds = crowd(pair.get(1), -2, size, random);
      int near = 0;
      for (Sketch first : crowd(pair.get(0), -1, size, random)) {
        for (Sketch second : seconds) {
          near += first.endsWithin(wanted.ends(), second) ? 1 : 0;
        }
      }
      mostNear = Math.max(mostNear, near);
    }
    // Where ends never come near, a small crowd wastes little.
    return mostNear == 0
        ? NEAR_PAIRS
        : (int) Math.ceil(size * Math.min(1, Math.sqrt(NEAR_PAIRS / mostNear)));
  }

  /** Null if no pair qualified. */
  @Nullable Found find(RandomGenerator random, LongAdder work) {
    Found found =
        crowd > 0
            ? amongCrowds(random, work)
            : oneByOne(MOST_PAIRS, () -> draw(random), random, work);
    return found == null
        ? null
        : new Found(found.first(), found.second(), found.lags(), found.weight() * Draws.sum(rates));
  }

  private Found draw(RandomGenerator random) {
    CloseLevels levels =
        new CloseLevels(wanted.halfHeight(), wanted.stage() == Piece.Stage.EN_ROUTE ? 0.8 : 0.4);
    List<Traffic> pair = pairs.get(Draws.index(rates, random));
    int lead = random.nextInt(2);
    Sketch first = new Sketch(pair.get(lead).draw(-1, random, levels), scenario.wind());
    levels.nextFlight();
    Sketch second = new Sketch(pair.get(1 - lead).draw(-2, random, levels), scenario.wind());
    Lags lags = lags(first, second);
    return new Found(first, second, lags, lags.isEmpty() ? 0 : levels.weight());
  }

  /** Draws pairs until enough have lags, and takes one. Its weight is their mean weighted lags. */
  static @Nullable Found oneByOne(
      int most, Supplier<Found> draw, RandomGenerator random, LongAdder work) {
    List<Found> found = new ArrayList<>();
    int drawn = 0;
    for (; drawn < most; drawn++) {
      Found pair = draw.get();
      if (!pair.lags().isEmpty()) {
        // Leaving out the draw that ends the search keeps the mean unbiased (inverse sampling).
        if (found.size() == WANTED) {
          break;
        }
        found.add(pair);
      }
    }
    work.add((long) drawn * PAIR_WORK);
    return take(found, drawn, random);
  }

  private static @Nullable Found take(List<Found> found, double drawn, RandomGenerator random) {
    if (found.isEmpty()) {
      return null;
    }
    List<Double> sizes = found.stream().map(each -> each.weight() * each.lags().measure()).toList();
    Found taken = found.get(Draws.index(sizes, random));
    return new Found(taken.first(), taken.second(), taken.lags(), Draws.sum(sizes) / drawn);
  }

  /** Two flights seldom share a spot, but among n plans of each there are n² pairs. */
  private @Nullable Found amongCrowds(RandomGenerator random, LongAdder work) {
    List<Found> found = new ArrayList<>();
    List<Traffic> pair = pairs.get(Draws.index(rates, random));
    Sketch[] seconds = crowd(pair.get(1), -2, crowd, random);
    long compared = 0;
    for (Sketch first : crowd(pair.get(0), -1, crowd, random)) {
      for (Sketch second : seconds) {
        if (first.endsWithin(wanted.ends(), second)) {
          compared++;
          Lags lags = lags(first, second);
          if (!lags.isEmpty()) {
            found.add(new Found(first, second, lags, 1));
          }
        }
      }
    }
    work.add(compared * PAIR_WORK + crowd + crowd * crowd / 300);
    return take(found, crowd * crowd, random);
  }

  private Sketch[] crowd(Traffic traffic, int number, int size, RandomGenerator random) {
    Sketch[] sketches = new Sketch[size];
    Arrays.setAll(sketches, i -> new Sketch(traffic.draw(number, random), scenario.wind()));
    return sketches;
  }

  private Lags lags(Sketch first, Sketch second) {
    Lags lags = wanted.lags(first, second, scenario.duration());
    Closeness.leaveOut(closer, first, second, scenario.duration(), lags);
    return lags;
  }
}
