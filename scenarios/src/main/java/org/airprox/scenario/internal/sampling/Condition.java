package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.engine.World;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.assembly.Scenario;

/**
 * One part of a risk decomposition: the frames in which just some region-wide failures occur.
 *
 * @param cases the sets of failing modes that it merges, as bits over the region's random modes
 * @param chances of those cases
 */
public record Condition(String name, List<Integer> cases, List<Double> chances) {
  /** The cases double with each mode. */
  public static final int MOST_MODES = 12;

  /** No failure, each failure alone, and two or more; without those that cannot happen. */
  public static List<Condition> of(Scenario scenario) {
    List<Mode> modes = modes(scenario);
    Map<String, Condition> parts = new LinkedHashMap<>();
    for (int count = 0; count <= modes.size(); count++) {
      for (int failing = 0; failing < 1 << modes.size(); failing++) {
        double chance = Integer.bitCount(failing) == count ? 1 : 0;
        for (int i = 0; i < modes.size(); i++) {
          double onset = onset(scenario, modes.get(i)).probability();
          chance *= (failing >> i & 1) != 0 ? onset : 1 - onset;
        }
        if (chance > 0) {
          String name =
              count == 1
                  ? modes.get(Integer.numberOfTrailingZeros(failing)).name()
                  : count == 0 ? "none" : "several";
          Condition part =
              parts.computeIfAbsent(
                  name, any -> new Condition(name, new ArrayList<>(), new ArrayList<>()));
          part.cases.add(failing);
          part.chances.add(chance);
        }
      }
    }
    return List.copyOf(parts.values());
  }

  /** The region's modes that switch at random. */
  public static List<Mode> modes(Scenario scenario) {
    return scenario.region().modes().stream().filter(mode -> mode.law() != null).toList();
  }

  static double window(Scenario scenario) {
    return scenario.duration() + scenario.longestFlight();
  }

  private static Onset onset(Scenario scenario, Mode mode) {
    return new Onset(Objects.requireNonNull(mode.law()), 0, window(scenario));
  }

  public double probability() {
    return chances.stream().mapToDouble(Double::doubleValue).sum();
  }

  void impose(Scenario scenario, ForcedModes forced, RandomGenerator random) {
    int failing = cases.get(Draws.index(chances, random));
    List<Mode> modes = modes(scenario);
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      forced.fix(World.REGION, mode, onset(scenario, mode).script((failing >> i & 1) != 0, random));
    }
  }
}
