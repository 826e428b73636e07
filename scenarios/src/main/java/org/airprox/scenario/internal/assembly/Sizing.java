package org.airprox.scenario.internal.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.input.InputException;
import org.airprox.model.internal.avoidance.Daa;
import org.airprox.model.internal.avoidance.Surroundings;
import org.airprox.model.internal.cns.Accuracy;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Law;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;

/** How fast, how long and how many the flights are, and what follows from that for the kernel. */
final class Sizing {
  /** More aircraft than this in the air at once, on average, are refused. */
  static final int MOST_AIRBORNE = 50_000;

  /** Up to this many in the air, trying all pairs is quicker than keeping a grid. */
  private static final int FEW_AIRBORNE = 40;

  /** Above either of these, a single frame takes minutes. */
  private static final int MANY_FLIGHTS = 5_000_000;

  private static final int MANY_AIRBORNE = 20_000;

  private static final int SAMPLE_PLANS = 200;

  private final Draft draft;
  private final ScenarioFile file;
  private final boolean alwaysAwake;

  Sizing(Draft draft, boolean alwaysAwake) {
    this.draft = draft;
    this.file = draft.file();
    this.alwaysAwake = alwaysAwake;
  }

  Surroundings surroundings() {
    double speed = 0;
    double climb = 0;
    for (TrafficDraft traffic : draft.traffics()) {
      AircraftBlock aircraft = traffic.aircraft();
      speed =
          Math.max(
              speed,
              top(
                  aircraft.cruiseSpeed(),
                  "aircraft." + traffic.block().aircraft() + ".cruise_speed"));
      List<TrafficBlock.Waypoint> waypoints =
          Objects.requireNonNullElse(traffic.block().waypoints(), List.of());
      for (int i = 0; i < waypoints.size(); i++) {
        Law own = waypoints.get(i).speed();
        if (own != null) {
          speed = Math.max(speed, top(own, traffic.path("waypoints[" + i + "].speed")));
        }
      }
      climb =
          Math.max(
              climb, aircraft.climbRate() == null ? 0 : aircraft.climbRate().exceededWith(1e-9));
      climb =
          Math.max(
              climb,
              aircraft.descentRate() == null ? 0 : aircraft.descentRate().exceededWith(1e-9));
    }
    return new Surroundings(
        draft.wind(), speed + draft.wind().speed(), climb, strays(false), alwaysAwake);
  }

  /** The highest value of an airspeed, which must make headway against the wind. */
  private double top(Law airspeed, String path) {
    if (airspeed.above(draft.wind().speed()) < 1 - 1e-4) {
      throw draft.error(path, "must stay clear of zero and above the wind speed");
    }
    return airspeed.exceededWith(1e-9);
  }

  /** Each traffic's errors add up; the worst traffic counts. */
  Accuracy strays(boolean usualOnly) {
    List<Accuracy> sums = new ArrayList<>();
    for (TrafficDraft traffic : draft.traffics()) {
      Accuracy sum = new Accuracy(null, 0, 0, 0, 0);
      for (Accuracy each : traffic.errors) {
        if (!usualOnly || each.when() == null) {
          sum =
              new Accuracy(
                  null,
                  Math.hypot(sum.horizontal(), each.horizontal()),
                  Math.hypot(sum.vertical(), each.vertical()),
                  Math.hypot(sum.groundSpeed(), each.groundSpeed()),
                  Math.hypot(sum.verticalSpeed(), each.verticalSpeed()));
        }
      }
      sums.add(sum);
    }
    return Accuracy.worst(sums, null);
  }

  /** Draws some plans, which also brings to light a mission that cannot be flown. */
  Scenario.Planned sample(Traffic traffic, TrafficDraft source) {
    boolean[] usesAltitude = {false};
    RandomGenerator random = Keys.stream(Keys.flight(traffic.name(), 0));
    double sum = 0;
    double longest = 0;
    for (int i = 0; i < SAMPLE_PLANS; i++) {
      Traffic.LevelDraw levels =
          (law, stream) -> {
            usesAltitude[0] = true;
            return law.sample(stream);
          };
      FlightPlan plan;
      try {
        plan = (FlightPlan) traffic.draw(i + 1, random, levels).facts();
      } catch (InputException e) {
        throw e.place().equals(source.path()) ? draft.error(e.place(), e.problem()) : e;
      }
      double seconds = plan.duration(draft.wind());
      sum += seconds;
      longest = Math.max(longest, seconds);
    }
    if (!(longest > 0)) {
      throw draft.error(source.path(), "its flights go nowhere: they start where they end");
    }
    if (!usesAltitude[0] && traffic.altitudes() != null) {
      throw draft.error(
          source.path(),
          "its mission brings its own altitudes, so leave out \"altitude\" and \"layer\"");
    }
    return new Scenario.Planned(sum / SAMPLE_PLANS, longest);
  }

  double cell(
      List<Traffic> traffics,
      Map<String, Scenario.Planned> planned,
      List<EventDefinition> events,
      Surroundings around) {
    double airborne = 0;
    for (Traffic traffic : traffics) {
      double seconds = Objects.requireNonNull(planned.get(traffic.name())).mean();
      airborne +=
          Math.min(seconds, file.duration()) / traffic.meanInterval() + traffic.timetable().size();
    }
    if (airborne > MOST_AIRBORNE) {
      throw draft.error(
          "traffic",
          "about "
              + Math.round(airborne)
              + " aircraft would be airborne at once; the limit is "
              + MOST_AIRBORNE);
    }
    double flights =
        traffics.stream().mapToDouble(traffic -> traffic.expectedFlights(file.duration())).sum();
    if (flights > MANY_FLIGHTS || airborne > MANY_AIRBORNE) {
      draft
          .notes()
          .warn(
              String.format(
                  Locale.ROOT,
                  "traffic: one time frame holds about %,.0f flights, %,.0f of them airborne at once, so a run may take hours or days. Less demand or a shorter duration helps.",
                  flights,
                  airborne));
    }
    if (airborne <= FEW_AIRBORNE || alwaysAwake) {
      return Double.POSITIVE_INFINITY;
    }
    // Under a minute of flight, which balances the number of looks against their width.
    double widest = events.stream().mapToDouble(EventDefinition::radius).max().orElse(0);
    return Math.max(widest, 40 * around.topSpeed());
  }

  static AvoidanceLogic.@Nullable Reach widestReach(List<Traffic> traffics) {
    return traffics.stream()
        .flatMap(traffic -> traffic.blueprint().agents().stream())
        .filter(Daa.class::isInstance)
        .map(agent -> ((Daa) agent).reach())
        .max(Comparator.comparingDouble(AvoidanceLogic.Reach::horizontal))
        .orElse(null);
  }
}
