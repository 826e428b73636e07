package org.airprox.scenario.internal.assembly;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.geo.Area;
import org.airprox.model.internal.cns.Accuracy;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.Watch;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Volume;
import org.airprox.plugin.Listener;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;

/**
 * A scenario that is ready to run. It is shared by all threads.
 *
 * @param region the regional agents, demand included
 * @param cell of the neighbour grid, m; infinite for none
 * @param leading the event that levels lead to
 * @param levels those of the file; null if it gives none
 * @param planned by traffic, a sample of its plans
 * @param strays the usual errors by which aircraft leave their plans
 * @param avoidance the widest reach of any DAA system; null if there is none
 * @param remembers whether the region's agents may carry the effect of a flight on after its end
 */
public record Scenario(
    Document document,
    ScenarioFile file,
    Places places,
    Wind wind,
    Space space,
    double cell,
    Blueprint region,
    List<Traffic> traffics,
    List<EventDefinition> events,
    EventDefinition leading,
    @Nullable List<Volume> levels,
    Counting counting,
    List<Listener> listeners,
    Map<String, Planned> planned,
    Accuracy strays,
    AvoidanceLogic.@Nullable Reach avoidance,
    boolean remembers,
    List<MapFeature> map,
    Notes notes) {

  /** The mean and the longest flight time among a sample of a traffic's plans, s. */
  public record Planned(double mean, double longest) {}

  /**
   * Something for a map to show.
   *
   * @param kind {@code area}, {@code zone} or {@code route}
   */
  public record MapFeature(String kind, String name, Area shape) {}

  public double duration() {
    return file.duration();
  }

  public Planned planned(Traffic traffic) {
    return Objects.requireNonNull(planned.get(traffic.name()));
  }

  /** The longest planned flight of any traffic, s. */
  public double longestFlight() {
    return planned.values().stream().mapToDouble(Planned::longest).max().orElse(0);
  }

  /** Whether avoidance or a service can push flights off their plans. */
  public boolean pushesFlights() {
    return avoidance != null || remembers;
  }

  /** What the kernel needs to run the scenario and look out for some watches. */
  public Setup setup(List<Watch> watches) {
    return new Setup(region, duration(), watches, space, cell);
  }
}
