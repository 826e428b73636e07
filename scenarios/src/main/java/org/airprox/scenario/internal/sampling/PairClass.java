package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/** Draws tagged pairs from one class of {@link Closeness}, and says which pairs it holds. */
final class PairClass {
  /** A rehearsal is dear, so many partners are tried against it. */
  private static final int MOST_PARTNERS = 300;

  private final Scenario scenario;
  private final TrafficGroup group;
  private final List<Closeness> closer;
  private final Closeness wanted;
  private final Closeness margin;
  private final PlanSearch search;
  private final Rehearsal rehearsal;
  private final double warmUp;
  private final LongAdder work;

  /** {@code classes} ends with this class, after those that it leaves out. */
  PairClass(
      Scenario scenario,
      TrafficGroup group,
      List<Closeness> classes,
      Rehearsal rehearsal,
      LongAdder work) {
    this.scenario = scenario;
    this.group = group;
    this.closer = classes.subList(0, classes.size() - 1);
    this.wanted = classes.get(classes.size() - 1);
    this.margin = classes.get(0);
    this.search =
        new PlanSearch(
            scenario,
            group.pairs(),
            group.rates(),
            wanted.isDetour() ? List.of(wanted.endsOnly()) : classes);
    this.rehearsal = rehearsal;
    this.work = work;
    // A flight can matter through another that it has pushed aside, so go back more than one.
    boolean forgets =
        !scenario.remembers() && scenario.traffics().stream().allMatch(Traffic::isPoisson);
    this.warmUp = forgets ? 1.5 * scenario.longestFlight() + 300 : Double.POSITIVE_INFINITY;
  }

  boolean isDetour() {
    return wanted.isDetour();
  }

  /** Null if no pair qualified. */
  @Nullable Tagging draw(RandomGenerator random, Sky sky) {
    if (!wanted.isDetour()) {
      return byPlans(random);
    }
    double time = random.nextDouble() * scenario.duration();
    return Double.isFinite(wanted.ends())
        ? atOneSpot(time, random, sky)
        : anywhere(time, random, sky);
  }

  private @Nullable Tagging byPlans(RandomGenerator random) {
    PlanSearch.Found pair = search.find(random, work);
    if (pair == null) {
      return null;
    }
    double lag = pair.lags().sample(random);
    double room = Math.max(0, scenario.duration() - Math.abs(lag));
    double earlier = random.nextDouble() * room;
    return new Tagging(
        pair.first(),
        pair.first().path(),
        earlier + Math.max(0, -lag),
        pair.second(),
        earlier + Math.max(0, lag),
        lag,
        Math.max(0, earlier - warmUp),
        pair.weight() * room);
  }

  /** Few plans share a spot, so the pair is found first and then one of them is rehearsed. */
  private @Nullable Tagging atOneSpot(double time, RandomGenerator random, Sky sky) {
    PlanSearch.Found pair = search.find(random, work);
    if (pair == null) {
      return null;
    }
    boolean swap = random.nextBoolean();
    Sketch first = swap ? pair.second() : pair.first();
    Sketch detour = rehearsal.detour(first, time, startFor(time), sky, margin);
    PlanSearch.Found found = partner(first, detour, time, swap ? pair.first() : pair.second());
    double weight = pair.weight() / pair.lags().measure() * found.lags().measure();
    return found.lags().isEmpty() ? null : tagging(found, detour, time, weight, random);
  }

  private @Nullable Tagging anywhere(double time, RandomGenerator random, Sky sky) {
    List<Traffic> pair = group.pairs().get(Draws.index(group.rates(), random));
    int lead = random.nextInt(2);
    Sketch first = new Sketch(pair.get(lead).draw(-1, random), scenario.wind());
    Sketch detour = rehearsal.detour(first, time, startFor(time), sky, margin);
    if (detour.path().isEmpty()) {
      return null;
    }
    PlanSearch.Found found =
        PlanSearch.oneByOne(
            MOST_PARTNERS,
            () ->
                partner(
                    first,
                    detour,
                    time,
                    new Sketch(pair.get(1 - lead).draw(-2, random), scenario.wind())),
            random,
            work);
    return found == null
        ? null
        : tagging(found, detour, time, found.weight() * Draws.sum(group.rates()), random);
  }

  private double startFor(double time) {
    return Math.max(0, time - scenario.longestFlight() - warmUp);
  }

  private PlanSearch.Found partner(Sketch first, Sketch detour, double time, Sketch second) {
    Lags lags = detourLags(wanted, detour, second);
    if (!lags.isEmpty()) {
      lags.remove(Double.NEGATIVE_INFINITY, -time);
      lags.remove(scenario.duration() - time, Double.POSITIVE_INFINITY);
      Closeness.leaveOut(closer, first, second, scenario.duration(), lags);
    }
    return new PlanSearch.Found(first, second, lags, 1);
  }

  private Tagging tagging(
      PlanSearch.Found pair, Sketch detour, double time, double weight, RandomGenerator random) {
    double lag = pair.lags().sample(random);
    // Either flight of a pair may be the one on a detour, so both orders count.
    return new Tagging(
        pair.first(),
        detour.path(),
        time,
        pair.second(),
        time + lag,
        lag,
        startFor(time),
        2 * weight * scenario.duration());
  }

  /** The partner may be a longest flight ahead at most, which the rehearsal's start allows for. */
  private Lags detourLags(Closeness closeness, Sketch detour, Sketch partner) {
    Lags lags = closeness.lags(detour, partner, scenario.duration());
    lags.remove(Double.NEGATIVE_INFINITY, -scenario.longestFlight());
    return lags;
  }

  /**
   * Whether a pair that was drawn from this class belongs to no class of detours before it. When
   * the detours of both flights put it in this class, it counts for the earlier flight alone.
   */
  boolean holds(Tagging pair, Sky sky) {
    List<Closeness> before = closer.stream().filter(Closeness::isDetour).toList();
    boolean rehearsed = wanted.isDetour();
    if (!before.isEmpty()) {
      Sketch detour =
          rehearsed
              ? pair.first().along(pair.firstPath())
              : rehearsal.detour(pair.first(), pair.firstTime(), pair.start(), sky, margin);
      if (meets(before, detour, pair.second(), pair.lag())) {
        return false;
      }
    }
    List<Closeness> rivals = new ArrayList<>(before);
    if (rehearsed && pair.lag() < 0) {
      rivals.add(wanted);
    }
    return rivals.isEmpty()
        || !meets(
            rivals,
            rehearsal.detour(pair.second(), pair.secondTime(), pair.start(), sky, margin),
            pair.first(),
            -pair.lag());
  }

  private boolean meets(List<Closeness> classes, Sketch detour, Sketch partner, double lag) {
    return classes.stream().anyMatch(each -> detourLags(each, detour, partner).contains(lag));
  }
}
