package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;

/**
 * Pairs of traffics that can have the same events.
 *
 * @param rates for each pair, the product of their rates; halved within one traffic
 */
record TrafficGroup(List<EventDefinition> events, List<List<Traffic>> pairs, List<Double> rates) {
  static List<TrafficGroup> of(Scenario scenario) {
    Map<List<EventDefinition>, TrafficGroup> groups = new LinkedHashMap<>();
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
          TrafficGroup group =
              groups.computeIfAbsent(
                  events, any -> new TrafficGroup(events, new ArrayList<>(), new ArrayList<>()));
          group.pairs().add(List.of(one, other));
          group.rates().add((i == j ? 0.5 : 1) / one.meanInterval() / other.meanInterval());
        }
      }
    }
    return List.copyOf(groups.values());
  }

  String name() {
    return events.stream().map(EventDefinition::name).collect(Collectors.joining(", "));
  }

  List<Closeness> classes(Scenario scenario, boolean detours) {
    return Closeness.around(events, scenario).stream()
        .filter(each -> detours || !each.isDetour())
        .toList();
  }
}
