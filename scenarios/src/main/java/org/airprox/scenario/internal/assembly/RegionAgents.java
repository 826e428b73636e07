package org.airprox.scenario.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import org.airprox.model.internal.region.Conditions;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.file.DegradedBlock;
import org.airprox.scenario.internal.file.OutageBlock;
import org.airprox.scenario.internal.file.RegionBlock;

/** Puts together what all aircraft share: region-wide conditions, regional agents and demand. */
final class RegionAgents {
  private RegionAgents() {}

  static Blueprint of(Draft draft, List<Traffic> traffics) {
    RegionBlock region = draft.file().region();
    List<Mode> modes = new ArrayList<>();
    if (region.c2() != null) {
      modes.addAll(OutageBlock.modes(Conditions.C2_OUTAGE, region.c2().outage()));
    }
    if (region.gnss() != null) {
      modes.addAll(OutageBlock.modes(Conditions.GNSS_OUTAGE, region.gnss().outage()));
      modes.addAll(DegradedBlock.modes(Conditions.GNSS_DEGRADED, region.gnss().degraded()));
    }
    if (region.weather() != null) {
      modes.addAll(OutageBlock.modes(Conditions.WEATHER_VTOL, region.weather().vtol()));
      modes.addAll(OutageBlock.modes(Conditions.WEATHER_ALL, region.weather().all()));
    } else {
      draft
          .notes()
          .perfect(
              region.wind() == null
                  ? "region: no wind and no adverse weather"
                  : "region: no adverse weather");
    }
    if (region.c2() == null && region.gnss() == null) {
      draft.notes().perfect("region: the built-in C2 and GNSS never fail region-wide");
    }
    List<Agent<?>> agents = new ArrayList<>(List.of(new Conditions(modes)));
    agents.addAll(draft.regional);
    traffics.forEach(traffic -> agents.add(new Demand(traffic, draft.file().duration())));
    return draft.blueprint("region", agents, "region");
  }
}
