package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Starts whole frames, with the rare modes of the region and of timetabled flights kept alive.
 *
 * @param forced by the name of a mode, how often to force it
 * @param condition the part of a risk decomposition that the frames belong to, if any
 */
public record FrameStart(
    Scenario scenario, Map<String, Double> forced, @Nullable Condition condition)
    implements Opener {
  /** With more timetabled flights than this, forcing their modes only spreads the weights. */
  private static final int MOST_FORCED_FLIGHTS = 32;

  /** The modes that can be forced, once for each host that has them. */
  public static List<Mode> forceable(Scenario scenario, boolean withRegion) {
    List<Mode> modes = new ArrayList<>(withRegion ? scenario.region().modes() : List.of());
    for (Traffic traffic : fixed(scenario)) {
      traffic.timetable().forEach(flight -> modes.addAll(traffic.blueprint().modes()));
    }
    modes.removeIf(mode -> mode.law() == null);
    return modes;
  }

  private static List<Traffic> fixed(Scenario scenario) {
    int flights = scenario.traffics().stream().mapToInt(each -> each.timetable().size()).sum();
    return flights <= MOST_FORCED_FLIGHTS ? scenario.traffics() : List.of();
  }

  @Override
  public Opening open(long key, BooleanSupplier cancelled) {
    return forced.isEmpty() && condition == null
        ? Opening.PLAIN
        : draw(key).opening(0, List.of(), 1, List.of(), null);
  }

  /** The largest weight that a start can have. */
  public double heaviest() {
    return draw(0).heaviest();
  }

  private ForcedModes draw(long key) {
    RandomGenerator random = Keys.stream(key);
    ForcedModes modes = new ForcedModes(forced, random);
    if (condition == null) {
      modes.draw(World.REGION, scenario.region(), 0, Condition.window(scenario));
    } else {
      condition.impose(scenario, modes, random);
    }
    for (Traffic traffic : fixed(scenario)) {
      for (int number = 1; number <= traffic.timetable().size(); number++) {
        modes.draw(
            Keys.flight(traffic.name(), number),
            traffic.blueprint(),
            0,
            scenario.planned(traffic).longest());
      }
    }
    return modes;
  }
}
