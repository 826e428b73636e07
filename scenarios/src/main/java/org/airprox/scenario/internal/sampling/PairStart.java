package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
public final class PairStart implements LongFunction<Opening> {
  /** Modes are forced from this long before the meeting, at least, to this long after it, s. */
  private static final double LEAD = 30;

  /** Pairs of traffics that can have the same events. */
  private record Group(
      String name, List<List<Traffic>> pairs, List<Double> rates, List<Closeness> classes) {}

  private final Scenario scenario;
  private final List<PlanSearch> searches = new ArrayList<>();
  private final List<Double> shares;
  private final Map<String, Double> forced;
  private final LongAdder work;
  private final double warmUp;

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
    for (Group group : groups(scenario)) {
      for (int i = 0; i < group.classes().size(); i++) {
        searches.add(
            new PlanSearch(
                scenario, group.pairs(), group.rates(), group.classes().subList(0, i + 1)));
      }
    }
    this.shares = shares;
    this.forced = forced;
    this.work = work;
    // A flight can matter through another that it has pushed aside, so go back more than one.
    boolean forgets =
        !scenario.remembers() && scenario.traffics().stream().allMatch(Traffic::isPoisson);
    this.warmUp = forgets ? 1.5 * scenario.longestFlight() + 300 : Double.POSITIVE_INFINITY;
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
  public static List<String> classes(Scenario scenario) {
    List<Group> groups = groups(scenario);
    return groups.stream()
        .flatMap(
            group ->
                group.classes().stream()
                    .map(each -> (groups.size() > 1 ? group.name() + ": " : "") + each.name()))
        .toList();
  }

  /** For each of the {@link #classes}, whether its plans alone can lead to an event. */
  public static List<Boolean> planned(Scenario scenario) {
    return groups(scenario).stream()
        .flatMap(
            group ->
                IntStream.range(0, group.classes().size()).mapToObj(i -> i < Closeness.PLANNED))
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

  private static List<Group> groups(Scenario scenario) {
    Map<List<EventDefinition>, Group> groups = new LinkedHashMap<>();
    List<Traffic> traffics = scenario.traffics();
    for (int i = 0; i < traffics.size(); i++) {
      for (int j = i; j < traffics.size(); j++) {
        Traffic one = traffics.get(i);
        Traffic other = traffics.get(j);
        List<EventDefinition> events =
            scenario.events().stream()
                .filter(event -> event.covers(one.name(), other.name()))
                .toList();
        if (!events.isEmpty()) {
          String name =
              events.stream().map(EventDefinition::name).collect(Collectors.joining(", "));
          Group group =
              groups.computeIfAbsent(
                  events,
                  any ->
                      new Group(
                          name,
                          new ArrayList<>(),
                          new ArrayList<>(),
                          Closeness.around(events, scenario)));
          group.pairs().add(List.of(one, other));
          group.rates().add((i == j ? 0.5 : 1) / one.meanInterval() / other.meanInterval());
        }
      }
    }
    return List.copyOf(groups.values());
  }

  @Override
  public Opening apply(long key) {
    RandomGenerator random = Keys.stream(key);
    int chosen = Draws.index(shares, random);
    PlanSearch.Found pair = searches.get(chosen).find(random, work);
    if (pair == null) {
      return Opening.NOTHING;
    }
    double weight = pair.weight() * Draws.sum(shares) / shares.get(chosen);
    double lag = pair.lags().sample(random);
    double room = Math.max(0, scenario.duration() - Math.abs(lag));
    double earlier = random.nextDouble() * room;
    double first = earlier + Math.max(0, -lag);
    double second = earlier + Math.max(0, lag);
    double start = Math.max(0, earlier - warmUp);

    double meeting = first + Meeting.nearest(pair.first().path(), pair.second().path(), lag);
    AvoidanceLogic.Reach daa = scenario.avoidance();
    double from = meeting - Math.max(LEAD, daa == null ? 0 : daa.horizontalTime());
    double to = meeting + LEAD;
    ForcedModes modes = new ForcedModes(forced, random);
    modes.draw(World.REGION, scenario.region(), from - start, to - start);
    List<Opening.Tagged> tagged =
        List.of(
            new Opening.Tagged(first, pair.first().launch()),
            new Opening.Tagged(second, pair.second().launch()));
    for (Opening.Tagged each : tagged) {
      Blueprint blueprint = each.launch().blueprint();
      modes.draw(
          Keys.flight(blueprint.name(), each.launch().number()),
          blueprint,
          from - each.time(),
          to - each.time());
    }
    return modes.opening(start, tagged, weight * room, List.of(choice(chosen)));
  }
}
