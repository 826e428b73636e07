package org.airprox.gas;

import java.nio.file.Path;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.gas.Gas;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;

/**
 * The event rates that a scenario would have if its aircraft were spread evenly over an area, flew
 * level in random directions and avoided nothing. A mistake in the scenario or in a name gives an
 * {@link org.airprox.input.InputException}.
 */
public final class GasModel {
  private final Gas gas;

  private GasModel(Path scenario, @Nullable Double area) {
    gas = new Gas(Assembly.of(Document.read(scenario)), area);
  }

  /** Over the scenario's box, the area that its flights stay in, or the hull of its routes. */
  public static GasModel of(Path scenario) {
    return new GasModel(scenario, null);
  }

  /** Over an area in square metres. */
  public static GasModel of(Path scenario, double area) {
    if (!(area > 0)) {
      throw new IllegalArgumentException("the area must be positive");
    }
    return new GasModel(scenario, area);
  }

  /** The figure that a run gives as the event's {@code by_traffic.per_flight_hour}. */
  public double perFlightHour(String event, String traffic) {
    return gas.perFlightHour(event, traffic);
  }
}
