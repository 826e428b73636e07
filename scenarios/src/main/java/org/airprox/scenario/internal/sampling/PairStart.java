package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The tagged-pair start: two flights, drawn to favour trouble, are added to ordinary traffic.
 *
 * <p>By the Slivnyak-Mecke formula, the mean number of pair events is the integral over the two
 * start times of the product of their rates and the chance that the added pair has the event. A
 * start picks a class of {@link Closeness}, and then a pair of plans and a lag in it.
 */
public final class PairStart implements Opener {
  /** Modes are forced from this long before the meeting, at least, to this long after it, s. */
  private static final double LEAD = 30;

  private final Scenario scenario;
  private final List<PairClass> classes = new ArrayList<>();
  private final List<Double> shares;
  private final Map<String, Double> forced;
  private final boolean detours;

  /**
   * Makes a start.
   *
   * @param shares how often to pick each of the {@link #classes}
   * @param forced by the name of a mode, how often to force it
   * @param work takes the cost of drawing
   */
  public PairStart(
      Scenario scenario, List<Double> shares, Map<String, Double> forced, LongAdder work) {
    this.scenario = scenario;
    this.shares = shares;
    this.forced = forced;
    this.detours = coversDetours(scenario, shares);
    Rehearsal rehearsal = new Rehearsal(scenario, forced, work);
    for (TrafficGroup group : TrafficGroup.of(scenario)) {
      List<Closeness> all = group.classes(scenario, detours);
      for (int i = 0; i < all.size(); i++) {
        classes.add(new PairClass(scenario, group, all.subList(0, i + 1), rehearsal, work));
      }
    }
  }

  /** A stored strategy may have no shares for detours. It goes on as it began. */
  public static boolean coversDetours(Scenario scenario, List<Double> shares) {
    return shares.size() == classes(scenario, true).size();
  }

  /** Why the scenario cannot be estimated by tagged pairs; null if it can. */
  public static @Nullable String obstacle(Scenario scenario) {
    if (scenario.space().repeats()) {
      return "plans in a periodic box do not show where flights meet";
    }
    if (scenario.file().estimate().decompose()) {
      return "risk decomposition needs whole frames";
    }
    for (EventDefinition event : scenario.events()) {
      if (event.solo()) {
        return "the event \"" + event.name() + "\" happens to single aircraft";
      }
      for (Traffic traffic : scenario.traffics()) {
        if (!traffic.isPoisson() && event.covers(traffic.name())) {
          return "the event \""
              + event.name()
              + "\" covers the traffic \""
              + traffic.name()
              + "\", whose demand is not Poisson";
        }
      }
    }
    return null;
  }

  /** The names of the classes among which a start chooses. */
  public static List<String> classes(Scenario scenario, boolean detours) {
    List<TrafficGroup> groups = TrafficGroup.of(scenario);
    return groups.stream()
        .flatMap(
            group ->
                group.classes(scenario, detours).stream()
                    .map(each -> (groups.size() > 1 ? group.name() + ": " : "") + each.name()))
        .toList();
  }

  /** For each of all the {@link #classes}, whether events are to be expected in it. */
  public static List<Boolean> likely(Scenario scenario) {
    boolean pushed = scenario.pushesFlights();
    return TrafficGroup.of(scenario).stream()
        .flatMap(group -> group.classes(scenario, true).stream())
        .map(each -> each.basis() == Closeness.Basis.PLANS || (pushed && each.isDetour()))
        .toList();
  }

  /** The choice by which a pilot run knows a start's class. */
  public static String choice(int index) {
    return "class/" + index;
  }

  /** The modes that can be forced, once for each host that a start may have. */
  public static List<Mode> forceable(Scenario scenario) {
    List<Mode> modes = new ArrayList<>(scenario.region().modes());
    Map<String, Mode> carried = new TreeMap<>();
    scenario
        .traffics()
        .forEach(t -> t.blueprint().modes().forEach(mode -> carried.put(mode.name(), mode)));
    modes.addAll(carried.values());
    modes.addAll(carried.values());
    modes.removeIf(mode -> mode.law() == null);
    return modes;
  }

  @Override
  public Opening open(long key, BooleanSupplier cancelled) {
    RandomGenerator random = Keys.stream(key);
    int chosen = Draws.index(shares, random);
    Sky sky = new Sky(Keys.of(key, "sky"), cancelled);
    Tagging pair = classes.get(chosen).draw(random, sky);
    if (pair == null) {
      return Opening.NOTHING;
    }
    double start = pair.start();
    double meeting =
        pair.firstTime() + Meeting.nearest(pair.firstPath(), pair.second().path(), pair.lag());
    AvoidanceLogic.Reach daa = scenario.avoidance();
    double from = meeting - Math.max(LEAD, daa == null ? 0 : daa.horizontalTime());
    double to = meeting + LEAD;
    ForcedModes modes = new ForcedModes(forced, random);
    modes.draw(World.REGION, scenario.region(), from - start, to - start);
    List<Opening.Tagged> tagged =
        List.of(
            new Opening.Tagged(pair.firstTime(), pair.first().launch()),
            new Opening.Tagged(pair.secondTime(), pair.second().launch()));
    for (Opening.Tagged each : tagged) {
      Blueprint blueprint = each.launch().blueprint();
      modes.draw(
          Keys.flight(blueprint.name(), each.launch().number()),
          blueprint,
          from - each.time(),
          to - each.time());
    }
    double weight = pair.weight() * Draws.sum(shares) / shares.get(chosen);
    Claim claim = detours ? new Claim(classes.get(chosen), pair, sky) : null;
    return modes.opening(start, tagged, weight, List.of(choice(chosen)), claim);
  }
}
